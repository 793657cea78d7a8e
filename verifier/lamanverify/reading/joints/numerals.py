"""Numbers as programs and spreadsheets write them: `2,5`, `1.0D+00`, `−3`."""

import re
from collections.abc import Iterable
from fractions import Fraction

from lamanverify.strict.errors import InputError
from lamanverify.strict.structure.numbers import exact

# NaN is no coordinate, but a row that holds it is a joint's, and must not pass for a title.
NUMERAL = re.compile(
    r"(?i)[-+−]?(?:(?:\d+(?:\.\d*|,\d+)?|\.\d+)(?:[ed][-+−]?\d+)?|\d+/\d+|nan|inf|infinity)"
)
THOUSANDS = re.compile(r"[-+−]?[1-9]\d{0,2},\d{3}")
USUAL = "0123456789.+-e"
PLAIN = str.maketrans(",dD−", ".ee-")


def count_numerals(cells: Iterable[str]) -> int:
    """Return how many cells have the shape of a number."""
    return sum(NUMERAL.fullmatch(cell) is not None for cell in cells)


def number(cell: str) -> Fraction:
    """Return the exact value of a cell. A comma is taken for a decimal mark."""
    if cell.strip(USUAL) and NUMERAL.fullmatch(cell) and cell[-1].isdigit():
        cell = cell.translate(PLAIN)
    return exact(cell)


def value_of(cell: str) -> Fraction | None:
    """Return the value of a cell, or None if it is no number."""
    try:
        return number(cell)
    except InputError:
        return None


def doubtful_comma(cells: list[str]) -> str | None:
    """Return a cell whose comma may part thousands, or whose neighbours' points may."""
    commas = [cell for cell in cells if "," in cell and NUMERAL.fullmatch(cell)]
    if commas and (all(map(THOUSANDS.fullmatch, commas)) or any("." in cell for cell in cells)):
        return commas[0]
    return None
