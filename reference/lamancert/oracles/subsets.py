"""The definition of a Laman graph, tried on every set of vertices."""

from itertools import combinations

from lamancert.oracles.arguments import Pairs, checked_edges


def laman_count(n: int, edges: Pairs) -> bool:
    """Are there 2n-3 edges, and at most 2k-3 among any k >= 2 vertices?

    It takes O(n^2 2^n) time, so it is for n up to about 20.
    """
    pairs = checked_edges(n, edges)
    if n == 1:
        return True
    if len(pairs) != 2 * n - 3:
        return False
    for k in range(2, n + 1):
        for subset in combinations(range(n), k):
            spanned = 0
            for u, v in pairs:
                if u in subset and v in subset:
                    spanned += 1
            if spanned > 2 * k - 3:
                return False
    return True
