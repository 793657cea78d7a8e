"""The kinds of graph that the suite draws on. Each function gives the edges of one on 0..n-1."""

from collections.abc import Callable
from functools import partial
from random import Random

from lamancert.algorithms.graph import Edge
from lamancert.families import FAMILIES, family_edges, move_one_edge, strip
from lamancert.growing import around, circuit

Shape = Callable[[int, Random], list[Edge]]

SMALLEST = 8
"""The vertices that every shape here has room in."""


def laman(n: int, rng: Random) -> list[Edge]:
    """A graph of any family."""
    return family_edges(rng.choice(list(FAMILIES)), n, rng)


def overbraced(n: int, rng: Random) -> list[Edge]:
    """A circuit: 2n-2 edges."""
    return circuit((rng.getrandbits(32), rng.getrandbits(32)) for _ in range(n - 4))


def hiding(k: int, n: int, rng: Random) -> list[Edge]:
    """2n-3 edges, around a circuit on k vertices."""
    return around_circuit(overbraced(k, rng), n, rng)


def around_circuit(core: list[Edge], n: int, rng: Random) -> list[Edge]:
    """Add random vertices to a circuit, up to n of them and 2n-3 edges."""
    new = range(len(core) // 2 + 1, n)
    steps = [(rng.random() < 0.5, rng.getrandbits(32), rng.getrandbits(32)) for _ in new]
    return around(core, steps)


def shifted(by: int, edges: list[Edge]) -> list[Edge]:
    """Return the edges on later vertices."""
    return [(u + by, v + by) for u, v in edges]


def with_more(extra: int, n: int, edges: list[Edge], rng: Random) -> list[Edge]:
    """Add edges at free pairs, of which there must be enough."""
    present = {(min(edge), max(edge)): edge for edge in edges}
    while len(present) < len(edges) + extra:
        u, v = sorted(rng.sample(range(n), 2))
        present.setdefault((u, v), (u, v))
    return list(present.values())


def hinged(n: int, rng: Random) -> list[Edge]:
    """2n-3 edges: an overbraced body and a Laman one that share a vertex."""
    k = rng.randint(4, n - 2)
    return overbraced(k, rng) + shifted(k - 1, laman(n - k + 1, rng))


def barred(n: int, rng: Random) -> list[Edge]:
    """2n-3 edges: an overbraced body and a Laman one, held by two bars."""
    k = rng.randint(4, n - 3)
    bars = zip(rng.sample(range(k), 2), rng.sample(range(k, n), 2))
    return [*overbraced(k, rng), *shifted(k, laman(n - k, rng)), *bars]


def apart(n: int, rng: Random) -> list[Edge]:
    """2n-3 edges in two components."""
    k = rng.randint(5, n - 3)
    return with_more(3, k, laman(k, rng), rng) + shifted(k, laman(n - k, rng))


def two_bodies(n: int, rng: Random) -> list[Edge]:
    """Two components, each Laman."""
    k = rng.randint(2, n - 2)
    return laman(k, rng) + shifted(k, laman(n - k, rng))


def ring(n: int, rng: Random) -> list[Edge]:
    """A strip whose last edge joins its ends, so that a search must cross all of it. Laman."""
    edges = strip(n, rng)
    edges.remove((n // 2 - 1, n // 2))
    return [*edges, (0, n - 1)]


def overbraced_ring(n: int, rng: Random) -> list[Edge]:
    """2n-3 edges: a strip with its ends joined, and one vertex that dangles."""
    return [(0, n - 1), *strip(n - 1, rng), (0, n - 2)]


NEAR_MISSES: dict[str, Shape] = {
    "a huge overbraced set": lambda n, rng: hiding(n - rng.randint(1, 2), n, rng),
    "a small overbraced set": lambda n, rng: hiding(rng.randint(4, 6), n, rng),
    "an overbraced set": lambda n, rng: hiding(rng.randint(4, n - 2), n, rng),
    "two bodies and two bars": barred,
    "two bodies and a hinge": hinged,
    "one edge moved": lambda n, rng: move_one_edge(n, laman(n, rng), rng),
    "one edge more": lambda n, rng: with_more(1, n, laman(n, rng), rng),
    "one edge less": lambda n, rng: rng.sample(laman(n, rng), 2 * n - 4),
}
DISCONNECTED: dict[str, Shape] = {
    "a Laman graph and an isolated vertex": lambda n, rng: laman(n - 1, rng),
    "2n-3 edges and an isolated vertex": lambda n, rng: with_more(2, n - 1, laman(n - 1, rng), rng),
    "2n-3 edges in two components": apart,
    "two Laman components": two_bodies,
}
LAMAN: dict[str, Shape] = {name: partial(family_edges, name) for name in FAMILIES}
