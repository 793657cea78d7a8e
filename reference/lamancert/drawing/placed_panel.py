"""The shapes of a view whose vertices stand where they are, however many and however near."""

from collections.abc import Sequence
from statistics import median

from lamancert.drawing.close_ups import Spot, cropped, part_of, spots_for
from lamancert.drawing.graph_panel import edge_strokes, tokens, ways_out
from lamancert.drawing.labelling import scales_for_rings, side_labels, spacing
from lamancert.drawing.model import GraphView
from lamancert.drawing.signs import SUPPORT, flex_arrows, support_signs
from lamancert.drawing.strokes import (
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
WIDEST, HIGHEST = 960.0, 800.0
ROOMY, TIGHT = 64.0, 16.0
"""The spacing of joints that is aimed at, and the least at which they get labels."""
CLOSE_UP, LENS = 140.0, 15.0
"""The radius of a close-up, and the least of the circle that shows where it is."""

MOST_LABELS = 500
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
        shapes += [Disc(spot.centre, radius, "lens"), *tag(spot.centre - radius * 1j - 11j, letter)]
        panels.append(close_up(view, at, names, spot, letter))
    return stacked([boxed(shapes), beside(panels, 24)], 24)


def scale_for(at: Sequence[complex], names: list[str]) -> float:
    """Return a scale that gives each ring room, but for those that would overfill the page."""
    width, height = max(point.real for point in at), max(point.imag for point in at)
    largest = 1 / max(width / WIDEST, height / HIGHEST, 1e-9)
    if len(at) > MOST_LABELS:
        return largest
    needed = [scale for scale in scales_for_rings(at, names) if scale <= largest]
    return float(min(largest, max(ROOMY / spacing(at), 220, *needed)))


def tag(at: complex, letter: str) -> list[Shape]:
    """Return the letter of a close-up, which must show on any ground."""
    return [Disc(at, 11, "tag"), Words(at, letter, 14, "light")]


def close_up(
    view: GraphView, at: Sequence[complex], names: list[str], spot: Spot, letter: str
) -> Panel:
    """Draw the vertices of a spot, enlarged, with their edges up to the rim."""
    at = [(point - spot.centre) * (CLOSE_UP - 14) / spot.radius for point in at]
    view = part_of(view, spot.inside)
    strokes = [cropped(stroke, CLOSE_UP) for stroke in edge_strokes(view, at)]
    shapes = shapes_of(view, at, names, spot.inside, strokes, labelled=True)
    return boxed([*shapes, Disc(0, CLOSE_UP, "rim"), *tag(-0.78 * CLOSE_UP * (1 + 1j), letter)])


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
    if labelled:
        scales = scales_for_rings(points, [names[v] for v in shown])
        fitting = [v for v, scale in zip(shown, scales) if scale <= 1.001]
        if len(fitting) >= 0.6 * len(shown):
            rings = {v: stretch_for(names[v]) for v in fitting}
    others = [v for v in shown if v not in rings]
    dot = min(3.5, gap / 4.5)
    size = within(0.5 * spacing([at[support.v] for support in view.supports]), 4, SUPPORT)
    marks = [*tokens(view, at, names, ways, rings), *dots_for(view, at, others, dot)]
    shapes = [
        *(strokes if rings and len(strokes) <= MOST_STROKES else bundles(strokes)),
        *marks,
        *support_signs(view.supports, at, ways, rings, dot, size),
        *flex_arrows(view.flex, at, rings, dot, within(0.6 * gap, 26 if rings else 34, 40)),
    ]
    if labelled:
        taken = [extremes(shape) for shape in marks if isinstance(shape, Disc)]
        taken += [extremes(Disc(at[v], dot, "vertex")) for v in others]
        shapes += side_labels(others, at, names, ways, dot, taken)
    return shapes


def within(value: float, least: float, most: float) -> float:
    """Return the nearest value in a range."""
    return max(least, min(value, most))


def boldness(count: int) -> float:
    """Return the share of its full size that a mark keeps in any crowd: the rarer, the more."""
    return min(1, 6 / float(count**0.5))


def bundles(strokes: list[Stroke]) -> list[Shape]:
    """Gather the strokes by ink, and make them as thin as their lengths ask."""
    length = median([abs(stroke.points[-1] - stroke.points[0]) for stroke in strokes] or [0])
    usual = within(min(length / 40, 60 / (1 + len(strokes)) ** 0.5), 0.25, 1)
    gathered: dict[tuple[str, bool], list[list[complex]]] = {}
    for stroke in strokes:
        gathered.setdefault((stroke.ink, stroke.curved), []).append(stroke.points)
    shapes: list[Shape] = []
    for (ink, curved), pieces in gathered.items():
        weight = usual if ink in ("plain", "faint") else max(usual, boldness(len(pieces)))
        # The painter of PNG gives up on one path of very many long lines.
        for start in range(0, len(pieces), MOST_STROKES):
            shapes.append(Bundle(pieces[start : start + MOST_STROKES], ink, weight, curved))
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
        radius = dot if ink == "vertex" else max(dot, 1, 4.5 * boldness(len(own)))
        shapes.append(Dots([at[v] for v in own], radius, ink, own))
    return shapes
