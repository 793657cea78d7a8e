"""The columns that `--joint-columns` names."""

from collections.abc import Sequence

from lamanverify.reading.checks import natural
from lamanverify.reading.joints.labels import numbering
from lamanverify.reading.joints.layout import Layout, names_coordinates, only
from lamanverify.reading.joints.table import Table
from lamanverify.strict.display import show_list
from lamanverify.strict.errors import InputError

COUNTING = ("0..", "1..")
FORM = "give ID,X,Y or ID,X,Y,HELD_X,HELD_Y, and leave ID empty if the rows have no labels"


def chosen_layout(table: Table, flag: str, vertices: Sequence[str]) -> Layout:
    """Return the layout that the user gives."""
    asked = [part.strip() for part in flag.split(",")]
    asked = ["", *asked] if len(asked) == 2 else asked
    if len(asked) not in (3, 5) or not all(asked[1:3]):
        raise InputError(f"--joint-columns: {FORM}")
    first = COUNTING.index(asked[0]) if asked[0] in COUNTING else None
    asked[0] = asked[0] if first is None else ""
    named = [part for part in asked if part and natural(part) is None]

    def has_names(cells: list[str]) -> bool:
        return {name.lower() for name in named} <= {cell.lower() for cell in cells}

    table.find_rows(has_names if named else names_coordinates, by_position=not named)
    if named and not table.names:
        cause = f"no line above the joints names the columns {show_list(named)}"
        raise table.error(f"{cause}; give --joint-columns positions, counted from 1")
    label, x, y, *held = (column_of(table, part) if part else None for part in asked)
    layout = Layout(label, x or 0, y or 0).holding(*held)
    if len(set(layout.taken)) < len(layout.taken):
        raise InputError("--joint-columns: a column is given twice; name each once")
    if label is None and first is None:
        first = numbering(table, vertices, layout.after_label)
    return layout._replace(first=first or 0)


def column_of(table: Table, part: str) -> int | None:
    """Return the column that a name or a position picks."""
    position, width = natural(part), max(table.width, len(table.names))
    if position is None:
        same = [name == part for name in table.names]
        return only(table, same if any(same) else [n.lower() == part.lower() for n in table.names])
    if not 1 <= position <= width:
        raise table.error(f"has no column {position}; give positions from 1 to {width}")
    return position - 1
