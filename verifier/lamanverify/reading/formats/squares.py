"""Whether a table is a matrix, and where its title, its names and its entries stand."""

from collections.abc import Sequence
from itertools import islice
from operator import itemgetter
from typing import NamedTuple

from lamanverify.reading.checks import numbered
from lamanverify.reading.formats.entries import MatrixSplitter, are_bits, are_entries, is_gap, value
from lamanverify.reading.source import HEAD
from lamanverify.reading.tables.cells import Row
from lamanverify.reading.text import is_number
from lamanverify.strict.errors import InputError

TOP = 30
TITLES = 10

Table = list[list[str]]
Square = list[list[float]]


class Frame(NamedTuple):
    """The entries start after `skip` rows. A row's own name is its cell `side`, 0 or -1."""

    skip: int
    names: list[str] | None = None
    side: int | None = None

    def entries(self, cells: list[str]) -> list[str]:
        """Return a row less its name."""
        return cells if self.side is None else cells[:-1] if self.side else cells[1:]


def looks_like_matrix(head: str) -> bool:
    """Does a file start as a matrix does, and as no edge list would?"""
    splitter = MatrixSplitter(head.partition("\0")[0].rstrip("eE+-"), "")
    try:
        rows = list(islice(splitter.all_rows(), TOP))
    except InputError:
        return False
    top, cut_short = [row.cells for row in rows], len(head) >= HEAD or len(rows) == TOP
    if starts_with_bits(top):
        return True
    rows, top = rows[: len(rows) - cut_short], top[: len(top) - cut_short]
    if len(rows) < 2:
        return False
    frame = named_frame(top, cut_short)
    # pandas numbers the rows and columns of an edge list too, so such names prove nothing.
    if frame and not are_entries(frame.names or []):
        return True
    frame = frame or frame_on_top(top, False, len(splitter.blanks), cut_short)
    rows = rows[frame.skip :]
    rows += [Row(line, []) for line in blank_rows(rows, splitter, frame)]
    body = [frame.entries(row.cells) for row in sorted(rows, key=itemgetter(0))]
    n = len(frame.names or max(body, key=len, default=[])) if cut_short else len(body)
    if not (2 < len(body) <= n and all(map(are_entries, body))):
        return False
    return is_incidence(body, signed=True) or is_square(body, n, splitter.spaced)


def starts_with_bits(top: Table) -> bool:
    """Are there three or more 0 and 1 a row, perhaps among names, as in no edge list?"""
    if top and len(top[0]) > 2 and all(map(are_bits, top[:-1] or top)):
        return len(top[0]) > 3 or (len(top) > 2 and are_bits(top[-1]))
    body = top[1:-1]  # the head may cut its last row short
    if len(top) < 4 or not all(len(cells) > 2 and are_bits(cells[1:]) for cells in body):
        return False
    return len(body[0]) > 3 or (len(top) == 4 and all(map(are_bits, top[1:])))


def is_square(body: Table, n: int, spaced: bool) -> bool:
    """Are these rows a square or a triangle of n columns, which no edge list is by chance?"""
    is_list = all(map(is_edge, body))
    given, body = body, aligned(body, n, spaced)
    widths = list(map(len, body))
    is_full, is_triangle = set(widths) == {n}, is_lower(widths) or body is not given
    if not (is_full or is_triangle or (not spaced and n - 1 <= max(widths) <= n)):
        return False
    square = as_square([cells[: len(body)] for cells in body])
    empty_diagonal = not any(row[k] for k, row in enumerate(square))
    if is_full and is_symmetric(square):
        return empty_diagonal or n > 3 or not is_list
    paired = n > 3 and is_symmetric([[float(bool(x)) for x in row] for row in square])
    return empty_diagonal and (is_triangle or paired or not is_list)


def is_edge(cells: list[str]) -> bool:
    """Could a row start with two numbered vertices, or be one?"""
    ends = [float(cell) for cell in cells[:2] if is_number(cell) and cell.isascii()]
    return len(set(ends)) == len(cells[:2]) > 0 and all(end.is_integer() for end in ends)


def as_square(body: Table) -> Square:
    """Return the values of some rows, each filled up to as many columns as there are rows."""
    return [[value(cell) or 0 for cell in cells] + [0] * (len(body) - len(cells)) for cells in body]


def is_symmetric(square: Square) -> bool:
    """Is a square its own transpose?"""
    return square == list(map(list, zip(*square)))


def is_lower(widths: list[int]) -> bool:
    """Does each row stop at the diagonal, or each just before it?"""
    return {width - u for u, width in enumerate(widths)} in ({0}, {1})


def is_upper(widths: list[int], n: int, spaced: bool, starts_empty: bool) -> bool:
    """Does each row start at the diagonal, or among spaces each just after it?"""
    shifts = {n - u - width for u, width in enumerate(widths)}
    return shifts in ({0}, {1}) if spaced else shifts == {0} and starts_empty


def aligned(body: Table, n: int, spaced: bool) -> Table:
    """Return the rows, moved to the right if they are only an upper triangle."""
    starts_empty = not any(value(cell) for cells in body for cell in cells[:1])
    if not is_upper(list(map(len, body)), n, spaced, starts_empty):
        return body
    return [[""] * (n - len(cells)) + cells for cells in body]


def blank_rows(
    rows: Sequence[tuple[int, Sequence[str]]], splitter: MatrixSplitter, frame: Frame
) -> list[int]:
    """Return the lines of empty cells, if they fill up a square whose diagonal is empty too."""
    n = len(rows) + len(splitter.blanks)
    if frame.side is not None or set(splitter.blanks.values()) != {n}:
        return []
    filled = sorted([*rows, *((line, "") for line in splitter.blanks)])
    diagonal = "".join(cell for u, (_, cells) in enumerate(filled) for cell in cells[u : u + 1])
    return [] if diagonal.strip() else list(splitter.blanks)


