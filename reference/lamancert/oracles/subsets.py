"""The definition of a Laman graph, tried on every set of vertices."""

from itertools import combinations

from lamancert.oracles.arguments import Pairs, checked_edges


def laman_count(n: int, edges: Pairs) -> bool:
    """Test a graph by the definition: 2n-3 edges, and at most 2k-3 among any k >= 2 vertices.

    It takes O(n^2 2^n) time, so it is for n up to about 20.

    Args:
        n: The number of vertices, at least 1.
        edges: Pairs of distinct vertices from 0..n-1. A pair counts as often as it is given.

    Returns:
        Whether the graph is Laman.

    Raises:
        ValueError: An argument is not as described.

    Example:
        >>> from lamancert.oracles import laman_count
        >>> laman_count(3, [(0, 1), (1, 2), (0, 2)]), laman_count(3, [(0, 1), (0, 1), (0, 2)])
        (True, False)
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
