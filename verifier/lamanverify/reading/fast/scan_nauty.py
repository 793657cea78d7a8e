"""Lines of graph6 and sparse6 that keep to the letter of nauty's specification."""

from typing import Final

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.reading.fast.scan_edges import is_simple

LONGEST_SMALL: Final = 10_000
"""A line of no more characters and vertices is far within every limit."""


def six_bits(code: str, at: int) -> int:
    """Return the value of a character, or NOBODY if it is outside the range ? to ~."""
    value = ord(code[at]) - 63 if at < len(code) else NOBODY
    return value if 0 <= value < 64 else NOBODY


def size_end(code: str, start: int) -> int:
    """Return where the number of vertices ends."""
    if six_bits(code, start) != 63:
        return start + 1
    return start + (8 if six_bits(code, start + 1) == 63 else 4)


def scan_size(code: str, start: int) -> int:
    """Return the number of vertices, or NOBODY."""
    stop, n = size_end(code, start), 0
    for at in range(start + (stop - start) // 4, stop):
        if six_bits(code, at) == NOBODY:
            return NOBODY
        n = 64 * n + six_bits(code, at)
    return n


def scan_graph6(code: str, n: int, most: int) -> Ints:
    """Return the ends of the edges. There are none if the line is damaged, or has over `most`."""
    start, pairs, m = size_end(code, 0), n * (n - 1) // 2, 0
    for at in range(start, len(code)):
        value = six_bits(code, at)
        if value == NOBODY:
            return ints(0, 0)
        while value > 0:
            value &= value - 1
            m += 1
    if len(code) - start != (pairs + 5) // 6 or m > most:
        return ints(0, 0)
    ends, filled = ints(2 * m, 0), 0
    u, v = 0, 1
    for at in range(start, len(code)):
        value = six_bits(code, at)
        for bit in range(6):
            if value >> 5 - bit & 1:
                ends[filled], ends[filled + 1] = u, v
                filled += 2
            u += 1
            if u == v:
                u, v = 0, v + 1
    return ends if m > 0 and ends[2 * m - 1] < n else ints(0, 0)


def graph6_ends(code: str, n: int, most: int) -> list[int]:
    """Return the same as a list."""
    ends = scan_graph6(code, n, most)
    return [ends[p] for p in range(len(ends))]


def scan_sparse6(code: str, n: int, k: int, ends: Ints) -> int:
    """Put the edges into `ends`, and return how many places they fill, or NOBODY.

    A step is one bit that moves on a vertex, and k bits that name another.
    """
    v = bits = held = filled = 0
    for at in range(size_end(code, 1), len(code)):
        if v >= n or six_bits(code, at) == NOBODY:
            return NOBODY
        bits, held = bits << 6 | six_bits(code, at), held + 6
        while held > k:
            held -= k + 1
            step = bits >> held
            bits ^= step << held
            v += step >> k
            x = step ^ step >> k << k
            if x > v:
                v = x
            elif v < n:
                ends[filled], ends[filled + 1] = x, v
                filled += 2
    return NOBODY if v < n and held >= 6 else filled


def scan_small(code: str, n: int) -> Ints:
    """Return the ends of a small simple graph in either format. There are none in any doubt."""
    if ord(code[0]) != ord(":"):
        return scan_graph6(code, n, n * n)
    k = 0
    while 1 << k < n:
        k += 1
    ends = ints(2 * (6 * len(code) // (k + 1)), 0)
    ends = ends[: max(0, scan_sparse6(code, n, k, ends))]
    return ends if is_simple(n, ends) else ints(0, 0)


def small_size(code: str) -> int:
    """Return the number of vertices in either format, or NOBODY if either is large."""
    if not 0 < len(code) <= LONGEST_SMALL:
        return NOBODY
    n = scan_size(code, 1 if ord(code[0]) == ord(":") else 0)
    return n if n <= LONGEST_SMALL else NOBODY
