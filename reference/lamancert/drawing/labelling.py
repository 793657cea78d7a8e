"""Which labels fit, when the vertices cannot be moved to make room for them."""

from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree  # type: ignore[import-untyped, unused-ignore]

from lamancert.drawing import lettering
from lamancert.drawing.graph_layout import Array
from lamancert.drawing.graph_panel import widest_gap
from lamancert.drawing.signs import Ways
from lamancert.drawing.strokes import RADIUS, Part, Shape, Words, extremes, stretch_for

SMALL_LETTERS = 8.0
CLEARANCE = 3.1 * RADIUS
"""Between the centres of two rings, so that a bar shows between them."""


def neighbours(points: Sequence[complex], k: int) -> tuple[Array, Array]:
    """Return for each point the distances to its k nearest others, and their indices."""
    plane = np.array(points, dtype=complex).view(float).reshape(-1, 2)
    distances, indices = KDTree(plane).query(plane, list(range(2, min(k + 1, len(points)) + 1)))
    return distances, indices


def spacing(points: Sequence[complex]) -> float:
    """Return the usual distance from a point to the next, or infinity if all are in one place."""
    apart = list(dict.fromkeys(points))
    return float(np.median(neighbours(apart, 1)[0])) if len(apart) > 1 else np.inf


def scales_for_rings(points: Sequence[complex], names: Sequence[str]) -> Array:
    """Return for each vertex the least scale at which its ring touches no other."""
    stretch = np.array([stretch_for(name) for name in names])
    between = np.array(points)[:, None] - np.array(points)
    with np.errstate(divide="ignore", over="ignore"):
        across = (CLEARANCE + stretch[:, None] + stretch) / abs(between.real)
        scales = np.minimum(across, CLEARANCE / abs(between.imag))
    np.fill_diagonal(scales, 0)
    return np.asarray(scales.max(axis=1))


def side_labels(
    vertices: Sequence[int],
    at: Sequence[complex],
    names: Sequence[str],
    ways: Ways,
    dot: float,
    taken: Sequence[Sequence[complex]],
) -> list[Shape]:
    """Put a label beside each dot, if it overlaps no other and none of the boxes `taken`."""
    boxes = np.array(taken, dtype=complex).reshape(-1, 2)
    labels: list[Shape] = []
    for v in vertices:
        half = lettering.width(names[v], SMALL_LETTERS) / 2
        best = widest_gap(ways[v])
        for way in best, 1j * best, -1j * best, -best:
            way /= max(abs(way.real), abs(way.imag))
            place = at[v] + complex(way.real * (half + dot + 1), way.imag * (6 + dot))
            label = Words(place, names[v], SMALL_LETTERS, part=Part("label", "", frozenset([v])))
            low, high = extremes(label)
            before, after = high - boxes[:, 0], boxes[:, 1] - low
            if (np.min([before.real, before.imag, after.real, after.imag], axis=0) <= 0).all():
                boxes = np.vstack([boxes, [low, high]])
                labels.append(label)
                break
    return labels
