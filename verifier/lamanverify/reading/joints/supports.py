"""The supports in a table's columns, and the skipped columns that may hold more."""

import re
from collections.abc import Iterator

from lamanverify.reading.account import listed
from lamanverify.reading.joints import names
from lamanverify.reading.joints.layout import SUPPORTS, Layout, has_words
from lamanverify.reading.joints.numerals import value_of
from lamanverify.reading.joints.table import Table
from lamanverify.reading.records import Note
from lamanverify.strict.display import show, show_list
from lamanverify.strict.structure.setting import ALONG_X, ALONG_Y, Reaction, pin

FEW = 10  # the different cells that a column of flags or codes may have
PINS = {"pin", "pinned", "fixed"}
EMPTY = {"", "-", "free", "none", "no", "n", "false", ".false.", "falsch", "faux", "falso"}
TRUE = {"true", ".true.", "t", "yes", "y", "x", "✓", "fixed", "held", "restrained", "wahr", "vrai"}


def without_supports(layout: Layout) -> str:
    """Return the way out that always works."""
    flags = "--pin, --roller and --roller-x"
    return f"{layout.holding().flag()} reads no supports, so that {flags} can name them"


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
        way_out = f"write 1 or 0 in every row, or else {without_supports(layout)}"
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
            raise table.error(f"{cause}; {without_supports(layout)}", line)


def may_hold_supports(table: Table, layout: Layout, k: int) -> bool:
    """Does a skipped column look like supports, by its name or by its cells?"""
    name, cells = table.name_of(k), set(table.column(k))
    is_few = len(cells) < FEW
    has_false = is_few and any(truth(cell) is False for cell in cells)
    is_blank = has_false and all(truth(cell) is False for cell in cells)
    if names.is_harmless(name) or (is_blank and ("" not in cells or cells <= EMPTY)):
        return False
    if names.is_support_like(name) or has_words(table, k, SUPPORTS | PINS):
        return True
    has_supports = layout.words is not None or None not in (layout.held_x, layout.held_y)
    is_index = names.is_label(name) and len(cells) == len(table.rows) and k < layout.x
    if has_supports or is_index or names.axis_of(name) or not has_false:
        return False
    are_codes = all(re.fullmatch("[01]{2,6}", cell) for cell in cells)
    return are_codes or all(value_of(cell) in (None, -1, 0, 1, 2, 3) for cell in cells)


def check_skipped(
    table: Table, layout: Layout, skipped: list[int], is_chosen: bool, note: Note
) -> None:
    """Refuse to skip columns that may hold supports. If the user chose so, only point them out."""
    found = [k for k in skipped if may_hold_supports(table, layout, k)]
    if not found:
        return
    cause = f"supports may be in the {listed('column', list(map(table.shown, found)))}"
    if is_chosen:
        note(f"{table.name}: {cause}, which --joint-columns leaves out")
    elif layout.has_flags:
        raise table.error(f"{cause} too; if there are none, say {layout.flag()}")
    else:
        if len(found) == 2:
            flag = layout.holding(*found).flag()
            cause += f"; {flag} holds joints along x and y where these are not 0"
        raise table.error(f"{cause}; {without_supports(layout)}")


def doubt_flags(table: Table, layout: Layout, reactions: list[Reaction]) -> str | None:
    """Return a doubt if the flags may be of another kind, such as 0 for a joint that is held."""
    columns = [k for k in (layout.held_x, layout.held_y) if k is not None]
    values = {value_of(cell) for k in columns for cell in set(table.column(k))} - {None, 0}
    if len(values) > 1 or (columns and len(reactions) > max(len(table.rows), 4)):
        why = "they have several such values" if len(values) > 1 else "that is most of them"
        cause = f"joints are held where their flags are not 0, and {why}"
        return f"{cause}; if that is wrong, {without_supports(layout)}"
    return None


def in_words(reactions: list[Reaction]) -> str:
    """Return `1 pinned; 2 held along x`, or `no supports`."""
    kinds: dict[str, str] = {}
    along = {ALONG_X: "held along x", ALONG_Y: "held along y"}
    for label, toward, _ in reactions:
        kinds[label] = "pinned" if label in kinds else along.get(toward, "on a roller")
    groups: dict[str, list[str]] = {}
    for label, kind in kinds.items():
        groups.setdefault(kind, []).append(label)
    parts = [f"{show_list(labels)} {kind}" for kind, labels in groups.items()]
    return " and ".join(parts) or "no supports"
