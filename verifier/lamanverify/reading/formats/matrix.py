"""Adjacency matrices: a symmetric square of numbers, bare or with the vertices' names around it."""

import re
from collections.abc import Iterator
from itertools import chain, compress, islice

from lamanverify.reading.checks import check_label, check_size, numbered
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.source import HEAD
from lamanverify.reading.tables.cells import Row, Splitter
from lamanverify.reading.tables.separator import LINK, SPACE, Separator, find_separator
from lamanverify.reading.text import content_lines, is_number, lines, looks_like_literal
from lamanverify.strict.display import counted, show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph


def looks_like_matrix(head: str) -> bool:
    """Does a file start with three or more 0 and 1 a row, or with lengths, as no edge list does?"""
    whole_cells = head.partition("\0")[0].rstrip("eE+-")
    try:
        top = [row.cells for row in islice(rows(whole_cells, ""), 30)]
    except InputError:
        return False
    if are_lengths(top, cut_short=len(head) >= HEAD or len(top) == 30):
        return True
    # The head may cut its last row short. The first row may be names, or the number of rows.
    body = top[1:-1] if len(top) > 3 else top[1:]
    if top and len(top[0]) > 2 and all(map(are_bits, top[:-1] or top)):
        return len(top[0]) > 3 or (len(top) > 2 and are_bits(top[-1]))
    if len(top) < 4 or not all(len(cells) > 2 and are_bits(cells[1:]) for cells in body):
        return False
    return len(body[0]) > 3 or (len(top) == 4 and all(map(are_bits, top[1:])))


