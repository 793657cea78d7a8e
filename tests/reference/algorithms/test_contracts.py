"""The stages' contracts are on in the tests, and each can fail."""

from itertools import combinations

import icontract
import pytest

import lamancert
from lamancert import definitions
from lamancert.algorithms import contracts
from lamancert.algorithms.arrays import ints, packed
from lamancert.algorithms.decide import decide
from lamancert.algorithms.fans import three_fans
from lamancert.algorithms.forests.orientation import orient
from lamancert.algorithms.forests.spanning_trees import two_spanning_trees
from lamancert.algorithms.graph import NONE, Graph
from lamancert.algorithms.henneberg.rounds import henneberg_construction
from lamancert.algorithms.hierarchy.construction import red_black_hierarchy
from lamancert.algorithms.pebbles.analysis import analyse
from lamancert.algorithms.pebbles.stress import analyse_stress
from lamancert.algorithms.results import (
    Cut,
    Forests,
    Orientation,
    Overbraced,
    SingleVertex,
    TooFewEdges,
)

GRAPH = Graph.of(12, lamancert.generate("henneberg2", 12))
OTHER = Graph.of(12, lamancert.generate("henneberg2", 12, seed=1))


def test_the_costly_contracts_are_on():
    assert icontract.SLOW
    stages = orient, two_spanning_trees, red_black_hierarchy, decide, henneberg_construction
    for stage in *stages, analyse, analyse_stress, three_fans:
        assert stage.__postconditions__


@pytest.mark.parametrize(
    ("stage", "argument"),
    [
        (orient, Graph(3, [0, 1])),
        (two_spanning_trees, Orientation(3, 0, 1)),
        (red_black_hierarchy, Forests.of([NONE, 0], [NONE, 0])),
    ],
)
def test_preconditions(stage, argument):
    with pytest.raises(AssertionError):
        stage(argument)


def test_postconditions_hold_for_one_graph_only():
    orientation = orient(GRAPH)
    forests = two_spanning_trees(orientation)
    for holds, result in [
        (contracts.orients, orientation),
        (contracts.partitions, forests),
        (contracts.proves, red_black_hierarchy(forests)),
        (contracts.decides, decide(GRAPH)),
        (contracts.finds_stress, analyse_stress(GRAPH)),
        (contracts.builds, henneberg_construction(GRAPH)),
        (contracts.accounts_for, analyse(GRAPH)),
    ]:
        assert holds(GRAPH, result)
        assert not holds(OTHER, result)


def test_a_false_count_is_caught():
    assert not contracts.decides(GRAPH, SingleVertex())
    assert not contracts.decides(GRAPH, TooFewEdges())


def test_false_stresses_are_caught():
    graph = Graph.of(5, [*combinations(range(4), 2), (3, 4)])
    found = analyse_stress(graph)
    for wrong in (
        found._replace(is_stressed=[not flag for flag in found.is_stressed]),
        found._replace(braces=[]),
        found._replace(regions=[[0, 1, 2, 3], [0, 1]]),
    ):
        assert not contracts.finds_stress(graph, wrong)


def test_false_fans_and_cuts_are_caught():
    k5, place = Graph.of(5, combinations(range(5), 2)), packed(list(range(5)))
    fans = three_fans(k5, place)
    assert contracts.finds_fans(k5, place, fans)
    assert not contracts.finds_fans(Graph.of(5, list(k5.edges())[1:]), place, fans)
    assert not contracts.finds_fans(k5, place, fans._replace(entries=ints(len(fans.entries), 0)))
    assert not contracts.finds_fans(k5, place, Cut([0, 1], [2]))


def test_a_false_witness_or_a_cycle_is_caught():
    for holds in (
        contracts.orients,
        contracts.partitions,
        contracts.proves,
        contracts.decides,
        contracts.finds_overbraced,
    ):
        assert not holds(GRAPH, Overbraced(list(range(12))))
    triangle_and_more = Forests.of([1, 2, 0, NONE], [NONE, NONE, 3, 0])
    assert not contracts.partitions(contracts.coloured_graph(triangle_and_more), triangle_and_more)


@pytest.mark.parametrize(
    ("parent", "joined"),
    [
        ([None, 0, 0, 0, 1, 2, 3], [(4, 5), (5, 6)]),
        ([None, 0, 0, 1, 1, 2], [(3, 5), (4, 5)]),
        ([None, 0, 0, 1, 1, 2, 3, 4], [(3, 5), (3, 4), (6, 7)]),
        ([None, 0, 0, 1, 1, 2, 3, 4], [(3, 5), (3, 5), (6, 7)]),
    ],
    ids=["root", "leaf", "cross-edge", "tree"],
)
def test_each_of_the_four_rules_is_asserted(parent, joined):
    parent = [NONE if p is None else p for p in parent]
    cross_edges = [(0, 0, x, y) for x, y in joined]
    assert not (
        definitions.obeys_root_rule(parent)
        and definitions.obeys_leaf_rule(parent)
        and definitions.obeys_cross_edge_rule(parent, cross_edges)
        and definitions.obeys_tree_rule(parent, cross_edges)
    )
