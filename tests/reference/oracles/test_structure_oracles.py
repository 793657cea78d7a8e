"""The oracles for supports, coordinates and anchors, where the answers are known beforehand."""

from fractions import Fraction
from itertools import combinations
from random import Random

import pytest

from lamancert import oracles
from lamancert.oracles import frame_by_fractions, located_by_stress, supports_at_random


def complete(*vertices):
    return list(combinations(vertices, 2))


def pinned(*joints):
    return [(v, toward) for v in joints for toward in [(1, 0), (0, 1)]]


TRIANGLE, PATH = complete(0, 1, 2), [(0, 1), (1, 2)]
CORNER, LINE = [(0, 0), (4, 0), (0, 3)], [(0, 0), (1, Fraction(1, 3)), (3, 1)]
K33 = [(u, v) for u in range(3) for v in range(3, 6)]
CIRCLE = [(5, 0), (3, 4), (0, 5), (-4, 3), (-3, -4), (4, -3)]
FRAMES = {
    "a loose joint": ([], [(0, 0)], [], (2, 0, [0], [], [])),
    "a free triangle": (TRIANGLE, CORNER, [], (3, 0, [0, 1, 2], [], [])),
    "a pin and a roller": (TRIANGLE, CORNER, [*pinned(0), (1, (0, 1))], (0, 0, [], [], [])),
    "a roller that points at the pin": (
        *(TRIANGLE, CORNER, [*pinned(0), (1, (1, 0))]),
        (1, 1, [1, 2], [(0, 1)], [0, 1]),
    ),
    "three parallel rollers": (
        *(TRIANGLE, [(0, 0), (4, 0), (1, 3)], [(v, (0, 1)) for v in range(3)]),
        (1, 1, [0, 1, 2], TRIANGLE, [0, 1, 2]),
    ),
    "an arch": (PATH, CORNER, pinned(0, 2), (0, 0, [], [], [])),
    "a flat arch": (PATH, LINE, pinned(0, 2), (1, 1, [1], PATH, [0, 0, 2, 2])),
    "K33 on a conic": (K33, CIRCLE, [], (4, 1, [*range(6)], K33, [])),
    "K33 off it": (K33, [(6, 0), *CIRCLE[1:]], [], (3, 0, [*range(6)], [], [])),
}


@pytest.mark.parametrize(("edges", "points", "reactions", "statics"), FRAMES.values(), ids=FRAMES)
def test_known_frames(edges, points, reactions, statics):
    assert frame_by_fractions(len(points), edges, points, reactions) == statics


@pytest.mark.parametrize(
    ("edges", "pins", "rollers", "statics"),
    [
        (TRIANGLE, [0], [], (1, 0, [1, 2], [], [])),
        (TRIANGLE, [], [0, 1, 2], (0, 0, [], [], [])),
        (TRIANGLE, [0, 1], [], (0, 1, [], [(0, 1)], [0, 0, 1, 1])),
        (PATH, [0, 2], [], (0, 0, [], [], [])),
        (PATH, [0], [2], (1, 0, [1, 2], [], [])),
    ],
)
def test_known_supports(edges, pins, rollers, statics):
    assert [supports_at_random(3, edges, pins, rollers, seed) for seed in range(3)] == [statics] * 3


PRISM = [*complete(3, 4, 5), (0, 3), (1, 4), (2, 5)]
NETWORKS = {
    "anchors alone": (3, [], 3, []),
    "two distances": (4, [(3, 0), (3, 1), (3, 1)], 3, []),
    "three distances": (4, [(3, 0), (3, 1), (3, 2)], 3, [3]),
    "anchors after the first three": (7, [(6, 3), (6, 4), (6, 5)], 6, [6]),
    "no node has three anchors": (5, [(3, 0), (3, 1), (4, 1), (4, 2), (3, 4)], 3, [3, 4]),
    "a prism": (6, PRISM, 3, []),
    "a braced prism": (6, [*PRISM, (0, 4)], 3, [3, 4, 5]),
    "a body that flips": (6, [(3, 0), (3, 1), (3, 2), *complete(2, 3, 4, 5)], 3, [3]),
    "a body as the third distance": (6, [(3, 0), (3, 1), *complete(2, 3, 4, 5)[1:]], 3, [3]),
}


@pytest.mark.parametrize(("n", "edges", "anchors", "others"), NETWORKS.values(), ids=NETWORKS)
def test_known_networks(n, edges, anchors, others):
    for seed in range(3):
        assert located_by_stress(n, edges, range(anchors), seed) == [*range(anchors), *others]


def test_they_agree_with_the_oracles_of_graphs():
    rng, answers = Random(0), set()
    for _ in range(60):
        n = rng.randint(4, 7)
        edges = rng.choices(complete(*range(n)), k=rng.randint(n, 3 * n))
        free = supports_at_random(n, edges)
        assert free.flexes == 2 * n - oracles.rigidity_matrix_rank(n, edges)
        assert free.stressed_edges == oracles.stressed_by_rank(n, edges)
        all_located = len(located_by_stress(n, edges, range(3))) == n
        assert all_located == oracles.globally_rigid_by_stress(n, edges + TRIANGLE)
        answers.add(all_located)
    assert answers == {True, False}


@pytest.mark.parametrize(
    ("oracle", "arguments", "words"),
    [
        (frame_by_fractions, [CORNER[:2]], "one pair for each joint"),
        (frame_by_fractions, [[(0, 0), (1, 0), (0, 0.1)]], "ints or Fractions"),
        (frame_by_fractions, [CORNER, [(0, (1, 0, 0))]], "two ints"),
        (frame_by_fractions, [CORNER, pinned(-1)], "reactions .* from 0 to 2"),
        (supports_at_random, [[3]], "pins .* from 0 to 2"),
        (supports_at_random, [[], [True]], "rollers"),
        (supports_at_random, [[], [], None], "seed"),
        (located_by_stress, [[0, 1]], "three or more"),
        (located_by_stress, [[0, 1, 1]], "different"),
        (located_by_stress, [[0, 1, 3]], "anchors .* from 0 to 2"),
        (located_by_stress, [[0, 1, 2], None], "seed"),
    ],
)
def test_bad_arguments(oracle, arguments, words):
    with pytest.raises(ValueError, match=words):
        oracle(3, TRIANGLE, *arguments)
