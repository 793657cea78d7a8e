"""Graphs whose answer turns on one part, of a chosen size and form.

As a rule that part has the first vertices and edges, so that an order can put it early or late.
"""

from collections.abc import Callable
from random import Random

from lamancert.algorithms.graph import Edge
from lamancert.audit.assemblies import closed_strip, simple, wheel
from lamancert.audit.extremes import closed_tree
from lamancert.audit.sizes import Sizes, power_within
from lamancert.audit.specimens import SMALLEST, Shape, around_circuit, laman, overbraced, shifted

Share = Callable[[int, Random], int]
"""How many of n vertices the part takes: from 4 to n-2."""
Flaw = Callable[[Share, Shape, int, Random], list[Edge]]


def exactly(k: int, n: int, rng: Random) -> int:
    """As many as were asked for."""
    return k


def tiny(n: int, rng: Random) -> int:
    """A handful."""
    return rng.randint(4, 6)


def small(n: int, rng: Random) -> int:
    """Up to what a word holds."""
    return Sizes(min(7, n // 2), min(64, n // 2)).at(rng.random())


def middling(n: int, rng: Random) -> int:
    """Up to a half, and often at or beside a power of two."""
    k = Sizes(min(64, n // 2), n // 2).at(rng.random())
    return max(4, rng.choice([k, power_within(k) + rng.randint(-1, 1)]))


def most(n: int, rng: Random) -> int:
    """Over a half."""
    return rng.randint(n // 2, n - 2)


def nearly_all(n: int, rng: Random) -> int:
    """As many as leave no vertex dangling."""
    return n - 2


SHARES: dict[str, Share] = {
    "tiny": tiny,
    "small": small,
    "middling": middling,
    "large": most,
    "huge": nearly_all,
}


CIRCUITS: dict[str, Shape] = {
    "random circuit": overbraced,
    "closed strip": closed_strip,
    "wheel": wheel,
    "closed tree": closed_tree,
}


def any_circuit(n: int, rng: Random) -> list[Edge]:
    """A circuit of any form."""
    return rng.choice(list(CIRCUITS.values()))(n, rng)


def opened(circuit: Shape, n: int, rng: Random) -> list[Edge]:
    """A circuit less an edge. It is Laman, but only a search that finds the gap shows that."""
    edges = circuit(n, rng)
    del edges[rng.randrange(len(edges) - 1)]
    return edges


def buried(share: Share, circuit: Shape, n: int, rng: Random) -> list[Edge]:
    """2n-3 edges: a circuit, with random vertices grown round it."""
    return around_circuit(circuit(share(n, rng), rng), n, rng)


def attached(share: Share, circuit: Shape, n: int, rng: Random) -> list[Edge]:
    """2n-3 edges: a circuit, on two bars from a Laman graph of any family."""
    k = share(n, rng)
    bars = zip(rng.sample(range(k), 2), rng.sample(range(k, n), 2))
    return [*circuit(k, rng), *bars, *shifted(k, laman(n - k, rng))]


def spoiled(body: Shape, n: int, rng: Random) -> list[Edge]:
    """A body, and last of all K4 on two bars: a program that gave up halfway must not say yes."""
    k = n - 4
    edges = (body if k >= SMALLEST else laman)(k, rng)
    return [*edges, (0, k), (1, k + 1), *shifted(k, overbraced(4, rng))]


def bridged(share: Share, circuit: Shape, n: int, rng: Random) -> list[Edge]:
    """Two circuits on three bars: rigid and 3-connected, and only the bars bear no stress."""
    k = min(share(n, rng), n - 4)
    return [*((v, k + v) for v in range(3)), *circuit(k, rng), *shifted(k, circuit(n - k, rng))]


def locked(share: Share, circuit: Shape, n: int, rng: Random) -> list[Edge]:
    """Two circuits on a hinge, and one bar that locks it: the only edge that bears no stress."""
    k = min(share(n, rng), n - 3)
    return [(0, k), *circuit(k, rng), *shifted(k - 1, circuit(n - k + 1, rng))]


def parted(share: Share, circuit: Shape, n: int, rng: Random) -> list[Edge]:
    """Two circuits that share the vertices 0 and 1: redundantly rigid, with that cut."""
    k = share(n, rng)
    name = [0, 1, *range(k, n)]
    return simple(circuit(k, rng) + [(name[u], name[v]) for u, v in circuit(n - k + 2, rng)])


def eared(n: int, rng: Random) -> list[Edge]:
    """A circuit, and vertex 0 on two bars."""
    return [(0, v) for v in rng.sample(range(1, n), 2)] + shifted(1, overbraced(n - 1, rng))
