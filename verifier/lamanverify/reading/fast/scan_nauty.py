"""Lines of graph6 and sparse6 that keep to the letter of nauty's specification."""

from lamanverify.kernel.arrays import NOBODY, Ints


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


def scan_graph6(code: str, n: int, most: int) -> list[int] | None:
    """Return the ends of the edges, if there are at most `most` edges."""
    at = size_end(code, 0)
    if len(code) - at != (n * (n - 1) // 2 + 5) // 6:
        return None
    ends: list[int] = []
    u, v = 0, 1
    while at < len(code):
        value = six_bits(code, at)
        if value == NOBODY:
            return None
        for bit in range(6):
            if value >> 5 - bit & 1:
                if v >= n or len(ends) >= 2 * most:
                    return None
                ends.append(u)
                ends.append(v)
            u += 1
            if u == v:
                u, v = 0, v + 1
        at += 1
    return ends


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
