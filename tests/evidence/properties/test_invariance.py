"""The answer does not depend on any choice that the builder or its caller is free to make."""

from hypothesis import strategies as st

import lamancert
from evidence.properties import naive
from evidence.properties.cases import (
    ANY_COUNT,
    RIGHT_COUNT,
    bridged,
    graphs,
    laman,
    randoms,
    tally,
    two_forests,
)
from evidence.properties.shapes import HEADER, red_edges, unnumbered
from lamancert.algorithms.decide import decide
from lamancert.algorithms.forests.orientation import orient
from lamancert.algorithms.forests.spanning_trees import two_spanning_trees
from lamancert.algorithms.graph import NONE, Graph
from lamancert.algorithms.results import Hierarchy, Overbraced
from lamancert.families import shuffled
from lamancert.oracles import pebble_game

SPELLINGS = [int, str, lambda v: -v, lambda v: f"v {v}", lambda v: (v, "tuple"), lambda v: v / 2]


def certify(n, edges, **more):
    return lamancert.certify(edges, range(n), repeated="keep", **more)


def test_labels_and_edge_order():
    def check(graph, rng):
        n, edges = graph
        expected = pebble_game(n, edges)
        assert certify(n, rng.sample(edges, len(edges))).is_laman == expected
        spell = rng.choice(SPELLINGS)
        renamed = [(spell(u), spell(v)) for u, v in shuffled(n, edges, rng)]
        vertices = map(spell, rng.sample(range(n), n))
        assert lamancert.is_laman(renamed, vertices, repeated="keep") == expected
        yield expected

    tally(check, graphs(ANY_COUNT, 2, 30), randoms).assert_common(0.15, True, False)


def fields_of(proof):
    if isinstance(proof, Overbraced):
        return proof._asdict()
    parent = [None if p == NONE else p for p in proof.parent]
    return {"parent": parent, "leaf": list(proof.leaf), "cross_edges": proof.cross_edges()}


def test_each_edge_as_the_doubled_one():
    def check(graph):
        n, edges = graph
        bare, expected = Graph.of(n, edges), pebble_game(n, edges)
        for doubled, edge in enumerate(edges):
            result, stage = orient(bare, doubled), "orientation"
            if not isinstance(result, Overbraced):
                assert {result.a, result.b} == set(edge)
                result, stage = two_spanning_trees(result), "two trees"
            if not isinstance(result, Overbraced):
                result, stage = decide(bare, result), "hierarchy"
            assert isinstance(result, Hierarchy) == expected
            document = {**HEADER, "kind": type(result).__name__.lower(), "vertices": range(n)}
            assert naive.first_failure(document | fields_of(result), range(n), edges) is None
            yield "Laman" if expected else f"refused by {stage}"

    met = tally(check, graphs(RIGHT_COUNT + [bridged] * 5 + [two_forests], 4, 13))
    met.assert_common(0.1, "Laman")
    met.assert_common(0.01, *[f"refused by {s}" for s in ("orientation", "two trees", "hierarchy")])


def test_the_matroid_partition():
    def check(graph):
        expected = pebble_game(*graph)
        assert certify(*graph, partition="matroid").is_laman == expected
        yield expected

    tally(check, graphs(RIGHT_COUNT, 2, 40)).assert_common(0.15, True, False)


def is_forest(n, edges):
    return naive.pieces(range(n), edges) == n - len(edges)


def wander(n, red, black, rng):
    """Return another partition into two forests, by random moves and exchanges of edges."""
    for _ in range(4 * n):
        one, other = (rng.sample(side, len(side)) for side in rng.sample([red, black], 2))
        give, take = rng.choice([(1, 0), (1, 1)])
        one, other = one[give:] + other[:take], other[take:] + one[:give]
        if is_forest(n, one) and is_forest(n, other):
            red, black = one, other
    return red, black


def test_any_partition_of_a_laman_graph_gives_the_hierarchy_with_those_colours():
    def check(graph, rng):
        n, edges = graph
        red = red_edges(certify(n, edges).to_dict())
        black = [edge for edge in edges if frozenset(edge) not in naive.bag(red)]
        sides = wander(n, red, black, rng)
        one, other = (certify(n, edges, forests=side).to_dict() for side in sides)
        assert unnumbered(one) == unnumbered(other)
        assert naive.bag(red_edges(one)) == naive.bag(max(sides, key=len))
        yield "the same" if naive.bag(red_edges(one)) == naive.bag(red) else "another"

    tally(check, graphs([laman], 3, 14), randoms).assert_common(0.4, "another")


def test_forests_that_come_before_the_graph():
    def check(n, rng):
        edges = two_forests(n, rng)
        expected = pebble_game(n, edges)
        given = rng.choice(wander(n, edges[: n - 1], edges[n - 1 :], rng))
        assert certify(n, edges, forests=given).is_laman == expected
        yield expected

    tally(check, st.integers(2, 14), randoms).assert_common(0.1, True, False)


def test_scanning_every_child_gives_the_same_hierarchy():
    def check(graph):
        default, slow = (certify(*graph, scan=scan).to_dict() for scan in ("smaller", "all"))
        assert default["kind"] == slow["kind"]
        if default["kind"] == "hierarchy":
            assert unnumbered(default) == unnumbered(slow)
        yield default["kind"]

    tally(check, graphs(RIGHT_COUNT, 2, 40)).assert_common(0.15, "hierarchy", "overbraced")
