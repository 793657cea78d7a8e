"""Where to look closer in a crowded picture, and what is seen there."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

import numpy as np

from lamancert.drawing.crowds import FEW
from lamancert.drawing.graph_layout import Array
from lamancert.drawing.model import GraphView
from lamancert.drawing.strokes import Stroke

MOST = 3
JOINTS_SEEN = 10
MOST_SEEN = 200
LARGEST = 60.0
"""The radius of a spot, in points."""


class Spot(NamedTuple):
    """A circle, and the vertices in it."""

    centre: complex
    radius: float
    inside: list[int]


def sights(view: GraphView) -> list[list[int]]:
    """Return the vertices that a reader looks for, kind by kind, with the most telling first."""
    return [
        [*view.marked, *(link.u for link in view.links if link.marked)],
        sorted(view.flex, key=lambda v: -abs(view.flex[v]))[:1],
        [v for link in view.links if link.ink in ("stressed", "absent") for v in link[:2]],
        [v for v, role in view.roles.items() if role == "moving"],
        [v for v, role in view.roles.items() if role == "anchor"],
        [support.v for support in view.supports],
        [v for group in sorted(view.groups, key=len) if len(group) > 2 for v in group],
    ]


def spots_for(view: GraphView, at: Sequence[complex], apart: float) -> list[Spot]:
    """Choose a sight of each kind, and more of a rare kind, at least this far apart."""
    points = np.array(at)
    kinds = [kind for kind in sights(view) if kind] or [[0]]
    firsts = [kind[0] for kind in kinds]
    rare = [v for kind in kinds if len(kind) <= FEW for v in reversed(kind)]
    spots: list[Spot] = []
    for v in [*firsts[:2], *rare, *firsts[2:]]:
        if all(abs(at[v] - spot.centre) > max(apart, spot.radius) for spot in spots):
            spot = spot_around(at[v], points)
            if spot.radius > 1e-10:  # or else floating point cannot tell the joints apart
                spots.append(spot)
        if len(spots) == MOST:
            break
    return sorted(spots, key=lambda spot: (spot.centre.real, spot.centre.imag))


def spot_around(point: complex, points: Array) -> Spot:
    """Return a circle about the joints that are nearest to a point, which may be at one end."""
    near = points[np.argsort(abs(points - point), kind="stable")[:JOINTS_SEEN]]
    centre = complex(near.real.min() + near.real.max(), near.imag.min() + near.imag.max()) / 2
    radius = 1.2 * float(abs(near - centre).max())
    if radius > LARGEST:  # the point stands alone, and a wider circle would enlarge nothing
        centre, radius = point, LARGEST
    inside = np.flatnonzero(abs(points - centre) <= radius)
    inside = inside[np.argsort(abs(points[inside] - point), kind="stable")]
    return Spot(centre, radius, inside[:MOST_SEEN].tolist())


def part_of(view: GraphView, at: Sequence[complex], inside: Sequence[int], rim: float) -> GraphView:
    """Return the signs of these vertices, and the edges that enter a circle about the origin."""
    seen = set(inside)
    return view._replace(
        links=[link for link in view.links if chord(at[link.u], at[link.v], rim)],
        supports=[support for support in view.supports if support.v in seen],
        flex={v: view.flex[v] for v in inside if v in view.flex},
    )


def cropped(stroke: Stroke, rim: float) -> Stroke:
    """Cut an edge off at a circle about the origin."""
    start, end = stroke.points[0], stroke.points[-1]
    if max(abs(start), abs(end)) <= rim:
        return stroke
    return stroke._replace(points=chord(start, end, rim), curved=False)


def chord(start: complex, end: complex, rim: float) -> list[complex]:
    """Return the ends of the part of a line that lies in a circle about the origin, if any."""
    if start == end:
        return []
    start, end = sorted([start, end], key=abs)  # so that both directions round alike
    way = (end - start) / abs(end - start)
    seen = start / way
    half = sqrt(max(0, rim**2 - seen.imag**2))
    low, high = max(0, -half - seen.real), min(abs(end - start), half - seen.real)
    return [start + low * way, start + high * way] if low < high else []
