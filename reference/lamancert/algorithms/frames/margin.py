"""Estimate how far the joints must move to give a rigid frame a flex. Nothing here is proved.

The rigidity matrix R(p) is linear in the placement p. So p - q/t has the flex v if t R(p)v = R(q)v:
the largest eigenvalue t of R(p)^+ R(q) says how short a step along q is enough.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from lamancert.algorithms.frames.floats import Bars, Floats, Velocities, lengths, middle, velocities
from lamancert.algorithms.frames.matrix import Framework

Solve = Callable[[Floats], Floats]

NEARLY_SINGULAR = 0.01
TURNS, ROUNDS = 3, 8
MOST_WORK = 5e9
WIDE_WORK, DENSE = 2e7, 2
"""Past that work, or that many rows for each unknown, only the normal equations are quick."""


class Margin(NamedTuple):
    """A distance in median bar lengths, and the near flex."""

    distance: float
    velocities: Velocities


def margin_of(frame: Framework) -> Margin | None:
    """Return the margin of a rigid frame, or None if it is past the limit or beyond floats."""
    if frame.reactions:
        return held_margin(Bars(frame))
    bars = Bars(frame.held_by(0))
    margin = held_margin(bars)
    if margin is None or margin.distance >= NEARLY_SINGULAR:
        return margin
    # The held bar may be one of the few that move. So hold one that turns as most do.
    change = bars.across(np.array(margin.velocities))
    spin = bars.way[:, 0] * change[:, 1] - bars.way[:, 1] * change[:, 0]
    return held_margin(Bars(frame.held_by(middle(spin[3:])))) or margin


def held_margin(bars: Bars) -> Margin | None:
    """Return the margin of a frame with reactions."""
    work, random = work_of_factoring(bars), np.random.default_rng(0)
    if work > MOST_WORK:
        return None
    try:
        flex_for, stress_for = solvers(bars, work, random.uniform(-1, 1, bars.way.shape))
    except RuntimeError:  # in floats, a pivot is 0
        return None
    with np.errstate(all="ignore"):
        distance, flex = nearest_flex(bars, flex_for, stress_for, random)
    return Margin(float(f"{distance:.2g}"), velocities(flex)) if 0 < distance < np.inf else None


def work_of_factoring(bars: Bars) -> float:
    """Guess it, since scipy cannot be stopped once it has begun.

    Put the joints in a row, and sum the squares of how far back each has a bar. Hubs can come last.
    """
    is_hub = np.bincount(np.concatenate([bars.u, bars.v])) > 10 * np.sqrt(bars.points)
    kept = ~(is_hub[bars.u] | is_hub[bars.v])
    links = sparse.csr_array((bars.length[kept], (bars.u[kept], bars.v[kept])), (bars.points,) * 2)
    place, reach = np.argsort(reverse_cuthill_mckee(links)), np.zeros(bars.points)
    u, v = place[bars.u[kept]], place[bars.v[kept]]
    np.maximum.at(reach, np.maximum(u, v), abs(u - v).astype(float))
    return float(np.square(reach + is_hub.sum()).sum())


def solvers(bars: Bars, work: float, noise: Floats) -> tuple[Solve, Solve]:
    """Return the products with the pseudo-inverse of R, and with its transpose.

    A little noise turns each bar, so that no two are in line only because floats are short.
    """
    m, unknowns = len(bars.u), 2 * bars.joints
    if m > unknowns and (work > WIDE_WORK or m > DENSE * unknowns):
        matrix = bars.matrix(bars.way + 1e-7 * noise)
        normal = (matrix.T @ matrix).tocsc()
        solve = splu(normal, "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True}).solve
        return lambda strain: solve(matrix.T @ strain), lambda load: matrix @ solve(load)
    matrix = bars.matrix(bars.way + 1e-13 * noise)
    if m == unknowns:
        solve = splu(matrix).solve
        return solve, lambda load: solve(load, "T")
    # The normal equations would square the condition, which is too large for a long truss.
    blocks = [[1e-6 * sparse.identity(m), matrix], [matrix.T, None]]
    solve = splu(sparse.bmat(blocks, format="csc")).solve
    return (
        lambda strain: solve(np.concatenate([strain, np.zeros(unknowns)]))[m:],
        lambda load: solve(np.concatenate([np.zeros(m), load]))[:m],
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
        move = worst_move(bars, flex, stress)
    return best


def worst_move(bars: Bars, flex: Floats, stress: Floats) -> Floats:
    """Move each point by up to 1, the way that does most to make this flex a true one."""
    pulls = (stress[:, None] * bars.weight * bars.across(flex.reshape(-1, 2))).T
    ends = np.concatenate([bars.u, bars.v])
    move = np.array([np.bincount(ends, np.concatenate([pull, -pull])) for pull in pulls]).T
    return move / np.maximum(lengths(move), 1e-3 * lengths(move).max())[:, None]


def norm(vector: Floats) -> np.float64:
    """Return the length. numpy's own `norm` would wake the threads of BLAS."""
    return np.sqrt(np.square(vector).sum())
