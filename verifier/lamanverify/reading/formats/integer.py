"""Integer codes: the upper triangle of the adjacency matrix, row by row, as one binary number.

The pair (0, 1) is the highest bit, and there are as few vertices as hold the number.
"""

import decimal
from collections.abc import Iterator
from math import isqrt

from lamanverify.reading.checks import check_size, numbered
from lamanverify.reading.records import Line
from lamanverify.reading.source import Source
from lamanverify.reading.text import COMMENTS
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

WORD = 1024
EXACT = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN)


def codes(source: Source) -> Iterator[Line]:
    """Yield the codes: one a line, or in lists such as Mathematica's `{415, 1016}`."""
    opened = 0  # the line of a bracket that is still open
    held: list[str] = []  # Mathematica breaks a long number with a backslash
    for first, block in source.blocks():
        for number, text in enumerate(block.split("\n"), first):
            line = text.strip()
            if not line or line.startswith(COMMENTS):
                continue
            if not opened and line[0] not in "{[":
                yield Line(text, source.name, number, "integer")
                continue
            if not opened:
                opened, line = number, line[1:]
            held.append(line.removesuffix("\\"))
            if line.endswith("\\"):
                continue
            line, held = "".join(held), []
            if line.rstrip(";").endswith(("}", "]")):
                opened, line = 0, line.rstrip(";")[:-1]
            for code in filter(None, map(str.strip, line.split(","))):
                yield Line(code, source.name, number, "integer")
    if opened:
        raise InputError(f"{source.name}, line {opened}: a bracket is not closed; is it cut short?")


def decode(line: Line) -> TextGraph:
    """Return the graph of a line."""
    digits = line.text.strip()
    if not (digits.isdigit() and digits.isascii()):
        raise InputError(
            f"{line.place}: {show(digits)} is not an integer code; write one whole number a line"
        )
    bits = binary(digits).lstrip("0")
    if not bits:
        raise InputError(f"{line.place}: the code 0 has no edge, so it names no graph; remove it")
    n = (3 + isqrt(8 * len(bits) - 7)) // 2
    check_size(line.place, n, bits.count("1"))
    bits = bits.zfill(n * (n - 1) // 2)
    ends: list[int] = []
    start = 0
    for u in range(n - 1):
        end = start + n - 1 - u
        at = bits.find("1", start, end)
        while at >= 0:
            ends += (u, u + 1 + at - start)
            at = bits.find("1", at + 1, end)
        start = end
    return TextGraph(numbered(n), ends)


def binary(digits: str) -> str:
    """Return the bits of a number. `int` is quadratic and refuses long ones; `decimal` is not."""
    if len(digits) < 600:
        return format(int(digits), "b")
    parts = [decimal.Decimal(digits)]
    for power in reversed(powers(len(digits) * 10 // 3 + 1)):
        parts = [half for part in parts for half in EXACT.divmod(part, power)]
    return "".join([format(int(part), f"0{WORD}b") for part in parts])


def decimal_digits(bits: str) -> str:
    """Return the number with these bits: the inverse of `binary`."""
    steps = powers(len(bits))
    bits = bits.zfill(WORD << len(steps))
    parts = [decimal.Decimal(int(bits[at : at + WORD], 2)) for at in range(0, len(bits), WORD)]
    for power in steps:
        parts = [EXACT.fma(high, power, low) for high, low in zip(parts[0::2], parts[1::2])]
    return str(parts[0])


def powers(bits: int) -> list[decimal.Decimal]:
    """Return the powers of two that halve a number of so many bits down to words, least first."""
    result = [decimal.Decimal(1 << WORD)]
    while WORD << len(result) < bits:
        result.append(EXACT.multiply(result[-1], result[-1]))
    return result
