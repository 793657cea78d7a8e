"""From a path or an object to a graph: read as its author meant it, or refused with the cause.

The names below are what the reference may use. They are not public.
"""

import lamanverify.build  # noqa: F401 (it chooses the build, which must come first)
from lamanverify.reading.account import Account
from lamanverify.reading.certificate_file import Entry, parse_entry, read_entries
from lamanverify.reading.checks import numbered
from lamanverify.reading.detection import EXTENSIONS, detect
from lamanverify.reading.dispatch import (
    FORMATS,
    ONE_A_LINE,
    decode,
    lines_in,
    read_batches,
    read_graphs,
    read_records,
    read_text,
)
from lamanverify.reading.formats.plain import DECLARATION
from lamanverify.reading.records import (
    Block,
    Line,
    Note,
    ReadOptions,
    Record,
    parse_columns,
    parse_lines,
)
from lamanverify.reading.source import HEAD, Source, extension
from lamanverify.strict import limits

__all__ = [
    "DECLARATION",
    "EXTENSIONS",
    "FORMATS",
    "HEAD",
    "ONE_A_LINE",
    "Account",
    "Block",
    "Entry",
    "Line",
    "Note",
    "ReadOptions",
    "Record",
    "Source",
    "decimal_digits",
    "decode",
    "detect",
    "extension",
    "limits",
    "lines_in",
    "numbered",
    "parse_columns",
    "parse_entry",
    "parse_lines",
    "read_batches",
    "read_entries",
    "read_graphs",
    "read_records",
    "read_text",
]


def decimal_digits(bits: str) -> str:
    """Return the number with these bits. Its module is slow to load, and seldom needed."""
    from lamanverify.reading.formats import integer

    return integer.decimal_digits(bits)
