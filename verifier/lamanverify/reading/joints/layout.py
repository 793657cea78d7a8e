"""Which columns hold the labels, the coordinates and the supports, and what their cells show."""

from typing import NamedTuple

from lamanverify.reading.joints.numerals import NUMERAL, value_of
from lamanverify.reading.joints.table import Table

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