def are_lengths(top: list[list[str]], cut_short: bool) -> bool:
    """Are these the rows of a symmetric square with a zero diagonal, perhaps among names?"""
    top = top[:-1] if cut_short else top
    for skip, indent in ((0, 0), (1, 0), (1, 1)):
        square = [cells[indent:] for cells in top[skip:]]
        n = len(square[0]) if len(square) > 2 else 0
        if n < len(square) or not n or (n > len(square) and not cut_short):
            continue
        corner = [list(map(length, cells[: len(square)])) for cells in square]
        if all(len(cells) == n for cells in square) and not any(None in row for row in corner):
            is_symmetric = corner == list(map(list, zip(*corner)))
            if is_symmetric and not any(row[k] for k, row in enumerate(corner)):
                return True
    return False


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph, or None if there is no row."""
    rest = rows(text, name)
    top = list(islice(rest, 2))
    if not top:
        return None
    labels, indent, skip = find_labels(top, name, options.header)
    n = len(labels)
    ends: list[int] = []
    due: dict[int, list[int]] = {}  # the ones that symmetry asks of each later row
    line = top[0].line
    u = -1
    weighted = ""  # what to say of the first entry that is neither 0 nor 1
    for u, (line, cells) in enumerate(chain(top[skip:], rest)):
        place = f"{name}, line {line}"
        if u == n or len(cells) != n + indent:
            raise InputError(
                f"{place}: a matrix of {counted(n, 'column')} must have {n} in every row, and as "
                "many rows; mend it, or use --format if the file is in another format"
            )
        if indent and cells[0] != labels[u]:
            raise InputError(
                f"{place}: the row is named {show(cells[0])} and its column {show(labels[u])}; "
                "put rows and columns in the same order"
            )
        entries = cells[indent:]
        values = lengths(entries, place)
        ones = list(compress(range(n), map(values.__getitem__, entries)))
        if odd_entry := next((entries[v] for v in ones if values[entries[v]] != 1), None):
            weighted = weighted or f"{place}: {show(odd_entry)} is read as one edge"
        if u in ones:
            raise InputError(f"{place}: the entry on the diagonal is a loop; make it 0")
        if odd := set(due.pop(u, ())).symmetric_difference(v for v in ones if v < u):
            pair = f"{show(labels[u])} and {show(labels[min(odd)])}"
            raise InputError(f"{place}: the matrix is not symmetric at {pair}; make it so")
        for v in ones:
            if v > u:
                ends += (u, v)
                due.setdefault(v, []).append(u)
        check_size(place, n, len(ends) // 2)
    if u + 1 < n:
        raise InputError(
            f"{name}, line {line}: the matrix ends after {u + 1} of its {n} rows; "
            "if it is not cut short, use --format to name its format"
        )
    if weighted and options.repeated == "keep":
        raise InputError(f"{weighted}, which --repeated keep cannot change; save an edge list")
    if weighted:
        note(f"{weighted}, as is every entry that is not 0")
    return TextGraph(labels, ends)


def find_labels(top: list[Row], name: str, header: bool | None) -> tuple[list[str], int, int]:
    """Return the labels, and how many columns and rows of names or counts there are."""
    place = f"{name}, line {top[0].line}"
    first, second = top[0].cells, top[-1].cells
    check_size(place, vertices=len(first) - 1)
    if header is False or len(top) == 1 or (header is None and is_first_row(first, second)):
        return numbered(len(first)), 0, 0
    if first == [str(len(second))]:
        return numbered(len(second)), 0, 1
    distinct = len(set(first)) == len(first) == len(second)
    if distinct and not is_number(first[0]) and second[:1] == first[1:2]:
        first = first[1:]  # the corner
    indent = len(second) - len(first)
    names = first == numbered(len(first)) or first == numbered(len(first), 1)
    names = names or indent == 1 or not any(bit(cell) is not None for cell in first)
    if header and indent not in (0, 1):
        return numbered(len(second)), 0, 1
    if not (names or header) or indent not in (0, 1):
        return numbered(len(first)), 0, 0
    if "" in first or len(set(first)) < len(first):
        raise InputError(f"{place}: each column needs a name of its own; rename them")
    check_label(place, max(first, key=len))
    return first, indent, 1


def is_first_row(first: list[str], second: list[str]) -> bool:
    """Is the top row one of entries, and not of names?"""
    if len(first) != len(second) or are_bits(first):
        return len(first) == len(second)
    corner = [length(cell) for cell in first[:2] + second[:2]]
    return corner == [0, corner[1], corner[1], 0] and None not in corner


def rows(text: str, name: str) -> Iterator[Row]:
    """Yield the rows, whether they are lines, nested lists or runs of digits."""
    if looks_like_literal(text):
        for number, line in bracketed(text):
            if cells := line.replace(",", " ").split():
                yield Row(number, cells)
        return
    separator = find_separator(text)
    splitter = Splitter(name, Separator(SPACE if separator.mark == LINK else separator.mark))
    packed = None
    for number, cells in splitter.rows(lines(text)):
        digits = len(cells) == 1 and not cells[0].strip("01")
        if packed is None:
            packed = digits and cells[0][0] == "0"
        yield Row(number, list(cells[0]) if packed and digits else cells)


def bracketed(text: str) -> Iterator[tuple[int, str]]:
    """Yield what stands between one bracket and the next, which numpy wraps over lines."""
    inside: list[str] = []
    start = 0
    for number, line in content_lines(text):
        for part in re.split(r"([\[\](){};])", line):
            if part and part in "[](){};":
                yield start, " ".join(inside)
                inside, start = [], number
            elif start:  # what stands before the first bracket is a name, as in `A = [`
                inside.append(part)
    yield start, " ".join(inside)


def bit(cell: str) -> bool | None:
    """Return the value of a cell that is 0 or 1, however it is spelled."""
    value = float(cell) if cell.isascii() and is_number(cell) else None
    # 01 is a label: the vertices of a hypercube are named so.
    padded = len(cell) > 1 and cell.isdigit()
    return bool(value) if value in (0, 1) and not padded else None


def are_bits(cells: list[str]) -> bool:
    """Is each cell 0 or 1?"""
    return None not in map(bit, set(cells))


def length(cell: str) -> float | None:
    """Return the value of a cell that is a number, 0 or more, with a decimal point or comma."""
    cell = cell.replace(",", ".")
    padded = len(cell) > 1 and cell.isdigit() and cell[0] == "0"
    value = float(cell) if cell.isascii() and is_number(cell) and not padded else -1
    return value if value >= 0 else None


def lengths(cells: list[str], place: str) -> dict[str, float | None]:
    """Return the value of each cell of a row."""
    values = {cell: length(cell) for cell in set(cells)}
    if None in values.values():
        stray = next(cell for cell in cells if values[cell] is None)
        raise InputError(
            f"{place}: {show(stray)} is neither 0 nor a length; write 0 where there is no edge"
        )
    return values
