"""Draw the pictures of how-it-works.md from what the three stages return.

python docs/stages.py FOLDER
"""

import sys
from collections.abc import Iterable
from pathlib import Path

from lamancert.algorithms.contracts import arcs
from lamancert.algorithms.forests.orientation import orient
from lamancert.algorithms.forests.spanning_trees import two_spanning_trees
from lamancert.algorithms.graph import NONE, Edge, Graph
from lamancert.algorithms.hierarchy.construction import red_black_hierarchy
from lamancert.algorithms.results import Forests, Hierarchy, Orientation, Overbraced
from lamancert.drawing.figure import paint
from lamancert.drawing.model import GraphView, Link, Scene
from lamancert.drawing.panels import compose
from lamancert.drawing.scene import COLOURS, depths
from lamancert.drawing.strokes import RADIUS, Disc, Panel, Stroke

LABELS = "abcdef"
PRISM = "ab bc ac de ef df ad be cf"
STUCK = "ef ce df ab ac ad bc bd cd"


def first_stages(edges: str) -> tuple[Orientation, Forests]:
    """Run stages 1 and 2. The first edge is the one that is set aside."""
    orientation = orient(Graph(len(LABELS), [LABELS.index(v) for v in edges.replace(" ", "")]))
    assert isinstance(orientation, Orientation)
    forests = two_spanning_trees(orientation)
    assert isinstance(forests, Forests)
    return orientation, forests


def coloured(forests: Forests) -> list[Link]:
    red = [Link(u, v, "red") for u, v in arcs(forests.red)]
    return red + [Link(u, v, "black") for u, v in arcs(forests.black)]


def named(links: Iterable[Link]) -> str:
    return ", ".join(sorted(LABELS[min(u, v)] + LABELS[max(u, v)] for u, v, _, _ in links))


def two_forests(forests: Forests) -> GraphView:
    links = coloured(forests)
    return GraphView(f"Red: {named(link for link in links if link.ink == 'red')}", links)


def with_arrows(picture: Panel, directed: list[Edge]) -> Panel:
    """Add arrowheads to the first panel."""
    at = [shape.centre for shape in picture.shapes if isinstance(shape, Disc)]
    heads = []
    for tail, head in directed:
        back = (at[tail] - at[head]) / abs(at[tail] - at[head])
        tip = at[head] + (RADIUS + 1.5) * back
        heads.append(Stroke([tip + back * (7 + 3j), tip, tip + back * (7 - 3j)], "plain"))
    return picture._replace(shapes=[*picture.shapes, *heads])


def orientation_and_forests() -> Panel:
    orientation, forests = first_stages(PRISM)
    directed = arcs(orientation.first, orientation.second)
    links = [Link(u, v, "plain") for u, v in directed]
    links.append(Link(orientation.a, orientation.b, "faint"))
    views = [GraphView("The orientation", links), two_forests(forests)]
    scene = Scene("Stages 1 and 2", LABELS, views, key={"faint": "set aside", **COLOURS})
    return with_arrows(compose(scene, False), directed)


def levels() -> Panel:
    """An edge is removed at the level that makes the ends of its cross edge."""
    _, forests = first_stages(PRISM)
    hierarchy = red_black_hierarchy(forests)
    assert isinstance(hierarchy, Hierarchy)
    depth = depths([None if p == NONE else p for p in hierarchy.parent])
    removed_at = {frozenset((u, v)): depth[x] - 1 for u, v, x, _ in hierarchy.cross_edges()}
    views = []
    for level in sorted(set(removed_at.values())):
        links = []
        for link in coloured(forests):
            when = removed_at[frozenset((link.u, link.v))]
            links.append(Link(link.u, link.v, "faint" if when < level else link.ink, when == level))
        views.append(GraphView(f"Remove {named(link for link in links if link.marked)}", links))
    key = {**COLOURS, "mark": "joins two children", "faint": "removed earlier"}
    return compose(Scene("Stage 3, a level at a time", LABELS, views, key=key), False)


def stuck() -> Panel:
    _, forests = first_stages(STUCK)
    found = red_black_hierarchy(forests)
    assert isinstance(found, Overbraced)
    inside = set(found.vertices)
    links = [
        link._replace(marked=True) if {link.u, link.v} <= inside else link._replace(ink="faint")
        for link in coloured(forests)
    ]
    caption = f"Stuck at {', '.join(LABELS[v] for v in found.vertices)}"
    views = [two_forests(forests), GraphView(caption, links, inside)]
    key = {**COLOURS, "mark": "a tree in both colours"}
    return compose(Scene("Two forests, but no hierarchy", LABELS, views, key=key), False)


def draw(folder: Path) -> None:
    pictures = {"forests": orientation_and_forests(), "levels": levels(), "stuck": stuck()}
    for name, picture in pictures.items():
        (folder / f"{name}.svg").write_bytes(paint(picture, "svg"))


if __name__ == "__main__":
    draw(Path(sys.argv[1]))
