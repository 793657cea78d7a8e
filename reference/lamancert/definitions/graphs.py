"""Graphs, and the ways in which one can be rigid.

The vertices are 0..n-1, and the edges are ends[0]-ends[1], ends[2]-ends[3], and so on.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import combinations

Ints = Sequence[int]
Edge = tuple[int, int]
Edges = Sequence[Edge]


def is_graph(n: int, ends: Ints) -> bool:
    """Loops and parallel edges are allowed."""
    return n >= 1 and len(ends) % 2 == 0 and all(0 <= v < n for v in ends)


def pairs(ends: Ints) -> list[Edge]:
    return [(ends[i], ends[i + 1]) for i in range(0, len(ends), 2)]


def undirected(edges: Iterable[Edge]) -> list[Edge]:
    """The edges in a form that is equal just for equal multisets of unordered pairs."""
    return sorted((min(u, v), max(u, v)) for u, v in edges)


def in_surplus(these: Edges, those: Edges) -> list[Edge]:
    """The edges that `these` has more often than `those`."""
    surplus = Counter(undirected(these)) - Counter(undirected(those))
    return [(u, v) for u, v in these if surplus[min(u, v), max(u, v)]]


def copies(edges: Edges, u: int, v: int) -> int:
    return sum(1 for a, b in edges if (a == u and b == v) or (a == v and b == u))


def within(edges: Edges, vertices: Collection[int]) -> list[Edge]:
    return [(u, v) for u, v in edges if u in vertices and v in vertices]


def is_vertex_set(n: int, vertices: Ints) -> bool:
    """Two or more different vertices."""
    return all(0 <= v < n for v in vertices) and len(set(vertices)) == len(vertices) >= 2


def is_overbraced_set(n: int, edges: Edges, vertices: Ints) -> bool:
    """k >= 2 different vertices that span more than 2k-3 edges."""
    return is_vertex_set(n, vertices) and len(within(edges, set(vertices))) > 2 * len(vertices) - 3


def is_independent(n: int, edges: Edges) -> bool:
    """No loop, and no overbraced set."""
    subsets = (subset for k in range(2, n + 1) for subset in combinations(range(n), k))
    return all(u != v for u, v in edges) and all(
        len(within(edges, subset)) <= 2 * len(subset) - 3 for subset in subsets
    )


def is_laman(n: int, ends: Ints) -> bool:
    """2n-3 independent edges, or a single vertex."""
    return len(pairs(ends)) == max(0, 2 * n - 3) and is_independent(n, pairs(ends))


def matroid_rank(n: int, ends: Ints) -> int:
    """The size of a largest independent set of edges."""
    sizes = reversed(range(min(len(pairs(ends)), max(0, 2 * n - 3)) + 1))
    subsets = (edges for size in sizes for edges in combinations(pairs(ends), size))
    return next(len(edges) for edges in subsets if is_independent(n, edges))


def reached(neighbours: Sequence[Ints], start: int) -> list[int]:
    """All that a search from `start` finds, each after the one that led to it."""
    found, seen = [start], {start}
    for x in found:
        for y in neighbours[x]:
            if y not in seen:
                seen.add(y)
                found.append(y)
    return found


def ends_of(edges: Iterable[Edge]) -> list[int]:
    return [v for edge in edges for v in edge]


def each_less_one(ends: Ints) -> list[list[int]]:
    """For each edge, the graph without it. Its copies stay."""
    return [[*ends[:i], *ends[i + 2 :]] for i in range(0, len(ends), 2)]


def bridges(n: int, ends: Ints) -> list[Edge]:
    """The edges without which the rank is lower. The others are stressed."""
    rank = matroid_rank(n, ends)
    rests = zip(pairs(ends), each_less_one(ends))
    return [edge for edge, rest in rests if matroid_rank(n, rest) < rank]


def is_firm(n: int, ends: Ints, vertices: Collection[int]) -> bool:
    """Whichever one edge is removed, no new edge between two of these vertices raises the rank."""
    ranks = [(rest, matroid_rank(n, rest)) for rest in each_less_one(ends)]
    new = list(combinations(vertices, 2))
    return all(matroid_rank(n, [*rest, *pair]) == rank for rest, rank in ranks for pair in new)


def is_rigid(n: int, ends: Ints) -> bool:
    return matroid_rank(n, ends) == max(0, 2 * n - 3)


def is_redundantly_rigid(n: int, ends: Ints) -> bool:
    return is_rigid(n, ends) and not bridges(n, ends)


def is_connected(edges: Edges, vertices: Ints) -> bool:
    """The edges within these vertices connect them."""
    neighbours = [[i for i, v in enumerate(vertices) if copies(edges, u, v)] for u in vertices]
    return len(reached(neighbours, 0)) == len(vertices)


def is_3_connected(n: int, ends: Ints) -> bool:
    """Four or more vertices, which stay connected whichever two are removed."""
    return n >= 4 and all(is_connected(pairs(ends), rest) for rest in combinations(range(n), n - 2))


def is_globally_rigid(n: int, ends: Ints) -> bool:
    """As Jackson and Jordán's theorem has it. Parallel edges count once."""
    simple = [(u, v) for u, v in combinations(range(n), 2) if copies(pairs(ends), u, v)]
    if n <= 3:
        return len(simple) == n * (n - 1) // 2
    return is_3_connected(n, ends) and is_redundantly_rigid(n, ends_of(simple))
