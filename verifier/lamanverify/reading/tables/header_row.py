"""A row of column names, and the titles above it."""

from typing import NamedTuple

from lamanverify.reading.checks import numbered
from lamanverify.reading.tables.cells import Row
from lamanverify.reading.tables.column_names import (
    LETTERS,
    STEMS,
    Twins,
    any_ends,
    joined_names,
    keys_of,
    start_and_end,
    twins,
)
from lamanverify.reading.text import is_number

SAMPLE = 200
LAST_ROW = 20


class Layout(NamedTuple):
    """The rows to skip, and the columns of the two ends or of a face's corners.

    `width` is the number of columns if a header stands over each of them, and otherwise 0.
    `named` tells that the header or the user names the ends, so that other columns mean nothing.
    """

    skipped: list[Row]
    columns: tuple[int, ...] = (0, 1)
    width: int = 0
    named: bool = False


def find_layout(rows: list[Row], header: bool | None, spaced: bool) -> Layout:
    """Return the layout that the first rows suggest."""
    # A sheet's table may start in any column.
    indent = min(next(k for k, cell in enumerate(row.cells) if cell) for row in rows)
    if header is False:
        return Layout([], (indent, indent + 1))
    for k, row in enumerate(rows[:LAST_ROW]):
        if not all(map(is_number, row.cells[indent:])):
            if layout := under_names(rows, k, indent, header is True, spaced):
                return layout
        elif k and above_numbers(rows[:k], rows[k:], indent, spaced):
            return Layout(rows[:k], (indent, indent + 1))
    if has_row_numbers(rows):
        return Layout(rows[:1], (1, 2), len(rows[0].cells))
    return Layout(rows[: unknown_top(rows, indent, header is True, spaced)], (indent, indent + 1))


def under_names(rows: list[Row], k: int, indent: int, sure: bool, spaced: bool) -> Layout | None:
    """Return the layout if row k names the two ends."""
    above, (line, cells), below = rows[:k], rows[k], rows[k + 1 :]
    widths = {len(row.cells) for row in below}
    names = joined_names(cells) if spaced else cells
    if names != cells and widths == {len(names)} != {2} and (ends := any_ends(names)):
        return Layout([*above, Row(line, names)], ends, len(names), True)
    ends = named_ends(cells, above, below, sure)
    if ends is None:
        return None
    widths.discard(1)
    # Row numbers with no name above them, or names of several words, shift the columns.
    if widths and (min(widths) > len(cells) or (spaced and max(widths) < len(cells))):
        return Layout(rows[: k + 1], (indent, indent + 1))
    return Layout(rows[: k + 1], ends, len(cells), True)


def unknown_top(rows: list[Row], indent: int, sure: bool, spaced: bool) -> int:
    """Return how many rows to skip where none names the ends. `n m` is left for `count_line`."""
    k = next((k for k, row in enumerate(rows) if len(row.cells) > indent + 1), 0)  # past titles
    below = [cell for row in rows[k + 1 :] for cell in row.cells[indent : indent + 2]]
    if (
        is_unnamed(rows[k].cells[indent:])
        and below
        and not (spaced or any(map(str.isdigit, below)))
    ):
        return k + 1
    top = rows[0].cells
    return int(sure and not (all(map(str.isdigit, top)) and top[0] != "0" and len(top) < 3))


def is_unnamed(cells: list[str]) -> bool:
    """Is this 0, 1, ..., which pandas writes above columns that have no names?"""
    return len(cells) > 1 and cells == numbered(len(cells))


def has_row_numbers(rows: list[Row]) -> bool:
    """Is the first column one of numbers under no name, as pandas and R write it?"""
    corner, *names = rows[0].cells
    words = len(names) > 1 and not any(map(is_number, names))
    numbers = len(rows) > 1 and all(row.cells[0].isdigit() for row in rows[1:])
    return not corner and numbers and (words or is_unnamed(names))


def named_ends(
    cells: list[str], above: list[Row], below: list[Row], sure: bool
) -> tuple[int, int] | None:
    """Return the columns of the two ends if these cells are column names."""
    if pair := start_and_end(cells):
        names = {cells[k] for k in pair}
        # Below the first row, `start end` between vertices of those names is just an edge.
        if above and not sure and any(names.intersection(row.cells) for row in above + below):
            return None
        return pair
    for found in twins(cells):
        if (sure and not above) or are_names(cells, found, above, below):
            return found.columns
    return None


def are_names(cells: list[str], found: Twins, above: list[Row], below: list[Row]) -> bool:
    """Is `u v` or `node1 node2` a header, and not an edge between vertices so named?"""
    pair, stem, mark_is_last = found
    under = [cell for row in below for k in pair for cell in row.cells[k : k + 1] if cell]
    if stem in LETTERS:
        titles = all(len(row.cells) < 2 or len(row.cells[0]) > 2 for row in above)
        return titles and bool(under) and all(map(is_number, under))
    for k, cell in enumerate(cells[:100]):
        column = [row.cells[k] for row in below if k < len(row.cells)]
        if cell.isalpha() and column and all(map(is_number, column)):
            return True
    others = under + [cell for row in above for cell in row.cells]
    if mark_is_last:
        return bool(under) and not any(label.startswith(cells[pair[0]][:-1]) for label in others)
    return bool(under) and not any(key.endswith(stem[-3:]) for key in keys_of(others))


def above_numbers(top: list[Row], body: list[Row], indent: int, spaced: bool) -> bool:
    """Are these a title or names that we do not know, above a table of numbered vertices?"""
    *titles, last = (row.cells[indent:] for row in top)
    if spaced:
        wordy = all(len(cells) > 2 for cells in [*titles, last])
    else:
        wordy = all(len(cells) == 1 for cells in titles) and (len(last) > 1 or " " in last[0])
    ends = (cell for row in body for cell in row.cells[indent : indent + 2])
    twice = len(last) > 3 and last[0] == last[2] and last[0].lower() in STEMS  # Node 1 Node 2
    return wordy and (twice or not any(map(is_number, last))) and all(map(is_number, ends))


def is_units(cells: list[str], layout: Layout) -> bool:
    """Is the row under the column names one of units, with nothing in the place of the ends?"""
    ends = [cell for k in layout.columns for cell in cells[k : k + 1]]
    no_ends = layout.width > 2 and len(cells) > 2 and set(ends) <= {"", "-", "[-]", "(-)"}
    return no_ends and not any(map(is_number, cells))
