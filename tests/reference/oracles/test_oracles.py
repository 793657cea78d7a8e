"""The oracles on graphs whose answers are known from the literature or by construction."""

import sys
from itertools import combinations, combinations_with_replacement

import pytest

from lamancert import oracles
from lamancert.oracles import (
    globally_rigid_by_stress,
    laman_count,
    pebble_game,
    redundantly_rigid_by_rank,
    rigidity_matrix_rank,
    stressed_by_rank,
    three_connected_by_cuts,
)

OF_STRUCTURES = {"Statics", "frame_by_fractions", "located_by_stress"}  # they need more arguments
ORACLES = [getattr(oracles, name) for name in oracles.__all__ if name not in OF_STRUCTURES]
SEEDED = [
    rigidity_matrix_rank,
    stressed_by_rank,
    redundantly_rigid_by_rank,
    globally_rigid_by_stress,
]


def complete(*vertices):
    return list(combinations(vertices, 2))


PRISM = [*complete(0, 1, 2), *complete(3, 4, 5), (0, 3), (1, 4), (2, 5)]
KNOWN = {
    "vertex": (1, [], True, 0),
    "two vertices": (2, [], False, 0),
    "edge": (2, [(1, 0)], True, 1),
    "doubled edge": (2, [(0, 1), (1, 0)], False, 1),
    "triangle": (3, complete(0, 1, 2), True, 3),
    "path with a doubled edge": (3, [(0, 1), (1, 0), (1, 2)], False, 2),
    "triangle and a lone vertex": (4, complete(0, 1, 2), False, 3),
    "square": (4, [(0, 1), (1, 2), (2, 3), (3, 0)], False, 4),
    "K4": (4, complete(0, 1, 2, 3), False, 5),
    "K4 with a tail": (5, [*complete(0, 1, 2, 3), (3, 4)], False, 6),
    "prism": (6, PRISM, True, 9),
    "prism with a brace, and a tail": (7, [*PRISM, (0, 4), (5, 6)], False, 10),
    "K33": (6, [(u, v) for u in range(3) for v in range(3, 6)], True, 9),
    "two K4 on a hinge": (7, complete(0, 1, 2, 3) + complete(3, 4, 5, 6), False, 10),
    "K7": (7, complete(*range(7)), False, 11),
}


@pytest.mark.parametrize(("n", "edges", "laman", "rank"), KNOWN.values(), ids=KNOWN)
def test_known_graphs(n, edges, laman, rank):
    assert laman_count(n, edges) is laman
    assert pebble_game(n, edges) is laman
    assert [rigidity_matrix_rank(n, edges, seed) for seed in range(3)] == [rank] * 3


K4 = complete(0, 1, 2, 3)
K34 = [(u, v) for u in range(3) for v in range(3, 7)]
# The vertices, the stressed edges, the bridges; redundantly rigid, 3-connected, globally rigid.
STRESSES = {
    "vertex": (1, [], [], True, False, True),
    "two vertices": (2, [], [], False, False, False),
    "edge": (2, [], [(1, 0)], False, False, True),
    "doubled edge": (2, [(0, 1), (1, 0)], [], True, False, True),
    "triangle": (3, [], complete(0, 1, 2), False, False, True),
    "path with a doubled edge": (3, [(0, 1), (1, 0)], [(1, 2)], False, False, False),
    "K4": (4, K4, [], True, True, True),
    "K4 and a lone vertex": (5, K4, [], False, False, False),
    "K4 with an ear": (5, K4, [(3, 4), (4, 0)], False, False, False),
    "prism": (6, [], PRISM, False, True, False),
    "doubled prism": (6, PRISM * 2, [], True, True, False),
    "two K4 on an edge": (6, K4 + complete(2, 3, 4, 5)[1:], [], True, False, False),
    "two K4 on a hinge": (7, K4 + complete(3, 4, 5, 6), [], False, False, False),
    "K34": (7, K34, [], True, True, True),
    "two K4 and three bars": (
        *(8, K4 + complete(4, 5, 6, 7), [(0, 4), (1, 5), (2, 6)]),
        *(False, True, False),
    ),
}


@pytest.mark.parametrize("name", STRESSES)
def test_known_stresses(name):
    n, stressed, bridges, redundantly, connected, globally = STRESSES[name]
    edges = bridges[:1] + stressed + bridges[1:]
    assert three_connected_by_cuts(n, edges) is connected
    for seed in range(3):
        assert stressed_by_rank(n, edges, seed) == stressed
        assert redundantly_rigid_by_rank(n, edges, seed) is redundantly
        assert globally_rigid_by_stress(n, edges, seed) is globally


@pytest.mark.parametrize(("n", "labelled_laman_graphs"), [(2, 1), (3, 1), (4, 6), (5, 100)])
def test_every_labelled_multigraph_with_the_right_count(n, labelled_laman_graphs):
    found = 0
    for edges in combinations_with_replacement(complete(*range(n)), 2 * n - 3):
        laman = laman_count(n, edges)
        assert pebble_game(n, edges) == laman
        assert (rigidity_matrix_rank(n, edges) == len(edges)) == laman
        found += laman
    assert found == labelled_laman_graphs


def test_the_pebble_game_follows_a_path_longer_than_the_recursion_limit():
    n = 3 * sys.getrecursionlimit()
    strip = [(v, v - back) for v in range(n) for back in (1, 2) if v >= back]
    # The last edge joins the far ends, so its pebbles must cross the whole strip.
    assert pebble_game(n, [*strip[1:], (0, n - 1)])
    assert not pebble_game(n, [*strip[1:], (1, n - 1)])


@pytest.mark.parametrize("oracle", ORACLES)
def test_edges_may_be_lists_or_come_from_an_iterator_and_are_left_alone(oracle):
    lists = [list(edge) for edge in PRISM]
    assert oracle(6, lists) == oracle(6, iter(PRISM)) == oracle(6, PRISM)
    assert lists == [list(edge) for edge in PRISM]


@pytest.mark.parametrize("oracle", ORACLES)
@pytest.mark.parametrize(
    ("n", "edges", "words"),
    [
        (0, [], "at least 1"),
        (2.0, [(0, 1)], "at least 1"),
        (True, [], "at least 1"),
        (2, None, "pairs"),
        (2, [0, 1], "pairs"),
        (3, [(0, 1, 2)], "pairs"),
        (2, [(0, 2)], "edge 0 .* from 0 to 1"),
        (2, [(2, 0)], "edge 0 .* from 0 to 1"),
        (2, [(0, 1), (0, -1)], "edge 1 .* from 0 to 1"),
        (2, [(-1, 0)], "from 0 to 1"),
        (2, [(0, 1.0)], "ints"),
        (2, [("0", 1)], "ints"),
        (2, [(False, True)], "ints"),
        (1, [(0, 0)], "loop"),
    ],
)
def test_bad_arguments(oracle, n, edges, words):
    with pytest.raises(ValueError, match=words):
        oracle(n, edges)


@pytest.mark.parametrize("oracle", SEEDED)
def test_a_seed_of_none_is_refused_since_it_would_not_repeat(oracle):
    with pytest.raises(ValueError, match="seed"):
        oracle(2, [(0, 1)], None)
