"""From a graph and a setting to the integers of the kernel's question."""

from collections.abc import Sequence
from typing import NamedTuple

from lamanverify.kernel.arrays import packed
from lamanverify.kernel.question import Question
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.structure.numbers import as_integers
from lamanverify.strict.structure.setting import Joints, Reaction, Setting, Vector
from lamanverify.strict.text_graph import TextGraph


class Structure(NamedTuple):
    """A graph, and the arrays of its `Question`. Joints with no bar are vertices too."""

    graph: TextGraph
    held: list[int]
    xy: list[int]
    toward: list[int]
    anchors: list[int]

    def question(self) -> Question:
        """Return the arrays as the kernel takes them."""
        question = Question()
        question.held, question.anchors = packed(self.held), packed(self.anchors)
        question.xy, question.toward = self.xy, self.toward
        return question


def pose(graph: TextGraph, setting: Setting) -> Structure:
    """Match the setting's labels to the graph's, and refuse what makes no question."""
    joints, reactions, anchors = setting
    vertex_of = {label: v for v, label in enumerate(graph.labels)}
    if anchors is not None:
        if joints is not None or reactions:
            raise InputError("anchors go with neither joints nor supports; ask one at a time")
        return Structure(graph, [], [], [], anchors_of(anchors, vertex_of))
    if joints is None:
        return Structure(graph, supports_of(reactions, vertex_of)[0], [], [], [])

    for label in joints.positions:
        vertex_of.setdefault(label, len(vertex_of))
    if len(vertex_of) > len(graph.labels):
        graph = TextGraph(list(vertex_of), graph.ends)
    xy = coordinates_of(graph, joints)
    held, toward = supports_of([*joints.reactions, *reactions], vertex_of)
    if not (len(graph.ends) or any(held)):
        raise InputError("the frame has neither a bar nor a support; are these the right files?")
    return Structure(graph, held, xy, toward, [])


def vertex(label: str, vertex_of: dict[str, int], source: str) -> int:
    """Return the vertex that a label names."""
    if label not in vertex_of:
        example = show(next(iter(vertex_of)))
        raise InputError(f"{source}: no vertex is called {show(label)}; the first is {example}")
    return vertex_of[label]


def anchors_of(labels: Sequence[str], vertex_of: dict[str, int]) -> list[int]:
    """Return three or more different vertices."""
    anchors: dict[str, int] = {}
    for label in labels:
        if label in anchors:
            raise InputError(f"anchors: {show(label)} is given twice; remove one")
        anchors[label] = vertex(label, vertex_of, "anchors")
    if len(anchors) < 3:
        raise InputError("anchors: give three or more, since a network can flip over any two")
    return list(anchors.values())


def supports_of(
    reactions: Sequence[Reaction], vertex_of: dict[str, int]
) -> tuple[list[int], list[int]]:
    """Return `held` and `toward`. Two reactions across each other hold a joint as a pin does."""
    held, toward = [0] * len(vertex_of), [0] * (2 * len(vertex_of))
    for label, (dx, dy), source in reactions:
        v = vertex(label, vertex_of, source)
        if dx == dy == 0:
            raise InputError(f"{source}: the roller at {show(label)} has no direction; give one")
        if held[v] == 2 or (held[v] == 1 and dx * toward[2 * v + 1] == dy * toward[2 * v]):
            raise InputError(
                f"{source}: {show(label)} is held that way already; remove one support"
            )
        held[v] += 1
        toward[2 * v : 2 * v + 2] = as_integers([dx, dy])
    return held, toward


def coordinates_of(graph: TextGraph, joints: Joints) -> list[int]:
    """Return `xy`. Each vertex must have a position, and each bar a length."""
    positions: list[Vector] = []
    for label in graph.labels:
        if label not in joints.positions:
            raise InputError(f"{joints.name}: the joint {show(label)} has no coordinates; add them")
        positions.append(joints.positions[label])
    try:
        xy = as_integers([x for position in positions for x in position])
    except InputError as error:
        raise InputError(f"{joints.name}: {error}") from None
    for u, v in zip(graph.ends[0::2], graph.ends[1::2]):
        if xy[2 * u] == xy[2 * v] and xy[2 * u + 1] == xy[2 * v + 1]:
            bar = f"{show(graph.labels[u])}-{show(graph.labels[v])}"
            raise InputError(f"{joints.name}: the bar {bar} has length 0; make its ends one joint")
    return xy
