"""Each way of undoing steps is right by itself, so that no fallback hides a fault of another."""

from itertools import combinations

import pytest

import lamancert
from lamancert.algorithms import contracts
from lamancert.algorithms.arrays import unpacked
from lamancert.algorithms.decide import decide
from lamancert.algorithms.graph import NONE, Graph
from lamancert.algorithms.henneberg import rounds
from lamancert.algorithms.henneberg.ancestors import Ancestors
from lamancert.algorithms.henneberg.searching import undo_by_pebbles
from lamancert.algorithms.henneberg.vouching import Round
from lamancert.algorithms.peeling import are_of_type_i, peel
from lamancert.definitions import ancestors
from lamancert.families import FAMILIES
from lamancert.oracles import pebble_game

each_family = pytest.mark.parametrize("family", FAMILIES)


def samples(family):
    for seed, n in enumerate([6, 7, 8, 9, 12, 20, 40, 90] * 3):
        yield Graph.of(n, lamancert.generate(family, n, seed))


@each_family
def test_the_colour_of_each_common_ancestor(family):
    parent = decide(Graph.of(20, lamancert.generate(family, 20))).parent
    found = Ancestors(parent)
    found.find_paths()
    above = [set(ancestors(unpacked(parent), x)) for x in range(len(parent))]
    for x, y in combinations(range(len(parent)), 2):
        assert found.common_colour(x, y) == (len(above[x] & above[y]) - 1) % 2


@each_family
def test_what_one_hierarchy_vouches_for_leaves_a_laman_graph(family):
    for graph in samples(family):
        attempt = Round(decide(graph), 0)
        rest = attempt.play()
        assert pebble_game(rest.n, list(rest.edges()))
        attempt.undone.go_on_with(undo_by_pebbles(rest))
        assert contracts.builds(graph, attempt.undone)


@each_family
def test_guesses_double_no_edge_and_so_are_right_if_the_rest_is_laman(family):
    for graph in samples(family):
        attempt = Round(decide(graph), graph.n)
        rest = attempt.play()
        assert rest.simple().m == rest.m == 2 * rest.n - 3
        if pebble_game(rest.n, list(rest.edges())):
            attempt.undone.go_on_with(undo_by_pebbles(rest))
            assert contracts.builds(graph, attempt.undone)


def test_some_guesses_are_wrong():
    rests = [Round(decide(graph), graph.n).play() for graph in samples("regular")]
    assert {pebble_game(rest.n, list(rest.edges())) for rest in rests} == {True, False}


@each_family
def test_pebbles_alone(family):
    for graph in samples(family):
        assert contracts.builds(graph, undo_by_pebbles(graph))


@pytest.mark.parametrize("last", [[(2, 3)], [(2, 3), (2, 3)]], ids=["one edge", "a doubled edge"])
def test_peeling_tells_a_step_that_is_not_of_type_i(last):
    graph = Graph.of(4, [(0, 1), (0, 1), (0, 2), (1, 2), *last])
    peeled = peel(graph.n, graph.ends)
    assert (unpacked(peeled.order), are_of_type_i(peeled)) == ([0, 1, 2, 3], False)
    assert peeled.joined[3 * 3] == (2 if last[1:] else NONE)


@pytest.mark.plain
@pytest.mark.parametrize("family", ["henneberg1", "strip", "fan", "book"])
def test_type_i_graphs_are_built_by_peeling_alone(monkeypatch, family):
    monkeypatch.delattr(rounds, "decide")
    monkeypatch.delattr(rounds, "undo_by_pebbles")
    steps = lamancert.henneberg(lamancert.generate(family, 300)).steps
    assert {(len(step.neighbours), step.removed) for step in steps} == {(2, None)}
