"""Arrays as JSON, a character at a time. That is the quick way only when it is compiled."""

from lamancert.algorithms.arrays import Ints
from lamancert.algorithms.graph import NONE

WIDEST = len("2147483647,")


def numbers(values: Ints) -> str:
    """Return `7,null,12` for 7, NONE and 12."""
    text, at = bytearray(WIDEST * len(values)), 0
    for value in values:
        if value == NONE:
            text[at : at + 5] = b"null,"
            at += 5
        else:
            at = put(text, at, value, ord(","))
    return text[: max(0, at - 1)].decode("ascii")


def quadruples(u: Ints, v: Ints, x: Ints, y: Ints) -> str:
    """Return `[u,v,x,y],[u,v,x,y]` and so on."""
    text, at = bytearray((4 * WIDEST + 2) * len(u)), 0
    for k in range(len(u)):
        text[at] = ord("[")
        at = put(text, at + 1, u[k], ord(","))
        at = put(text, at, v[k], ord(","))
        at = put(text, at, x[k], ord(","))
        at = put(text, at, y[k], ord("]"))
        text[at] = ord(",")
        at += 1
    return text[: max(0, at - 1)].decode("ascii")


def lists(start: Ints, entries: Ints, first: int, stop: int) -> str:
    """Return `[1,2],[],[3]` for the rows from `first` to before `stop`."""
    text, at = bytearray(WIDEST * (start[stop] - start[first]) + 3 * (stop - first)), 0
    for r in range(first, stop):
        text[at] = ord("[")
        at += 1
        for p in range(start[r], start[r + 1]):
            at = put(text, at, entries[p], ord(","))
        if start[r] == start[r + 1]:
            at += 1
        text[at - 1], text[at] = ord("]"), ord(",")
        at += 1
    return text[: max(0, at - 1)].decode("ascii")


def put(text: bytearray, at: int, value: int, mark: int) -> int:
    """Write a number that is not negative, and a mark. Return where they end."""
    end, power = at + 1, 10
    while power <= value:
        end, power = end + 1, 10 * power
    for place in reversed(range(at, end)):
        rest = value // 10
        text[place], value = ord("0") + value - 10 * rest, rest
    text[end] = mark
    return end + 1
