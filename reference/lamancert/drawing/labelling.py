"""Which labels fit, when the vertices cannot be moved to make room for them."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from scipy.spatial import KDTree  # type: ignore[import-untyped, unused-ignore]

from lamancert.drawing import lettering
from lamancert.drawing.graph_layout import Array
from lamancert.drawing.signs import Ways, clearance
from lamancert.drawing.strokes import RADIUS, Part, Shape, Words, extremes, stretch_for

SMALL_LETTERS = 8.0
COMPASS = [-1j, 1j, 1 - 1j, -1 - 1j, 1 + 1j, -1 + 1j, 1, -1]
CLEARANCE = 3.1 * RADIUS
"""Between the centres of two rings, so that a bar shows between them."""


def spacing(points: Sequence[complex]) -> float:
    """Return the usual distance from a point to the next, or infinity if all are in one place."""
    plane = [(point.real, point.imag) for point in dict.fromkeys(points)]
    return float(np.median(KDTree(plane).query(plane, [2])[0])) if plane else np.inf


def scales_for_rings(points: Sequence[complex], names: Sequence[str]) -> Array:
    """Return for each vertex the least scale at which its ring touches no other."""
    stretch = np.array([stretch_for(name) for name in names])
    between = np.array(points)[:, None] - np.array(points)
    with np.errstate(divide="ignore", over="ignore"):
        across = (CLEARANCE + stretch[:, None] + stretch) / abs(between.real)
        scales = np.minimum(across, CLEARANCE / abs(between.imag))
    np.fill_diagonal(scales, 0)
    return np.asarray(scales.max(axis=1))


def box_of(points: Sequence[complex]) -> list[complex]:
    """Return the two corners of the smallest box around some points."""
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return [complex(min(xs), min(ys)), complex(max(xs), max(ys))]


def side_labels(
    vertices: Sequence[int],
    at: Sequence[complex],
    names: Sequence[str],
    ways: Ways,
    dot: float,
    taken: Sequence[Sequence[complex]],
) -> list[Shape]:
    """Put a label beside each dot, if it overlaps no other and no box around any points `taken`."""
    boxes = np.array([box_of(points) for points in taken]).reshape(-1, 2)
    labels: list[Shape] = []
    for v in vertices:
        half = lettering.width(names[v], SMALL_LETTERS) / 2
        for way in sorted(COMPASS, key=partial(clearance, ways[v]), reverse=True):
            place = at[v] + complex(way.real * (half + dot + 3), way.imag * (7.5 + dot))
            label = Words(place, names[v], SMALL_LETTERS, part=Part("label", "", frozenset([v])))
            low, high = extremes(label)
            before, after = high - boxes[:, 0], boxes[:, 1] - low
            if (np.min([before.real, before.imag, after.real, after.imag], axis=0) <= 0).all():
                boxes = np.vstack([boxes, [low, high]])
                labels.append(label)
                break
    return labels
