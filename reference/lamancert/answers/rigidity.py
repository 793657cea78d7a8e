"""The rigidity of any graph, certified and in the caller's own vertices."""

from collections.abc import Hashable
from typing import NamedTuple

from lamancert.algorithms.graph import Edge
from lamancert.algorithms.results import Analysis
from lamancert.answers.certificate import Certificate
from lamancert.answers.certifying import counted_claim, prove
from lamancert.answers.flat_proofs import flat_rank
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import Pair, UserGraph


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
        certificate: The proof of the rank.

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
    """Return the rank and all that goes with it."""
    from lamancert.algorithms.pebbles.analysis import analyse

    objects = graph.objects
    analysis = analyse(graph.bare())

    def named(edges: list[Edge]) -> list[Pair]:
        return [(objects[u], objects[v]) for u, v in edges]

    return Rigidity(
        rank=analysis.basis.m,
        degrees_of_freedom=len(analysis.braces),
        rigid=not analysis.braces,
        components=[[objects[v] for v in component] for component in analysis.components],
        redundant_edges=named(analysis.redundant),
        braces=named(analysis.braces),
        circuit=named(analysis.circuit),
        certificate=rank_certificate(graph, analysis) if len(objects) > 1 else prove(graph),
    )


def rank_certificate(graph: UserGraph, analysis: Analysis) -> Certificate:
    """Certify the rank, with the rigid components as the cover."""
    flat = flat_rank(analysis.basis, analysis.braces, analysis.components)
    return Certificate(graph, flat, counted_claim(graph.bare(), analysis.basis.m))
