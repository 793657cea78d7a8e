"""What an audit can ask about a graph, and the true answers, each from a verified certificate."""

from collections.abc import Callable, Hashable, Iterable
from typing import Literal, NamedTuple, cast

from lamancert.answers.certificate import Certificate
from lamancert.answers.certifying import explain, prove
from lamancert.answers.global_rigidity import global_rigidity_of
from lamancert.answers.rigidity import rigidity_of
from lamancert.answers.stress import stress_of
from lamancert.answers.user_graph import UserGraph
from lamancert.audit import menus

Sets = list[list[int]]
Answer = bool | int | Sets
"""Vertices go by the labels that the program saw."""

Form = Literal["boolean", "integer", "sets", "pairs"]


class Truth(NamedTuple):
    """The right answer, its proof, and what that proof shows in one line."""

    answer: Answer
    certificate: Certificate
    reason: str


class Question(NamedTuple):
    """A value of `--question`."""

    name: str
    form: Form
    words: str
    """What a report calls the property, or the thing asked for."""
    solve: Callable[[UserGraph], Truth]
    menu: menus.Menu

    @property
    def field(self) -> str:
        """The answer's name in a JSON object, which is the one that our own commands give it."""
        return self.words.replace(" ", "_")

    def verdict(self, holds: bool) -> str:
        """Put a yes or a no into words."""
        return self.words if holds else f"not {self.words}"

    def explained(self, graph: UserGraph) -> Truth:
        """Return the truth for a person to read: a witness against Laman is made small."""
        return laman(graph, explain) if self is LAMAN else self.solve(graph)


def laman(graph: UserGraph, certify: Callable[[UserGraph], Certificate] = prove) -> Truth:
    """Whether the graph is Laman."""
    certificate = certify(graph)
    return Truth(certificate.is_laman, certificate, certificate.reason)


def rigid(graph: UserGraph) -> Truth:
    """Whether the rank is full."""
    found = rigidity_of(graph)
    return Truth(found.rigid, found.certificate, found.certificate.reason)


def rank(graph: UserGraph) -> Truth:
    """The size of a largest independent set of edges."""
    found = rigidity_of(graph)
    return Truth(found.rank, found.certificate, found.certificate.reason)


def components(graph: UserGraph) -> Truth:
    """The maximal rigid sets of two or more vertices."""
    found = rigidity_of(graph)
    return Truth(in_order(found.components), found.certificate, found.certificate.reason)


def stressed(graph: UserGraph) -> Truth:
    """The edges that lie in a circuit."""
    found = stress_of(graph)
    return Truth(in_order(found.stressed_edges), found.certificate, found.certificate.reason)


def redundantly_rigid(graph: UserGraph) -> Truth:
    """Whether the graph is rigid, and has no bridge."""
    found = stress_of(graph)
    reason = found.certificate.reason
    if found.rigid and found.bridges:
        reason = "without the edge {}-{} it moves".format(*found.bridges[0])
    return Truth(found.redundantly_rigid, found.certificate, reason)


def globally_rigid(graph: UserGraph) -> Truth:
    """Whether generic edge lengths fix one placement."""
    found = global_rigidity_of(graph)
    return Truth(found.globally_rigid, found.certificate, found.reason)


def in_order(sets: Iterable[Iterable[Hashable]]) -> Sets:
    """Sort sets of a case's labels, which are integers."""
    return sorted(map(sorted, cast(Sets, sets)))


LAMAN = Question("laman", "boolean", "Laman", laman, menus.LAMAN)
QUESTIONS = {
    question.name: question
    for question in [
        LAMAN,
        Question("rigid", "boolean", "rigid", rigid, menus.RIGIDITY),
        Question("rank", "integer", "rank", rank, menus.RIGIDITY),
        Question("components", "sets", "components", components, menus.RIGIDITY),
        Question("stressed", "pairs", "stressed edges", stressed, menus.REDUNDANCY),
        Question(
            "redundantly-rigid", "boolean", "redundantly rigid", redundantly_rigid, menus.REDUNDANCY
        ),
        Question("globally-rigid", "boolean", "globally rigid", globally_rigid, menus.REDUNDANCY),
    ]
}
