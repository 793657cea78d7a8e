"""Graphs for the questions beyond Laman: rigid bodies held together, and random networks.

As in `specimens`, each shape gives the edges of a simple graph on 0..n-1, for any n from 8.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise, product
from math import dist, isqrt
from random import Random

from lamancert.algorithms.graph import Edge
from lamancert.audit.specimens import Shape, laman, overbraced, with_more
from lamancert.families import strip


def simple(edges: Iterable[Edge]) -> list[Edge]:
    """Return the edges without loops and repeats."""
    return list({frozenset(edge): edge for edge in edges if edge[0] != edge[1]}.values())


def on(vertices: Sequence[int], body: Shape, rng: Random) -> list[Edge]:
    """Return a body on these vertices, in a random order."""
    names = rng.sample(vertices, len(vertices))
    return [(names[u], names[v]) for u, v in body(len(names), rng)]


def braced(n: int, rng: Random) -> list[Edge]:
    """A globally rigid body on any number of vertices, often with edges to spare."""
    if n <= 4:
        return list(combinations(range(n), 2))
    return with_more(rng.randint(0, 2), n, overbraced(n, rng), rng)


def any_body(n: int, rng: Random) -> list[Edge]:
    """A rigid body, with stress or without."""
    return rng.choice([laman, braced])(n, rng)


def shares(k: int, n: int) -> list[range]:
    """Cut range(n) into k runs of nearly one length."""
    return [range(start, stop) for start, stop in pairwise(n * i // k for i in range(k + 1))]


def with_bars(bars: list[Edge], body: Shape, n: int, rng: Random) -> list[Edge]:
    """Two bodies. A bar (i, j) joins vertex i of the first to vertex j of the second."""
    k = rng.randint(4, n - 4)
    bodies = on(range(k), body, rng) + on(range(k, n), body, rng)
    return bodies + [(i, k + j) for i, j in bars]


def overlapping(shared: int, body: Shape, n: int, rng: Random) -> list[Edge]:
    """Two bodies with some vertices in common."""
    k = rng.randint(4, n + shared - 4)
    return simple(on(range(k), body, rng) + on(range(k - shared, n), body, rng))


def two_sum(n: int, rng: Random) -> list[Edge]:
    """Two circuits glued along an edge, which then goes: a circuit that two vertices part."""
    k = rng.randint(4, n - 2)
    (glue, *first), (other_glue, *second) = overbraced(k, rng), overbraced(n - k + 2, rng)
    rest = [v for v in range(n - k + 2) if v not in other_glue]
    name = dict(zip([*other_glue, *rest], [*glue, *range(k, n)]))
    return first + [(name[u], name[v]) for u, v in second]


def hinged_ring(k: int, body: Shape, n: int, rng: Random) -> list[Edge]:
    """k bodies, each on a hinge with the next. Three are rigid, and four are not."""
    return [edge for run in shares(k, n) for edge in on([*run, run.stop % n], body, rng)]


def hinged_tree(n: int, rng: Random) -> list[Edge]:
    """Many small bodies, each on a hinge with an earlier one, and a few bars that lock some."""
    edges, done = [], 1
    while done < n:
        stop = min(n, done + rng.randint(1, 5))
        edges += on([rng.randrange(done), *range(done, stop)], any_body, rng)
        done = stop
    return with_more(rng.randint(0, n // 4), n, edges, rng)


def clique_chain(shared: int, n: int, rng: Random) -> list[Edge]:
    """Copies of K4 in a row, each with some vertices in common with the next."""
    starts = [*range(0, n - 4, 4 - shared), n - 4]
    return simple(edge for v in starts for edge in combinations(range(v, v + 4), 2))


def barred_cliques(n: int, rng: Random) -> list[Edge]:
    """Cliques with five bars each. At n = 40 they are 5-connected and flexible (Lovász, Yemini)."""
    k = max(2, n // 10 * 2)
    runs = shares(k, n)
    edges = [edge for run in runs for edge in combinations(run, 2)]
    for i, (step, a, b) in product(range(k), [(1, 0, 1), (2, 2, 3), (k // 2, -1, -1)]):
        edges.append((runs[i][a], runs[(i + step) % k][b]))
    return simple(edges)


def wheel(n: int, rng: Random) -> list[Edge]:
    """A cycle and a hub: a circuit."""
    return [edge for v in range(1, n) for edge in [(0, v), (v, v % (n - 1) + 1)]]


def closed_strip(n: int, rng: Random) -> list[Edge]:
    """A strip with its ends joined: one circuit through every edge, which the last one closes."""
    return [*strip(n, rng), (0, n - 1)]


def squared_cycle(n: int, rng: Random) -> list[Edge]:
    """Each vertex of a cycle joined to the next two."""
    return [(v, (v + step) % n) for v in range(n) for step in (1, 2)]


def bipartite(n: int, rng: Random) -> list[Edge]:
    """Three vertices joined to all others: globally rigid, with no triangle."""
    return list(product(range(3), range(3, n)))


def lattice(low: float, high: float, n: int, rng: Random) -> list[Edge]:
    """A triangular lattice that keeps a share of its bonds, between `low` and `high`."""
    width, share = isqrt(n) + 1, rng.uniform(low, high)
    bonds = [(v - step, v) for v in range(n) for step in (1, width, width + 1) if v >= step]
    return [bond for bond in bonds if rng.random() < share]


def uniform(low: float, high: float, n: int, rng: Random) -> list[Edge]:
    """Random edges, between `low` and `high` per vertex."""
    return with_more(round(n * rng.uniform(low, high)), n, [], rng)


def choosing(low: int, high: int, n: int, rng: Random) -> list[Edge]:
    """Each vertex is joined to a few others, chosen at random."""
    picks = (rng.sample(range(1, n), rng.randint(low, high)) for _ in range(n))
    return simple((v, (v + step) % n) for v, steps in enumerate(picks) for step in steps)


def nearest(low: int, high: int, n: int, rng: Random) -> list[Edge]:
    """A sensor network: random points, each joined to the nearest few in the cells around it."""
    k = rng.randint(low, high)
    side = isqrt(n // k)
    points = [(side * rng.random(), side * rng.random()) for _ in range(n)]
    near = defaultdict(list)
    for v, (x, y) in enumerate(points):
        for across, up in product((-1, 0, 1), repeat=2):
            near[int(x) + across, int(y) + up].append(v)
    ranked = (sorted((dist(p, points[w]), w) for w in near[int(p[0]), int(p[1])]) for p in points)
    return simple((v, w) for v, around in enumerate(ranked) for _, w in around[: k + 1])
