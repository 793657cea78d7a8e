"""The functions for Python callers who have supports, coordinates or anchors."""

from collections.abc import Hashable, Iterable, Sequence

from lamancert.answers.locate import Location, location_of
from lamanverify import InputError
from lamanverify.checking import GraphLike, Repeated, from_objects
from lamanverify.structures import Structure, Vertices, pose, setting_from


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
