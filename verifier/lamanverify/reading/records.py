"""What the readers take and give."""

import re
from collections.abc import Callable
from typing import NamedTuple

from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

Note = Callable[[str], None]


class ReadOptions(NamedTuple):
    """What the reading flags say. None leaves it to the content."""

    format: str | None = None
    header: bool | None = None
    repeated: str | None = None
    columns: tuple[str, ...] | None = None  # header names, or positions from 1
    lines: tuple[int, int | None] | None = None  # the first and the last, counted from 1

    @property
    def has_faces(self) -> bool:
        """Is each row a closed cycle, and not one edge?"""
        return len(self.columns or ()) > 2


def parse_columns(text: str) -> tuple[str, ...]:
    """Return the names or positions in `A,B` or `A,B,C`."""
    if "," not in text:
        raise InputError("give two names or positions, such as 2,3, or more of them for faces")
    return tuple(map(str.strip, text.split(",")))


def parse_lines(text: str) -> tuple[int, int | None]:
    """Return the first and the last line of `A:B`, `A:` or `:B`."""
    found = re.fullmatch(r"\s*([0-9]{0,18})\s*:\s*([0-9]{0,18})\s*", text)
    if found:
        first, last = int(found[1] or 1), int(found[2]) if found[2] else None
        if first > 0 and (last is None or first <= last):
            return first, last
    raise InputError("give the first and the last line, counted from 1, as in 5:20, 5: or :20")


def refuse_table_flags(options: ReadOptions, name: str, what: str) -> None:
    """Refuse `--columns` and `--header yes` for a file that can obey neither."""
    if options.columns:
        raise InputError(f"{name}: {what} has no columns of ends to choose; leave out --columns")
    if options.header:
        raise InputError(f"{name}: {what} has no header row to skip; leave out --header")


class Line(NamedTuple):
    """One graph of a file with one a line, not yet decoded, and so cheap to send to a worker."""

    text: str
    name: str
    number: int
    format: str

    @property
    def place(self) -> str:
        """Where it stands, for a message."""
        return f"{self.name}, line {self.number}"


class Block(NamedTuple):
    """Whole lines of such a file, not yet split, and the number of the first."""

    text: str
    name: str
    first: int


Record = TextGraph | Line
