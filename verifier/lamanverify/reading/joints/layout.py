"""Which columns hold the labels, the coordinates and the supports."""

from collections.abc import Sequence
from typing import NamedTuple

from lamanverify.reading.account import listed
from lamanverify.reading.checks import numbered
from lamanverify.reading.joints import names
from lamanverify.reading.joints.labels import covering, first_number, matched, numbering, whole
from lamanverify.reading.joints.numerals import NUMERAL, value_of
from lamanverify.reading.joints.table import Table
from lamanverify.strict.display import show, show_list

SUPPORTS = {"pin", "pinned", "roller"}


class Layout(NamedTuple):
    """Columns, counted from 0. With no column of labels, the rows count from `first`."""

    label: int | None
    x: int
    y: int
    held_x: int | None = None
    held_y: int | None = None
    words: int | None = None  # `pin` or `roller dx dy`
    first: int = 0

    @property
    def taken(self) -> list[int]:
        """The columns that are read."""
        return [k for k in self[:6] if k is not None]

    @property
    def has_flags(self) -> bool:
        """Is there a column that holds joints along an axis?"""
        return self.held_x is not None or self.held_y is not None

    @property
    def after_label(self) -> str:
        """The positions from X on, as `--joint-columns` takes them."""
        return positions(*(self[1:5] if self.has_flags else self[1:3]))

    def flag(self) -> str:
        """Return the flag that chooses these columns."""
        return f"--joint-columns {positions(self.label)},{self.after_label}"

    def holding(self, x: int | None = None, y: int | None = None) -> "Layout":
        """Return the layout with these columns of flags, or with none."""
        return self._replace(held_x=x, held_y=y)


def positions(*columns: int | None) -> str:
    """Return the columns as `--joint-columns` takes them."""
    return ",".join("" if k is None else str(k + 1) for k in columns)


def names_coordinates(cells: list[str]) -> bool:
    """Do two of the cells name different axes?"""
    return len(set(map(names.axis_of, cells)) - {None}) > 1


def find_layout(table: Table, vertices: Sequence[str]) -> Layout:
    """Return the layout that the names give, or else the only one that suits the bars."""
    table.find_rows(names_coordinates, by_position=False)
    filled = [k for k in range(table.width) if any(table.column(k))]
    words = next((k for k in filled[2:] if has_words(table, k, SUPPORTS)), None)
    if table.names:
        layout = named_layout(table, vertices)
        words = None if words in layout.taken else words
    else:
        layout = bare_layout(table, [k for k in filled if words is None or k < words], vertices)
    if not layout.has_flags:
        layout = layout._replace(words=words)
    if layout.label is None:
        layout = layout._replace(first=numbering(table, vertices, layout.after_label))
    return layout


def has_words(table: Table, k: int, words: set[str]) -> bool:
    """Does a cell of a column start with one of the words?"""
    cells = (cell for cell in set(table.column(k)) if cell[:1].isalpha())
    return any(cell.lower().partition(" ")[0] in words for cell in cells)


def is_numeric(table: Table, k: int) -> bool:
    """Has a column only numbers?"""
    return all(map(NUMERAL.fullmatch, table.column(k)))


def varies(table: Table, k: int) -> bool:
    """Has a column different values? An empty cell counts as 0."""
    first, *others = {cell or "0" for cell in table.column(k)}
    value = value_of(first)
    return any(value is None or value_of(cell) != value for cell in others)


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


def bare_layout(table: Table, filled: list[int], vertices: Sequence[str]) -> Layout:
    """Return the layout of `x y`, `x y z` or `id x y`, which only columns of zeros may follow."""
    a, b, *more = filled
    check_unnamed(table, filled)
    if not more:
        return Layout(None, a, b)
    c, *more = more
    labelled, unlabelled = Layout(a, b, c), Layout(None, a, b)
    if any(value_of(cell) != 0 for k in more for cell in set(table.column(k))):
        held = (
            f", and {labelled.holding(*more[:2]).flag()} if supports follow"
            if len(more) > 1
            else ""
        )
        way_out = f"say {labelled.flag()} for `id x y`{held}"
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
