"""Graphs that are not Laman, of the sorts that people bring. Their edges are shuffled."""

from collections import defaultdict
from itertools import product
from math import dist, isqrt, pi, sqrt
from random import Random

from lamancert.algorithms.graph import Edge
from lamancert.families import shuffled


def lattice(sites: int, share: float) -> list[Edge]:
    """A triangular lattice of about so many sites, which keeps a share of its bonds."""
    side, rng = isqrt(sites), Random(0)
    bonds = [
        (x * side + y, (x + dx) * side + y + dy)
        for x, y in product(range(side), repeat=2)
        for dx, dy in [(0, 1), (1, 0), (1, 1)]
        if x + dx < side and y + dy < side and rng.random() < share
    ]
    return shuffled(side * side, bonds, rng)


def random_edges(n: int, m: int) -> list[Edge]:
    """m different pairs of n vertices."""
    rng, edges = Random(0), dict[Edge, None]()
    while len(edges) < m:
        u, v = sorted(rng.sample(range(n), 2))
        edges[u, v] = None
    return list(edges)


def geometric(n: int, degree: float, seed: int = 0) -> list[Edge]:
    """Random points of a square, joined where they are near enough for this mean degree."""
    rng, side = Random(seed), sqrt(pi * n / degree)
    points = [(side * rng.random(), side * rng.random()) for _ in range(n)]
    cells = defaultdict[tuple[int, int], list[int]](list)
    edges = []
    for v, (x, y) in enumerate(points):
        for dx, dy in product((-1, 0, 1), repeat=2):
            near = cells[int(x) + dx, int(y) + dy]
            edges += [(u, v) for u in near if dist(points[u], (x, y)) < 1]
        cells[int(x), int(y)].append(v)
    return shuffled(n, edges, rng)
