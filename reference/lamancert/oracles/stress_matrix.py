"""Global rigidity by the rank of a random stress matrix: no pebbles, no circuits and no cuts.

A graph on n >= 4 vertices is globally rigid in the plane just when, at generic points, it has an
equilibrium stress whose matrix has rank n-3. Connelly proved that this suffices, and Gortler, Healy
and Thurston that it is needed. The elimination here is its own, apart from the other oracles'.
"""

from random import Random

from lamancert.oracles.arguments import Pairs, checked_edges, checked_seed

PRIME = 2**89 - 1

Matrix = list[list[int]]


def globally_rigid_by_stress(n: int, edges: Pairs, seed: int = 0) -> bool:
    """Test global rigidity by a random stress at random points, over the integers modulo 2^89-1.

    The error is one-sided, because unlucky choices can only lower a rank: True is always right.

    It takes O(m n^2) time, so it is for n up to a few hundred.

    Args:
        n: The number of vertices, at least 1.
        edges: Pairs of distinct vertices from 0..n-1. A repeated pair counts once.
        seed: Chooses the points and the stress.

    Returns:
        Whether the graph is globally rigid. On up to three vertices, the complete graphs are.

    Raises:
        ValueError: An argument is not as described.

    Example:
        >>> from lamancert.oracles import globally_rigid_by_stress
        >>> k4 = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)]
        >>> globally_rigid_by_stress(4, k4), globally_rigid_by_stress(4, k4[1:])
        (True, False)
    """
    bars = sorted({(min(edge), max(edge)) for edge in checked_edges(n, edges)})
    rng = Random(checked_seed(seed))
    if n <= 3:
        return len(bars) == n * (n - 1) // 2
    # An equation for each axis and vertex: the forces of the bars there add up to nothing.
    equilibrium = []
    for _ in "xy":
        at = [rng.randrange(PRIME) for _ in range(n)]
        for w in range(n):
            equilibrium.append([(at[u] - at[v]) * ((w == u) - (w == v)) for u, v in bars])
    solved = reduced(equilibrium)
    if len(solved) < 2 * n - 3:  # flexible, or at special points with stresses of their own
        return False
    stress = [0 if j in solved else rng.randrange(PRIME) for j in range(len(bars))]
    for j, row in solved.items():
        stress[j] = -sum(a * b for a, b in zip(row, stress)) % PRIME
    matrix = [[0] * n for _ in range(n)]
    for (u, v), weight in zip(bars, stress):
        matrix[u][v] = matrix[v][u] = -weight
        matrix[u][u] += weight
        matrix[v][v] += weight
    return len(reduced(matrix)) == n - 3


def reduced(matrix: Matrix) -> dict[int, list[int]]:
    """Return the nonzero rows of the reduced echelon form, each by the column of its leading 1."""
    rows = [[a % PRIME for a in row] for row in matrix]
    leading: dict[int, int] = {}
    for i in range(len(rows)):
        column = next((j for j, a in enumerate(rows[i]) if a), None)
        if column is not None:
            inverse = pow(rows[i][column], -1, PRIME)
            pivot = [a * inverse % PRIME for a in rows[i]]
            rows = [
                [(a - row[column] * b) % PRIME for a, b in zip(row, pivot)] if row[column] else row
                for row in rows
            ]
            rows[i], leading[column] = pivot, i
    return {column: rows[i] for column, i in leading.items()}
