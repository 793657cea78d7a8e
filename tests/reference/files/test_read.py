"""`lamancert.read` gives the graphs that the commands see."""

import argparse
import inspect

import networkx as nx
import pytest

import lamancert
from lamanverify import console


@pytest.fixture
def read(tmp_path):
    def graphs(text, name="graph.txt", **options):
        (tmp_path / name).write_text(text)
        return list(lamancert.read(tmp_path / name, **options))

    return graphs


def test_a_stream_keeps_its_isolated_vertices(read):
    graphs = read("Bw\nB_\n", "graphs.g6")
    assert [(len(graph), graph.number_of_edges()) for graph in graphs] == [(3, 3), (3, 1)]


@pytest.mark.parametrize("columns", [("p", "q"), (2, 3), ["2", "3"], "p, q", "2,3"])
def test_columns(read, columns):
    [graph] = read("bar,p,q\n7,a,b\n8,b,c\n", "bars.csv", columns=columns, header=True)
    assert list(graph.edges) == [("a", "b"), ("b", "c")]


@pytest.mark.parametrize("columns", ["ab", 2, (1,), (1, None), {1, 2}, b"ab"])
def test_columns_must_be_two_or_more(columns):
    with pytest.raises(lamancert.InputError, match="two names or positions"):
        lamancert.read("never opened", columns=columns)


@pytest.mark.parametrize("columns", [(2, 3, 4), "2,3,4"])
@pytest.mark.parametrize("lines", [(3, 4), [3, None], "3:", "3:4"])
def test_faces_in_some_lines(read, columns, lines):
    [graph] = read("v 0 0\nv 0 1\nf 1 2 3\nf 2 3 4\n", columns=columns, lines=lines)
    assert (len(graph), graph.number_of_edges()) == (4, 5)


@pytest.mark.parametrize("lines", [3, "3", (0, 2), (3, 2), (-1, None), (1, 2, 3), (1.0, 2), "a:"])
def test_lines_must_be_a_first_and_a_last(lines):
    with pytest.raises(lamancert.InputError, match="first and the last"):
        lamancert.read("never opened", lines=lines)


@pytest.mark.filterwarnings("error")
def test_the_reading_is_an_attribute_and_no_warning(read):
    [graph] = read("from,to,length\na,b,2.5\n")
    said = "read: 1 edge from columns from,to, first a-b; skipped line 1 and column length"
    assert graph.graph == {"reading": said}
    assert read("a b\n")[0].graph == {}


def test_every_reading_flag_is_an_option():
    parser = argparse.ArgumentParser()
    console.add_reading_flags(parser)
    assert {"path", *vars(parser.parse_args([]))} == {*inspect.signature(lamancert.read).parameters}


def test_parallel_edges_survive(read):
    twice = "a b\na b\nb c\n"
    with pytest.raises(lamancert.InputError, match="repeated"):
        read(twice)
    [kept] = read(twice, repeated="keep")
    assert (type(kept), lamancert.certify(kept).kind) == (nx.MultiGraph, "overbraced")


def test_a_note_is_a_warning_at_the_callers_line(read):
    with pytest.warns(UserWarning, match="direction") as caught:
        [graph] = read("a b\nb a\nb c\nc b\n")
    assert (type(graph), graph.number_of_edges()) == (nx.Graph, 2)
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("option", ["format", "header", "columns", "lines", "repeated"])
def test_a_wrong_option_is_refused_at_the_call(option):
    with pytest.raises(lamancert.InputError, match=option):
        lamancert.read("never opened", **{option: "no"})


def test_a_missing_file(tmp_path):
    with pytest.raises(lamancert.InputError, match=r"missing\.txt"):
        list(lamancert.read(tmp_path / "missing.txt"))
