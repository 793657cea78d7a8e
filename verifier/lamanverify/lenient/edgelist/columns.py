"""The two columns that `--columns` names."""

from lamanverify.lenient.checks import natural
from lamanverify.lenient.edgelist.cells import Row
from lamanverify.lenient.edgelist.header_row import LAST_ROW, Layout, find_layout
from lamanverify.lenient.records import ReadOptions
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError


def chosen_layout(rows: list[Row], options: ReadOptions, spaced: bool, name: str) -> Layout:
    """Return the layout with the ends in the columns that the user names."""
    assert options.columns is not None
    a, b = options.columns
    i, j = natural(a), natural(b)
    if i and j:
        return Layout(find_layout(rows, options.header, spaced).skipped, (i - 1, j - 1), 1 << 30)
    for k, row in enumerate(rows[:LAST_ROW]):
        if a in row.cells and b in row.cells:
            return Layout(rows[: k + 1], (row.cells.index(a), row.cells.index(b)), len(row.cells))
    raise InputError(f"{name}: no row names the columns {show(a)} and {show(b)}; mend --columns")
