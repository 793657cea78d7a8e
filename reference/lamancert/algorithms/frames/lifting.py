"""Exact dependencies among a matrix's lines, from its factors modulo a prime (Dixon's method)."""

from math import gcd, isqrt, lcm
from random import Random

from lamancert.algorithms.frames.factors import Solver
from lamancert.algorithms.frames.matrix import Vector, add_combination

SLACK = 5
"""Bits of the modulus that a fraction leaves unused, so that few residues pass for one."""


class UnluckyPrimeError(Exception):
    """The prime divides a minor, so that the matrix has a higher rank than it shows."""


class PastLimitError(Exception):
    """A dependency has too many digits, or the work is used up."""


class Lifting:
    """Each spare line has one dependency on the steps' lines. `work` is what may still be done."""

    def __init__(self, lines: list[Vector], solver: Solver, too_large: int, work: int) -> None:
        self.lines, self.solver, self.too_large, self.work = lines, solver, too_large, work

    def random_dependency(self) -> Vector:
        """Return a dependency modulo the prime. Almost surely, it has each line that any has."""
        random = Random(self.solver.prime)
        weights = {i: random.randrange(1, self.solver.prime) for i in self.solver.spare()}
        total: Vector = {}
        add_combination(total, self.lines, weights)
        return weights | self.solver.cancelling(total)

    def dependencies(self, spares: list[int], is_one_needed: bool = False) -> list[Vector]:
        """Return those before the first that is past a limit, or else one, if one is needed."""
        found: list[Vector] = []
        for spare in spares:
            try:
                found.append(self.dependency(spare))
            except PastLimitError:
                if found or not is_one_needed or self.work < 0:
                    break
        return found

    def dependency(self, spare: int) -> Vector:
        """Find one more digit of each weight at a time, in base `prime`, until they make sense."""
        prime, longest = self.solver.prime, 2 * self.too_large.bit_length() + SLACK
        weights, rest, modulus, next_try = {spare: 1}, dict(self.lines[spare]), 1, 0
        while modulus.bit_length() <= longest:
            digits = self.solver.cancelling(rest)
            for i, digit in digits.items():
                weights[i] = weights.get(i, 0) + digit * modulus
            add_combination(rest, self.lines, digits)
            rest, modulus = divided(rest, prime), modulus * prime
            self.spend(len(weights) + len(rest) + self.solver.work // 8)
            self.solver.work = 0
            if modulus.bit_length() > min(next_try, longest):
                next_try = modulus.bit_length() * 5 // 4
                whole = self.as_integers(weights, modulus)
                if whole is not None and self.cancels(whole):
                    return whole
        raise PastLimitError

    def as_integers(self, weights: Vector, modulus: int) -> Vector | None:
        """Read residues as small fractions, if they are such, and scale those to integers."""
        bound, scale, fractions = isqrt(modulus >> SLACK), 1, []
        for residue in weights.values():
            above, below = (residue * scale + bound) % modulus - bound, scale
            if above > bound or below > bound:
                self.spend(modulus.bit_length() // 16)
                above, below = as_fraction(residue, modulus, bound)
                if below > bound:
                    return None
                scale = lcm(scale, below)
                if scale >= self.too_large:
                    raise PastLimitError
            fractions.append((above, below))
        whole = [above * (scale // below) for above, below in fractions]
        common = gcd(*whole)
        return {i: x // common for i, x in zip(weights, whole) if x}

    def cancels(self, weights: Vector) -> bool:
        """Is this a dependency, exactly?"""
        total: Vector = {}
        add_combination(total, self.lines, weights)
        self.spend(len(weights) + len(total))
        if any(total.values()):
            return False
        if max(map(abs, weights.values())) >= self.too_large:
            raise PastLimitError
        return True

    def spend(self, work: int) -> None:
        """Count work that was done."""
        self.work -= work
        if self.work < 0:
            raise PastLimitError


def divided(rest: Vector, prime: int) -> Vector:
    """Divide by the prime. If the rank is right, the places with no step cancel as the others."""
    quotient = {}
    for place, x in rest.items():
        if x % prime:
            raise UnluckyPrimeError
        if x:
            quotient[place] = x // prime
    return quotient


def as_fraction(residue: int, modulus: int, bound: int) -> tuple[int, int]:
    """Return the fraction for a residue with the least denominator for a numerator within bound."""
    a, b, s, t = modulus, residue, 0, 1
    while b > bound:
        q = a // b
        a, b, s, t = b, a - q * b, t, s - q * t
    return (b, t) if t > 0 else (-b, -t)
