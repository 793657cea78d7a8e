"""The layout of a table whose columns have names."""

from collections.abc import Sequence

from lamanverify.reading.account import listed
from lamanverify.reading.checks import numbered
from lamanverify.reading.joints import names
from lamanverify.reading.joints.labels import covering, first_number, matched
from lamanverify.reading.joints.layout import (
    Layout,
    is_numeric,
    positions,
    varies,
)
from lamanverify.reading.joints.table import Table


def names_coordinates(cells: list[str]) -> bool:
    """Do two of the cells name different axes?"""
    return len(set(map(names.axis_of, cells)) - {None}) > 1


def named_layout(table: Table, vertices: Sequence[str]) -> Layout:
    """Return the layout under a header."""
    x, y, z = (only(table, [names.axis_of(name) == a for name in table.names]) for a in "xyz")
    held = [only(table, [names.held_axis(name) == a for name in table.names]) for a in "xy"]
    if x is None or y is None:
        both = positions(*(k for k in (x, y, z) if k is not None))
        cause = f"the names are not x and y; to take these two, give {both} as X,Y"
        raise table.error(f"{cause} in --joint-columns ID,X,Y[,HELD_X,HELD_Y]", table.names_line)
    units = {names.unit_of(table.names[x]), names.unit_of(table.names[y])} - {""}
    others = [k for k in range(table.width) if k not in (x, y, z, *held)]
    layout = Layout(label_column(table, others, min(x, y), vertices), x, y, held[0], held[1])
    if len(units) > 1:
        cause = f"{table.shown(x)} and {table.shown(y)} have different units"
        raise table.error(f"{cause}; convert one, or say {layout.flag()}", table.names_line)
    return layout


def only(table: Table, fits: list[bool]) -> int | None:
    """Return the column that fits, if one does, and refuse several."""
    found = [k for k, fit in enumerate(fits) if fit]
    if len(found) > 1:
        both = " and ".join(f"{k + 1} ({table.shown(k)})" for k in found[:2])
        cause = f"the columns {both} name one axis; give positions with --joint-columns"
        raise table.error(cause, table.names_line)
    return found[0] if found else None


def label_column(table: Table, others: list[int], x: int, vertices: Sequence[str]) -> int | None:
    """Return the column of labels among `others`, or None if the rows' order labels them."""
    others = [k for k in others if any(table.column(k)) and not names.is_harmless(table.name_of(k))]
    likely = [k for k in others if names.is_label(table.name_of(k))]
    # The first column labels the rows in any language.
    likely = likely or [k for k in others[:1] if k < x and varies(table, k)]
    if not others:
        return None
    found = {k: labels for k in likely or [0, *others] if (labels := covering(table, k, vertices))}
    rivals = list(found)
    if not likely:
        rows = len(table.rows)
        in_order = matched(numbered(rows, first_number(rows, vertices) or 0), vertices)
        if all(labels == in_order and k in others for k, labels in found.items()):
            return None
    elif len(set(map(tuple, found.values()))) < 2:
        if found and not any(map(table.name_of, found)):  # pandas' index may suit by chance
            rivals += [k for k in likely if table.name_of(k) and is_numeric(table, k)]
        if len(rivals) == len(found):
            return [*found, *likely][0]
    cause = f"the joints' labels may be in the {listed('column', list(map(table.shown, rivals)))}"
    raise table.error(f"{cause}; say where with --joint-columns ID,X,Y", table.names_line)
