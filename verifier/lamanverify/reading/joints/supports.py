"""The supports in a table's columns, and the skipped columns that may hold more."""

from collections.abc import Iterator

from lamanverify.reading.joints import names
from lamanverify.reading.joints.layout import SUPPORTS, Layout, lower
from lamanverify.reading.joints.numerals import value_of
from lamanverify.reading.joints.table import Table
from lamanverify.strict.display import show, show_list
from lamanverify.strict.structure.setting import ALONG_X, ALONG_Y, Reaction, pin

PINS = {"pin", "pinned", "fixed"}
EMPTY = {"", "-", "free", "none", "no", "n", "false", ".false.", "falsch", "faux", "falso"}
TRUE = {"true", ".true.", "t", "yes", "y", "x", "✓", "fixed", "held", "restrained", "wahr", "vrai"}
BY_FLAGS = "and --pin, --roller and --roller-x then name the supports"


def reactions_of(table: Table, layout: Layout, labels: list[str]) -> list[Reaction]:
    """Return the reactions in the order of the rows."""
    if layout.words is not None:
        return list(reactions_in_words(table, layout, layout.words, labels))
    held = [flags_in(table, layout, k) for k in (layout.held_x, layout.held_y)]
    return [
        Reaction(label, toward, f"{table.name}, line {row.line}")
        for row, label, x, y in zip(table.rows, labels, *held)
        if x or y
        for toward, is_held in ((ALONG_X, x), (ALONG_Y, y))
        if is_held
    ]


def flags_in(table: Table, layout: Layout, k: int | None) -> list[bool]:
    """Return for each row whether its cell in a column is true, or not 0."""
    if k is None:
        return [False] * len(table.rows)
    cells = table.column(k)
    truths = {cell: truth(cell) for cell in dict.fromkeys(cells)}
    if "T" in truths:  # alone, F may stand for "fixed" as well as for "false" or "free"
        truths["F"] = False
    if "" in truths and not any(truths.values()):  # 0 may be the displacement that is allowed
        truths.update((cell, None) for cell in list(truths) if value_of(cell) == 0)
    for cell in (cell for cell, known in truths.items() if known is None):
        cause = f"{show(cell)} in column {table.shown(k)} may mean held or free"
        way_out = f"write 1 or 0 in every row, or else {layout.flag()} skips it, {BY_FLAGS}"
        raise table.error(f"{cause}; {way_out}", table.rows[cells.index(cell)].line)
    return [bool(truths[cell]) for cell in cells]


def truth(cell: str) -> bool | None:
    """Return what a flag says, or None if that is not known."""
    if cell.lower() in EMPTY or cell.lower() in TRUE:
        return cell.lower() in TRUE
    value = value_of(cell)
    return None if value is None else value != 0


def reactions_in_words(
    table: Table, layout: Layout, k: int, labels: list[str]
) -> Iterator[Reaction]:
    """Yield the reactions of `pin` and `roller dx dy`. Named columns are never dx and dy."""
    end = k + 1 if k + 1 < len(table.names) else None
    for (line, cells), label in zip(table.rows, labels):
        said, place = " ".join(cells[k:end]), f"{table.name}, line {line}"
        word, *rest = said.lower().split() or [""]
        toward = [value for value in map(value_of, rest) if value is not None]
        if word in PINS and not rest:
            yield from pin(label, place)
        elif word == "roller" and len(toward) == len(rest) == 2:
            yield Reaction(label, (toward[0], toward[1]), place)
        elif said.lower() not in EMPTY and said != "0":
            cause = f"{show(said)} is not `pin`, or `roller dx dy` with the reaction's direction"
            raise table.error(f"{cause}; {layout.flag()} skips the column, {BY_FLAGS}", line)


def may_hold_supports(table: Table, layout: Layout, k: int) -> bool:
    """Does a skipped column look like supports, by its name or by its cells?"""
    name, cells = table.name_of(k), set(table.column(k))
    truths = set(map(truth, cells))
    is_blank = truths == {False} and ("" not in cells or cells <= EMPTY)
    if is_blank or names.is_harmless(name):
        return False
    if names.is_support_like(name) or not lower(table, k).isdisjoint(SUPPORTS | PINS):
        return True
    has_supports = layout.words is not None or None not in (layout.held_x, layout.held_y)
    are_flags = len(cells) < 4 and all(value_of(cell) in (None, -1, 0, 1) for cell in cells)
    is_mixed = False in truths and len(cells) > 1
    return are_flags and is_mixed and not (has_supports or names.axis_of(name))


def doubt_columns(table: Table, layout: Layout, skipped: list[int]) -> str | None:
    """Return the words for skipped columns that may hold supports, with the flags to choose."""
    found = [k for k in skipped if may_hold_supports(table, layout, k)]
    if not found:
        return None
    shown = show_list([table.name_of(k) or str(k + 1) for k in found])
    cause = f"supports may be in the skipped column{'s' * (len(found) > 1)} {shown}"
    if layout.held_x is not None or layout.held_y is not None:
        return f"{cause}; {layout.flag(layout.held_x, layout.held_y)} reads no more than it names"
    if len(found) == 2:
        cause += f"; {layout.flag(*found)} holds a joint along x and y where they are not 0"
    return f"{cause}; {layout.flag()} reads none, {BY_FLAGS}"


def doubt_flags(table: Table, layout: Layout, reactions: list[Reaction]) -> str | None:
    """Return a doubt if the flags may be of another kind, such as 0 for a joint that is held."""
    columns = [k for k in (layout.held_x, layout.held_y) if k is not None]
    values = {value_of(cell) for k in columns for cell in set(table.column(k))} - {None, 0}
    if len(values) > 1 or (columns and len(reactions) > max(len(table.rows), 4)):
        why = "they have several such values" if len(values) > 1 else "that is most of them"
        cause = f"joints are held where their flags are not 0, and {why}"
        return f"{cause}; if that is wrong, {layout.flag()} skips the flags, {BY_FLAGS}"
    return None


def in_words(reactions: list[Reaction]) -> str:
    """Return `1 pinned; 2 held along x`, or `no supports`."""
    kinds: dict[str, str] = {}
    along = {ALONG_X: "held along x", ALONG_Y: "held along y"}
    for label, toward, _ in reactions:
        kinds[label] = "pinned" if label in kinds else along.get(toward, "on a roller")
    groups = {
        kind: [v for v in kinds if kinds[v] == kind] for kind in dict.fromkeys(kinds.values())
    }
    return (
        " and ".join(f"{show_list(held)} {kind}" for kind, held in groups.items()) or "no supports"
    )
