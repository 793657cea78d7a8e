"""The `rank` kind: the rank in the plane rigidity matroid, bounded from both sides."""

from collections.abc import Sequence

from lamanverify.kernel.fault import Fault
from lamanverify.kernel.hierarchy import CrossEdges, Leaves, Parents, check_hierarchy


def rank_at_least(
    n: int,
    ends: Sequence[int],
    rank: int,
    parent: Parents,
    leaf: Leaves,
    basis: CrossEdges,
    braces: CrossEdges,
) -> Fault | None:
    """`rank` of the graph's edges lie in a Laman graph, so they are independent.

    pre: is_graph(n, ends)
    post: (_ is None) == is_braced_basis(n, ends, rank, parent, leaf, basis, braces)
    post: _ is not None or matroid_rank(n, ends) >= rank
    """
    if len(basis) != rank:
        return Fault("rank", f"the basis has {len(basis)} edges, which is not the claimed rank")
    cross_edges = [*basis, *braces]
    braced: list[int] = []
    for u, v, _, _ in cross_edges:
        if not (0 <= u < n and 0 <= v < n):
            return Fault("rank", "a basis edge or brace has a vertex index that is out of range")
        braced += (u, v)
    # A basis edge that is listed twice passes here, but a Laman graph has no such pair.
    edges = set(zip(ends[0::2], ends[1::2]))
    for u, v, _, _ in basis:
        if (u, v) not in edges and (v, u) not in edges:
            return Fault("rank", "{v[0]}-{v[1]} is in the basis but is no edge", (), (u, v))
    if fault := check_hierarchy(n, braced, parent, leaf, cross_edges):
        reason = f"the basis and braces break the {fault.rule} rule: {fault.reason}"
        return fault._replace(rule="rank", reason=reason)
    return None


def rank_at_most(
    n: int, ends: Sequence[int], rank: int, cover: Sequence[Sequence[int]]
) -> Fault | None:
    """Each edge lies within a set X of the cover, and the sum of 2|X|-3 is `rank`.

    pre: is_graph(n, ends)
    post: (_ is None) == (sum(2 * len(X) - 3 for X in cover) == rank and is_cover(n, ends, cover))
    post: _ is not None or matroid_rank(n, ends) <= rank
    """
    sets_of: list[set[int]] = [set() for _ in range(n)]
    total = 0
    for index, members in enumerate(cover):
        if len(members) < 2:
            return Fault("rank", f"set {index} of the cover has fewer than two vertices")
        for v in members:
            if not 0 <= v < n:
                return Fault("rank", f"set {index} of the cover has an index that is out of range")
            if index in sets_of[v]:
                return Fault("rank", f"set {index} of the cover lists {{v[0]}} twice", (), (v,))
            sets_of[v].add(index)
        total += 2 * len(members) - 3
    if total != rank:
        return Fault("rank", f"the cover adds up to {total}, which is not the claimed rank")
    for u, v in zip(ends[0::2], ends[1::2]):
        if sets_of[u].isdisjoint(sets_of[v]):
            return Fault("rank", "no set of the cover holds the edge {v[0]}-{v[1]}", (), (u, v))
    return None
