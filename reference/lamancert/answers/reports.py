"""Henneberg constructions and rigidity reports, certified and in the caller's own vertices."""

from collections.abc import Hashable
from typing import NamedTuple

from lamancert.algorithms.decide import Announce, decide, silently
from lamancert.algorithms.graph import Edge, Graph
from lamancert.algorithms.results import Analysis, Hierarchy, Overbraced
from lamancert.answers.certificate import Certificate
from lamancert.answers.certifying import certificate_of, prove
from lamancert.answers.user_graph import UserGraph
from lamancert.errors import SelfCheckError

Pair = tuple[Hashable, Hashable]


class NotLamanError(ValueError):
    """The graph has no Henneberg construction. `certificate` proves that."""

    def __init__(self, certificate: Certificate) -> None:
        super().__init__(certificate)
        self.certificate = certificate

    def __str__(self) -> str:
        return f"the graph is not Laman: {self.certificate.reason}"


class Step(NamedTuple):
    """Add `vertex`, joined to `neighbours`. A step of type II also removes an edge."""

    vertex: Hashable
    neighbours: tuple[Hashable, ...]
    removed: Pair | None


class Henneberg(NamedTuple):
    """A construction: from the edge on `start` (or the one vertex), by `steps`."""

    start: tuple[Hashable, ...]
    steps: list[Step]
    certificate: Certificate


class Rigidity(NamedTuple):
    """A graph's generic rigidity in the plane.

    Without `redundant_edges` and with `braces`, the graph is Laman. `components` are the maximal
    rigid sets of two or more vertices. `circuit` is a minimal overbraced set of edges, or empty.
    """

    rank: int
    degrees_of_freedom: int
    rigid: bool
    components: list[list[Hashable]]
    redundant_edges: list[Pair]
    braces: list[Pair]
    circuit: list[Pair]
    certificate: Certificate


def explain(graph: UserGraph, announce: Announce = silently) -> Certificate:
    """Certify the graph, with a small witness where one comes cheaply."""
    proof = decide(graph.bare(), announce=announce)
    if isinstance(proof, Overbraced):
        from lamancert.algorithms.pebbles.witness import shrink

        proof = shrink(graph.bare(), proof)
    announce("self-check")
    return certificate_of(graph, proof)


def henneberg_of(graph: UserGraph) -> Henneberg:
    """Return a construction, or raise NotLamanError."""
    from lamancert.algorithms.pebbles.peeling import henneberg_construction

    objects = graph.objects
    if len(objects) == 1:
        return Henneberg((objects[0],), [], prove(graph))
    construction = henneberg_construction(graph.bare())
    if construction is None:
        refusal = explain(graph)
        if refusal.is_laman:
            raise SelfCheckError("found no Henneberg construction of a Laman graph")
        raise NotLamanError(refusal)
    order = [objects[v] for v in construction.order]
    steps = [
        Step(
            vertex,
            tuple(order[i] for i in step),
            (order[step[0]], order[step[1]]) if len(step) == 3 else None,
        )
        for vertex, step in zip(order[2:], construction.steps)
    ]
    fields = {"steps": construction.steps}
    certificate = Certificate(graph, "henneberg", "laman", construction.order, fields)
    return Henneberg(tuple(order[:2]), steps, certificate)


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
    fields = {
        "rank": len(analysis.basis),
        "parent": hierarchy.parent,
        "leaf": hierarchy.leaf,
        "basis": [entry for entry in hierarchy.cross_edges if entry[:2] not in braces],
        "braces": [entry for entry in hierarchy.cross_edges if entry[:2] in braces],
        "cover": analysis.components,
    }
    is_laman = not analysis.braces and not analysis.redundant
    return Certificate(graph, "rank", "laman" if is_laman else "not-laman", range(n), fields)
