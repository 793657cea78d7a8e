import subprocess
import sys

import networkx as nx
import pytest
from hypothesis import Phase, find, given, settings

from lamancert import InputError
from lamancert.oracles import pebble_game
from lamancert.testing import graphs_with_answers, laman_graphs, near_misses


def truth(graph):
    assert sorted(graph) == list(range(len(graph)))
    return pebble_game(len(graph), list(graph.edges))


def tight(graph):
    return graph.size() == 2 * len(graph) - 3


def min_degree(graph):
    return min(degree for _, degree in graph.degree)


@given(laman_graphs(max_vertices=15))
def test_laman_graphs_are_laman(graph):
    assert truth(graph) and len(graph) <= 15


@given(near_misses(min_vertices=7, max_vertices=15))
def test_near_misses_have_the_count_but_are_not_laman(graph):
    assert tight(graph) and not truth(graph) and 7 <= len(graph) <= 15


@given(graphs_with_answers(min_vertices=2, max_vertices=9))
def test_answers_are_right_and_the_repr_builds_the_graph(example):
    graph, answer = example
    assert answer is truth(graph) and 2 <= len(graph) <= 9
    assert nx.utils.graphs_equal(eval(repr(graph)), graph)


@pytest.mark.parametrize("n", [1, 2, 3, 5])
def test_a_size_can_be_pinned(n):
    @settings(max_examples=20)
    @given(graphs_with_answers(min_vertices=n, max_vertices=n))
    def check(example):
        assert len(example[0]) == n

    check()


@pytest.mark.parametrize(
    ("strategy", "condition", "smallest"),
    [
        (laman_graphs(), lambda graph: True, 1),
        (laman_graphs(), lambda graph: len(graph) >= 7, 7),
        (near_misses(), lambda graph: True, 5),
        (near_misses(), nx.is_biconnected, 6),
        (graphs_with_answers(), lambda pair: tight(pair[0]) and not pair[1], 5),
        (graphs_with_answers(), lambda pair: pair[0].size() and not min_degree(pair[0]), 3),
    ],
)
def test_examples_shrink_to_the_smallest(strategy, condition, smallest):
    found = find(strategy, condition, settings=settings(phases=[Phase.generate, Phase.shrink]))
    assert len(found[0] if isinstance(found, tuple) else found) == smallest


def test_hard_graphs_come_up():
    search = settings(max_examples=2000, phases=[Phase.generate])
    assert truth(find(laman_graphs(max_vertices=8), lambda g: min_degree(g) > 2, settings=search))
    assert truth(find(laman_graphs(), lambda graph: len(graph) > 25, settings=search))


@pytest.mark.parametrize(
    "bounds", [{"max_vertices": 4}, {"min_vertices": 31}, {"max_vertices": 6.5}]
)
def test_bounds_with_no_graph_are_refused(bounds):
    with pytest.raises(InputError, match="max_vertices"):
        near_misses(**bounds)


def test_a_missing_extra_is_named():
    code = "import sys; sys.modules['hypothesis'] = None; import lamancert.testing"
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert "`testing` extra" in result.stderr.splitlines()[-1]
