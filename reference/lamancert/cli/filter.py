"""`lamancert filter`."""

import argparse
from functools import partial

from lamancert import files
from lamancert.answers.certifying import prove
from lamancert.cli import streams
from lamanverify import InputError, console
from lamanverify.reading import Line, ReadOptions, Record

DESCRIPTION = """Pass on the Laman graphs of a graph6 or sparse6 stream, unchanged and in order.

Every answer is certified and verified. Exit 0 however many pass."""
EXAMPLE = "nauty-geng -q 8 13:13 | lamancert filter --count"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    parser.add_argument("file", metavar="FILE", nargs="?", default="-", help="by default, -")
    parser.add_argument(
        "--not", dest="wanted", action="store_false", help="pass on those that are not Laman"
    )
    parser.add_argument("--count", action="store_true", help="print only how many pass")
    streams.add_graph_flags(parser)


def run(args: argparse.Namespace) -> int:
    """Print the lines that pass, or their number."""
    options = console.read_options(args)
    # A slice of an enumeration may well be empty.
    records = files.read_records(args.file, options, console.note, allow_empty=True)
    work = partial(sift, options, args.wanted)
    with streams.working(args, work, records, streams.weight, printing=not args.count) as lines:
        count = 0
        for line in filter(None, lines):
            count += 1
            if not args.count:
                print(line)
    if args.count:
        print(count)
    return console.YES


def sift(options: ReadOptions, wanted: bool, record: Record) -> str | None:
    """Return the graph's line if it passes."""
    if not isinstance(record, Line):
        raise InputError(
            "filter takes one graph a line, as graph6 or sparse6; for other files use "
            "`lamancert check`, or `lamancert convert` them"
        )
    return record.text if prove(streams.labelled(record, options)).is_laman == wanted else None
