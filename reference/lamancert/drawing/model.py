"""What a picture shows, before anything has a place. Vertices are the graph's own indices."""

from collections.abc import Collection, Mapping, Sequence
from typing import Literal, NamedTuple

Ink = Literal["red", "black", "plain", "faint", "absent", "branch"]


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


class GraphView(NamedTuple):
    """The graph once. Each of the `groups` of vertices is tinted; `order` numbers the vertices."""

    caption: str
    links: list[Link]
    marked: Collection[int] = ()
    groups: Sequence[Sequence[int]] = ()
    order: Mapping[int, int] = {}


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
    """A whole picture. `key` says what each ink, the "mark" and the "tint" mean in it."""

    headline: str
    labels: Sequence[str]
    graphs: list[GraphView]
    tree: TreeView | None = None
    key: Mapping[str, str] = {}
    remark: str = ""
