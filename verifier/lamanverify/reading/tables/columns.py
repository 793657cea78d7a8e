"""The two columns that `--columns` names."""

from lamanverify.reading.checks import natural
from lamanverify.reading.tables.cells import Row
from lamanverify.reading.tables.header_row import LAST_ROW, Layout, find_layout
from lamanverify.reading.text import is_number
from lamanverify.strict.display import counted, show, show_list
from lamanverify.strict.errors import InputError


def chosen_layout(
    rows: list[Row],
    comment: Row | None,
    columns: tuple[str, str],
    header: bool | None,
    spaced: bool,
    name: str,
) -> Layout:
    """Return the layout with the ends where the user says. Names may stand in a `comment`."""
    if all(map(natural, columns)):
        i, j = positions(columns, max(len(row.cells) for row in rows), name)
        found = find_layout(rows, header, spaced)
        skipped = found.skipped
        if header is not False and not found.width:
            skipped = rows[: max(len(skipped), count_headers(rows, i, j))]
        return Layout(skipped, (i, j), found.width, True)
    if header is False:
        raise InputError(f"{name}: with --header no, the columns have no names; give positions")
    for k, row in [*enumerate(rows[:LAST_ROW], 1), *([(0, comment)] if comment else [])]:
        found_i, found_j = (column_of(column, row, columns, name) for column in columns)
        if found_i is None or found_j is None:
            continue
        widths = {len(below.cells) for below in rows[k:]} - {1}
        if (spaced and widths and len(row.cells) not in widths) or (
            min(widths, default=0) > len(row.cells) > 0 and k
        ):
            raise InputError(
                f"{name}, line {row.line}: {counted(len(row.cells), 'name')} stand above rows of "
                f"{max(widths)} cells; give the columns by position, counted from 1"
            )
        return Layout(rows[:k], distinct(found_i, found_j, name), len(row.cells), True)
    raise InputError(
        f"{name}: no row names the columns {' and '.join(map(show, columns))}; the first row has "
        f"{show_list(rows[0].cells)}; give two of its names, or positions counted from 1"
    )


def positions(columns: tuple[str, str], width: int, name: str) -> tuple[int, int]:
    """Return the columns, counted from 0, of a table that has no names."""
    i, j = (natural(column) or 0 for column in columns)
    if not (0 < i <= width and 0 < j <= width):
        asked = " and ".join(map(show, columns))
        raise InputError(f"{name}: has no columns {asked}; give two positions from 1 to {width}")
    return distinct(i - 1, j - 1, name)


def distinct(i: int, j: int, name: str) -> tuple[int, int]:
    """Return two columns, which must differ."""
    if i == j:
        raise InputError(f"{name}: both ends would be in column {i + 1}; name two columns")
    return i, j


def column_of(column: str, row: Row, both: tuple[str, str], name: str) -> int | None:
    """Return the column that a name or a position picks under a row, if there is one."""
    # 0 is no position, so `0,1` are the names that pandas gives.
    if (position := natural(column)) and "0" not in both:
        return position - 1 if position <= len(row.cells) else None
    found = [k for k, cell in enumerate(row.cells) if cell == column]
    found = found or [k for k, cell in enumerate(row.cells) if cell.lower() == column.lower()]
    if len(found) > 1:
        raise InputError(
            f"{name}, line {row.line}: {len(found)} columns are named {show(column)}; "
            "give the columns by position, counted from 1"
        )
    return found[0] if found else None


def count_headers(rows: list[Row], i: int, j: int) -> int:
    """Return how many rows at the top are too short for an edge, or have words above numbers."""
    last = max(i, j)
    k = next(k for k, row in enumerate(rows) if len(row.cells) > last)
    top, body = rows[k].cells, [row.cells for row in rows[k + 1 :] if len(row.cells) > last]
    above = [cell for row in rows[:k] for cell in row.cells]
    if k and (last < 2 or (len(above) < 3 and "".join(above).isdigit() and above[0] != "0")):
        return 0  # a vertex alone, or `n m`
    if any(is_number(top[end]) for end in (i, j)) or not body:
        return k
    if k and not any(top[end] in (cells[i], cells[j]) for cells in body for end in (i, j)):
        return k + 1  # the names under a title
    columns = range(min(len(top), 100))
    numeric = (c for c in columns if all(is_number("".join(cells[c : c + 1])) for cells in body))
    return k + any(not is_number(top[c]) for c in numeric)