def is_laplacian(body: Table) -> bool:
    """Is this a square whose rows add up to 0, and are negative only off the diagonal?"""
    if any(len(cells) != len(body) or not are_entries(cells) for cells in body):
        return False
    square = as_square(body)
    return any(min(row) < 0 for row in square) and all(
        row[u] == max(row) and abs(sum(row)) <= row[u] / 100 for u, row in enumerate(square)
    )


def is_incidence(body: Table, signed: bool = False) -> bool:
    """Has each column, or each row, just two entries, 1 and 1 or if need be 1 and -1?"""
    if len(body) < 3 or len(set(map(len, body))) > 1 or len(body[0]) < 3:
        return False
    if not all(map(are_entries, body)):
        return False
    pairs = [[-1, 1]] if signed else [[-1, 1], [1, 1]]
    return any(
        all(sorted(filter(None, map(value, cells))) in pairs for cells in lines)
        for lines in (body, zip(*body))
    )


def find_frame(top: Table, header: bool | None, blanks: int, cut_short: bool) -> Frame:
    """Return the frame that the first rows show. `blanks` counts the rows of empty cells."""
    if header is False or len(top) < 2:
        return Frame(0)
    return named_frame(top, cut_short) or frame_on_top(top, header is True, blanks, cut_short)


def named_frame(top: Table, cut_short: bool) -> Frame | None:
    """Return the frame if one row has the names that those below start or end with."""
    for k, first in enumerate(top[: min(len(top) - 2, TITLES)], 1):
        for side, less_corner in ((0, first[1:]), (-1, first[:-1])):
            for names in (less_corner, first) if has_corner(first, top[k], side) else (first,):
                if fits(Frame(k, names, side), names, top[k:], cut_short):
                    return Frame(k, names, side)
    for k, first in enumerate(top[:TITLES], 1):
        if nearly_fits(first, top[k:]):
            corner = all(cells[0].lower() != first[0].lower() for cells in top[k:] if cells[0])
            return Frame(k, first[corner:], 0)
    return None


def nearly_fits(first: list[str], below: Table) -> bool:
    """Do words name most rows of numbers, as in a matrix with a stray cell, row or column?

    The reader then says what is wrong. As an edge list, it would join names to lengths.
    """
    names = {name.lower() for name in first if not are_entries([name])}
    own = [cells for cells in below if cells[0].lower() in names]
    cells = [cell for row in own for cell in row[1:]]
    is_square = len({row[0] for row in own}) == len(own) >= max(3, len(first) - 2, len(below) - 2)
    return is_square and 2 * sum(map(is_number, cells)) > len(cells) >= len(own) * (len(own) - 1)


def has_corner(first: list[str], second: list[str], side: int) -> bool:
    """May a row of names have a corner? Among numbers, a gap there may start the diagonal."""
    if not are_entries(first):
        return not is_number(first[side])
    counts = first[1:] in (numbered(len(first) - 1), numbered(len(first) - 1, 1))
    return side == 0 and is_gap(first[0]) and (counts or "".join(second[1:2]) != first[0])


def fits(frame: Frame, names: list[str], below: Table, cut_short: bool) -> bool:
    """Has each row a name of its own among those of the columns, and entries beside it?"""
    own, n = {cells[frame.side or 0] for cells in below}, len(names)
    if len(own) < len(below) or not own <= set(names) or not (cut_short or len(own) == n):
        return False
    body = list(map(frame.entries, below))
    widest = max(map(len, body))
    if widest > n or "" in names or not all(map(are_entries, body)):
        return False
    if are_entries(names) and any(map(is_gap, names)):
        return False
    if n == 2:
        return all(len(cells) == 2 and all(map(is_number, cells)) for cells in body)
    # Numbers may be entries themselves, and are names only beside a whole row.
    return widest >= n - (not are_entries(names)) or (cut_short and is_lower(list(map(len, body))))


def frame_on_top(top: Table, header: bool, blanks: int, cut_short: bool) -> Frame:
    """Return the frame of rows that have no names, under any title, names or count."""
    k = next((k for k, cells in enumerate(top[:TITLES]) if are_entries(cells)), None)
    if k is None and len(top[0]) == len(top) + 1:  # only the rows have names
        return Frame(0, [cells[0] for cells in top], 0)
    if k is None:  # the rows have other names than the columns, which the reader will say
        return Frame(1, top[0][len(top[0]) == len(top[1]) :], 0)
    first, below = top[k], top[k + 1 :]
    sizes = {max(map(len, top[k:]))} if cut_short else {len(top) - k, len(top) - k + blanks}
    if k and len(top[k - 1]) in sizes - {1}:
        return Frame(k, top[k - 1])
    if below and len(first) == 1 and first[0] in (str(len(below[0])), str(len(below))):
        return Frame(k + 1)
    if below and are_names(first, below, blanks, cut_short):
        return Frame(k + 1, first)
    if header and not k:
        return Frame(1, first if len(first) == len(below[0]) else None)
    return Frame(k)


def are_names(first: list[str], below: Table, blanks: int, cut_short: bool) -> bool:
    """Does a row of numbers name the columns, as it does if the square is whole without it?"""
    if len(set(first)) < len(first) or any(map(is_gap, first)) or max(map(len, below)) > len(first):
        return False
    if not cut_short:
        return len(first) in (len(below), len(below) + blanks)
    return not value(below[0][0]) and (bool(value(first[0])) or first == numbered(len(first)))
