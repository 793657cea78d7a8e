"""What to show for a structure: its supports and anchors, and what a certificate proves of it."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING

from lamancert.drawing.model import GraphView, Role, Scene, Support
from lamancert.drawing.scene import plain, sets_of, with_fault, within_sets
from lamanverify import Verdict
from lamanverify.checking import Document, listed_labels, look_up

if TYPE_CHECKING:
    from lamanverify.structures import Structure

Exact = int | Fraction

KEY = {
    "pin": "pin",
    "roller": "roller",
    "stressed": "stressed bar",
    "moving": "joint that can move",
    "anchor": "anchor",
}


def places(positions: Sequence[Sequence[Exact]]) -> list[complex]:
    """Fit positions into the unit square. Rounding comes last, or those far from 0 would merge."""
    xs, ys = zip(*positions)
    left, top = min(xs), max(ys)
    size = max(max(xs) - left, top - min(ys)) or 1
    return [complex((x - left) / size, (top - y) / size) for x, y in positions]


def direction(dx: int, dy: int) -> complex:
    """Return the unit vector of two integers, which may be too large for floating point."""
    size = max(abs(dx), abs(dy))
    way = complex(dx / size, -dy / size)
    return way / abs(way)


def as_posed(structure: "Structure", headline: str) -> Scene:
    """Show only the question: the graph with its supports or anchors."""
    graph, toward = structure.graph, structure.toward
    supports = [
        Support(v, "pin")
        if reactions == 2
        else Support(v, "roller", direction(*toward[2 * v : 2 * v + 2]) if toward else None)
        for v, reactions in enumerate(structure.held)
        if reactions
    ]
    roles: Mapping[int, Role] = dict.fromkeys(structure.anchors, "anchor")
    if structure.xy:
        caption, roller = "The frame at its coordinates", "roller, held along its triangle's axis"
    else:
        caption = f"The {'network' if roles else 'frame'}, judged in general position"
        roller = "roller, held along a general direction"
    view = GraphView(caption, plain(graph), roles=roles, supports=supports)
    return Scene(headline, graph.labels, [view], key={**KEY, "roller": roller})


def of_structure(structure: "Structure", document: Document, verdict: Verdict) -> Scene:
    """Show what the verdict has proved. Of a rejected certificate, only the fault is shown."""
    subject = as_posed(structure, str(verdict))
    if not verdict.accepted:
        return with_fault(subject, verdict)
    [view], labels = subject.graphs, subject.labels
    if document["kind"] == "located":
        return with_located(subject, set(look_up(verdict.facts["located"], labels)))
    # The indices past the list are the ground, which `sets_of` leaves out.
    listed = dict(enumerate(look_up(listed_labels(document), labels)))
    regions = sets_of(document.get("regions", []), listed)
    view = view._replace(
        links=within_sets(view.links, regions, "stressed", "plain"),
        roles=dict.fromkeys(look_up(verdict.facts.get("moving", []), labels), "moving"),
    )
    return subject._replace(graphs=[view])


def with_located(subject: Scene, located: set[int]) -> Scene:
    """Colour the located nodes, and draw the distances to all others faintly."""
    [view] = subject.graphs
    roles: dict[int, Role] = {**dict.fromkeys(sorted(located), "located"), **view.roles}
    view = view._replace(links=within_sets(view.links, [located], "plain", "faint"), roles=roles)
    key = {**subject.key, "located": "located", "vertex": "not guaranteed"}
    return subject._replace(graphs=[view], key=key)
