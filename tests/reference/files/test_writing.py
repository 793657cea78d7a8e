"""Whatever is written reads back as the same graph."""

import csv
import io
import json
import re

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lamancert.files import format_graph
from lamanverify import InputError
from lamanverify.strict import edge_list
from lamanverify.strict.text_graph import TextGraph
from support.reading import contents, graphs, of_pairs, read, spelled

WORDS = (
    "source target from to u v node1 node2 0 1 2 3 01 1.0 -1 Bw A_ @ :An p edge e c graph [ ] ( { "
    "} # #1 % // ``` \" ' , ; : - -- a-b <-> sep=, =1+1 & &amp; <graphml> \\ () *Vertices é"
)
AWKWARD = st.sampled_from([*WORDS.split(), "", " ", "a b", "0 1", "a\nb", "\ufeff", "\ud800"])
LABELS = AWKWARD | st.text(max_size=4)


@pytest.mark.parametrize("format", ["edgelist", "gml", "json"])
@given(graph=graphs(LABELS, most=5))
def test_any_label_is_kept(format, graph):
    assert read(format_graph(graph, format)) == contents(graph)


@pytest.mark.parametrize("format", ["graphml", "adjlist"])
@given(graph=graphs(LABELS.filter(lambda label: label and label.isprintable()), most=5))
def test_any_printable_label_is_kept(format, graph):
    assert read(format_graph(graph, format)) == contents(graph)


@pytest.mark.parametrize("format", ["edgelist", "csv", "tsv", "graph6", "sparse6", "matrix"])
@given(graph=graphs(most=6))
def test_numbered_vertices_keep_their_numbers(format, graph):
    notes = []
    assert read(format_graph(graph, format, notes.append)) == contents(graph)
    assert notes == []


@given(graphs(most=6))
def test_an_edge_list_on_numbers_is_only_numbers(graph):
    rows = [line.split(" ") for line in format_graph(graph, "edgelist").splitlines()]
    pairs, alone = ([row for row in rows if len(row) == width] for width in (2, 1))
    assert of_pairs(pairs, [row[0] for row in alone]) == contents(graph)
    assert len(rows) == len(pairs) + len(alone)


@given(graphs(LABELS.filter(lambda x: x.isprintable() and re.fullmatch('[^ ,;"#]+', x)), most=5))
def test_an_edge_list_is_in_the_strict_form_where_the_labels_allow(graph):
    text = format_graph(graph, "edgelist")
    assert contents(edge_list.read(text, "", keep_repeats=False)) == contents(graph) == read(text)


def test_a_first_edge_that_looks_like_a_header_is_turned_round():
    graph = TextGraph(["1", "2", "3", "4"], [3, 2, 0, 1, 0, 2, 1, 3])
    assert format_graph(graph, "edgelist") == "3 4\n1 2\n1 3\n2 4\n"


@given(graphs())
def test_dimacs_counts_from_one(graph):
    shifted = TextGraph([str(int(label) + 1) for label in graph.labels], graph.ends)
    notes = []
    assert read(format_graph(graph, "dimacs", notes.append)) == contents(shifted)
    assert format_graph(shifted, "dimacs", notes.append) == format_graph(graph, "dimacs")
    assert len(notes) == 1


@given(graphs(most=70))
def test_an_integer_code_holds_the_graph_or_is_refused(graph):
    if graph.labels.index("0") in graph.ends:
        assert read(format_graph(graph, "integer"), format="integer") == contents(graph)
    else:
        with pytest.raises(InputError, match="would drop"):
            format_graph(graph, "integer")


@pytest.mark.parametrize("format", ["graph6", "sparse6", "dimacs", "integer", "matrix"])
def test_labels_are_never_lost_silently(format):
    graph, notes = TextGraph(["a", "b"], [0, 1]), []
    with pytest.raises(InputError, match="cannot hold labels"):
        format_graph(graph, format)
    format_graph(graph, format, notes.append)
    assert "cannot hold labels" in notes[0]


def test_parallel_edges_are_never_lost_silently():
    graph = TextGraph(["1", "2"], [0, 1, 1, 0])
    for format in ("graph6", "integer", "matrix"):
        with pytest.raises(InputError, match="cannot hold parallel edges"):
            format_graph(graph, format)
    for format in ("graphml", "gml", "json"):
        assert read(format_graph(graph, format)) == contents(graph)
    for format in ("edgelist", "csv", "adjlist", "dimacs"):
        notes = []
        text = format_graph(graph, format, notes.append)
        assert "--repeated keep" in notes[0]
        assert read(text, repeated="keep") == contents(graph)
        with pytest.raises(InputError, match="--repeated"):
            read(text)


@pytest.mark.parametrize(
    ("format", "label"), [("graphml", "\x01"), ("adjlist", "a\nb"), ("csv", "=1+1"), ("tsv", "@a")]
)
def test_a_label_that_a_format_cannot_hold_is_refused(format, label):
    with pytest.raises(InputError, match="the label"):
        format_graph(TextGraph(["a", label], [0, 1]), format)


def test_control_characters_are_escaped():
    text = format_graph(TextGraph(["a", "\x1b[2J\nVERIFIED"], [0, 1]), "edgelist")
    assert json.loads(text) == [["a", "\x1b[2J\nVERIFIED"]]
    assert "\x1b" not in text


def test_other_programs_read_what_is_written():
    graph, meant = TextGraph(['Zü, "r"', "a & b", "7"], [0, 1]), spelled('Zü, "r"~a & b|7')
    for theirs in (
        nx.parse_graphml(format_graph(graph, "graphml")),
        nx.parse_gml(format_graph(graph, "gml")),
        nx.node_link_graph(json.loads(format_graph(graph, "json")), edges="edges"),
    ):
        assert of_pairs(theirs.edges, theirs) == meant
    rows = list(csv.reader(io.StringIO(format_graph(graph, "csv"))))
    assert rows == [["source", "target"], ['Zü, "r"', "a & b"], ["7"]]
