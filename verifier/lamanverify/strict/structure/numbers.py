"""Coordinates as exact numbers, within limits that keep the work small."""

import re
from collections.abc import Sequence
from fractions import Fraction
from math import gcd, lcm

from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError

MAX_WRITTEN = 300
MAX_EXPONENT = 400  # enough for every floating-point number
MAX_DIGITS = 999  # with a sign, that is the longest integer that a certificate may hold
TOO_LARGE: int = 10**MAX_DIGITS

DECIMAL = re.compile(r"([-+]?)(?=\.?[0-9])([0-9]*)(?:\.([0-9]*))?(?:[eE]([-+]?[0-9]+))?")
FRACTION = re.compile(r"([-+]?[0-9]+)/(0*[1-9][0-9]*)")


def exact(word: str) -> Fraction:
    """Return the number that a decimal or a fraction stands for. So 0.1 is just 1/10."""
    if len(word) > MAX_WRITTEN:
        raise InputError(f"a number is past the limit of {MAX_WRITTEN} characters; round it")
    whole, _, places = word.partition(".")
    if word.isascii() and whole.removeprefix("-").isdigit() and (places.isdigit() or not places):
        return Fraction(int(whole + places), 10 ** len(places))  # the usual case, in half the time
    if found := DECIMAL.fullmatch(word):
        sign, whole, places, exponent = found.groups("")
        if abs(int(exponent or 0)) > MAX_EXPONENT:
            raise InputError(f"an exponent is past the limit of {MAX_EXPONENT}; use other units")
        digits, shift = int(sign + whole + places), int(exponent or 0) - len(places)
        return Fraction(digits * 10**shift) if shift >= 0 else Fraction(digits, 10**-shift)
    if found := FRACTION.fullmatch(word):
        return Fraction(int(found[1]), int(found[2]))
    raise InputError(f"{show(word)} is not a number; write a decimal or a fraction: 2.5, 1e3, 1/3")


def as_integers(numbers: Sequence[Fraction]) -> list[int]:
    """Scale the numbers, all by one positive factor, to integers with no common divisor."""
    scale = 1
    for denominator in {x.denominator for x in numbers}:
        scale = lcm(scale, denominator)
        if scale >= TOO_LARGE:
            raise too_fine()
    scaled = [x.numerator * (scale // x.denominator) for x in numbers]
    if max(map(abs, scaled)) >= TOO_LARGE:
        raise too_fine()
    common = gcd(*scaled)
    return [x // common for x in scaled] if common > 1 else scaled


def too_fine() -> InputError:
    """Return the refusal of numbers that are too long over their common denominator."""
    limit = f"past the limit of {MAX_DIGITS} digits"
    return InputError(f"over one denominator, the coordinates are {limit}; round them to decimals")
