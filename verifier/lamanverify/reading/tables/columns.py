"""The columns that `--columns` names."""

from lamanverify.reading.checks import natural
from lamanverify.reading.tables.cells import Row
from lamanverify.reading.tables.header_row import LAST_ROW, SAMPLE, Layout, find_layout
from lamanverify.reading.text import is_number
from lamanverify.strict.display import counted, show, show_list
from lamanverify.strict.errors import InputError


def chosen_layout(
    rows: list[Row],
    comment: Row | None,
    columns: tuple[str, ...],
    header: bool | None,
    spaced: bool,
    name: str,
) -> Layout:
    """Return the layout with the ends where the user says. Names may stand in a `comment`."""
    if all(map(natural, columns)):
        width = max(len(row.cells) for row in rows)
        # A face with more corners may come after the sample.
        later = len(columns[3:]) if len(rows) == SAMPLE else 0
        chosen = positions(columns, width + later, name)
        skipped, _, names, _ = find_layout(rows, header, spaced)
        if header is not False and not names:
            skipped = rows[: max(len(skipped), count_headers(rows, sorted(chosen)[:3]))]
        return Layout(skipped, chosen, names, True)
    if header is False:
        raise InputError(f"{name}: with --header no, the columns have no names; give positions")
    for k, row in [*enumerate(rows[:LAST_ROW], 1), *([(0, comment)] if comment else [])]:
        found = [column_of(column, row, columns, name) for column in columns]
        if None not in found:
            check_width(row, rows[k:], spaced, name)
            return Layout(rows[:k], distinct([k or 0 for k in found], name), len(row.cells), True)
    raise InputError(
        f"{name}: no row names the columns {show_list(columns)}; the first row has "
        f"{show_list(rows[0].cells)}; give its names, or positions counted from 1"
    )


def check_width(names: Row, below: list[Row], spaced: bool, name: str) -> None:
    """Refuse names that do not stand one over each column."""
    widths, width = {len(row.cells) for row in below} - {1}, len(names.cells)
    if widths and ((spaced and width not in widths) or min(widths) > width):
        raise InputError(
            f"{name}, line {names.line}: {counted(width, 'name')} stand above rows of "
            f"{max(widths)} cells; give the columns by position, counted from 1"
        )


def positions(columns: tuple[str, ...], width: int, name: str) -> tuple[int, ...]:
    """Return the columns, counted from 0, of a table that has no names."""
    chosen = [(natural(column) or 0) - 1 for column in columns]
    if not all(0 <= k < width for k in chosen):
        asked = show_list(columns)
        raise InputError(f"{name}: has no columns {asked}; give positions from 1 to {width}")
    return distinct(chosen, name)


def distinct(columns: list[int], name: str) -> tuple[int, ...]:
    """Return the columns, which must differ."""
    if len(set(columns)) < len(columns):
        twice = max(columns, key=columns.count) + 1
        raise InputError(f"{name}: both ends would be in column {twice}; name each column once")
    return tuple(columns)


def column_of(column: str, row: Row, asked: tuple[str, ...], name: str) -> int | None:
    """Return the column that a name or a position picks under a row, if there is one."""
    # 0 is no position, so `0,1` are the names that pandas gives.
    if (position := natural(column)) and "0" not in asked:
        return position - 1 if position <= len(row.cells) else None
    found = [k for k, cell in enumerate(row.cells) if cell == column]
    found = found or [k for k, cell in enumerate(row.cells) if cell.lower() == column.lower()]
    if len(found) > 1:
        raise InputError(
            f"{name}, line {row.line}: {len(found)} columns are named {show(column)}; "
            "give the columns by position, counted from 1"
        )
    return found[0] if found else None


def count_headers(rows: list[Row], ends: list[int]) -> int:
    """Return how many rows at the top are too short for an edge, or have words above numbers."""
    last = max(ends)
    k = next(k for k, row in enumerate(rows) if len(row.cells) > last)
    top, body = rows[k].cells, [row.cells for row in rows[k + 1 :] if len(row.cells) > last]
    above = [cell for row in rows[:k] for cell in row.cells]
    if k and (last < 2 or (len(above) < 3 and "".join(above).isdigit() and above[0] != "0")):
        return 0  # a vertex alone, or `n m`
    if any(is_number(top[end]) for end in ends) or not body:
        return k
    if k and {top[end] for end in ends}.isdisjoint(cells[end] for cells in body for end in ends):
        return k + 1  # the names under a title
    columns = range(min(len(top), 100))
    numeric = (c for c in columns if all(is_number("".join(cells[c : c + 1])) for cells in body))
    return k + any(not is_number(top[c]) for c in numeric)
