"""The rigidity of any graph, certified and in the caller's own vertices."""

from collections.abc import Hashable
from typing import NamedTuple

from lamancert.algorithms.graph import Edge, Graph
from lamancert.answers.certificate import Certificate, holds, rank_and_freedom
from lamancert.answers.certifying import prove
from lamancert.answers.flat_answers import are_among, are_the_braces, lists_of, outside_basis
from lamancert.answers.flat_proofs import flat_rank
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import Pair, UserGraph
from lamancert.errors import SelfCheckError


class Rigidity(NamedTuple):
    """A graph's generic rigidity in the plane, as `rigidity` returns it.

    Attributes:
        rank: The greatest number of independent edges.
        degrees_of_freedom: The number of independent motions, not counting those of a rigid body.
        rigid: Whether there is no such motion.
        components: The maximal rigid sets of two or more vertices.
        redundant_edges: Edges that can all be removed without lowering the rank.
        braces: Edges to add. With these and without `redundant_edges`, the graph is Laman.
        circuit: A minimal overbraced set of edges, or an empty list if there is none.
        certificate: The proof of all this, but that the components are maximal and the circuit
            minimal.

    Example:
        >>> import lamancert
        >>> hinged = lamancert.rigidity([(0, 1), (1, 2), (0, 2), (2, 3)])
        >>> hinged.rigid, sorted(map(sorted, hinged.components))
        (False, [[0, 1, 2], [2, 3]])
    """

    rank: int
    degrees_of_freedom: int
    rigid: bool
    components: list[list[Hashable]]
    redundant_edges: list[Pair]
    braces: list[Pair]
    circuit: list[Pair]
    certificate: Certificate

    def __bool__(self) -> bool:
        return always_true(self, "`.rigid` or `.certificate.is_laman`")


def rigidity_of(graph: UserGraph) -> Rigidity:
    """Return the answer, which is read from the accepted certificate or checked against it."""
    from lamancert.algorithms.pebbles.analysis import analyse

    objects, bare = graph.objects, graph.bare()
    if bare.n == 1:
        return Rigidity(0, 0, True, [], [], [], [], prove(graph))
    analysis = analyse(graph.for_builder())
    flat = flat_rank(analysis.basis, analysis.braces, analysis.components)
    certificate = Certificate(graph, flat)
    rank, freedom = rank_and_freedom(certificate)
    # The builder's list is kept for its order: the likeliest braces come first.
    if not are_the_braces(bare.n, analysis.braces, flat):
        raise SelfCheckError("our braces are not those of our own certificate")
    if not may_be_circuit(bare, rank, analysis.circuit):
        raise SelfCheckError("the edges that we took for a circuit are none")
    return Rigidity(
        rank=rank,
        degrees_of_freedom=freedom,
        rigid=holds(certificate, "rigid"),
        components=[[objects[v] for v in members] for members in lists_of(flat, flat.cover)],
        redundant_edges=graph.named(outside_basis(bare, flat)),
        braces=graph.named(analysis.braces),
        circuit=graph.named(analysis.circuit),
        certificate=certificate,
    )


def may_be_circuit(graph: Graph, rank: int, edges: list[Edge]) -> bool:
    """Are these 2k-2 of the graph's edges on k vertices, or none if no edge is redundant?"""
    if not edges:
        return rank == graph.m
    k = len({v for edge in edges for v in edge})
    return len(edges) == 2 * k - 2 and are_among(graph.n, edges, graph.ends)
