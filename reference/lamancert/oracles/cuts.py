"""The definition of 3-connectivity, tried on every pair of vertices."""

from itertools import combinations

from lamancert.oracles.arguments import Pairs, checked_edges


def three_connected_by_cuts(n: int, edges: Pairs) -> bool:
    """Test by the definition whether a graph has four or more vertices, and no two that part it.

    It takes O(n^3 m) time, so it is for n up to about a hundred.

    Args:
        n: The number of vertices, at least 1.
        edges: Pairs of distinct vertices from 0..n-1.

    Returns:
        Whether the graph is 3-connected.

    Raises:
        ValueError: An argument is not as described.

    Example:
        >>> from lamancert.oracles import three_connected_by_cuts
        >>> three_connected_by_cuts(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3)])
        False
    """
    pairs = checked_edges(n, edges)
    if n < 4:
        return False
    # From four vertices on, a smaller cut is part of a cut of two.
    for cut in combinations(range(n), 2):
        rest = set(range(n)).difference(cut)
        left = [{u, v} for u, v in pairs if u in rest and v in rest]
        reached = {min(rest)}
        while leaving := [edge for edge in left if len(edge & reached) == 1]:
            reached.update(*leaving)
        if reached != rest:
            return False
    return True
