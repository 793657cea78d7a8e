"""All that the algorithms are made of. The compiled build has C arrays in their place.

So an `Ints` is only indexed from 0, measured, walked and cut to a prefix. A `Stack` or `Queue`
only takes `append`, `pop` or `popleft`, `clear`, `len` and a test for being empty.
"""

from array import array
from collections import deque
from collections.abc import Sequence
from typing import cast

Ints = list[int]
Stack = list[int]
Queue = deque[int]

PACK_FROM = 30_000
"""A list is the quicker to index while it stays in the cache. Past that, each entry costs two
misses, for the pointer and for the object, where an array's costs at most one."""


def ints(size: int, value: int) -> Ints:
    """Return `size` copies of `value`."""
    return [value] * size if size < PACK_FROM else cast(Ints, array("i", [value]) * size)


def packed(values: Sequence[int]) -> Ints:
    """Return Python's integers as an array, which is not to be changed."""
    return cast(Ints, values)


def unpacked(values: Ints) -> list[int]:
    """Return the entries as a list."""
    return list(values)


def stacked(stack: Stack) -> Ints:
    """Return what is on a stack, from the bottom up."""
    return stack.copy()
