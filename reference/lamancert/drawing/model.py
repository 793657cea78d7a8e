"""What a picture shows, before anything has a place on the page.

Vertices are the graph's own indices. Vectors are complex numbers, with y running down.
"""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import Literal, NamedTuple

Ink = Literal["red", "black", "plain", "faint", "absent", "branch", "stressed"]
Role = Literal["moving", "anchor", "located"]


class Link(NamedTuple):
    """An edge between two vertices."""

    u: int
    v: int
    ink: Ink
    marked: bool = False


class Cross(NamedTuple):
    """A cross edge between two nodes, and the vertices of its edge where the graph has them."""

    x: int
    y: int
    ends: frozenset[int]
    ink: Ink
    marked: bool


class Support(NamedTuple):
    """A pin or a roller. A roller at given coordinates pushes along the unit vector `toward`."""

    v: int
    ink: Literal["pin", "roller"]
    toward: complex | None = None


class GraphView(NamedTuple):
    """The graph once. Each of the `groups` of vertices is tinted; `order` numbers the vertices.

    `flex` has the velocities that are not 0, and the greatest speed is 1.
    """

    caption: str
    links: list[Link]
    marked: Collection[int] = ()
    groups: Sequence[Sequence[int]] = ()
    order: Mapping[int, int] = {}
    roles: Mapping[int, Role] = {}
    supports: Sequence[Support] = ()
    flex: Mapping[int, complex] = {}


class TreeView(NamedTuple):
    """A hierarchy, true or not: `parent` is a forest, and `held` has the vertices at each node."""

    caption: str
    parent: list[int | None]
    depth: list[int]
    held: list[list[int]]
    crosses: list[Cross]
    marked: Collection[int]
    numbered: bool


class Scene(NamedTuple):
    """A whole picture. `key` says what each ink, the "mark" and the "tint" mean in it.

    `at` has the vertices' own positions, within the unit square. Without them, a layout is found.
    """

    headline: str
    labels: Sequence[str]
    graphs: list[GraphView]
    tree: TreeView | None = None
    key: Mapping[str, str] = {}
    remark: str = ""
    at: Sequence[complex] = ()


def holders_of(groups: Sequence[Collection[int]]) -> Mapping[int, set[int]]:
    """Return the indices of the groups that hold each vertex, for any vertex."""
    holders = defaultdict(set)
    for index, group in enumerate(groups):
        for v in group:
            holders[v].add(index)
    return holders
