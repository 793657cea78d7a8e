"""The rank of the rigidity matrix at random points: the geometry, with no counting at all."""

from random import Random

from lamancert.oracles.arguments import Edge, Pairs, checked_edges, checked_seed

PRIME = 2**61 - 1


def rigidity_matrix_rank(n: int, edges: Pairs, seed: int = 0) -> int:
    """Find the rank of the rigidity matrix at random points, over the integers modulo 2^61-1.

    A graph with n >= 2 is Laman just when its generic rank and its number of edges are both 2n-3.

    The error is one-sided. The result is never above the generic rank r. It is below only if the
    points are a root of an r by r minor, a polynomial of degree r that is not zero modulo the prime
    (Henneberg's steps keep rows independent over any large field). For a graph chosen without
    regard to the seed, that has probability at most (2n-3)/(2^61-1), by the Schwartz-Zippel lemma.

    It takes O(m n^2) time, so it is for n up to a few hundred.

    Args:
        n: The number of vertices, at least 1.
        edges: Pairs of distinct vertices from 0..n-1. A pair counts as often as it is given.
        seed: Chooses the points.

    Returns:
        The rank.

    Raises:
        ValueError: An argument is not as described.

    Example:
        >>> from lamancert.oracles import rigidity_matrix_rank
        >>> rigidity_matrix_rank(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])
        5
    """
    pairs = checked_edges(n, edges)
    rng = Random(checked_seed(seed))
    points = [(rng.randrange(PRIME), rng.randrange(PRIME)) for _ in range(n)]
    matrix = []
    for u, v in pairs:
        row = [0] * (2 * n)
        for axis in 0, 1:
            row[2 * u + axis] = (points[u][axis] - points[v][axis]) % PRIME
            row[2 * v + axis] = (points[v][axis] - points[u][axis]) % PRIME
        matrix.append(row)
    return rank(matrix)


def stressed_by_rank(n: int, edges: Pairs, seed: int = 0) -> list[Edge]:
    """Find the stressed edges by the definition: without such an edge, the rank stays the same.

    It finds m+1 ranks by `rigidity_matrix_rank`, so it is for n up to a few dozen.

    Args:
        n: The number of vertices, at least 1.
        edges: Pairs of distinct vertices from 0..n-1. A pair counts as often as it is given.
        seed: Chooses the points.

    Returns:
        The stressed edges, in their given order. Every copy of a repeated edge is among them.

    Raises:
        ValueError: An argument is not as described.

    Example:
        >>> from lamancert.oracles import stressed_by_rank
        >>> stressed_by_rank(3, [(0, 1), (1, 2), (1, 0)])
        [(0, 1), (1, 0)]
    """
    pairs = checked_edges(n, edges)
    whole = rigidity_matrix_rank(n, pairs, seed)
    return [
        edge
        for i, edge in enumerate(pairs)
        if rigidity_matrix_rank(n, pairs[:i] + pairs[i + 1 :], seed) == whole
    ]


def redundantly_rigid_by_rank(n: int, edges: Pairs, seed: int = 0) -> bool:
    """Test by the definition whether a graph is rigid, and stays so without any one edge.

    It takes as long as `stressed_by_rank`.

    Args:
        n: The number of vertices, at least 1.
        edges: Pairs of distinct vertices from 0..n-1. A pair counts as often as it is given.
        seed: Chooses the points.

    Returns:
        Whether the graph is redundantly rigid. One vertex is; one edge and a triangle are not.

    Raises:
        ValueError: An argument is not as described.

    Example:
        >>> from lamancert.oracles import redundantly_rigid_by_rank
        >>> redundantly_rigid_by_rank(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])
        True
    """
    pairs = checked_edges(n, edges)
    rigid = rigidity_matrix_rank(n, pairs, seed) == max(0, 2 * n - 3)
    return rigid and stressed_by_rank(n, pairs, seed) == pairs


def rank(matrix: list[list[int]]) -> int:
    """Return the rank modulo the prime, by Gaussian elimination."""
    pivot_rows: dict[int, list[int]] = {}
    for row in matrix:
        for column in range(len(row)):
            if (entry := row[column]) == 0:
                continue
            if column not in pivot_rows:
                inverse = pow(entry, -1, PRIME)
                pivot_rows[column] = [a * inverse % PRIME for a in row]
                break
            row = [(a - entry * b) % PRIME for a, b in zip(row, pivot_rows[column])]
    return len(pivot_rows)
