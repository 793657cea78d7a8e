"""The shapes of a view whose vertices stand where they are, however many and however near."""

from collections.abc import Sequence
from statistics import median

import numpy as np

from lamancert.drawing.close_ups import FEW, Spot, cropped, part_of, spots_for
from lamancert.drawing.graph_layout import Array
from lamancert.drawing.graph_panel import edge_strokes, tokens, ways_out
from lamancert.drawing.labelling import scales_for_rings, side_labels, spacing
from lamancert.drawing.model import GraphView
from lamancert.drawing.signs import SUPPORT, flex_arrows, support_signs
from lamancert.drawing.strokes import (
    RADIUS,
    Bundle,
    Disc,
    Dots,
    Panel,
    Shape,
    Stroke,
    Words,
    beside,
    boxed,
    extremes,
    stacked,
    stretch_for,
)

# In points.
SMALLEST, WIDEST, HIGHEST = 220.0, 960.0, 800.0
ROOMY, TIGHT = 64.0, 16.0
"""The spacing of joints that is aimed at, and the least at which they get labels."""
CLOSE_UP, LENS = 140.0, 15.0
"""The radius of a close-up, and the least of the circle that shows where it is."""

MOST_RINGS, MOST_LABELS = 100, 500
MOST_STROKES = 1500
"""More than these are drawn in bundles, of this many."""


def placed_panel(view: GraphView, at: Sequence[complex], names: list[str]) -> Panel:
    """Draw the whole at one scale. If labels have no room in it, add close-ups beneath."""
    scale = scale_for(at, names)
    at = [point * scale for point in at]
    labelled = len(at) <= MOST_LABELS and spacing(at) >= TIGHT
    shapes = shapes_of(view, at, names, range(len(at)), edge_strokes(view, at), labelled)
    spots = [] if labelled else spots_for(view, at, 3 * LENS)
    if not spots:
        return boxed(shapes)
    panels = []
    for letter, spot in zip("ABC", spots):
        radius = max(LENS, spot.radius)
        shapes += [Disc(spot.centre, radius, "lens"), *tag(spot.centre, radius, letter)]
        panels.append(close_up(view, at, names, spot, letter))
    return stacked([boxed(shapes), beside(panels, 24)], 24)


def scale_for(at: Sequence[complex], names: list[str]) -> float:
    """Return a scale that gives each ring room, but for those that would overfill the page."""
    width, height = max(point.real for point in at), max(point.imag for point in at)
    largest = 1 / max(width / WIDEST, height / HIGHEST, 1e-9)
    scales = scales_for_rings(at, names) if len(at) <= MOST_RINGS else np.empty(0)
    return float(min(largest, max(ROOMY / spacing(at), SMALLEST, *scales[scales <= largest])))


def tag(centre: complex, radius: float, letter: str) -> list[Shape]:
    """Return the letter of a close-up, at the upper left of its circle. It shows on any ground."""
    at = centre - (radius + 11) * (1 + 1j) / 2**0.5
    return [Disc(at, 11, "tag"), Words(at, letter, 14, "light")]


def close_up(
    view: GraphView, at: Sequence[complex], names: list[str], spot: Spot, letter: str
) -> Panel:
    """Draw the vertices of a spot, enlarged, with their edges up to the rim."""
    at = [(point - spot.centre) * CLOSE_UP / spot.radius for point in at]
    view = part_of(view, at, spot.inside, CLOSE_UP)
    strokes = [cropped(stroke, CLOSE_UP) for stroke in edge_strokes(view, at)]
    shapes = shapes_of(view, at, names, spot.inside, strokes, labelled=True)
    return boxed([*shapes, Disc(0, CLOSE_UP, "rim"), *tag(0, CLOSE_UP, letter)])


def shapes_of(
    view: GraphView,
    at: Sequence[complex],
    names: list[str],
    shown: Sequence[int],
    strokes: list[Stroke],
    labelled: bool,
) -> list[Shape]:
    """Draw some vertices: as rings if most of those have room, and else as dots."""
    points, ways = [at[v] for v in shown], ways_out(view, at)
    gap = min(spacing(points), ROOMY)
    rings = {}
    if labelled and len(shown) <= MOST_RINGS:
        scales = scales_for_rings(points, [names[v] for v in shown])
        fitting = [v for v, scale in zip(shown, scales) if scale <= 1.001]
        if len(fitting) >= 0.6 * len(shown):
            rings = {v: stretch_for(names[v]) for v in fitting}
    others = [v for v in shown if v not in rings]
    dot = min(3.5, gap / (4.5 if labelled else 6))
    size = within(0.5 * spacing([at[support.v] for support in view.supports]), 4, SUPPORT)
    free = gap - 2 * (RADIUS + median(rings.values()) if rings else dot)
    longest = within(0.85 * free, 18, 40) if labelled else 34
    signs = support_signs(view.supports, at, ways, rings, dot, size)
    signs += flex_arrows(view.flex, at, rings, dot, longest, crowded=not labelled)
    shapes = [*tokens(view, at, names, ways, rings), *dots_for(view, at, others, dot)]
    if not labelled:
        return [*bundles(strokes, crowded=True), *shapes, *signs]
    by_interest = sorted(others, key=lambda v: (view.roles.get(v) != "anchor", v not in view.roles))
    taken = [extremes(shape) for shape in shapes if isinstance(shape, Disc)]
    taken += [extremes(Disc(at[v], dot, "vertex")) for v in others]
    taken += [piece for sign in signs for piece in sign.pieces]
    shapes += [*signs, *side_labels(by_interest, at, names, ways, dot, taken)]
    if len(strokes) > MOST_STROKES or len(shown) > MOST_RINGS:
        return [*bundles(strokes, crowded=False), *shapes]
    centres = np.array([at[v] for v in rings])
    return [*(dodging(stroke, centres) for stroke in strokes), *shapes]


def dodging(stroke: Stroke, centres: Array) -> Stroke:
    """Bow an edge that runs through another vertex's ring, where it would read as two edges."""
    start, end = stroke.points[0], stroke.points[-1]
    if stroke.curved or (length := abs(end - start)) < 2 * RADIUS:
        return stroke
    way = (end - start) / length
    seen = (centres - start) / way
    hit = seen[(abs(seen.imag) < RADIUS / 2) & (abs(seen.real - length / 2) < length / 2 - RADIUS)]
    if not len(hit):
        return stroke
    step, bow = (end - start) / 3, 2.4j * RADIUS * (way if hit[0].imag <= 0 else -way)
    return stroke._replace(points=[start, start + step + bow, end - step + bow, end], curved=True)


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
