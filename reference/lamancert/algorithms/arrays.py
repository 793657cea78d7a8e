"""Lists of integers, packed when that makes them faster."""

from array import array
from collections.abc import MutableSequence

Ints = MutableSequence[int]

PACK_FROM = 30_000


def packed(values: list[int]) -> Ints:
    """Return a long list as an array, and a short one as it is.

    A list is the quicker to index while it stays in the cache. Past that, each entry costs two
    misses, for the pointer and for the object, where an array's costs at most one.
    """
    return values if len(values) < PACK_FROM else array("i", values)
