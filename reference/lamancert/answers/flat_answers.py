"""The kernel's word on a certificate, and the answers that are read from an accepted one.

This is the one module of the reference that calls the kernel itself, so that C calls C.
"""

from lamancert.algorithms.arrays import Ints, ints, packed, unpacked
from lamancert.algorithms.graph import NONE, Edge, Graph
from lamancert.errors import SelfCheckError
from lamanverify.kernel.claims import claim_of
from lamanverify.kernel.edges import chain_edges, mapped_ends, surplus
from lamanverify.kernel.entry import check, follows
from lamanverify.kernel.flat import LAMAN, FlatCertificate, Rows
from lamanverify.kernel.matching import first_stranger, renumbered
from lamanverify.kernel.question import Question
from lamanverify.kernel.rank import covered_edges

GRAPH_ALONE = Question()


def laman_claim(graph: Graph, flat: FlatCertificate) -> int:
    """Return what the certificate claims: that the graph is Laman, or that it is not."""
    return claim_of(graph.n, graph.ends, flat)


def claim_follows(graph: Graph, flat: FlatCertificate, claim: int) -> bool:
    """Does a claim follow from a certificate that the kernel has accepted?"""
    return follows(graph.n, graph.ends, GRAPH_ALONE, flat, claim)


def self_check(n: int, ends: Ints, flat: FlatCertificate, claim: int) -> int:
    """Return NONE if the kernel rejects, and else the edges that it counted in a witness."""
    spanned = ints(1, 0)
    return spanned[0] if check(n, ends, GRAPH_ALONE, flat, claim, spanned) is None else NONE


def is_proved_laman(n: int, ends: Ints, flat: FlatCertificate) -> bool:
    """Return the answer of a certificate, which the kernel must accept."""
    claim = claim_of(n, ends, flat)
    if self_check(n, ends, flat, claim) == NONE:
        raise SelfCheckError("our own certificate was rejected")
    return claim == LAMAN


def names_of(flat: FlatCertificate) -> Ints:
    """Return the vertex at each place. The ground, which is not listed, keeps its numbers."""
    if len(flat.leaf) <= len(flat.vertices):
        return flat.vertices
    names = ints(len(flat.leaf), NONE)
    for i in range(len(names)):
        names[i] = flat.vertices[i] if i < len(flat.vertices) else i
    return names


def in_graph(flat: FlatCertificate, rows: Rows) -> Rows:
    """Return rows of places in the certificate's list as rows of the graph's vertices."""
    translated = Rows()
    translated.start, translated.entries = rows.start, renumbered(rows.entries, names_of(flat))
    return translated


def lists_of(flat: FlatCertificate, rows: Rows) -> list[list[int]]:
    """Return the graph's vertices in each row."""
    entries = unpacked(in_graph(flat, rows).entries)
    return [entries[rows.start[r] : rows.start[r + 1]] for r in range(len(rows.start) - 1)]


def stressed_flags(graph: Graph, flat: FlatCertificate) -> list[int]:
    """Return 1 for each edge that lies within a region, and 0 for each bridge."""
    return unpacked(covered_edges(graph.n, graph.ends, in_graph(flat, flat.regions)))


def braced_ends(flat: FlatCertificate) -> Ints:
    """Return the ends of the basis, and then those of the braces."""
    return renumbered(mapped_ends(flat.cross_edges, len(flat.cross_edges.u)), names_of(flat))


def outside_basis(graph: Graph, flat: FlatCertificate) -> list[Edge]:
    """Return the graph's edges less the basis, which has the first copy of a parallel edge."""
    in_basis = first_copies(graph.n, braced_ends(flat)[: 2 * flat.basis], graph.ends)
    return [graph.edge(k) for k in range(graph.m) if not in_basis[k]]


def first_copies(n: int, these: Ints, ends: Ints) -> Ints:
    """Mark among the `ends` the first copy of each of these edges, all of which must be there."""
    first, first_of_these = ints(n, NONE), ints(n, NONE)
    following, following_these = chain_edges(ends, first), chain_edges(these, first_of_these)
    edge_to, marks = ints(n, NONE), ints(len(ends) // 2, 0)
    for u in range(n):
        p = first[u] if first_of_these[u] != NONE else NONE
        while p != NONE:  # a chain runs from the last edge to the first
            edge_to[ends[p]] = p // 2
            p = following[p]
        p = first_of_these[u]
        while p != NONE:
            marks[edge_to[these[p]]] = 1
            p = following_these[p]
    return marks


def ends_of(edges: list[Edge]) -> Ints:
    """Return the edges as one row of ends."""
    return packed([v for edge in edges for v in edge])


def are_the_braces(n: int, edges: list[Edge], flat: FlatCertificate) -> bool:
    """Does the certificate have just these braces, in any order?"""
    braces = braced_ends(flat)[2 * flat.basis :]
    return 2 * len(edges) == len(braces) and are_among(n, edges, braces)


def are_among(n: int, edges: list[Edge], ends: Ints) -> bool:
    """Is each of the edges among the `ends`, as often as it is listed?"""
    listed = ends_of(edges)
    return first_stranger(n, listed) == NONE and surplus(n, listed, ends) == NONE
