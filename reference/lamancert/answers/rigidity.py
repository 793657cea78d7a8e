"""The rigidity of any graph, certified and in the caller's own vertices."""

from collections.abc import Hashable
from typing import NamedTuple

from lamancert.algorithms.decide import decide
from lamancert.algorithms.graph import Edge, Graph
from lamancert.algorithms.results import Analysis, Hierarchy
from lamancert.answers.certificate import Certificate
from lamancert.answers.certifying import prove
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import Pair, UserGraph
from lamancert.errors import SelfCheckError
from lamanverify.checking import flatten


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
        rank=len(analysis.basis),
        degrees_of_freedom=len(analysis.braces),
        rigid=not analysis.braces,
        components=[[objects[v] for v in component] for component in analysis.components],
        redundant_edges=named(analysis.redundant),
        braces=named(analysis.braces),
        circuit=named(analysis.circuit),
        certificate=rank_certificate(graph, analysis) if len(objects) > 1 else prove(graph),
    )


def rank_certificate(graph: UserGraph, analysis: Analysis) -> Certificate:
    """Prove the rank from below by a hierarchy, and from above by the components."""
    n = len(graph.objects)
    hierarchy = decide(Graph.of(n, analysis.basis + analysis.braces))
    if not isinstance(hierarchy, Hierarchy):
        raise SelfCheckError("the basis and braces that we found are not Laman")
    braces = {ends for u, v in analysis.braces for ends in [(u, v), (v, u)]}
    cross_edges = hierarchy.cross_edges()
    fields = {
        "kind": "rank",
        "rank": len(analysis.basis),
        "basis": [entry for entry in cross_edges if entry[:2] not in braces],
        "braces": [entry for entry in cross_edges if entry[:2] in braces],
        "cover": analysis.components,
    }
    flat = flatten(fields, list(range(n)))
    flat.parent, flat.leaf = hierarchy.parent, hierarchy.leaf
    is_laman = not analysis.braces and not analysis.redundant
    return Certificate(graph, flat, "laman" if is_laman else "not-laman")
