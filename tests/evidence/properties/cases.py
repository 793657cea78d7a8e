"""Graphs for the property tests, as (n, edges) on the vertices 0..n-1.

Hypothesis draws the sort of graph, its size and a seed. The rest comes from the seed: left to
itself, Hypothesis favours degenerate edge lists, and those are hardly ever Laman.
"""

from collections import Counter
from itertools import combinations
from random import Random

from hypothesis import given
from hypothesis import strategies as st

from lamancert.families import FAMILIES, family_edges, move_one_edge, shuffled


def laman(n, rng):
    return family_edges(rng.choice(sorted(FAMILIES)), n, rng)


def near_miss(n, rng):
    edges = laman(n, rng)
    for _ in range(rng.randint(1, 3)):
        edges = move_one_edge(n, edges, rng)
    return edges


def multigraph(n, rng):
    edges = laman(n, rng)
    edges[rng.randrange(len(edges))] = rng.choice(edges)
    return edges


def free_pairs(n, edges):
    return [(u, v) for u, v in combinations(range(n), 2) if {(u, v), (v, u)}.isdisjoint(edges)]


def planted(n, rng):
    """A simple graph with 2n-3 edges, up to three too many of them on some of the vertices."""
    if n < 5:  # there is no such graph
        return multigraph(n, rng)
    k = rng.randint(4, n - 1)
    inside = laman(k, rng)
    outside = [(old, new) for new in range(k, n) for old in rng.sample(range(new), 2)]
    free = free_pairs(k, inside)
    extra = rng.randint(1, min(3, len(free), len(outside)))
    return inside + rng.sample(free, extra) + rng.sample(outside, len(outside) - extra)


def bridged(n, rng):
    """An overbraced body and a Laman one, with one edge between them or none.

    Unlike most others, these can be oriented and yet do not split into two forests.
    """
    if n < 7:
        return planted(n, rng)
    k, bridges = rng.randint(5, n - 2), rng.randint(0, 1)
    edges = laman(k, rng)
    edges += rng.sample(free_pairs(k, edges), 3 - bridges)
    edges += [(k + u, k + v) for u, v in laman(n - k, rng)]
    return edges + [(rng.randrange(k), rng.randrange(k, n))] * bridges


def two_forests(n, rng):
    """A tree and then a forest. If k > 1, both span the first k vertices, which is overbraced."""
    tree = [(rng.randrange(v), v) for v in range(1, n)]
    k = rng.choice([1, rng.randrange(1, n)])
    for _ in range(20):  # parallel edges are too easy to refuse
        name = rng.sample(range(k), k) + rng.sample(range(k, n), n - k)
        forest = [(name[rng.randrange(v)], name[v]) for v in range(1, n) if v != k]
        if set(map(frozenset, tree)).isdisjoint(map(frozenset, forest)):
            break
    return tree + forest


def uniform(n, rng):
    return rng.sample(list(combinations(range(n), 2)), 2 * n - 3)


def arbitrary(n, rng):
    return [tuple(rng.sample(range(n), 2)) for _ in range(rng.randint(0, 3 * n))]


def one_edge_off(n, rng):
    edges = laman(n, rng)
    return rng.choice([rng.sample(edges, 2 * n - 4), [*edges, tuple(rng.sample(range(n), 2))]])


def hinged(n, rng):
    """Rigid bodies, some with edges to spare, held together by hinges and a few bars."""
    edges, used = [], 1
    while used < n:
        body = [rng.randrange(used), *range(used, min(n, used + rng.randint(1, 4)))]
        complete = list(combinations(range(len(body)), 2))
        inner = complete if rng.random() < 0.3 else laman(len(body), rng)
        edges += [(body[u], body[v]) for u, v in inner]
        used = body[-1] + 1
    return edges + [tuple(rng.sample(range(n), 2)) for _ in range(rng.randint(0, 2))]


RIGHT_COUNT = [laman] * 3 + [near_miss, planted, planted, bridged, multigraph, two_forests, uniform]
ANY_COUNT = [*RIGHT_COUNT, arbitrary, one_edge_off]
LOOSE = [laman, planted, one_edge_off, arbitrary, hinged, hinged]

seeds = st.integers(0, 2**32)
randoms = seeds.map(Random)


@st.composite
def graphs(draw, sorts, smallest, largest):
    n, rng = draw(st.integers(smallest, largest)), draw(randoms)
    sort = rng.choice(sorts)
    return n, shuffled(n, sort(n, rng), rng)


class Tally(Counter):
    """What came up in a run. A property that only met one sort of case has shown little.

    The draws change with the version of Hypothesis, so a share that is asserted should be no more
    than about a third of what is usual.
    """

    def assert_common(self, share, *cases):
        for case in cases:
            assert self[case] >= share * self.total() > 0, f"too few of {case!r} in {self}"


def tally(check, *strategies):
    """Run a property that yields what it met, and count that."""
    met = Tally()

    @given(st.tuples(*strategies))
    def test(arguments):
        met.update(check(*arguments))

    test()
    return met
