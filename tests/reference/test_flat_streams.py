"""A block of lines gets the answers that its lines get one by one, each checked by the kernel."""

from random import Random

import networkx as nx
import pytest

import lamancert as package
from lamancert.answers import flat_streams
from lamancert.cli import filter as command
from lamancert.oracles import pebble_game
from support.command import lamancert

ATLAS = [graph for graph in nx.graph_atlas_g() if graph.edges]
LARGER = [
    nx.Graph(package.generate(family, n, n, near_miss=n % 2 == 1))
    for family in ("henneberg1", "henneberg2")
    for n in (*range(8, 20), 62, 63, 64, 65, 130)
]


def line_of(graph, format="graph6"):
    return getattr(nx, f"to_{format}_bytes")(graph, header=False).decode().strip()


@pytest.mark.parametrize("format", ["graph6", "sparse6"])
@pytest.mark.parametrize("wanted", [True, False])
def test_against_the_pebble_game(format, wanted):
    graphs = [graph for graph in ATLAS + LARGER if set(graph) == set(range(len(graph)))]
    lines = [line_of(graph, format) for graph in graphs]
    answers = [pebble_game(len(graph), list(graph.edges)) for graph in graphs]
    expected = [line for line, answer in zip(lines, answers) if answer == wanted]
    assert flat_streams.sift_laman(lines, wanted) == expected


@pytest.mark.parametrize(
    "line", ["", "@", "B?", "Bw ", "Bx", "B", ">>graph6<<Bw", "# Bw", ":A_", ":"]
)
def test_any_other_line_is_handed_over(line):
    assert flat_streams.sift_laman(["Bw", line], True) is None


@pytest.mark.plain
def test_the_kernel_checks_each_graph(monkeypatch):
    monkeypatch.setattr(flat_streams, "are_of_type_i", lambda peeled: False)
    with pytest.raises(package.SelfCheckError):
        flat_streams.sift_laman(["Bw"], True)


@pytest.mark.parametrize("flags", [[], ["--not"], ["--property", "not-laman"], ["--count"]])
@pytest.mark.parametrize("odd", ["", "\n# a comment\n", "@\n", "Bx\n", ":A_\n"])
def test_the_command_does_the_same_with_and_without_blocks(monkeypatch, tmp_path, flags, odd):
    lines = [line_of(graph) + "\n" for graph in Random(0).sample(ATLAS, 100)]
    (tmp_path / "g.g6").write_text("".join([*lines[:50], odd, *lines[50:]]))
    outcomes = []
    for in_blocks in True, False:
        monkeypatch.setattr(command, "COMPILED", in_blocks)
        outcomes.append(lamancert("filter", tmp_path / "g.g6", *flags))
    assert outcomes[0] == outcomes[1]
    assert outcomes[0].code == (2 if odd in ("Bx\n", ":A_\n") else 0)
