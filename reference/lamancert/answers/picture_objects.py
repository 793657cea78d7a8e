"""The picture of what a Python caller holds: a graph, perhaps with positions, or an answer."""

from collections.abc import Hashable, Iterable, Mapping, Set
from decimal import Decimal
from fractions import Fraction
from numbers import Rational
from typing import Any

from lamancert.answers.certificate import Certificate
from lamancert.answers.picture import GENERAL, scene_of
from lamancert.answers.picture_question import Posed, posed_for
from lamancert.answers.structure_certificate import StructureCertificate
from lamancert.drawing.model import Scene
from lamanverify import InputError
from lamanverify.checking import Repeated, TextGraph, as_document, check_shape, from_objects
from lamanverify.structures import (
    Joints,
    Reaction,
    Rollers,
    Setting,
    Structure,
    Vertices,
    pose,
    positions_in,
    setting_from,
)

NAME = "the graph"


def of_objects(
    graph: Any,
    certificate: object = None,
    vertices: Iterable[Hashable] = (),
    repeated: Repeated | None = None,
    joints: object = None,
    pins: Vertices = (),
    rollers: Rollers = (),
    anchors: Vertices | None = None,
) -> Scene:
    """Return the scene for the arguments of `lamancert.draw`."""
    graph, certificate = certificate_in(graph), certificate_in(certificate)
    if isinstance(graph, Certificate):
        text, certificate = graph._graph.text, graph if certificate is None else certificate
    else:
        _, text = from_objects(graph, vertices, repeated, count_all=certificate is not None)
    document = None if certificate is None else check_shape(as_document(certificate))
    kind = None if document is None else document["kind"]

    # An empty dict stands in for the joints to come, so that a roller may have a direction.
    setting = setting_from({} if joints is None else joints, pins, rollers, anchors)
    setting = setting._replace(joints=None) if joints is None else setting
    # An answer knows its own question, and the caller's arguments come first.
    if asker := [x for x in (graph, certificate) if isinstance(x, StructureCertificate)]:
        own = setting_behind(asker[0].structure)
        if not setting.reactions and setting.anchors is None:
            setting = own._replace(joints=setting.joints)
        if joints is None and not has_positions(graph):
            setting = setting._replace(joints=own.joints)

    if joints is None and has_positions(graph):
        posed = at_own_positions(graph, kind, text, setting)
    else:
        posed = posed_for(kind, text, setting, NAME)
    if isinstance(rollers, Mapping) and rollers and not (posed.structure and posed.structure.xy):
        raise InputError("rollers: a direction needs exact joints; or else pass only the vertices")
    return scene_of(posed, None if document is None else (document, posed.judge(document)))


def certificate_in(answer: object) -> Any:
    """Return the certificate that an answer stands for, and anything else as it is."""
    inner = getattr(answer, "certificate", None) if isinstance(answer, tuple) else None
    return inner if isinstance(inner, Certificate) else answer


def setting_behind(structure: Structure) -> Setting:
    """Return a setting that poses this structure again."""
    labels = structure.graph.labels
    reactions = []
    for v, count in enumerate(structure.held):
        toward = structure.toward[2 * v : 2 * v + 2] or [0, 1]
        for dx, dy in [[], [toward], [[1, 0], [0, 1]]][count]:
            reactions.append(Reaction(labels[v], (Fraction(dx), Fraction(dy)), "the answer"))
    xy = [Fraction(x) for x in structure.xy]
    joints = Joints("the answer", dict(zip(labels, zip(xy[0::2], xy[1::2])))) if xy else None
    return Setting(joints, reactions, [labels[v] for v in structure.anchors] or None)


def has_positions(graph: Any) -> bool:
    """Is this a networkx graph or a framework with positions? A dict or an array holds edges."""
    is_graph = hasattr(graph, "is_multigraph") or hasattr(graph, "realization")
    return is_graph and positions_in(graph) is not None


def at_own_positions(graph: Any, kind: str | None, text: TextGraph, setting: Setting) -> Posed:
    """Ask about the frame if the positions make one. Nobody passed them, so none are refused."""
    try:
        joints = setting_from(graph, (), (), None).joints
        pose(text, Setting(joints))
    except InputError as error:
        if kind == "placed":
            raise
        fault = str(error).removeprefix("joints").lstrip(":, ").partition("; ")[0]
    else:
        return posed_for(kind, text, setting._replace(joints=joints), NAME)

    joints = rough_joints(graph, text)
    # No coordinates are part of the question of the kind `supported`.
    posed = posed_for(kind or "supported", text, setting._replace(joints=joints), NAME)
    if joints is None:
        posed.remarks.append(f"The graph's own positions are not used ({fault}).")
    elif kind is None and setting.anchors is None:
        posed.remarks.append(f"{GENERAL} ({fault}).")
    return posed


def rough_joints(graph: Any, text: TextGraph) -> Joints | None:
    """Return positions that will do for a picture, if all vertices have some, and in one plane."""
    try:
        found = {v: rough(row) for v, row in (positions_in(graph) or {}).items()}
        joints = setting_from({v: row[:2] for v, row in found.items()}, (), (), None).joints
    except (TypeError, ValueError):
        return None
    if joints is None or not all(label in joints.positions for label in text.labels):
        return None
    is_plane = len({tuple(row[2:]) for row in found.values()}) == 1
    return joints if is_plane and len(set(joints.positions.values())) > 1 else None


def rough(position: Any) -> list[object]:
    """Round each number such as sympy's √3, and keep those that are exact as they print."""
    if isinstance(position, str | bytes | Mapping | Set):
        raise TypeError("not a row of numbers")
    return [x if isinstance(x, Rational | Decimal) else float(x) for x in position]
