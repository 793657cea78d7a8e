"""The (2,3) pebble game of Jacobs and Hendrickson, with no short cuts.

Each vertex has two pebbles. An edge is paid for with a pebble of one end, and points away from that
end, so a vertex has 2 - len(heads[v]) pebbles left.
"""

from lamancert.oracles.arguments import Pairs, checked_edges


def pebble_game(n: int, edges: Pairs) -> bool:
    """Test a graph by the pebble game: 2n-3 edges, each of which can gather four pebbles.

    It takes O(n^2) time.

    Args:
        n: The number of vertices, at least 1.
        edges: Pairs of distinct vertices from 0..n-1. A pair counts as often as it is given.

    Returns:
        Whether the graph is Laman.

    Raises:
        ValueError: An argument is not as described.

    Example:
        >>> from lamancert.oracles import pebble_game
        >>> pebble_game(3, [(0, 1), (1, 2), (0, 2)]), pebble_game(3, [(0, 1), (1, 2)])
        (True, False)
    """
    pairs = checked_edges(n, edges)
    if n == 1:
        return True
    if len(pairs) != 2 * n - 3:
        return False
    heads: list[list[int]] = [[] for _ in range(n)]
    for u, v in pairs:
        while heads[u] or heads[v]:
            if not fetch_pebble(heads, u, v) and not fetch_pebble(heads, v, u):
                return False
        heads[u].append(v)
    return True


def fetch_pebble(heads: list[list[int]], start: int, spared: int) -> bool:
    """Bring a pebble to `start` by reversing a path, if one leads to a pebble not on `spared`."""
    came_from = {start: start, spared: spared}
    stack = [start]
    while stack:
        v = stack.pop()
        if v != start and len(heads[v]) < 2:
            while v != start:
                u = came_from[v]
                heads[u].remove(v)
                heads[v].append(u)
                v = u
            return True
        for w in heads[v]:
            if w not in came_from:
                came_from[w] = v
                stack.append(w)
    return False
