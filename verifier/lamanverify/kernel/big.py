"""Integers of any size. The compiled build holds an `int` in 64 bits, and an entry of `Ints` in 32.

It leaves whatever is called `Big` or `Bigs` as Python's own, so coordinates stay exact.
"""

Big = int
Bigs = list[int]


def bigs(size: int, value: Big) -> Bigs:
    """Return `size` copies of `value`."""
    return [value] * size
