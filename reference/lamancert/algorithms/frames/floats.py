"""A frame's rigidity matrix in floating point, for estimates and pictures."""

from math import log

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from lamancert.algorithms.frames.matrix import Framework

Floats = NDArray[np.float64]
Velocities = list[tuple[float, float]]

WIDEST = 30.0
"""Lengths are cut off at e to this power of the median, either way, to stay within floats."""


class Bars:
    """Bar k leads from v[k] to u[k]. A reaction is a bar of length 1, from a point of its own.

    way       its direction, as a unit vector
    length    in median bar lengths
    weight    of its row. A short bar is easily turned, which must not count if the bar is spare.
    """

    def __init__(self, frame: Framework) -> None:
        xy, us, vs, grounds = frame.xy, frame.ends[0::2], frame.ends[1::2], len(frame.reactions)
        self.joints, self.points = len(xy) // 2, len(xy) // 2 + grounds
        self.u = np.array([v for v, _, _ in frame.reactions] + us)
        self.v = np.array([*range(self.joints, self.points), *vs])
        # Subtract and divide exactly, since the coordinates may be far too long for floats.
        dx, dy = [x for _, x, _ in frame.reactions], [y for _, _, y in frame.reactions]
        dx += [xy[2 * u] - xy[2 * v] for u, v in zip(us, vs)]
        dy += [xy[2 * u + 1] - xy[2 * v + 1] for u, v in zip(us, vs)]
        sizes = [abs(x) + abs(y) for x, y in zip(dx, dy)]
        ways = np.array([[d / size for d, size in zip(axis, sizes)] for axis in (dx, dy)]).T
        self.way: Floats = ways / lengths(ways)[:, None]
        logs = (np.array(list(map(log, sizes))) + np.log(lengths(ways)))[grounds:]
        logs = np.clip(logs - (logs[middle(logs)] if us else 0), -WIDEST, WIDEST)
        self.length: Floats = np.concatenate([np.ones(grounds), np.exp(logs)])
        self.weight: Floats = np.minimum(self.length, 1)[:, None]

    def matrix(self, ways: Floats) -> sparse.csc_array:
        """Return the rigidity matrix of bars that point these ways."""
        u, v, m = self.u, self.v, len(self.u)
        where = np.tile(np.arange(m), 4), np.concatenate([2 * u, 2 * u + 1, 2 * v, 2 * v + 1])
        x, y = (self.weight * ways).T
        whole = sparse.csc_array((np.concatenate([x, y, -x, -y]), where), (m, 2 * self.points))
        return whole[:, : 2 * self.joints]

    def across(self, field: Floats) -> Floats:
        """Return how a field changes along each bar, for each unit of length. The ground's is 0."""
        field = np.concatenate([field, np.zeros((self.points - len(field), 2))])
        return (field[self.u] - field[self.v]) / self.length[:, None]


def flex_in_floats(frame: Framework, order: list[int]) -> Velocities | None:
    """Return a random flex of a frame whose rows are independent on these unknowns."""
    bars = Bars(frame)
    matrix, flex = bars.matrix(bars.way), np.random.default_rng(0).normal(size=len(frame.xy))
    flex[order] = 0
    try:
        flex[order] = splu(matrix[:, order]).solve(-(matrix @ flex))
    except RuntimeError:  # in floats, a pivot is 0
        return None
    return velocities(flex) if np.isfinite(flex).all() else None


def velocities(flex: Floats) -> Velocities:
    """Return each joint's velocity, with the greatest speed as 1."""
    pairs = flex.reshape(-1, 2)
    return list(zip(*(pairs / lengths(pairs).max()).T.tolist()))


def lengths(vectors: Floats) -> Floats:
    """Return the length of each row."""
    return np.hypot(vectors[:, 0], vectors[:, 1])


def middle(values: Floats) -> int:
    """Return the place of the median, or of the upper one if there are two."""
    return int(np.argsort(values, kind="stable")[len(values) // 2])
