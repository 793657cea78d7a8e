"""Semidominators by the link and eval of Lengauer and Tarjan, in O(n log n).

Vertices are named by depth-first preorder, from the root 0. Each other vertex v has a tree arc in
from parent[v], and one other arc in, from other[v].
"""

from lamancert.algorithms.arrays import Ints, Stack, ints
from lamancert.algorithms.graph import NONE


def semidominators(parent: Ints, other: Ints, least: Ints) -> Ints:
    """Return `semi`, and fill `least`.

    semi[v] is the smallest vertex with a path to v that ends in the other arc and whose inner
    vertices are all larger than v. If it is v itself, the tree arc into v is a bridge. If not,
    least[v] has the smallest `semi` on the tree path from semi[v], excluded, down to v.
    """
    n = len(parent)
    # best[u] has the smallest semi on the tree path from ancestor[u], excluded, down to u.
    semi, ancestor, best = ints(n, 0), ints(n, NONE), ints(n, 0)
    for v in range(n):
        assert v == 0 or 0 <= parent[v] < v
        semi[v] = least[v] = best[v] = v
        ancestor[v] = parent[v]
    # The vertices whose semi is v: bucket[v], then each one's next_in_bucket.
    bucket, next_in_bucket = ints(n, NONE), ints(n, NONE)
    path = Stack()
    for v in reversed(range(n)):
        w = bucket[v]
        while w != NONE:
            if ancestor[w] > v:
                compress(ancestor, best, semi, path, w, v)
            least[w] = best[w]
            assert semi[w] < least[w] <= w
            w = next_in_bucket[w]
        if v == 0:
            break
        s = u = other[v]
        if u > v:
            if ancestor[u] > v:
                compress(ancestor, best, semi, path, u, v)
            s = min(ancestor[u], semi[best[u]])
        if s < v:
            semi[v] = s
            next_in_bucket[v] = bucket[s]
            bucket[s] = v
    return semi


def compress(ancestor: Ints, best: Ints, semi: Ints, path: Stack, u: int, v: int) -> None:
    """Point u, and all on its way, at its nearest ancestor that is no larger than v."""
    while ancestor[u] > v:
        path.append(u)
        u = ancestor[u]
    top, lowest = ancestor[u], best[u]
    while path:
        w = path.pop()
        ancestor[w] = top
        if semi[best[w]] > semi[lowest]:
            best[w] = lowest
        else:
            lowest = best[w]
