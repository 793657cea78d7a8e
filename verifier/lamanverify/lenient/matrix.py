"""Adjacency matrices: a symmetric square of 0 and 1, bare or with its vertices' names around it."""

import re
from collections.abc import Iterator
from itertools import chain, compress, islice

from lamanverify.lenient.checks import check_label, check_size, numbered
from lamanverify.lenient.edgelist.cells import Row, Splitter
from lamanverify.lenient.edgelist.separator import LINK, SPACE, Separator, find_separator
from lamanverify.lenient.text import content_lines, is_number, lines, looks_like_literal
from lamanverify.strict.display import counted, show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph


def looks_like_matrix(head: str) -> bool:
    """Does a file start with rows of three or more 0 and 1, which no edge list would?"""
    whole_cells = head.partition("\0")[0].rstrip("eE+-")
    try:
        top = [row.cells for row in islice(rows(whole_cells, ""), 30)]
    except InputError:
        return False
    # The head may cut its last row short. The first row may be names, or the number of rows.
    body = top[1:-1] if len(top) > 3 else top[1:]
    if top and len(top[0]) > 2 and all(map(are_bits, top[:-1] or top)):
        return len(top[0]) > 3 or (len(top) > 2 and are_bits(top[-1]))
    if len(top) < 4 or not all(len(cells) > 2 and are_bits(cells[1:]) for cells in body):
        return False
    return len(body[0]) > 3 or (len(top) == 4 and all(map(are_bits, top[1:])))


def read(text: str, name: str) -> TextGraph | None:
    """Return the graph, or None if there is no row."""
    rest = rows(text, name)
    top = list(islice(rest, 2))
    if not top:
        return None
    labels, indent, skip = find_labels(top, name)
    n = len(labels)
    ends: list[int] = []
    due: dict[int, list[int]] = {}  # the ones that symmetry asks of each later row
    line = top[0].line
    u = -1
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
        ones = list(compress(range(n), bits(cells[indent:], place)))
        if u in ones:
            raise InputError(f"{place}: the 1 on the diagonal is a loop; make it 0")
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
    return TextGraph(labels, ends)


def find_labels(top: list[Row], name: str) -> tuple[list[str], int, int]:
    """Return the labels, and how many columns and rows of names or counts there are."""
    place = f"{name}, line {top[0].line}"
    first, second = top[0].cells, top[-1].cells
    check_size(place, vertices=len(first) - 1)
    if len(top) == 1 or (are_bits(first) and len(first) == len(second)):
        return numbered(len(first)), 0, 0
    if first == [str(len(second))]:
        return numbered(len(second)), 0, 1
    distinct = len(set(first)) == len(first) == len(second)
    if distinct and not is_number(first[0]) and second[:1] == first[1:2]:
        first = first[1:]  # the corner
    indent = len(second) - len(first)
    names = first == numbered(len(first)) or first == numbered(len(first), 1)
    names = names or indent == 1 or not any(bit(cell) is not None for cell in first)
    if not names or indent not in (0, 1):
        return numbered(len(first)), 0, 0
    if "" in first or len(set(first)) < len(first):
        raise InputError(f"{place}: each column needs a name of its own; rename them")
    check_label(place, max(first, key=len))
    return first, indent, 1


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


def bits(cells: list[str], place: str) -> Iterator[bool | None]:
    """Return the values of a row."""
    values = {cell: bit(cell) for cell in set(cells)}
    if None in values.values():
        stray = next(cell for cell in cells if values[cell] is None)
        raise InputError(f"{place}: {show(stray)} is neither 0 nor 1; write each edge as 1")
    return map(values.__getitem__, cells)
