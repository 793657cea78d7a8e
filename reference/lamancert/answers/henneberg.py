"""A Henneberg construction, certified and in the caller's own vertices."""

from collections.abc import Hashable
from typing import NamedTuple

from lamancert.answers.certificate import Certificate
from lamancert.answers.certifying import explain, prove
from lamancert.answers.flat_answers import lists_of
from lamancert.answers.flat_proofs import take_construction
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import Pair, UserGraph
from lamancert.errors import SelfCheckError
from lamanverify.checking import FlatCertificate


class NotLamanError(ValueError):
    """The error of `henneberg` for a graph that is not Laman, and so has no construction.

    Attributes:
        certificate: The proof that the graph is not Laman.

    Example:
        >>> import lamancert
        >>> try:
        ...     lamancert.henneberg([(0, 1), (1, 2)])
        ... except lamancert.NotLamanError as error:
        ...     print(error.certificate.kind)
        too-few-edges
    """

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
    """A construction of a Laman graph, as `henneberg` returns it.

    Attributes:
        start: The two ends of the first edge, or the graph's only vertex.
        steps: The steps in order. Each adds its `vertex` and joins it to its `neighbours`. Its
            `removed` is the edge that a step of type II takes out, and None for type I.
        certificate: The construction as a certificate.

    Example:
        >>> import lamancert
        >>> construction = lamancert.henneberg([("a", "b"), ("b", "c"), ("a", "c")])
        >>> [step] = construction.steps
        >>> set(step.neighbours) == set(construction.start), step.removed
        (True, None)
    """

    start: tuple[Hashable, ...]
    steps: list[Step]
    certificate: Certificate

    def __bool__(self) -> bool:
        return always_true(self, "`.certificate.is_laman`, or catch NotLamanError")


def henneberg_of(graph: UserGraph) -> Henneberg:
    """Return a construction, or raise NotLamanError."""
    from lamancert.algorithms.henneberg.rounds import henneberg_construction

    objects = graph.objects
    if len(objects) == 1:
        return Henneberg((objects[0],), [], prove(graph))
    construction = henneberg_construction(graph.for_builder())
    if construction is None:
        refusal = explain(graph)
        if refusal.is_laman:
            raise SelfCheckError("found no Henneberg construction of a Laman graph")
        raise NotLamanError(refusal)
    flat = FlatCertificate()
    take_construction(flat, construction)
    certificate = Certificate(graph, flat)
    order = certificate.vertices
    joined = [tuple(map(objects.__getitem__, step)) for step in lists_of(flat, flat.steps)]
    steps = [
        Step(vertex, ends, (ends[0], ends[1]) if len(ends) == 3 else None)
        for vertex, ends in zip(order[2:], joined)
    ]
    return Henneberg(tuple(order[:2]), steps, certificate)
