"""Graphs that have very much of one thing, on which a program may have a limit.

As in `specimens`, each shape gives the edges of a simple graph on 0..n-1, for any n from 8.
"""

from itertools import combinations
from math import isqrt
from random import Random

from lamancert.algorithms.graph import Edge
from lamancert.audit.assemblies import any_body, hinged_ring, simple
from lamancert.audit.sizes import power_within
from lamancert.audit.specimens import Shape, laman, shifted, with_more
from lamancert.families import strip

SPARE_WORK = 3_000_000
"""A bound on spare edges times the vertices that the search for each may reach."""
CLIQUE = 140
"""Its edges number over 8,192, and keep within that bound."""


def probed(probes: int, body: Shape, n: int, rng: Random) -> list[Edge]:
    """A body, and then vertices on two bars: at its end, at its start, anywhere, and so on.

    The body's last three pebbles are called to each in turn, so searches cross nearly all of it.
    """
    k = n - min(probes, power_within(n // 4))
    places = [range(k - 2, k), range(2), range(k - 2, k), range(k)]
    bars = [(u, v) for v in range(k, n) for u in rng.sample(places[(v - k) % 4], 2)]
    return body(k, rng) + bars


def tree(n: int, rng: Random) -> list[Edge]:
    """A Laman graph in which a search is wide: a binary tree whose leaves form a strip."""
    inner = (n - 1) // 2
    branches = [(v, 2 * v + child) for v in reversed(range(inner)) for child in (1, 2)]
    return shifted(inner, strip(n - inner, rng)) + branches


def closed_tree(n: int, rng: Random) -> list[Edge]:
    """That tree, and an edge from its root to its last leaf: a circuit."""
    return [*tree(n, rng), (0, n - 1)]


def hubs(n: int, rng: Random) -> list[Edge]:
    """A Laman graph with many high degrees: each other vertex is joined to two of a few."""
    k = max(2, isqrt(n) // rng.randint(2, 8))
    return laman(k, rng) + [(hub, v) for v in range(k, n) for hub in rng.sample(range(k), 2)]


def thinned(n: int, rng: Random) -> list[Edge]:
    """A Laman graph less so many edges that a narrow counter would see none missing."""
    return rng.sample(laman(n, rng), 2 * n - 3 - power_within(n))


def lopsided(n: int, rng: Random) -> list[Edge]:
    """2n-3 edges, of which so many are spare that a narrow counter would see none."""
    k = n - power_within(n // 4)
    return with_more(n - k, k, laman(k, rng), rng) + [(v - k, v) for v in range(k, n)]


def deserted(n: int, rng: Random) -> list[Edge]:
    """A small body among isolated vertices."""
    return any_body(max(4, n // 8), rng)


def crowded(n: int, rng: Random) -> list[Edge]:
    """A Laman graph, and many more edges."""
    return with_more(min(n * n // 5, SPARE_WORK // n), n, laman(n, rng), rng)


def clique_on_bars(bars: int, n: int, rng: Random) -> list[Edge]:
    """A clique and a Laman graph. The bars between them, and so the answer, come last."""
    k = min(CLIQUE, n // 2)
    bodies = [*combinations(range(k), 2), *shifted(k, laman(n - k, rng))]
    return bodies + [(v, k + v) for v in range(bars)]


def necklace(size: int, n: int, rng: Random) -> list[Edge]:
    """A ring of bodies of about this size, each a component."""
    return hinged_ring(max(4, n // size), any_body, n, rng)


def windmill(n: int, rng: Random) -> list[Edge]:
    """Bars and triangles on one hinge, which so lies in nearly n components."""
    return [(0, v) for v in range(1, n)] + [(v - 1, v) for v in range(2, n, 8)]


def squares(n: int, rng: Random) -> list[Edge]:
    """A square grid, in which each edge is a component."""
    width = isqrt(n)
    return [(v - 1, v) for v in range(n) if v % width] + [(v - width, v) for v in range(width, n)]


def clique_book(n: int, rng: Random) -> list[Edge]:
    """Copies of K4 on one edge, whose ends are hubs and the only cut."""
    starts = [*range(2, n - 2, 2), n - 2]
    return simple(edge for v in starts for edge in combinations((0, 1, v, v + 1), 2))
