"""The lemmas and the exact constants of proofs_notes/, held against the code."""

from itertools import product
from math import log2, sqrt
from random import Random

import pytest

import lamancert
from lamancert.algorithms.decide import decide
from lamancert.algorithms.forests.semidominators import semidominators
from lamancert.algorithms.graph import NONE, Graph
from lamancert.algorithms.tally import Tally
from lamancert.families import FAMILIES

pytestmark = pytest.mark.plain


def path_to(parent, v):
    path = [v]
    while path[-1]:
        path.append(parent[path[-1]])
    return path[::-1]


def random_search_tree(n, rng):
    """Return parent and other: arcs to larger numbers must lead to descendants."""
    parent = [NONE]
    for v in range(1, n):
        parent.append(rng.choice(path_to(parent, v - 1)[-rng.choice([1, 1, 1, 3]) :]))
    other = [NONE]
    for v in range(1, n):
        above, later = path_to(parent, v)[-6:-1], range(v + 1, min(n, v + 6))
        other.append(rng.choice(later if later and rng.random() < 0.3 else above))
    return parent, other


def jumps(parent, semi, v, t):
    """The function d_v of construction.md."""
    path, count = path_to(parent, v), 0
    while (lower := min(semi[u] for u in path if u > t)) < t:
        t, count = lower, count + 1
    return count


def test_the_colour_of_a_tree_arc_is_the_parity_of_its_jumps():
    rng, seen = Random(0), set()
    for _ in range(300):
        parent, other = random_search_tree(16, rng)
        least = [NONE] * 16
        semi = semidominators(parent, other, least)
        if any(semi[v] == v for v in range(1, 16)):
            continue
        black = [False] * 16
        for v in range(1, 16):
            black[v] = semi[least[v]] < semi[v] and not black[least[v]]
            counts = [jumps(parent, semi, v, t) for t in path_to(parent, v)[:-1] if t >= semi[v]]
            assert black[v] == counts[0] % 2
            assert counts == sorted(counts) and counts[-1] <= counts[0] + 1
            seen.add(counts[0])
        for colour in False, True:
            tails = [parent[v] if black[v] == colour else other[v] for v in range(16)]
            reached = {0}
            for _ in range(16):
                reached |= {v for v in range(1, 16) if tails[v] in reached}
            assert len(reached) == 16
    assert seen >= {0, 1, 2, 3}


@pytest.mark.parametrize("family", FAMILIES)
def test_the_step_bounds_with_their_exact_constants(family):
    # Up to 16 vertices, the contracts walk the rings too, and would be counted.
    for n, near_miss in product([17, 32, 200], [False, True]):
        steps = Tally()
        decide(Graph.of(n, lamancert.generate(family, n, near_miss=near_miss)), steps=steps)
        assert steps.phases < sqrt(8 * n)
        assert steps.scans <= n * log2(n) / 2
        assert steps.relabels <= n * log2(n)
        assert steps.walks <= steps.scans + 3 * steps.relabels + 2 * n - 3
