"""All that is found of a frame's matrix: its rank, its exact flexes and its exact self-stresses."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from math import isqrt
from typing import NamedTuple

from lamancert.algorithms.arrays import unpacked
from lamancert.algorithms.frames.factors import Factors, Solver, factored
from lamancert.algorithms.frames.lifting import Lifting, UnluckyPrimeError
from lamancert.algorithms.frames.local import local_stresses
from lamancert.algorithms.frames.matrix import Framework, Vector, transposed
from lamancert.errors import SelfCheckError

TRIES = 20


class Limits(NamedTuple):
    """The least number that is too large, and the work that each stage may do."""

    too_large: int
    eliminating: int
    searching: int
    lifting: int


class Analysis(NamedTuple):
    """The flexes and self-stresses are exact, and as many as the limits allow.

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
    """Analyse a frame. One with no reaction is held by a bar in a largest rigid part."""
    for prime in islice(primes_for(frame), TRIES):
        with suppress(UnluckyPrimeError):
            return Attempt(frame, prime, limits).analysis()
    raise SelfCheckError(f"each of {TRIES} primes divides a minor of the frame's matrix")


def primes_for(frame: Framework) -> Iterator[int]:
    """Yield primes of 31 bits. They depend on the frame, so no fixed number is an unlucky one."""
    start = 2**31 - 1 - 2 * (hash((*frame.xy, *frame.reactions)) % 2**28)
    for odd in range(start, 2, -2):
        if pow(2, odd - 1, odd) == 1 and all(odd % d for d in range(3, isqrt(odd) + 1, 2)):
            yield odd


class Attempt:
    """The work with one prime."""

    def __init__(self, frame: Framework, prime: int, limits: Limits) -> None:
        self.prime, self.limits, self.unknowns = prime, limits, len(frame.xy)
        self.load(frame if frame.reactions else frame.held_by(0))
        if not frame.reactions and self.factors.rank < self.unknowns:
            flex = self.lifting(of_rows=False).random_dependency()
            if bar := bar_of_largest_part(frame, flex, prime):
                self.load(frame.held_by(bar))

    def load(self, frame: Framework) -> None:
        """Make a frame's matrix, and factor it."""
        self.frame, self.rows = frame, frame.rows()
        self.factors = self.factors_of(self.rows)

    def factors_of(self, rows: list[Vector]) -> Factors:
        """Eliminate. The reactions are independent, and must have the first steps."""
        leading = len(self.frame.reactions)
        factors = factored(rows, self.unknowns, leading, self.prime, self.limits.eliminating)
        if factors is None:
            raise TooMuchWorkError
        if unpacked(factors.pivots)[:leading] != list(range(leading)):
            raise UnluckyPrimeError
        return factors

    def lifting(self, of_rows: bool) -> Lifting:
        """Return what finds self-stresses, which combine the rows, or else flexes."""
        lines = self.rows if of_rows else transposed(self.rows, self.unknowns)
        solver = Solver(self.factors, of_rows)
        return Lifting(lines, solver, self.limits.too_large, self.limits.lifting)

    def set_local_aside(self) -> dict[int, Vector]:
        """Return the rows that local self-stresses make spare, and factor the matrix without."""
        local = local_stresses(self.frame, self.rows, self.limits.too_large, self.limits.searching)
        if not local:
            return {}
        try:
            factors = self.factors_of([{} if r in local else x for r, x in enumerate(self.rows)])
        except TooMuchWorkError:
            return {}
        if factors.rank < self.factors.rank:
            raise UnluckyPrimeError
        self.factors = factors
        return local

    def analysis(self) -> Analysis:
        """Find the self-stresses, and then the flexes."""
        spare, stresses, stressed = [], [], set()
        if self.factors.rank < len(self.rows):
            local, lifting = self.set_local_aside(), self.lifting(of_rows=True)
            others = [r for r in lifting.solver.spare() if r not in local]
            spare, stresses = [*others, *local], [*lifting.dependencies(others), *local.values()]
            stressed = set(lifting.random_dependency())
        flexes, moving = [], set()
        if self.factors.rank < self.unknowns:
            lifting = self.lifting(of_rows=False)
            # Unless too few rows are left, it takes one flex to prove that the frame is not rigid.
            is_one_needed = len(self.rows) - len(stresses) >= self.unknowns
            flexes = lifting.dependencies(lifting.solver.spare(), is_one_needed)
            moving = {c // 2 for c in lifting.random_dependency()}
        rows = unpacked(self.factors.pivots) + spare
        return Analysis(self.frame, self.factors, rows, flexes, stresses, moving, stressed)


def bar_of_largest_part(frame: Framework, flex: Vector, prime: int) -> int:
    """Group the bars by how a random flex moves them. Return the first with the most joints."""
    parts: dict[tuple[int, int, int], tuple[int, set[int]]] = {}
    for bar, (u, v) in enumerate(zip(frame.ends[0::2], frame.ends[1::2])):
        x, y, vx, vy = *frame.xy[2 * u : 2 * u + 2], flex.get(2 * u, 0), flex.get(2 * u + 1, 0)
        if dx := (frame.xy[2 * v] - x) % prime:
            spin = (flex.get(2 * v + 1, 0) - vy) * pow(dx, -1, prime)
        elif dy := (frame.xy[2 * v + 1] - y) % prime:
            spin = (vx - flex.get(2 * v, 0)) * pow(dy, -1, prime)
        else:
            raise UnluckyPrimeError
        motion = spin % prime, (vx + spin * y) % prime, (vy - spin * x) % prime
        parts.setdefault(motion, (bar, set()))[1].update((u, v))
    return max(parts.values(), key=lambda part: len(part[1]))[0]
