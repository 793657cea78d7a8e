"""Where to look closer in a crowded picture, and what is seen there."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lamancert.drawing.model import GraphView
from lamancert.drawing.strokes import Stroke

MOST = 3
JOINTS_SEEN = 13
FEW = 200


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
    rare = [v for kind in kinds if len(kind) <= FEW for v in kind]
    spots: list[Spot] = []
    for v in [*firsts[:2], *rare, *firsts[2:]]:
        if all(abs(at[v] - spot.centre) > max(apart, spot.radius) for spot in spots):
            distances = abs(points - at[v])
            nearest = np.argsort(distances, kind="stable")[: 2 * JOINTS_SEEN]
            radius = 1.05 * float(distances[nearest[:JOINTS_SEEN]].max())
            if radius > 1e-12:  # or else floating point cannot tell the joints apart
                spots.append(Spot(at[v], radius, nearest[distances[nearest] <= radius].tolist()))
        if len(spots) == MOST:
            break
    return sorted(spots, key=lambda spot: (spot.centre.real, spot.centre.imag))


def part_of(view: GraphView, inside: Sequence[int]) -> GraphView:
    """Return these vertices with their edges."""
    seen = set(inside)
    return view._replace(
        links=[link for link in view.links if link.u in seen or link.v in seen],
        supports=[support for support in view.supports if support.v in seen],
        flex={v: view.flex[v] for v in inside if v in view.flex},
    )


def cropped(stroke: Stroke, radius: float) -> Stroke:
    """Cut an edge off at a circle about the origin, in which one of its ends lies."""
    inner, outer = sorted([stroke.points[0], stroke.points[-1]], key=abs)
    if abs(outer) <= radius:
        return stroke
    way = (outer - inner) / abs(outer - inner)
    seen = inner / way
    end = inner + way * ((radius**2 - seen.imag**2) ** 0.5 - seen.real)
    return stroke._replace(points=[inner, end], curved=False)
