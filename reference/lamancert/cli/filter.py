"""`lamancert filter`."""

import argparse
from collections.abc import Sequence
from functools import partial

from lamancert.answers.deciders import is_true
from lamancert.cli import streams
from lamanverify import InputError, console
from lamanverify.checking import CLAIMS
from lamanverify.reading import Line, ReadOptions, Record, read_records

DESCRIPTION = """Pass on the Laman graphs of a graph6 or sparse6 stream, unchanged and in order.

With --property, pass on the graphs that have that property instead, and with several, all of them.
Every answer is certified and verified. Exit 0 however many pass."""
EXAMPLE = "nauty-geng -q 8 13:13 | lamancert filter --count"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    parser.add_argument("file", metavar="FILE", nargs="?", default="-", help="by default, -")
    parser.add_argument(
        "--property",
        action=console.Claims,
        default=(),
        choices=CLAIMS,
        metavar="WORD",
        help=", ".join(CLAIMS),
    )
    parser.add_argument(
        "--not", dest="wanted", action="store_false", help="pass on the other graphs instead"
    )
    parser.add_argument("--count", action="store_true", help="print only how many pass")
    streams.add_graph_flags(parser)


def run(args: argparse.Namespace) -> int:
    """Print the lines that pass, or their number."""
    options = console.read_options(args)
    # A slice of an enumeration may well be empty.
    records = read_records(args.file, options, console.note, allow_empty=True)
    work = partial(sift, options, args.property or ["laman"], args.wanted)
    with streams.working(args, work, records, streams.weight, printing=not args.count) as lines:
        count = 0
        for line in filter(None, lines):
            count += 1
            if not args.count:
                print(line)
    if args.count:
        print(count)
    return console.YES


def sift(options: ReadOptions, claims: Sequence[str], wanted: bool, record: Record) -> str | None:
    """Return the graph's line if it passes."""
    if not isinstance(record, Line):
        raise InputError(
            "filter takes one graph a line, as graph6 or sparse6; for other files use "
            "`lamancert check`, or `lamancert convert` them"
        )
    graph = streams.labelled(record, options)
    return record.text if all(is_true(claim, graph) for claim in claims) == wanted else None
