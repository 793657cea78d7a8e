"""Located nodes by the kernel that all stress matrices share: no circuits, no paths and no cuts.

Join all anchors to each other. By a theorem of Connelly, each equilibrium stress of a generic
placement is one of every other placement with the same distances. So the difference of the two, on
either axis, is in the kernel of each stress matrix, and is 0 at the anchors. A node at which all
such vectors are 0 is therefore located. The converse is not proved here. In the tests,
these are just the nodes that meet the condition of Jackson, Jordán and Szabadka.
"""

from collections.abc import Iterable
from itertools import combinations
from random import Random

from lamancert.oracles.arguments import Pairs, checked_edges, checked_seed, checked_vertices

PRIME = 2**107 - 1

Vectors = list[list[int]]


def located_by_stress(n: int, edges: Pairs, anchors: Iterable[int], seed: int = 0) -> list[int]:
    """Find the nodes that every stress ties to the anchors, at random points modulo 2^107-1.

    It takes O(m^2 n) time, so it is for n up to about a hundred.

    Args:
        n: The number of nodes, at least 3.
        edges: Pairs of distinct nodes from 0..n-1. A repeated pair counts once.
        anchors: Three or more different nodes, whose positions are known.
        seed: Chooses the points.

    Returns:
        The located nodes in rising order, with the anchors among them.

    Raises:
        ValueError: An argument is not as described.

    Example:
        >>> from lamancert.oracles import located_by_stress
        >>> located_by_stress(5, [(3, 0), (3, 1), (3, 2), (4, 2), (4, 3)], [0, 1, 2])
        [0, 1, 2, 3]
    """
    pairs, known = checked_edges(n, edges), checked_vertices(n, anchors, "anchors")
    if not 3 <= len(known) == len(set(known)):
        raise ValueError("anchors must be three or more different nodes")
    rng = Random(checked_seed(seed))
    bars = sorted({(min(pair), max(pair)) for pair in [*pairs, *combinations(known, 2)]})

    stresses = units(len(bars), range(len(bars)))
    for _ in "xy":
        at = [rng.randrange(PRIME) for _ in range(n)]
        for w in range(n):
            forces = [(at[u] - at[v]) * ((w == u) - (w == v)) for u, v in bars]
            stresses = orthogonal_to(forces, stresses)

    shifts = units(n, [v for v in range(n) if v not in known])
    for stress in stresses:
        matrix = [[0] * n for _ in range(n)]
        for (u, v), weight in zip(bars, stress):
            for here, there in (u, v), (v, u):
                matrix[here][here] += weight
                matrix[here][there] -= weight
        for row in matrix:
            shifts = orthogonal_to(row, shifts)
    return [v for v in range(n) if not any(shift[v] for shift in shifts)]


def units(length: int, places: Iterable[int]) -> Vectors:
    """Return the unit vector of each place."""
    return [[int(i == place) for i in range(length)] for place in places]


def orthogonal_to(row: list[int], basis: Vectors) -> Vectors:
    """Return a basis of those vectors in the span whose product with the row is 0."""
    terms = [(i, a) for i, a in enumerate(row) if a]
    products = [sum(a * vector[i] for i, a in terms) % PRIME for vector in basis]
    if not any(products):
        return basis
    k = products.index(max(products))
    return [
        [(products[k] * a - product * b) % PRIME for a, b in zip(vector, basis[k])]
        for i, (vector, product) in enumerate(zip(basis, products))
        if i != k
    ]
