"""The question that a picture answers, and where its vertices stand."""

from typing import NamedTuple

from lamancert.drawing.capacity import check_size
from lamancert.drawing.structure_scene import places
from lamanverify import InputError, Verdict
from lamanverify.checking import Document, TextGraph, judge
from lamanverify.console import counted, show
from lamanverify.structures import Joints, Setting, Structure, judge_structure, pose


class Posed(NamedTuple):
    """A graph, any `structure` that is asked about, and what the reader must be told of that."""

    graph: TextGraph
    structure: Structure | None
    at: list[complex]
    remarks: list[str]

    def judge(self, document: Document) -> Verdict:
        """Check a certificate against this question."""
        if self.structure is None:
            return judge(document, self.graph)
        return judge_structure(document, self.structure)


def posed_for(kind: str | None, graph: TextGraph, setting: Setting, name: str) -> Posed:
    """Return the question that suits a kind of certificate, or else the fullest one.

    Joints are part of the question only for a frame. For all others they just place the vertices.
    """
    joints, reactions, anchors = setting
    if joints is not None and anchors is None and kind in (None, "placed"):
        return posed_frame(pose(graph, setting), name)
    check_size(graph, name, placed=joints is not None)
    at, remarks = [], []
    if joints is not None:
        at = places_of(graph, joints)
        if spare := len(joints.positions) - len(at):
            remarks.append(f"Not in the graph, and so not drawn: {counted(spare, 'joint')}.")
        if kind in ("supported", "supported-stress"):
            reactions = [*joints.reactions, *reactions]
        elif joints.reactions:
            remarks.append("The supports that come with the joints are no part of this question.")
    asked = Setting(None, reactions, anchors)
    return Posed(graph, None if asked.is_empty else pose(graph, asked), at, remarks)


def posed_frame(structure: Structure, name: str) -> Posed:
    """Return the question of a frame at its coordinates."""
    check_size(structure.graph, name, placed=True)
    at = places(list(zip(structure.xy[0::2], structure.xy[1::2])))
    return Posed(structure.graph, structure, at, [])


def places_of(graph: TextGraph, joints: Joints) -> list[complex]:
    """Return where each vertex is drawn."""
    for label in graph.labels:
        if label not in joints.positions:
            raise InputError(f"{joints.name}: the joint {show(label)} has no coordinates; add them")
    return places([joints.positions[label] for label in graph.labels])
