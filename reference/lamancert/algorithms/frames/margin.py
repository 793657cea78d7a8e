"""Estimate how far the joints must move to give a rigid frame a flex. Nothing here is proved.

The rigidity matrix R(p) is linear in the placement p. So p - q/t has the flex v if t R(p)v = R(q)v:
the largest eigenvalue t of R(p)^+ R(q) says how short a step along q is enough.
"""

from collections.abc import Callable
from math import log
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from lamancert.algorithms.frames.matrix import Framework

Floats = NDArray[np.float64]
Solve = Callable[[Floats], Floats]

TURNS, ROUNDS = 3, 8
WIDEST = 30.0
"""Lengths are cut off at e to this power of the median, either way, to stay within floats."""
BLUR = 1e-13
"""Each bar is turned by about this, so that none is in line with another in floats alone."""


class Margin(NamedTuple):
    """A distance in median bar lengths, and each joint's velocity in the near flex, at most 1."""

    distance: float
    velocities: list[list[float]]


class Bars:
    """The bars as floats. Each reaction is a bar of length 1, to a ground joint of its own."""

    def __init__(self, frame: Framework) -> None:
        xy, us, vs = frame.xy, frame.ends[0::2], frame.ends[1::2]
        self.joints, grounds = len(xy) // 2, len(frame.reactions)
        self.u = np.array([v for v, _, _ in frame.reactions] + us)
        self.v = np.array([*range(self.joints, self.joints + grounds), *vs])
        # Subtract and divide exactly, since the coordinates may be far too long for floats.
        dx = [x for _, x, _ in frame.reactions] + [xy[2 * u] - xy[2 * v] for u, v in zip(us, vs)]
        dy = [y for _, _, y in frame.reactions]
        dy += [xy[2 * u + 1] - xy[2 * v + 1] for u, v in zip(us, vs)]
        sizes = list(map(max, map(abs, dx), map(abs, dy)))
        ways = np.array([[d / size for d, size in zip(axis, sizes)] for axis in (dx, dy)]).T
        self.way = ways / lengths(ways)[:, None]
        logs = (np.array(list(map(log, sizes))) + np.log(lengths(ways)))[grounds:]
        logs = np.clip(logs - median(logs), -WIDEST, WIDEST)
        self.length = np.concatenate([np.ones(grounds), np.exp(logs)])
        self.points = self.joints + grounds
        # A short bar is easily turned. If it is spare, that must not count as near a flex.
        self.weight = np.minimum(self.length, 1)[:, None]

    def matrix(self, ways: Floats) -> sparse.csc_array:
        """Return the rigidity matrix of bars that point these ways."""
        u, v, m = self.u, self.v, len(self.u)
        where = np.tile(np.arange(m), 4), np.concatenate([2 * u, 2 * u + 1, 2 * v, 2 * v + 1])
        x, y = (self.weight * ways).T
        values = np.concatenate([x, y, -x, -y])
        return sparse.csc_array((values, where), (m, 2 * self.points))[:, : 2 * self.joints]

    def across(self, field: Floats) -> Floats:
        """Return the difference of a field over each bar, for each unit of its length."""
        return (field[self.u] - field[self.v]) / self.length[:, None]

    def worst_move(self, flex: Floats, stress: Floats) -> Floats:
        """Move each point by up to 1, the way that does most to make this flex a true one."""
        field = np.concatenate([flex.reshape(-1, 2), np.zeros((self.points - self.joints, 2))])
        pulls = (stress[:, None] * self.weight * self.across(field)).T
        ends = np.concatenate([self.u, self.v])
        move = np.array([np.bincount(ends, np.concatenate([pull, -pull])) for pull in pulls]).T
        return move / np.maximum(lengths(move), 1e-3 * lengths(move).max())[:, None]


def margin_of(frame: Framework) -> Margin | None:
    """Return the margin of a rigid frame, or None if floats cannot hold its motions."""
    bars, random = Bars(frame), np.random.default_rng(0)
    try:
        solve = solvers(bars.matrix(bars.way + random.uniform(-BLUR, BLUR, bars.way.shape)))
    except RuntimeError:  # a pivot is 0
        return None
    with np.errstate(all="ignore"):
        distance, flex = nearest_flex(bars, *solve, random)
    if not 0 < distance < np.inf:
        return None
    velocities = flex.reshape(-1, 2)
    return Margin(float(f"{distance:.2g}"), (velocities / lengths(velocities).max()).tolist())


def solvers(matrix: sparse.csc_array) -> tuple[Solve, Solve]:
    """Return the products with the pseudo-inverse, and with its transpose."""
    m, unknowns = matrix.shape
    if m == unknowns:
        factors = splu(matrix)
        return factors.solve, lambda load: factors.solve(load, "T")
    # Least squares without R^T R, whose condition is too large for a long truss.
    blocks = [[1e-6 * sparse.identity(m), matrix], [matrix.T, None]]
    factors = splu(sparse.bmat(blocks, format="csc"))
    return (
        lambda strain: factors.solve(np.concatenate([strain, np.zeros(unknowns)]))[m:],
        lambda load: factors.solve(np.concatenate([np.zeros(m), load]))[:m],
    )


def nearest_flex(
    bars: Bars, flex_for: Solve, stress_for: Solve, random: np.random.Generator
) -> tuple[float, Floats]:
    """Find the eigenvector for a move by power iteration, then the move for it, and so on."""
    move = random.uniform(-1, 1, (bars.points, 2))
    flex, stress = random.normal(size=2 * bars.joints), random.normal(size=len(bars.u))
    best = np.inf, flex
    for _ in range(TURNS):
        change, growth = bars.matrix(bars.across(move)), []
        for _ in range(ROUNDS):
            flex, stress = flex_for(change @ flex), stress_for(change.T @ stress)
            growth.append(norm(flex))
            flex, stress = flex / growth[-1], stress / norm(stress)
        if 1 / min(growth[-2:]) < best[0]:
            best = float(1 / min(growth[-2:])), flex
        move = bars.worst_move(flex, stress)
    return best


def lengths(vectors: Floats) -> Floats:
    """Return the length of each row."""
    return np.hypot(vectors[:, 0], vectors[:, 1])


def norm(vector: Floats) -> np.float64:
    """Return the length. numpy's own `norm` would wake the threads of BLAS."""
    return np.sqrt(np.square(vector).sum())


def median(values: Floats) -> float:
    """Return the upper median, or 0 of no values."""
    return float(np.sort(values)[len(values) // 2]) if len(values) else 0.0
