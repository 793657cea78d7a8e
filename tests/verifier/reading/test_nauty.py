"""graph6 and sparse6, held against networkx and against nauty's own tools."""

import pickle
import shutil
import subprocess
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lamancert.files import format_graph
from lamanverify import InputError
from lamanverify.reading.dispatch import decode, read_records
from lamanverify.reading.records import ReadOptions
from lamanverify.strict.text_graph import TextGraph
from support.reading import contents, graphs, of_pairs, piped, read, read_all, spelled

# Both sides of each change in the size prefix, in the width of a step and in the decoder.
SIZES = [1, 2, 3, 4, 5, 8, 9, 16, 17, 32, 33, 62, 63, 64, 65]


def nauty(tool, *args, stdin=None):
    path = shutil.which(f"nauty-{tool}") or shutil.which(tool)
    if path is None:
        pytest.skip(f"nauty's {tool} is not installed")
    done = subprocess.run([path, "-q", *args], input=stdin, capture_output=True, text=True)
    assert done.returncode == 0
    return done.stdout


@given(st.sampled_from(SIZES), st.integers(0, 40), st.integers(0, 1000))
def test_reads_what_networkx_writes(n, m, seed):
    graph = nx.gnm_random_graph(n, m, seed)
    assert read(nx.to_graph6_bytes(graph)) == of_pairs(graph.edges, graph)
    assert read(nx.to_graph6_bytes(graph, header=False)) == of_pairs(graph.edges, graph)
    assert read(nx.to_sparse6_bytes(graph, header=False)) == of_pairs(graph.edges, graph)


@given(graphs(most=70))
def test_networkx_reads_what_we_write(graph):
    for format, parse in [("graph6", nx.from_graph6_bytes), ("sparse6", nx.from_sparse6_bytes)]:
        theirs = parse(format_graph(graph, format).strip().encode())
        assert of_pairs(theirs.edges(), theirs) == contents(graph)


def test_agrees_with_nauty_to_the_byte():
    dense = "".join(nauty("geng", str(n)) for n in range(1, 7))
    dense += "".join(nauty("genrang", "-g", "-S1", f"-e{n // 4}", str(n), "40") for n in SIZES[3:])
    sparse = nauty("copyg", "-s", stdin=dense)
    listed = iter(map(int, nauty("listg", "-e", "-l0", stdin=dense).split()))
    ours = read_all(dense)
    for graph, twin in zip(ours, read_all(sparse), strict=True):
        n, m = next(listed), next(listed)
        edges = [(next(listed), next(listed)) for _ in range(m)]
        assert contents(graph) == contents(twin) == of_pairs(edges, range(n))
    assert "".join(format_graph(graph, "graph6") for graph in ours) == dense
    assert "".join(format_graph(graph, "sparse6") for graph in ours) == sparse


@pytest.mark.parametrize("n", [2, 4, 8, 16])
def test_padding_is_no_loop_when_n_is_a_power_of_two(n):
    pairs = list(combinations(range(n - 1), 2))
    for m in range(7):
        edges = pairs[len(pairs) - m :]
        graph = TextGraph([str(v) for v in range(n)], [end for edge in edges for end in edge])
        assert read(format_graph(graph, "sparse6")) == contents(graph)


def test_the_examples_of_the_specification():
    assert read("DQc") == spelled("0~2|0~4|1~3|3~4")
    assert read(":Fa@x^") == spelled("0~1|0~2|1~2|5~6|3|4")


def test_the_longest_size_prefix():
    graph = TextGraph([str(v) for v in range(258_048)], [5, 258_047])
    text = format_graph(graph, "sparse6")
    assert text.startswith(":~~???~??")
    assert [(labels, list(ends)) for labels, ends in read_all(text)] == [graph]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Bw\nB\n", "line 2.*needs 1 character"),
        ("Bw\nBww\n", "line 2.*has 2"),
        ("Bw\nB w\n", "line 2.*outside the range"),
        ("Bw\nBé\n", "line 2.*outside the range"),
        ("Bw\nBx\n", "line 2.*bits set"),
        ("B5\nBw\nBw\n", "line 1.*outside the range"),
        ("~?\n", "cut off"),
        (":~~???\n", "cut off"),
        ("Bw\n:\n", "line 2.*cut off"),
        ("?\n", "no vertex"),
        ("&DI?AO?\n", "digraph6"),
        (">>digraph6<<&DI?AO?\n", "digraph6"),
        (":An\n;n\n", "line 2.*incremental"),
        (":Fa@x^~~\n", "follow the end"),
        (":~?Ng_\n", "middle of an edge"),
        (":AF\n", "loop"),
        (":Ab\n", "line 1.*--repeated"),
    ],
)
def test_refuses(text, message):
    with pytest.raises(InputError, match=message):
        read_all(text)


def test_parallel_edges_in_sparse6_follow_the_flag():
    assert read(":Ab", repeated="keep") == spelled("0~1|0~1")
    assert read(":Ab", repeated="merge") == spelled("0~1")


def test_a_line_keeps_its_text_and_place_and_can_travel():
    with piped(">>graph6<<Bw\r\n\r\n# remark\r\n:An\r\n>>sparse6<<\r\n@"):
        lines = list(read_records("-", ReadOptions(), print))
    assert [(line.text, line.place) for line in lines] == [
        ("Bw", "standard input, line 1"),
        (":An", "standard input, line 4"),
        ("@", "standard input, line 6"),
    ]
    labels, ends = decode(pickle.loads(pickle.dumps(lines[1])), ReadOptions())
    assert (labels, list(ends)) == (["0", "1"], [0, 1])


def test_a_stream_is_read_no_further_than_needed():
    with piped("Bw\n" * 1_000_000) as stdin:
        records = read_records("-", ReadOptions(), print)
        assert next(records).text == "Bw"
        assert stdin.buffer.tell() < 200_000


@pytest.mark.parametrize("text", ["", "\n", ">>graph6<<"])
def test_an_empty_stream_is_an_error_unless_allowed(text):
    with piped(text):
        assert list(read_records("-", ReadOptions(), print, allow_empty=True)) == []
    with pytest.raises(InputError, match="holds no graph"):
        read_all(text)
