"""A row of column names, and the titles above it."""

from typing import NamedTuple

from lamanverify.reading.checks import numbered
from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note
from lamanverify.reading.tables.cells import Row
from lamanverify.reading.tables.column_names import (
    LETTERS,
    STARTS,
    STEMS,
    Twins,
    any_ends,
    core,
    joined_names,
    keys_of,
    start_and_end,
    twins,
)
from lamanverify.reading.text import is_number
from lamanverify.strict.display import show_list
from lamanverify.strict.errors import InputError

SAMPLE = 200
LAST_ROW = 20
ASK = "use --header yes to skip it, or --header no to read it as part of the graph"


class Layout(NamedTuple):
    """The rows to skip, and the columns of the two ends.

    `width` is the number of columns if a header stands over each of them, and otherwise 0.
    `named` tells that the header or the user names the ends, so that other columns mean nothing.
    """

    skipped: list[Row]
    columns: tuple[int, int] = (0, 1)
    width: int = 0
    named: bool = False


def find_layout(rows: list[Row], header: bool | None, spaced: bool) -> Layout:
    """Return the layout that the first rows suggest. `confirm` holds it against the whole file."""
    # A sheet's table may start in any column.
    indent = min(next(k for k, cell in enumerate(row.cells) if cell) for row in rows)
    columns = (indent, indent + 1)
    if header is False:
        return Layout([], columns)
    for k, row in enumerate(rows[:LAST_ROW]):
        if all(map(is_number, row.cells[indent:])):
            if k and above_numbers(rows[:k], rows[k:], indent, spaced):
                return Layout(rows[:k], columns)
            continue
        if spaced and (names := joined_names(row.cells)) != row.cells and rows[k + 1 :]:
            ends = any_ends(names)
            if ends and all(len(below.cells) == len(names) > 2 for below in rows[k + 1 :]):
                return Layout([*rows[:k], Row(row.line, names)], ends, len(names), True)
        named = named_ends(row.cells, rows[:k], rows[k + 1 :], header is True)
        if named is None:
            continue
        widths = {len(below.cells) for below in rows[k + 1 :]} - {1}
        # Row numbers with no name above them, or names of several words, shift the columns.
        if widths and (min(widths) > len(row.cells) or (spaced and max(widths) < len(row.cells))):
            return Layout(rows[: k + 1], columns)
        return Layout(rows[: k + 1], named, len(row.cells), True)
    top = rows[0].cells
    if has_row_numbers(rows):
        return Layout(rows[:1], (1, 2), len(top))
    k = next((k for k, row in enumerate(rows) if len(row.cells) > indent + 1), 0)  # past titles
    if is_unnamed(rows[k].cells[indent:]) and not spaced and rows[k + 1 :]:
        below = (cell for row in rows[k + 1 :] for cell in row.cells[indent : indent + 2])
        if not any(map(str.isdigit, below)):
            return Layout(rows[: k + 1], columns)
    counts = all(cell.isdigit() for cell in top) and top[0] != "0" and len(top) < 3
    return Layout(rows[:1] if header and not counts else [], columns)


def is_unnamed(cells: list[str]) -> bool:
    """Is this 0, 1, ..., which pandas writes above columns that have no names?"""
    return len(cells) > 1 and cells == numbered(len(cells))


def has_row_numbers(rows: list[Row]) -> bool:
    """Is the first column one of numbers under no name, as pandas and R write it?"""
    corner, *names = rows[0].cells
    words = len(names) > 1 and all(names) and not any(map(is_number, names))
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
        if k not in pair and cell.isalpha() and column and all(map(is_number, column)):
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


def confirm(layout: Layout, listing: Listing) -> None:
    """Refuse to skip a row that speaks of the graph's own vertices."""
    for row in layout.skipped:
        cells = row.cells[:2]
        if row is layout.skipped[-1]:
            if is_unnamed([cell for cell in row.cells if cell]):
                return
            if layout.width > 2 and row.cells[layout.columns[0]][-1:].isdigit():
                return  # `node1,node2,weight` is a header even if there is a vertex node1
            cells = [cell for k in layout.columns for cell in row.cells[k : k + 1]]
        words = [cell for cell in cells if not is_number(cell)]
        if len(cells) > 1 and (not words or any(word in listing.index for word in words)):
            raise InputError(
                f"{listing.name}, line {row.line}: {show_list(cells)} may be an edge, or belong "
                f"to the column names on line {layout.skipped[-1].line}; {ASK}"
            )


def refuse_second_header(layout: Layout, listing: Listing) -> None:
    """Refuse the column names where they come again, as they do in files that were joined."""
    names = [layout.skipped[-1].cells[k] for k in layout.columns]
    if all(name in listing.index for name in names) and core(names[0].lower()) in STARTS:
        u, v = (listing.index[name] for name in names)
        pairs = zip(listing.ends[0::2], listing.ends[1::2])
        if all(pair == (u, v) for pair in pairs if u in pair or v in pair):
            raise InputError(f"{listing.place_of(names[0])}: the column names again; remove them")


def refuse_possible_header(first: list[str], line: int, listing: Listing) -> None:
    """Ask about a first row that has nothing to do with the rest of the graph."""
    words = [cell for cell in first if not is_number(cell)]
    if not words or any(listing.occurrences(word) > first.count(word) for word in words):
        return
    others = [label for label in listing.index if label not in first]
    edges = len(listing.ends) // 2 - (len(first) == 2)
    if not edges or not others:
        return
    if not all(map(is_number, others)):
        if len(words) < len(first) or len(others) >= 2 * edges:
            return
        if len(first) == 1 and len(listing.lone) > 1 and listing.lone[1][1] < listing.line_of(0):
            return  # the file starts with a list of its vertices
        shapes = set(map(shape, others))
        if all(shape(word) in shapes for word in words) and "".join(words).lower() != "uv":
            return
    what = "an edge that touches no other" if len(first) == 2 else "a vertex with no edge"
    if len(words) < len(first):
        what = "an edge"
    raise InputError(
        f"{listing.name}, line {line}: {show_list(first)} may be a title or column names, "
        f"or {what}; {ASK}"
    )


def note_lone_row(first: Row, listing: Listing, spaced: bool, chosen: bool, note: Note) -> None:
    """Point out a first row like `x,y`, or any words in `chosen` columns, that no edge touches."""
    cells = first.cells[:2]
    usual = "".join(cells).lower() in ("xy", "ij", "st") or (not spaced and any_ends(cells))
    words = (usual or chosen) and not any(map(is_number, cells))
    if words and len(listing.ends) > 2 and all(listing.occurrences(cell) == 1 for cell in cells):
        note(
            f"{listing.name}, line {first.line}: {show_list(cells)} is read as an edge that "
            "touches no other; use --header yes if these are column names"
        )


def shape(label: str) -> str:
    """Return what labels of one series share: `p` for `p12`, and nothing for a single letter."""
    return label.rstrip("0123456789") if len(label) > 1 else ""
