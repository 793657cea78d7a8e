"""The shapes of a view whose vertices stand where they are, however many and however near."""

from collections.abc import Sequence
from statistics import median

import numpy as np

from lamancert.drawing.close_ups import Spot, cropped, part_of, spots_for
from lamancert.drawing.crowds import MOST_STROKES, bundles, dots_for, within
from lamancert.drawing.graph_layout import Array
from lamancert.drawing.graph_panel import edge_strokes, tokens, ways_out
from lamancert.drawing.labelling import scales_for_rings, side_labels, spacing
from lamancert.drawing.model import GraphView
from lamancert.drawing.signs import SUPPORT, Rings, flex_arrows, support_signs
from lamancert.drawing.strokes import (
    RADIUS,
    Disc,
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
DOT = 3.5

MOST_RINGS, MOST_LABELS = 100, 500


def placed_panel(view: GraphView, at: Sequence[complex], names: list[str]) -> Panel:
    """Draw the whole at one scale. If labels have no room in it, add close-ups beneath."""
    scale = scale_for(at, names)
    at = [point * scale for point in at]
    if len(at) <= MOST_LABELS and spacing(at) >= TIGHT:
        return boxed(labelled_shapes(view, at, names, range(len(at)), edge_strokes(view, at)))
    shapes, spots = crowded_shapes(view, at), spots_for(view, at, 3 * LENS)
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
    shapes = labelled_shapes(view, at, names, spot.inside, strokes)
    return boxed([*shapes, Disc(0, CLOSE_UP, "rim"), *tag(0, CLOSE_UP, letter)])


def crowded_shapes(view: GraphView, at: Sequence[complex]) -> list[Shape]:
    """Draw all vertices as dots, with no labels."""
    dot = min(DOT, spacing(at) / 6)
    return [
        *bundles(edge_strokes(view, at), crowded=True),
        *dots_for(view, at, range(len(at)), dot),
        *support_signs(view.supports, at, ways_out(view, at), {}, dot, support_size(view, at)),
        *flex_arrows(view.flex, at, {}, dot, 34, crowded=True),
    ]


def labelled_shapes(
    view: GraphView,
    at: Sequence[complex],
    names: list[str],
    shown: Sequence[int],
    strokes: list[Stroke],
) -> list[Shape]:
    """Draw some vertices as rings, or else as dots with their labels beside them."""
    ways, rings = ways_out(view, at), rings_for(at, names, shown)
    gap = min(spacing([at[v] for v in shown]), ROOMY)
    dot = min(DOT, gap / 4.5)
    free = gap - 2 * (RADIUS + median(rings.values()) if rings else dot)
    signs = support_signs(view.supports, at, ways, rings, dot, support_size(view, at))
    signs += flex_arrows(view.flex, at, rings, dot, within(0.85 * free, 18, 40), crowded=False)

    dotted = [v for v in shown if v not in rings]
    shapes = [*tokens(view, at, names, ways, rings), *dots_for(view, at, dotted, dot), *signs]
    taken = [extremes(shape) for shape in shapes if isinstance(shape, Disc)]
    taken += [extremes(Disc(at[v], dot, "vertex")) for v in dotted]
    taken += [piece for sign in signs for piece in sign.pieces]
    by_interest = sorted(dotted, key=lambda v: (view.roles.get(v) != "anchor", v not in view.roles))
    shapes += side_labels(by_interest, at, names, ways, dot, taken)

    if len(strokes) > MOST_STROKES or len(shown) > MOST_RINGS:
        return [*bundles(strokes, crowded=False), *shapes]
    centres = np.array([at[v] for v in rings])
    return [*(dodging(stroke, centres) for stroke in strokes), *shapes]


def rings_for(at: Sequence[complex], names: list[str], shown: Sequence[int]) -> Rings:
    """Give rings to the vertices that have room for one, but only if most have."""
    if len(shown) > MOST_RINGS:
        return {}
    scales = scales_for_rings([at[v] for v in shown], [names[v] for v in shown])
    rings = {v: stretch_for(names[v]) for v, scale in zip(shown, scales) if scale <= 1.001}
    return rings if len(rings) >= 0.6 * len(shown) else {}


def support_size(view: GraphView, at: Sequence[complex]) -> float:
    """Return a size at which a row of supports does not run together."""
    return within(0.5 * spacing([at[support.v] for support in view.supports]), 4, SUPPORT)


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
