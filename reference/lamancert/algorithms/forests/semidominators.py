"""Semidominators by the link and eval of Lengauer and Tarjan, in O(n log n).

Vertices are named by depth-first preorder, from the root 0. Each other vertex v has a tree arc in
from parent[v], and one other arc in, from other[v].
"""

import icontract

from lamancert.algorithms.arrays import Ints, packed
from lamancert.algorithms.graph import NONE


@icontract.require(
    lambda parent: all(0 <= p < v for v, p in enumerate(parent) if v), enabled=icontract.SLOW
)
@icontract.ensure(
    lambda result: all(s < r <= v or s == v for v, (s, r) in enumerate(zip(*result))),
    enabled=icontract.SLOW,
)
def semidominators(parent: Ints, other: Ints) -> tuple[Ints, Ints]:
    """Return `semi` and `least`.

    semi[v] is the smallest vertex with a path to v that ends in the other arc and whose inner
    vertices are all larger than v. If it is v itself, the tree arc into v is a bridge. If not,
    least[v] has the smallest `semi` on the tree path from semi[v], excluded, down to v.
    """
    n = len(parent)
    semi = packed(list(range(n)))
    least = semi[:]
    # best[u] has the smallest semi on the tree path from ancestor[u], excluded, down to u.
    ancestor = parent[:]
    best = semi[:]
    # The vertices whose semi is v: bucket[v], then each one's next_in_bucket.
    bucket = packed([NONE] * n)
    next_in_bucket = bucket[:]
    for v in reversed(range(n)):
        w = bucket[v]
        while w != NONE:
            if ancestor[w] > v:
                compress(ancestor, best, semi, w, v)
            least[w] = best[w]
            w = next_in_bucket[w]
        if v == 0:
            break
        s = u = other[v]
        if u > v:
            if ancestor[u] > v:
                compress(ancestor, best, semi, u, v)
            s = min(ancestor[u], semi[best[u]])
        if s < v:
            semi[v] = s
            next_in_bucket[v] = bucket[s]
            bucket[s] = v
    return semi, least


def compress(ancestor: Ints, best: Ints, semi: Ints, u: int, v: int) -> None:
    """Point u, and all on its way, at its nearest ancestor that is no larger than v."""
    path = []
    while (top := ancestor[u]) > v:
        path.append(u)
        u = top
    lowest = best[u]
    for w in reversed(path):
        ancestor[w] = top
        if semi[best[w]] > semi[lowest]:
            best[w] = lowest
        else:
            lowest = best[w]
