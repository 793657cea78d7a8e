"""The braces that `rigidity` proposes hold the real truss too, with its straight chords."""

from random import Random

import numpy as np
import pytest

import lamancert


def pratt(panels):
    """Return the chords and end posts, the verticals, and the diagonals. A joint is its place."""
    frame = [((x, 0), (x + 1, 0)) for x in range(panels)]
    frame += [((x, 1), (x + 1, 1)) for x in range(1, panels - 1)]
    frame += [((0, 0), (1, 1)), ((panels - 1, 1), (panels, 0))]
    verticals = [((x, 0), (x, 1)) for x in range(1, panels)]
    diagonals = [
        ((x, 1), (x + 1, 0)) if 2 * x < panels else ((x, 0), (x + 1, 1))
        for x in range(1, panels - 1)
    ]
    return frame, verticals, diagonals


def holds(bars):
    """Has the rigidity matrix full rank at these very places?"""
    column = {joint: 2 * k for k, joint in enumerate({joint for bar in bars for joint in bar})}
    matrix = np.zeros((len(bars), 2 * len(column)))
    for row, (p, q) in zip(matrix, bars):
        row[column[p] : column[p] + 2] = np.subtract(p, q)
        row[column[q] : column[q] + 2] = np.subtract(q, p)
    return np.linalg.matrix_rank(matrix) == 2 * len(column) - 3


def is_mended(bars, seed):
    assert not holds(bars)
    return holds(bars + lamancert.rigidity(Random(seed).sample(bars, len(bars))).braces)


@pytest.mark.parametrize("panels", [4, 6, 12])
def test_any_diagonal_moved_to_any_other_panel(panels):
    frame, verticals, diagonals = pratt(panels)
    for gone in diagonals:
        others = [diagonal for diagonal in diagonals if diagonal != gone]
        for seed, ((x, y), (right, other_y)) in enumerate(others):
            assert is_mended([*frame, *verticals, *others, ((x, other_y), (right, y))], seed)


def test_the_middle_vertical_left_out():
    frame, verticals, diagonals = pratt(6)
    verticals.remove(((3, 0), (3, 1)))
    assert all(is_mended(frame + verticals + diagonals, seed) for seed in range(20))
