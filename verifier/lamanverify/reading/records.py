"""What the readers take and give."""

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
    columns: tuple[str, str] | None = None  # header names, or positions from 1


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


Record = TextGraph | Line
