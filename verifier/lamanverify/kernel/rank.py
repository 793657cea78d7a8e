"""The `rank` kind: the rank in the plane rigidity matroid, bounded from both sides."""

from typing import Final

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.edges import chain_edges, mapped_ends, surplus
from lamanverify.kernel.fault import Fault, as_part_of, of_sets
from lamanverify.kernel.flat import FlatCertificate, Rows
from lamanverify.kernel.hierarchy import red_black_rules
from lamanverify.kernel.matching import first_stranger

NOT_AN_EDGE: Final = "{v[0]}-{v[1]} is in the basis more often than in the graph"
NOT_COVERED: Final = "no set of the cover holds the edge {v[0]}-{v[1]}"


def rank_at_least(n: int, ends: Ints, flat: FlatCertificate) -> Fault | None:
    """`rank` of the graph's edges lie in a Laman graph, so they are independent.

    pre: is_graph(n, ends) and is_well_shaped(flat)
    post: (_ is None) == (flat.basis == flat.rank and is_braced_basis(n, ends, *braced(flat)))
    post: _ is not None or matroid_rank(n, ends) >= flat.rank
    """
    if flat.basis != flat.rank:
        return Fault("rank", f"the basis has {flat.basis} edges, which is not the claimed rank")
    braced = mapped_ends(flat.cross_edges, len(flat.cross_edges.u))
    if first_stranger(n, braced) != NOBODY:
        return Fault("rank", "a basis edge or brace has a vertex index that is out of range")
    basis = mapped_ends(flat.cross_edges, flat.basis)
    k = surplus(n, basis, ends)
    if k != NOBODY:
        return Fault("rank", NOT_AN_EDGE, (), (basis[2 * k], basis[2 * k + 1]))
    fault = red_black_rules(n, flat.parent, flat.leaf, flat.cross_edges)
    if fault is not None:
        return as_part_of("rank", "the basis and braces", fault)
    return None


def rank_at_most(n: int, ends: Ints, rank: int, cover: Rows) -> Fault | None:
    """Each edge lies within a set X of the cover, and the sum of 2|X|-3 is `rank`.

    pre: is_graph(n, ends)
    post: (_ is None) == (cover_sum(lists(cover)) == rank and is_cover(n, ends, lists(cover)))
    post: _ is not None or matroid_rank(n, ends) <= rank
    """
    fault = sets_rule(n, cover)
    if fault is not None:
        return of_sets("rank", "the cover", fault)
    total = sum_of_sets(cover)
    if total != rank:
        return Fault("rank", f"the cover adds up to {total}, which is not the claimed rank")
    covered = covered_edges(n, ends, cover)
    for k in range(len(covered)):
        if covered[k] == 0:
            return Fault("rank", NOT_COVERED, (), (ends[2 * k], ends[2 * k + 1]))
    return None


def sets_rule(n: int, sets: Rows) -> Fault | None:
    """Each row is two or more different vertices.

    post: (_ is None) == all(is_vertex_set(n, members) for members in lists(sets))
    """
    last_set = ints(n, NOBODY)
    for s in range(len(sets.start) - 1):
        if sets.start[s + 1] - sets.start[s] < 2:
            return Fault("rank", "has fewer than two vertices", (s,))
        for i in range(sets.start[s], sets.start[s + 1]):
            v = sets.entries[i]
            if not 0 <= v < n:
                return Fault("rank", "has an index that is out of range", (s,))
            if last_set[v] == s:
                return Fault("rank", "lists {v[0]} twice", (s,), (v,))
            last_set[v] = s
    return None


def sum_of_sets(sets: Rows) -> int:
    """Return the sum of 2|X|-3 over the sets X.

    post: _ == cover_sum(lists(sets))
    """
    total = 0
    for s in range(len(sets.start) - 1):
        total += 2 * (sets.start[s + 1] - sets.start[s]) - 3
    return total


def covered_edges(n: int, ends: Ints, cover: Rows) -> Ints:
    """Return 1 for each edge that lies within a set of the cover, and 0 for the others.

    For each member u of each set, this goes through u's edges or through the set, whichever is
    shorter. That is linear in all when the cover is right (proofs_notes/rank.md), hubs or not.

    pre: is_graph(n, ends) and all(is_vertex_set(n, members) for members in lists(cover))
    post: _ == [int(is_cover(n, edge, lists(cover))) for edge in pairs(ends)]
    """
    covered = ints(len(ends) // 2, 0)
    first_edge = ints(n, NOBODY)
    next_edge = chain_edges(ends, first_edge)
    degree = ints(n, 0)
    for v in ends:
        degree[v] += 1

    # The sets that are small for u wait in a chain of cells: first_cell[u], then next_cell.
    first_cell = ints(n, NOBODY)
    next_cell, set_in = ints(len(cover.entries), NOBODY), ints(len(cover.entries), NOBODY)
    cells = 0
    in_set = ints(n, NOBODY)
    for s in range(len(cover.start) - 1):
        mark_members(cover, s, in_set, s)
        for i in range(cover.start[s], cover.start[s + 1]):
            u = cover.entries[i]
            if degree[u] < cover.start[s + 1] - cover.start[s]:
                tick_edges(ends, first_edge[u], next_edge, in_set, s, covered)
            else:
                set_in[cells] = s
                next_cell[cells] = first_cell[u]
                first_cell[u] = cells
                cells += 1

    in_set_with = ints(n, NOBODY)
    for u in range(n):
        cell = first_cell[u]
        while cell != NOBODY:
            mark_members(cover, set_in[cell], in_set_with, u)
            cell = next_cell[cell]
        tick_edges(ends, first_edge[u], next_edge, in_set_with, u, covered)
    return covered


def mark_members(cover: Rows, s: int, marks: Ints, mark: int) -> None:
    """Give each member of set s the mark.

    pre: 0 <= s < len(lists(cover)) and is_vertex_set(len(marks), lists(cover)[s])
    post[marks]: marks == marked(__old__.marks, lists(cover)[s], mark)
    """
    for i in range(cover.start[s], cover.start[s + 1]):
        marks[cover.entries[i]] = mark


def tick_edges(ends: Ints, p: int, following: Ints, marks: Ints, mark: int, covered: Ints) -> None:
    """Tick the edges of the chain from p whose larger end has the mark.

    post[covered]: all(covered[q // 2] for q in chain(p, following) if marks[ends[q]] == mark)
    """
    while p != NOBODY:
        if marks[ends[p]] == mark:
            covered[p // 2] = 1
        p = following[p]
