"""Coordinates are exact, and refused past their limits."""

from fractions import Fraction
from math import gcd

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lamanverify.strict.errors import InputError
from lamanverify.strict.structure.numbers import as_integers, exact


@given(
    st.from_regex(
        r"[-+]?([0-9]{1,30}\.?|[0-9]{0,9}\.[0-9]{1,30})([eE][-+]?[0-9]{1,2})?", fullmatch=True
    )
)
def test_decimals_agree_with_the_standard_library(word):
    assert exact(word) == Fraction(word)


@given(st.fractions(), st.floats(allow_nan=False, allow_infinity=False))
def test_fractions_and_every_float_are_read_back(fraction, real):
    assert exact(str(fraction)) == fraction
    assert float(exact(repr(real))) == real


@pytest.mark.parametrize(
    "word",
    [
        "",
        ".",
        "-",
        "e3",
        ".e3",
        "1e",
        "1/0",
        "1/00",
        "1/-2",
        "1.5/2",
        "1,5",
        "1_0",
        "0x1",
        "nan",
        "inf",
        "--1",
        " 1",
        "1\n",
        "٣",
        "²",
        "1D3",
        "1.2.3",
        "1.-2",
        "1.2_0",
        "-.",
    ],
)
def test_what_is_no_number(word):
    with pytest.raises(InputError, match="is not a number"):
        exact(word)


@pytest.mark.parametrize(
    ("last", "past", "limit"),
    [
        ("9" * 300, "9" * 301, "300 characters"),
        ("1e400", "1e401", "exponent"),
        ("1e-400", "1e-401", "exponent"),
        ("0e0", "0e" + "9" * 200, "exponent"),
    ],
)
def test_the_limits_of_one_number(last, past, limit):
    assert exact(last) == Fraction(last)
    with pytest.raises(InputError, match=limit):
        exact(past)


@given(st.lists(st.fractions(), min_size=1).filter(any))
def test_scaling_is_by_one_positive_factor(numbers):
    scaled = as_integers(numbers)
    factor = next(k / x for k, x in zip(scaled, numbers) if x)
    assert factor > 0
    assert scaled == [x * factor for x in numbers]
    assert gcd(*scaled) == 1


def test_zeros_stay():
    assert as_integers([Fraction(0)] * 2) == [0, 0]


def test_the_limit_on_digits():
    assert as_integers([Fraction(10**999 - 1), Fraction(1)]) == [10**999 - 1, 1]
    for numbers in (
        [Fraction(-(10**999)), Fraction(1)],
        [Fraction(10**600), Fraction(1, 10**399)],
        [Fraction(1, k) for k in range(1, 5000)],
    ):
        with pytest.raises(InputError, match="999 digits"):
            as_integers(numbers)
