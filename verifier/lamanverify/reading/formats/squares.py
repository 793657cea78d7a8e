"""Whether a table is a matrix, and where its title, its names and its entries stand."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from lamanverify.reading.checks import numbered
from lamanverify.reading.formats.entries import MatrixSplitter, are_bits, are_entries, value
from lamanverify.reading.source import HEAD
from lamanverify.reading.tables.cells import Row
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
    rows = rows[: len(rows) - cut_short]
    if len(rows) < 3 - bool(splitter.blanks):
        return False
    frame = find_frame(rows, None, cut_short)
    if frame.side is not None and not are_entries(frame.names or []):
        return True
    rows = rows[frame.skip :]
    rows += [Row(line, []) for line in blank_rows(rows, splitter, frame)]
    body = [frame.entries(row.cells) for row in sorted(rows)]
    if is_incidence([cells[not are_entries(cells) :] for cells in body], signed=True):
        return True
    # Pandas numbers the rows and columns of an edge list too, so such names prove nothing.
    n = len(frame.names or max(body, key=len, default=[])) if cut_short else len(body)
    if n < max(3, len(body)) or len(body) < 3 or not all(map(are_entries, body)):
        return False
    return is_square(aligned(body, n, splitter.spaced), n, splitter.spaced, cut_short)


def starts_with_bits(top: Table) -> bool:
    """Are there three or more 0 and 1 a row, perhaps among names, as in no edge list?"""
    if top and len(top[0]) > 2 and all(map(are_bits, top[:-1] or top)):
        return len(top[0]) > 3 or (len(top) > 2 and are_bits(top[-1]))
    body = top[1:-1]  # the head may cut its last row short
    if len(top) < 4 or not all(len(cells) > 2 and are_bits(cells[1:]) for cells in body):
        return False
    return len(body[0]) > 3 or (len(top) == 4 and all(map(are_bits, top[1:])))


def is_square(body: Table, n: int, spaced: bool, cut_short: bool) -> bool:
    """Are these rows a square or a triangle of n columns, which no edge list is by chance?"""
    widths = list(map(len, body))
    if max(widths) > n or not (max(widths) >= n - 1 or cut_short):
        return False
    if spaced and set(widths) != {n} and not is_lower(widths):
        return False
    square = as_square([cells[: len(body)] for cells in body])
    empty_diagonal = not any(row[k] for k, row in enumerate(square))
    ends = [cells[:2] for cells in body]
    is_list = all(len(set(pair)) == 2 and "".join(pair).isdigit() and all(pair) for pair in ends)
    if set(widths) == {n} and is_symmetric(square):
        return empty_diagonal or n > 3 or not is_list
    pattern = [[float(bool(x)) for x in row] for row in square]
    return empty_diagonal and (not is_list or (n > 3 and is_symmetric(pattern)))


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


def find_frame(rows: list[Row], header: bool | None, cut_short: bool) -> Frame:
    """Return the frame that the first rows show."""
    top = [row.cells for row in rows]
    if header is False or len(top) < 2:
        return Frame(0)
    for k in range(min(len(top) - 2, TITLES)):
        if frame := named_frame(top[k], top[k + 1 :], k + 1, cut_short):
            return frame
    k = next((k for k, cells in enumerate(top[:TITLES]) if are_entries(cells[1:] or cells)), 0)
    return frame_under_titles(top, max(k - 1, 0), header)


def named_frame(first: list[str], below: Table, skip: int, cut_short: bool) -> Frame | None:
    """Return the frame if the rows below start or end with the names in the first, in any order."""
    for side, names in ((0, first), (0, first[1:]), (-1, first), (-1, first[:-1])):
        frame, own = Frame(skip, names, side), {cells[side] for cells in below}
        fits = len(own) == len(below) and own <= set(names) and "" not in names
        if not fits or not (cut_short or len(below) == len(names)):
            continue
        body = list(map(frame.entries, below))
        widths = set(map(len, body))
        # Numbers may be entries themselves, and are names only with a cell more in the rows.
        if are_entries(names) and names is first and max(widths) < len(names):
            continue
        if 0 < max(widths) <= len(names) and all(map(are_entries, body)):
            return frame
    return None


def frame_under_titles(top: Table, k: int, header: bool | None) -> Frame:
    """Return the frame of rows with no names. Row k is a title, names, a count or entries."""
    first, second = top[k], top[k + 1]
    if header is None and is_first_row(first, second):
        return Frame(k)
    if first == [str(len(second))]:
        return Frame(k + 1)
    if len(second) == len(first) + 1 and not are_entries(second):
        return Frame(k + 1, first, 0)  # the names differ, and the reader will say where
    if len(first) == len(second) and not are_entries(second):
        return Frame(k + 1, first[1:], 0)
    counts = first in (numbered(len(first)), numbered(len(first), 1))
    width = max(map(len, top[k + 1 :]))
    is_wide = len(first) >= max(width, 2) and (
        len(first) == width or len(first) == len(top) - k - 1
    )
    if is_wide and (header or counts or not any(are_bits([cell]) for cell in first)):
        return Frame(k + 1, first)
    return Frame(k + (bool(header) or not are_entries(first)))


def is_first_row(first: list[str], second: list[str]) -> bool:
    """Is the top row one of entries, and not of names or a count?"""
    if not are_entries(first):
        return False
    if len(first) == len(second) and are_bits(first):
        return True
    return not value(first[0]) and not value("".join(second[1:2])) and len(second) <= len(first) + 1
