"""The layout of a table with no names, as the bars' labels show it."""

from collections.abc import Sequence

from lamanverify.reading.joints import names
from lamanverify.reading.joints.labels import covering, first_number, matched, whole
from lamanverify.reading.joints.layout import (
    Layout,
    is_numeric,
    varies,
)
from lamanverify.reading.joints.numerals import value_of
from lamanverify.reading.joints.table import Table
from lamanverify.strict.display import show, show_list


def bare_layout(table: Table, filled: list[int], vertices: Sequence[str]) -> Layout:
    """Return the layout of `x y`, `x y z` or `id x y`, which only columns of zeros may follow."""
    a, b, *more = filled
    check_unnamed(table, filled)
    if not more:
        return Layout(None, a, b)
    c, *more = more
    labelled, unlabelled = Layout(a, b, c), Layout(None, a, b)
    if any(value_of(cell) != 0 for k in more for cell in set(table.column(k))):
        way_out = f"say {labelled.flag()} for `id x y`"
        if len(more) > 1:
            way_out += f", and {labelled.holding(*more[:2]).flag()} if supports follow"
        raise table.error(f"{len(filled)} columns have no names; {way_out}")
    cells, flags = table.column(a), f"{labelled.flag()} or {unlabelled.flag()}"
    if not is_numeric(table, a):
        return labelled
    if first_number(len(cells), vertices) is None:
        strays = set(matched(cells, vertices)).difference(vertices)
        if all(whole(cell).isdigit() for cell in strays):
            return labelled
        raise table.error(f"the rows fit the bars neither as `id x y` nor as `x y z`; say {flags}")
    is_level = not varies(table, c)
    is_labels = covering(table, a, vertices) is not None
    if not is_level and not is_labels and not counts(cells):
        cause = "as `id x y`, a joint has no coordinates, and as `x y z`, the frame is not plane"
        raise table.error(f"{cause}; add the joint, or pick two axes with --joint-columns X,Y")
    if is_level and (is_labels or counts(cells)):
        raise table.error(f"the rows may be `id x y` or `x y z`; say {flags}")
    return unlabelled if is_level else labelled


def counts(cells: list[str]) -> bool:
    """Do the cells count upwards from 0 or 1?"""
    return any(all(value_of(cell) == k for k, cell in enumerate(cells, first)) for first in (0, 1))


def check_unnamed(table: Table, filled: list[int]) -> None:
    """Refuse names that are not understood, as in `node,r,theta`, and rows of unlike lengths."""
    for line, cells in (row for row in table.aside if row.line < table.rows[0].line):
        # Between spaces, a title has as many words by chance.
        are_names = not table.splitter.spaced or any(map(names.is_curved, cells))
        if len(cells) > filled[-1] and are_names:
            cause = f"none of {show_list(cells)} is known as x or y"
            raise table.error(f"{cause}; name the columns with --joint-columns ID,X,Y", line)
    for line, cells in table.rows:
        if len(cells) <= filled[-1]:
            cause = f"the row with {show(next(filter(None, cells), ''))} is shorter than others"
            raise table.error(f"{cause}; mend it, or give positions with --joint-columns", line)
