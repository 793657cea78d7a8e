"""The kernel's one data structure: a row of integers whose length never changes."""

from collections.abc import Sequence
from typing import Final

Ints = list[int]

NOBODY: Final = -1
"""No vertex, node or edge: the parent of the root, or the end of a chain."""


def ints(size: int, value: int) -> Ints:
    """Return `size` copies of `value`."""
    return [value] * size


def packed(values: Sequence[int]) -> Ints:
    """Return integers from outside the kernel as it takes them."""
    return values if isinstance(values, list) else list(values)
