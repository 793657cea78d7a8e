"""All that is found of a frame's matrix: its rank, its exact flexes and its exact self-stresses."""

from collections.abc import Iterator
from itertools import islice
from math import isqrt
from typing import NamedTuple

from lamancert.algorithms.arrays import unpacked
from lamancert.algorithms.frames.factors import Factors, Solver, factored
from lamancert.algorithms.frames.lifting import Lifting, UnluckyPrimeError
from lamancert.algorithms.frames.matrix import Framework, Vector, transposed
from lamancert.errors import SelfCheckError

TRIES = 20


class Limits(NamedTuple):
    """The least number that is too large, and the work of an elimination and of a lifting."""

    too_large: int
    eliminating: int
    lifting: int


class Analysis(NamedTuple):
    """The flexes and self-stresses are those within the limits.

    rows        the matrix's rows: first the steps', and so that each self-stress ends in its own
    moving      the joints that any flex moves, modulo the prime
    stressed    the rows that any self-stress loads, modulo the prime
    """

    frame: Framework
    factors: Factors
    rows: list[int]
    flexes: list[Vector]
    stresses: list[Vector]
    moving: set[int]
    stressed: set[int]


class TooMuchWorkError(Exception):
    """The elimination is past its limit."""


def analyse(frame: Framework, limits: Limits) -> Analysis:
    """Analyse a frame. One with no reaction is held by a bar in its largest rigid part."""
    for prime in islice(primes_for(frame), TRIES):
        try:
            return analyse_modulo(frame, prime, limits)
        except UnluckyPrimeError:
            continue
    raise SelfCheckError(f"each of {TRIES} primes divides a minor of the frame's matrix")


def primes_for(frame: Framework) -> Iterator[int]:
    """Yield primes of 31 bits. They depend on the frame, so no fixed number is an unlucky one."""
    start = 2**31 - 1 - 2 * (hash((*frame.xy, *frame.reactions)) % 2**28)
    for odd in range(start, 2, -2):
        if pow(2, odd - 1, odd) == 1 and all(odd % d for d in range(3, isqrt(odd) + 1, 2)):
            yield odd


def analyse_modulo(frame: Framework, prime: int, limits: Limits) -> Analysis:
    """Analyse a frame with one prime."""
    if not frame.reactions:
        frame = frame.held_by(0)
    rows, unknowns = frame.rows(), len(frame.xy)
    factors = factors_of(frame, rows, prime, limits)
    order, flexes, stresses, moving, stressed = unpacked(factors.pivots), [], [], set(), set()
    if factors.rank < len(rows):
        lifting = Lifting(rows, Solver(factors, True), limits.too_large, limits.lifting)
        stressed, stresses = lifting.involved(), lifting.dependencies(False)
        order += lifting.solver.spare()
    if factors.rank < unknowns:
        columns = transposed(rows, unknowns)
        lifting = Lifting(columns, Solver(factors, False), limits.too_large, limits.lifting)
        moving = {c // 2 for c in lifting.involved()}
        flexes = lifting.dependencies(len(rows) - len(stresses) >= unknowns)
    return Analysis(frame, factors, order, flexes, stresses, moving, stressed)


def factors_of(frame: Framework, rows: list[Vector], prime: int, limits: Limits) -> Factors:
    """Eliminate. The reactions must have the first steps, as they are independent."""
    leading = len(frame.reactions)
    factors = factored(rows, len(frame.xy), leading, prime, limits.eliminating)
    if factors is None:
        raise TooMuchWorkError
    if unpacked(factors.pivots)[:leading] != list(range(leading)):
        raise UnluckyPrimeError
    return factors
