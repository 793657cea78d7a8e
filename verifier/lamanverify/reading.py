"""A door for the reference, and not public: the readers of files, and their parts."""

from lamanverify.lenient.certificate_file import Entry, parse_entry, read_entries
from lamanverify.lenient.checks import check_label, check_size, numbered, settle_edges
from lamanverify.lenient.detect import EXTENSIONS, certificate_as_graph, detect
from lamanverify.lenient.dispatch import (
    ELSEWHERE,
    FORMATS,
    ONE_A_LINE,
    decode,
    format_of,
    read_records,
    read_text,
    records_of,
    whole_text,
)
from lamanverify.lenient.plain import DECLARATION
from lamanverify.lenient.records import Line, Note, ReadOptions, Record
from lamanverify.lenient.source import HEAD, Source, extension
from lamanverify.strict import limits

__all__ = [
    "DECLARATION",
    "ELSEWHERE",
    "EXTENSIONS",
    "FORMATS",
    "HEAD",
    "ONE_A_LINE",
    "Entry",
    "Line",
    "Note",
    "ReadOptions",
    "Record",
    "Source",
    "certificate_as_graph",
    "check_label",
    "check_size",
    "decimal_digits",
    "decode",
    "detect",
    "extension",
    "format_of",
    "limits",
    "numbered",
    "parse_entry",
    "read_entries",
    "read_records",
    "read_text",
    "records_of",
    "settle_edges",
    "whole_text",
]


def decimal_digits(bits: str) -> str:
    """Return the number with these bits. Its module is slow to load, and seldom needed."""
    from lamanverify.lenient import integer

    return integer.decimal_digits(bits)
