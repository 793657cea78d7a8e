"""Edges and vertices by the thousand: few shapes, and marks that scale with the room they have."""

from collections.abc import Sequence
from statistics import median

from lamancert.drawing.model import GraphView
from lamancert.drawing.strokes import Bundle, Dots, Shape, Stroke

FEW = 200
MOST_STROKES = 1500
"""More than these are drawn in bundles, of this many."""


def within(value: float, least: float, most: float) -> float:
    """Return the nearest value in a range."""
    return max(least, min(value, most))


def boldness(count: int) -> float:
    """Return the share of its full size that a mark keeps in any crowd: the rarer, the more."""
    return min(1, 6 / float(count**0.5))


def bundles(strokes: list[Stroke], crowded: bool) -> list[Shape]:
    """Gather the strokes by ink, and make them as thin as their lengths ask."""
    length = median([abs(stroke.points[-1] - stroke.points[0]) for stroke in strokes] or [0])
    usual = within(min(length / 40, 20 / (1 + len(strokes)) ** 0.5), 0.25, 1)
    gathered: dict[tuple[str, bool], list[list[complex]]] = {}
    for stroke in strokes:
        gathered.setdefault((stroke.ink, stroke.curved), []).append(stroke.points)
    shapes: list[Shape] = []
    for (ink, curved), pieces in gathered.items():
        weight = usual if ink in ("plain", "faint") else max(usual, boldness(len(pieces)))
        raised = crowded and ink in ("stressed", "absent") and len(pieces) <= FEW
        # The painter of PNG gives up on one path of very many long lines.
        for start in range(0, len(pieces), MOST_STROKES):
            some = pieces[start : start + MOST_STROKES]
            shapes.append(Bundle(some, ink, weight, curved, raised))
    return shapes


def dots_for(
    view: GraphView, at: Sequence[complex], vertices: Sequence[int], dot: float
) -> list[Shape]:
    """Draw the vertices of each role as one shape."""
    gathered: dict[str, list[int]] = {}
    marked = set(view.marked)
    for v in vertices:
        gathered.setdefault("mark" if v in marked else view.roles.get(v, "vertex"), []).append(v)
    shapes: list[Shape] = []
    for ink, own in gathered.items():
        bold = boldness(len(own))
        radius = max(dot, 2.5 * bold) if ink == "vertex" else max(1.3 * dot, 1, 4.5 * bold)
        radius *= 1.4 if ink == "anchor" else 1  # a few black squares among many dark dots
        shapes.append(Dots([at[v] for v in own], radius, ink, own))
    return shapes
