"""The flags that say how a graph file is meant, and the notes that say how it was read."""

import argparse
import sys

from lamanverify.cli.parser import Parser
from lamanverify.reading.dispatch import FORMATS
from lamanverify.reading.records import ReadOptions
from lamanverify.strict.display import printable


def add_reading_flags(parser: Parser) -> None:
    """Add the flags that say how a graph file is meant."""
    parser.add_argument(
        "--format",
        choices=FORMATS,
        metavar="FORMAT",
        help=f"the graph's format, if not the one that its content suggests: {', '.join(FORMATS)}",
    )
    parser.add_argument(
        "--header", choices=["yes", "no"], help="whether an edge list's first line is a header"
    )
    parser.add_argument(
        "--columns",
        type=two_columns,
        metavar="A,B",
        help="the columns of an edge's two ends, by header name or by position from 1",
    )
    parser.add_argument(
        "--repeated", choices=["merge", "keep"], help="count a repeated edge once, or each time"
    )


def two_columns(text: str) -> tuple[str, str]:
    """Return the two names or positions in `A,B`."""
    first, *rest = map(str.strip, text.split(","))
    if len(rest) != 1:
        raise argparse.ArgumentTypeError("give two names or positions, such as 2,3")
    return first, rest[0]


def read_options(args: argparse.Namespace) -> ReadOptions:
    """Return what the reading flags say."""
    header = None if args.header is None else args.header == "yes"
    return ReadOptions(args.format, header, args.repeated, args.columns)


def note(text: str) -> None:
    """Tell the user something that is neither a result nor an error."""
    print(f"note: {printable(text)}", file=sys.stderr)
