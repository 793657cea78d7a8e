"""A table of joints, read as its author meant it or refused, and the line that tells how."""

import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from lamanverify.reading.account import listed, skipped_lines
from lamanverify.reading.joints import names, supports
from lamanverify.reading.joints.chosen import chosen_layout
from lamanverify.reading.joints.labels import labels_of
from lamanverify.reading.joints.layout import Layout, find_layout, varies
from lamanverify.reading.joints.numerals import doubtful_comma, number
from lamanverify.reading.joints.table import Table
from lamanverify.reading.records import Note
from lamanverify.strict.display import counted, show
from lamanverify.strict.errors import InputError
from lamanverify.strict.structure.setting import Joints

TOTALS = r"(?i)(?:grand )?(?:total|sum|mean|average|gesamt)"


def read_table(
    text: str, name: str, vertices: Sequence[str], columns: str | None, is_part: bool, note: Note
) -> tuple[Joints, str]:
    """Return the joints and the `read:` line. `is_part` says that the user chose the lines."""
    table = Table(text, name)
    try:
        if columns is None:
            layout = find_layout(table, vertices)
        else:
            layout = chosen_layout(table, columns, vertices)
        skipped = skipped_columns(table, layout)
        check_gaps(table, layout)
        positions = zip(*coordinates(table, layout))
        check_plane(table, layout, skipped)
        labels = labels_of(table, layout.label, layout.first, vertices)
        table.check_count()
        loose = set(labels).difference(vertices)
        if loose and layout.label is not None and not is_part:
            check_one_table(table, labels, loose)
        reactions = supports.reactions_of(table, layout, labels)
        supports.check_skipped(table, layout, skipped, columns is not None, note)
    except InputError as error:
        raise InputError(f"{error}{table.offer_part(len(vertices))}") from None
    if doubt := supports.doubt_flags(table, layout, reactions):
        note(f"{name}: {doubt}")
    if line := table.supports_aside():
        note(f"{name}, line {line}: skipped, though it may name a support; use --pin or --roller")
    told = tell(table, layout, labels, loose, supports.in_words(reactions), skipped)
    return Joints(name, dict(zip(labels, positions)), reactions), told


def skipped_columns(table: Table, layout: Layout) -> list[int]:
    """Return the columns that have a name or a cell, and are not read."""
    # With no names over them, the cells after `roller` are its direction.
    end = table.width if layout.words is None else layout.words
    others = (k for k in range(max(end, len(table.names))) if k not in layout.taken)
    return [k for k in others if table.name_of(k) or any(table.column(k))]


def check_gaps(table: Table, layout: Layout) -> None:
    """Refuse a short row between spaces, which do not show where its empty cell is."""
    if table.splitter.spaced and (table.names or layout.has_flags):
        axes = [k for k, name in enumerate(table.names) if names.axis_of(name)]
        least = max(layout.label or 0, layout.x, layout.y, *axes) + 1
        full = max(len(table.names), max(layout.taken) + 1)
        for line, cells in table.rows:
            if least < len(cells) < full:
                cause = "a cell is missing, and spaces do not show which"
                raise table.error(f"{cause}; fill it in", line)


def coordinates(table: Table, layout: Layout) -> list[list[Fraction]]:
    """Return all x and all y."""
    xs, ys = table.column(layout.x), table.column(layout.y)
    cells, values = xs + ys, {}

    def line_of(cell: str) -> int:
        return next(row.line for row, x, y in zip(table.rows, xs, ys) if cell in (x, y))

    for cell in dict.fromkeys(cells):
        try:
            values[cell] = number(cell)
        except InputError as error:
            cause = str(error) if cell else "a joint needs two coordinates; fill them in"
            raise table.error(cause, line_of(cell)) from None
    if comma := doubtful_comma(list(values)):
        cause = f"in {show(comma)}, the comma may mark decimals or thousands"
        way_out = "write all coordinates with a decimal point, and no mark for thousands"
        raise table.error(f"{cause}; {way_out}", line_of(comma))
    return [[values[cell] for cell in axis] for axis in (xs, ys)]


def check_plane(table: Table, layout: Layout, skipped: list[int]) -> None:
    """Refuse a third axis that varies."""
    for k in skipped:
        axis = names.axis_of(table.name_of(k))
        taken = [names.axis_of(table.name_of(j)) for j in (layout.x, layout.y)]
        if axis and axis not in taken and varies(table, k):
            cause = f"the column {table.shown(k)} varies, so the frame is not plane"
            way_out = "only plane frames are read"
            if len(others := [j for j in (layout.x, layout.y) if varies(table, j)]) == 1:
                cause = f"the frame lies along {table.shown(others[0])} and {table.shown(k)}"
                flag = Layout(layout.label, others[0], k).flag()
                way_out = f"it is not plane in x and y, so say {flag} with any HELD_X,HELD_Y"
            raise table.error(f"{cause}; {way_out}")


def check_one_table(table: Table, labels: list[str], loose: set[str]) -> None:
    """Refuse joints with no bar that may be a line of counts or totals, or a second table."""
    rows = table.rows
    if labels[0] in loose and not table.names and all(map(str.isdigit, rows[0].cells)):
        flags = f"--joint-lines {rows[0].line + 1}: skips it, and 1: keeps it"
        raise table.error(f"this row has no bar, and may hold counts; {flags}", rows[0].line)
    if labels[-1] in loose and re.match(TOTALS, labels[-1]):
        flags = f"--joint-lines :{rows[-2].line} skips it, and 1: keeps it"
        raise table.error(f"this row has no bar, and may hold totals; {flags}", rows[-1].line)
    last = max(k for k, label in enumerate(labels) if label not in loose)
    for above, row in pairwise(rows[last:]):
        if row.line > above.line + 1:
            cause = "the rows from here on have no bar, and may be another table"
            flags = f"--joint-lines :{above.line} skips them, and :{rows[-1].line} keeps them"
            raise table.error(f"{cause}; {flags}", row.line)


def tell(
    table: Table, layout: Layout, labels: list[str], loose: set[str], held: str, skipped: list[int]
) -> str:
    """Return the `read:` line."""
    cells, splitter = table.rows[0].cells, table.splitter
    text = f"read: {counted(len(labels), 'joint')} from columns "
    text += ",".join(map(table.shown, layout.taken))
    if layout.label is None:
        text += f", numbered from {layout.first}"
    text += f", first {show(labels[0])} at ({cells[layout.x]} {cells[layout.y]})"
    if loose:
        text += f", {len(loose)} with no bar, first {show(next(v for v in labels if v in loose))}"
    whole = splitter.skipped.union(row.line for row in table.aside) - {table.names_line}
    commented = splitter.commented - whole - {table.names_line}
    parts = [*skipped_lines(whole, commented), listed("column", list(map(table.shown, skipped)))]
    return f"{text}; {held}" + f"; skipped {' and '.join(filter(None, parts))}" * any(parts)
