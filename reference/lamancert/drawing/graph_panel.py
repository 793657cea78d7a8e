"""The shapes of one view of the graph."""

from cmath import exp, phase, pi
from collections import Counter
from collections.abc import Sequence
from itertools import combinations

from lamancert.drawing.model import GraphView, holders_of
from lamancert.drawing.signs import Rings, Ways, support_signs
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
    """Draw a view in which each vertex has room for its ring."""
    rings = {v: stretch_for(name) for v, name in enumerate(names)}
    ways = ways_out(view, at)
    signs = support_signs(view.supports, at, ways, rings, RADIUS)
    return boxed([*edge_strokes(view, at), *tokens(view, at, names, ways, rings), *signs])


def edge_strokes(view: GraphView, at: Sequence[complex]) -> list[Stroke]:
    """Draw the edges straight, but for copies of one edge, which bow apart."""
    strokes = []
    groups = [frozenset(group) for group in view.groups if len(group) > 2]
    tints, holders = tints_for(groups), holders_of(groups)
    copies = Counter(frozenset(link[:2]) for link in view.links)
    drawn = Counter[frozenset[int]]()
    for u, v, ink, marked in view.links:
        ends = frozenset((u, v))
        start, end = at[min(ends)], at[max(ends)]
        step = (end - start) / 3
        bow = (drawn[ends] - (copies[ends] - 1) / 2) * 1j * step * min(0.8, 2.4 / copies[ends])
        drawn[ends] += 1
        points = [start, start + step + bow, end - step + bow, end] if bow else [start, end]
        strokes.append(Stroke(points, ink, bool(bow), Part("edge", "", ends)))
        if marked:
            strokes.append(Stroke(points, "mark", bool(bow)))
        if ink != "absent" and (shared := holders[u] & holders[v]):
            index = min(shared)
            part = Part("set", f"set {index + 1}", groups[index])
            strokes.append(Stroke(points, f"tint {tints[index]}", bool(bow), part))
    return strokes


def tokens(
    view: GraphView, at: Sequence[complex], names: list[str], ways: Ways, rings: Rings
) -> list[Shape]:
    """Draw the vertices that have rings, with any number beside them."""
    shapes: list[Shape] = []
    for v, stretch in rings.items():
        part = Part("vertex", "", frozenset([v]))
        shapes += token(at[v], names[v], v in view.marked, part, view.roles.get(v, ""))
        if v in view.order:
            way = widest_gap(ways[v])
            place = at[v] + way * (RADIUS + 9) + way.real * stretch
            shapes.append(Words(place, str(view.order[v]), 8.5, "number"))
    return shapes


def ways_out(view: GraphView, at: Sequence[complex]) -> Ways:
    """Return the directions in which the edges leave each vertex."""
    ways: list[list[complex]] = [[] for _ in at]
    for u, v, _, _ in view.links:
        ways[u].append(at[v] - at[u])
        ways[v].append(at[u] - at[v])
    return ways


def tints_for(groups: Sequence[frozenset[int]]) -> list[int]:
    """Give each set the tint least used among those that it touches, and then least used at all."""
    tints: list[int] = []
    uses, uses_at = Counter[int](), Counter[tuple[int, int]]()
    for group in groups:
        tint = min((sum(uses_at[v, t] for v in group), uses[t], t) for t in range(TINTS))[2]
        tints.append(tint)
        uses[tint] += 1
        uses_at.update((v, tint) for v in group)
    return tints


def widest_gap(directions: list[complex]) -> complex:
    """Return the unit vector that lies farthest from all the directions."""
    angles = sorted(map(phase, directions)) or [pi / 2]
    gap, start = max((b - a, a) for a, b in zip(angles, [*angles[1:], angles[0] + 2 * pi]))
    return exp(1j * (start + gap / 2))
