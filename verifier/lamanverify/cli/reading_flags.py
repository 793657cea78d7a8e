"""The flags that say how a graph file is meant, and the notes that say how it was read."""

import argparse
import sys
from collections.abc import Callable
from functools import partial

from lamanverify.cli.parser import Parser
from lamanverify.reading.account import Account
from lamanverify.reading.dispatch import FORMATS
from lamanverify.reading.records import ReadOptions, parse_columns, parse_lines
from lamanverify.strict.display import printable
from lamanverify.strict.errors import InputError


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
        type=partial(flag_value, parse_columns),
        metavar="A,B",
        help="the columns of an edge's two ends, by header name or by position from 1; "
        "three or more are the corners of a face",
    )
    parser.add_argument(
        "--lines",
        type=partial(flag_value, parse_lines),
        metavar="A:B",
        help="read only these lines of the graph file, counted from 1; either end may be left out",
    )
    parser.add_argument(
        "--repeated", choices=["merge", "keep"], help="count a repeated edge once, or each time"
    )


def flag_value(parse: Callable[[str], object], text: str) -> object:
    """Parse the value of a flag, and let argparse word a refusal."""
    try:
        return parse(text)
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def read_options(args: argparse.Namespace) -> ReadOptions:
    """Return what the reading flags say."""
    header = None if args.header is None else args.header == "yes"
    return ReadOptions(args.format, header, args.repeated, args.columns, args.lines)


def note(text: str) -> None:
    """Tell the user something that is neither a result nor an error."""
    prefix = "" if isinstance(text, Account) else "note: "
    print(prefix + printable(text), file=sys.stderr)
