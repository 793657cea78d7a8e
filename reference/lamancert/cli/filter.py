"""`lamancert filter`."""

import argparse
from collections.abc import Iterable, Sequence
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from lamancert.answers.deciders import is_true
from lamancert.answers.flat_streams import sift_laman
from lamancert.cli import streams
from lamanverify import InputError, console
from lamanverify.build import COMPILED
from lamanverify.checking import CLAIMS, OF_GRAPHS
from lamanverify.reading import (
    Block,
    Line,
    ReadOptions,
    Record,
    lines_in,
    read_batches,
    read_records,
)

DESCRIPTION = """Pass on the Laman graphs of a graph6 or sparse6 stream, unchanged and in order.

With --property, pass on the graphs that have that property instead, and with several, all of them.
Every answer is certified and verified. Exit 0 however many pass."""
EXAMPLE = "nauty-geng -q 8 13:13 | lamancert filter --count"
PROPERTIES = [word for word in CLAIMS if word.removeprefix("not-") in OF_GRAPHS]


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    parser.add_argument("file", metavar="FILE", nargs="?", default="-", help="by default, -")
    parser.add_argument(
        "--property",
        action=console.Claims,
        default=(),
        choices=PROPERTIES,
        metavar="WORD",
        help=", ".join(PROPERTIES),
    )
    parser.add_argument(
        "--not", dest="wanted", action="store_false", help="pass on the other graphs instead"
    )
    parser.add_argument("--count", action="store_true", help="print only how many pass")
    streams.add_graph_flags(parser)


class Sifted(NamedTuple):
    """The lines that passed, among so many graphs, and the bad input that came next, if any."""

    passed: list[str]
    graphs: int
    error: InputError | None = None


def run(args: argparse.Namespace) -> int:
    """Print the lines that pass, or their number."""
    options, claims = console.read_options(args), args.property or ("laman",)
    # A slice of an enumeration may well be empty. The slow questions need no batches.
    if COMPILED and claims in (("laman",), ("not-laman",)):
        items: Iterable[Block | Record] = read_batches(args.file, options, console.note)
    else:
        items = read_records(args.file, options, console.note, allow_empty=True)
    work, count = partial(sift, options, claims, args.wanted), 0
    with streams.working(
        args, work, items, weight, printing=not args.count, size=attrgetter("graphs")
    ) as results:
        for passed, _, error in results:
            count += len(passed)
            if passed and not args.count:
                print("\n".join(passed))
            if error:
                raise error
    if args.count:
        print(count)
    return console.YES


def weight(item: Block | Record) -> int:
    """A full block is enough work to send by itself."""
    return 4 * len(item.text) if isinstance(item, Block) else streams.weight(item)


def sift(options: ReadOptions, claims: Sequence[str], wanted: bool, item: Block | Record) -> Sifted:
    """Decide one graph, or a block. A block with any unusual line goes line by line."""
    if not isinstance(item, Block):
        return sift_each(options, claims, wanted, [item])
    lines = item.text.split("\n")
    passed = sift_laman(lines, wanted == ("laman" in claims))
    if passed is None:
        return sift_each(options, claims, wanted, lines_in(item))
    return Sifted(passed, len(lines))


def sift_each(
    options: ReadOptions, claims: Sequence[str], wanted: bool, records: Iterable[Record]
) -> Sifted:
    """Decide the graphs in turn, up to the first that cannot be read."""
    passed, graphs = [], 0
    try:
        for record in records:
            if not isinstance(record, Line):
                raise InputError(
                    "filter takes one graph a line, as graph6 or sparse6; for other files use "
                    "`lamancert check`, or `lamancert convert` them"
                )
            graph = streams.labelled(record, options)
            if all(is_true(claim, graph) for claim in claims) == wanted:
                passed.append(record.text)
            graphs += 1
    except InputError as error:
        return Sifted(passed, graphs, error)
    return Sifted(passed, graphs)
