"""The functions for Python callers who have supports, coordinates or anchors."""

from collections.abc import Hashable, Iterable, Sequence

from lamancert.answers.frame import Frame, frame_of
from lamancert.answers.locate import Location, location_of
from lamanverify import InputError
from lamanverify.checking import GraphLike, Repeated, from_objects
from lamanverify.structures import Rollers, Structure, Vertices, pose, positions_in, setting_from


def frame(
    graph: GraphLike,
    joints: object = None,
    *,
    pins: Iterable[Hashable] = (),
    rollers: Rollers = (),
    vertices: Iterable[Hashable] = (),
    repeated: Repeated | None = None,
) -> Frame:
    """Say whether a frame is rigid at its own coordinates, exactly and to first order.

    Args:
        graph: A graph, as `certify` takes it. Each edge is a bar.
        joints: A dict from each joint to its x and y, or an array with a row for each of the
            joints 0, 1, ... A number counts as it prints, so the float 0.1 is 1/10. By default,
            the positions are those of a PyRigi framework, or of a networkx graph's nodes.
        pins: The joints that are held in place.
        rollers: The joints that are held along y, or a dict from each to its own direction.
        vertices: Further vertices. Pairs cannot show an isolated one.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").

    Returns:
        A Frame, whose `certificate` proves its `flexes` and its `stresses`.

    Example:
        >>> import lamancert
        >>> joints = {"a": (0, 0), "b": (1, 0.1), "c": (3, 0.3)}
        >>> found = lamancert.frame([("a", "b"), ("b", "c")], joints, pins=["a", "c"])
        >>> found.rigid, found.moving, found.generic_flexes
        (False, ['b'], 0)
    """
    objects, text = from_objects(graph, vertices, repeated)
    if joints is None:
        if not (hasattr(graph, "is_multigraph") or hasattr(graph, "realization")):
            raise InputError("the graph has no positions; pass joints, such as {'a': (0, 1.5)}")
        joints = graph
    structure = pose(text, setting_from(joints, pins, rollers, None))
    if with_no_bar := structure.graph.labels[len(objects) :]:
        object_of = {str(joint): joint for joint in positions_in(joints) or ()}
        objects = [*objects, *(object_of[label] for label in with_no_bar)]
    return frame_of(objects, structure)


def locate(
    graph: GraphLike,
    anchors: Iterable[Hashable],
    *,
    vertices: Iterable[Hashable] = (),
    repeated: Repeated | None = None,
) -> Location:
    """Find the nodes of a network whose positions follow from generic distances and the anchors.

    Args:
        graph: A graph, as `certify` takes it. Each edge is a measured distance.
        anchors: Three or more of its vertices, whose positions are known.
        vertices: Further vertices. Pairs cannot show an isolated one.
        repeated: Whether an edge that is given twice counts once ("merge") or twice ("keep").

    Returns:
        A Location, whose `certificate` proves which nodes are `located`.

    Example:
        >>> import lamancert, networkx
        >>> lamancert.locate(networkx.wheel_graph(6), anchors=[1, 2, 4]).all_located
        True
    """
    objects, text = from_objects(graph, vertices, repeated)
    if anchors is None:  # that would ask about the graph alone
        raise InputError("anchors must be a collection of vertices, such as ['a', 'b', 'c']")
    return location_of(objects, pose(text, setting_from(None, (), (), anchors)))


def on_supports(
    graph: GraphLike,
    vertices: Vertices,
    repeated: Repeated | None,
    pins: Vertices | None,
    rollers: Vertices | None,
) -> tuple[Sequence[Hashable], Structure]:
    """Return the caller's vertices, and the frame on its supports."""
    objects, text = from_objects(graph, vertices, repeated)
    pins, rollers = () if pins is None else pins, () if rollers is None else rollers
    setting = setting_from(None, pins, rollers, None)
    if setting.is_empty:
        raise InputError("pins and rollers are empty; leave them out to ask about the graph alone")
    return objects, pose(text, setting)
