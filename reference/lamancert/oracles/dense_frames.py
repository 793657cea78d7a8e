"""A frame on its supports, by dense elimination over fractions: no modulus, and no ground.

It rests on linear algebra alone. The matrix has a row for each bar and each reaction, and two
columns for each joint. Flexes are its kernel, and self-stresses are that of its transpose.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from random import Random
from typing import NamedTuple

from lamancert.oracles.arguments import (
    Edge,
    Pairs,
    checked_edges,
    checked_seed,
    checked_vertices,
    is_integer,
)

RANGE = 2**61

Vector = Sequence[int | Fraction]
Row = list[Fraction]


class Statics(NamedTuple):
    """What a frame does to first order.

    Attributes:
        flexes: The number of independent flexes. With no support, the rigid motions are among them.
        stresses: The number of independent self-stresses, which may pass through the supports.
        moving: The joints that some flex moves, in rising order.
        stressed_edges: The bars that carry some self-stress, in their given order.
        stressed_supports: The joint of each reaction that carries some, in their given order.
    """

    flexes: int
    stresses: int
    moving: list[int]
    stressed_edges: list[Edge]
    stressed_supports: list[int]


def frame_by_fractions(
    n: int, edges: Pairs, points: Sequence[Vector], reactions: Iterable[tuple[int, Vector]] = ()
) -> Statics:
    """Find a frame's flexes and self-stresses at the given points. The answer is exact.

    It takes O(m n^2) operations on growing fractions, so it is for n up to a few dozen.

    Args:
        n: The number of joints, at least 1.
        edges: The bars, as pairs of distinct joints from 0..n-1.
        points: For each joint, x and y as ints or Fractions.
        reactions: Pairs of a joint and a direction in which it cannot move. A pin is two of them.

    Returns:
        The Statics.

    Raises:
        ValueError: An argument is not as described.

    Example:
        >>> from lamancert.oracles import frame_by_fractions
        >>> pins = [(v, toward) for v in (0, 2) for toward in [(1, 0), (0, 1)]]
        >>> found = frame_by_fractions(3, [(0, 1), (1, 2)], [(0, 0), (1, 0), (2, 0)], pins)
        >>> found.flexes, found.moving, found.stressed_edges
        (1, [1], [(0, 1), (1, 2)])
    """
    bars, held = checked_edges(n, edges), list(reactions)
    joints = checked_vertices(n, [v for v, _ in held], "reactions")
    at = [checked_vector(point) for point in points]
    if len(at) != n:
        raise ValueError("points must have one pair for each joint")
    matrix = [[Fraction(0)] * (2 * n) for _ in range(len(bars) + len(held))]
    for row, (u, v) in zip(matrix, bars):
        row[2 * u : 2 * u + 2] = [p - q for p, q in zip(at[u], at[v])]
        row[2 * v : 2 * v + 2] = [q - p for p, q in zip(at[u], at[v])]
    for row, (v, toward) in zip(matrix[len(bars) :], held):
        row[2 * v : 2 * v + 2] = checked_vector(toward)

    flexes, moved = solutions(matrix, 2 * n)
    stresses, loaded = solutions([list(column) for column in zip(*matrix)], len(matrix))
    return Statics(
        flexes,
        stresses,
        sorted({unknown // 2 for unknown in moved}),
        [bar for i, bar in enumerate(bars) if i in loaded],
        [v for i, v in enumerate(joints, len(bars)) if i in loaded],
    )


def supports_at_random(
    n: int, edges: Pairs, pins: Iterable[int] = (), rollers: Iterable[int] = (), seed: int = 0
) -> Statics:
    """Answer for general position, by `frame_by_fractions` at random points and directions.

    Each coordinate is one of 2^61 integers. The answer is wrong only if they are a root of one of
    the minors that decide it. With r rows, there are at most r+n+1 of these, of degree at most 2n.
    By the Schwartz-Zippel lemma, that has probability at most 2n(r+n+1)/2^61.

    Args:
        n: The number of joints, at least 1.
        edges: The bars, as pairs of distinct joints from 0..n-1.
        pins: The joints that are held in place.
        rollers: The joints that are held along one direction each.
        seed: Chooses the points and the directions.

    Returns:
        The Statics. The reactions are two for each pin, and then one for each roller.

    Raises:
        ValueError: An argument is not as described.

    Example:
        >>> from lamancert.oracles import supports_at_random
        >>> supports_at_random(3, [(0, 1), (1, 2)], pins=[0], rollers=[1]).moving
        [2]
    """
    bars, rng = checked_edges(n, edges), Random(checked_seed(seed))
    held = [v for v in checked_vertices(n, pins, "pins") for _ in "xy"]
    held += checked_vertices(n, rollers, "rollers")
    vectors = [(rng.randrange(RANGE), rng.randrange(RANGE)) for _ in range(n + len(held))]
    return frame_by_fractions(n, bars, vectors[:n], zip(held, vectors[n:]))


def checked_vector(vector: Vector) -> Row:
    """Return two exact numbers, or raise ValueError. A float may not be the number meant."""
    if len(vector) != 2 or not all(is_integer(x) or isinstance(x, Fraction) for x in vector):
        raise ValueError("a point or a direction must be two ints or Fractions")
    return [Fraction(x) for x in vector]


def solutions(equations: list[Row], unknowns: int) -> tuple[int, set[int]]:
    """Count the independent solutions, and find the unknowns that are not 0 in all of them."""
    waiting, solved = list(equations), dict[int, Row]()
    for j in range(unknowns):
        found = next((row for row in waiting if row[j]), None)
        if found is not None:
            pivot = [a / found[j] for a in found]
            waiting = [cleared(row, j, pivot) for row in waiting]
            solved = {i: cleared(row, j, pivot) for i, row in solved.items()} | {j: pivot}
    free = set(range(unknowns)).difference(solved)
    return len(free), free | {j for j, row in solved.items() if any(row[i] for i in free)}


def cleared(row: Row, j: int, pivot: Row) -> Row:
    """Subtract the multiple of the pivot's row that leaves 0 in column j."""
    return [a - row[j] * b if b else a for a, b in zip(row, pivot)] if row[j] else row
