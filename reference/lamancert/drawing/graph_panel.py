"""The shapes of one view of the graph."""

from cmath import exp, phase, pi
from collections import Counter
from collections.abc import Sequence
from itertools import combinations

from lamancert.drawing.model import GraphView
from lamancert.drawing.strokes import (
    RADIUS,
    Panel,
    Part,
    Shape,
    Stroke,
    Words,
    boxed,
    stretch_for,
    token,
)

TINTS = 6


def spread(points: list[complex], names: list[str]) -> list[complex]:
    """Scale a layout to points, far enough that no two labels touch."""
    stretch = [stretch_for(name) for name in names]
    scale = RADIUS + 0.35 * sum(stretch) / len(stretch)
    for (p, s), (q, t) in combinations(zip(points, stretch), 2):
        across = (2.4 * RADIUS + s + t) / max(abs((p - q).real), 0.5)
        down = 2.4 * RADIUS / max(abs((p - q).imag), 0.5)
        scale = max(scale, min(across, down))
    return [point * scale for point in points]


def graph_panel(view: GraphView, at: list[complex], names: list[str]) -> Panel:
    """Draw the edges straight, but for copies of one edge, which bow apart."""
    shapes: list[Shape] = []
    groups = [frozenset(group) for group in view.groups if len(group) > 2]
    tints = tints_for(groups)
    copies = Counter(frozenset(link[:2]) for link in view.links)
    drawn = Counter[frozenset[int]]()
    for u, v, ink, marked in view.links:
        ends = frozenset((u, v))
        start, end = at[min(ends)], at[max(ends)]
        step = (end - start) / 3
        bow = (drawn[ends] - (copies[ends] - 1) / 2) * 1j * step * min(0.8, 2.4 / copies[ends])
        drawn[ends] += 1
        curve = [start, start + step + bow, end - step + bow, end]
        shapes.append(Stroke(curve, ink, True, Part("edge", "", ends)))
        if marked:
            shapes.append(Stroke(curve, "mark", True))
        for index, group in enumerate(groups):
            if ends <= group and ink != "absent":
                part = Part("set", f"set {index + 1}", group)
                shapes.append(Stroke(curve, f"tint {tints[index]}", True, part))
                break
    for v, name in enumerate(names):
        shapes += token(at[v], name, v in view.marked, Part("vertex", "", frozenset([v])))
        if v in view.order:
            way = widest_gap([at[a + b - v] - at[v] for a, b, _, _ in view.links if v in (a, b)])
            place = at[v] + way * (RADIUS + 9) + way.real * stretch_for(name)
            shapes.append(Words(place, str(view.order[v]), 8.5, "number"))
    return boxed(shapes)


def tints_for(groups: Sequence[frozenset[int]]) -> list[int]:
    """Give each set the tint least used among those that it touches, and then least used at all."""
    tints: list[int] = []
    for group in groups:
        near = [tint for tint, other in zip(tints, groups) if group & other]
        tints.append(min((near.count(t), tints.count(t), t) for t in range(TINTS))[2])
    return tints


def widest_gap(directions: list[complex]) -> complex:
    """Return the unit vector that lies farthest from all the directions."""
    angles = sorted(map(phase, directions)) or [pi / 2]
    gap, start = max((b - a, a) for a, b in zip(angles, [*angles[1:], angles[0] + 2 * pi]))
    return exp(1j * (start + gap / 2))
