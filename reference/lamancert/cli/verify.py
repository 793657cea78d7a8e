"""`lamancert verify`: the `verify` command, with many processes."""

import argparse
from functools import partial

from lamancert.cli import streams
from lamanverify import console
from lamanverify.console import pairs
from lamanverify.reading import Entry, Record

DESCRIPTION = pairs.DESCRIPTION
EXAMPLE = "lamancert verify certificates.jsonl graphs.g6 --jobs 2"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    pairs.add_arguments(parser)
    streams.add_stream_flags(parser)


def run(args: argparse.Namespace) -> int:
    """Print each pair's verdict."""
    work = partial(pairs.verify_pair, console.read_options(args), args.expect)
    items = pairs.read_pairs(args, streams.records(args, args.graph))
    if console.asks_of_structure(args):
        return console.report(pairs.verify_structures(args, items), args.json)
    with streams.working(args, work, items, weight) as verdicts:
        return console.report(verdicts, args.json)


def weight(pair: tuple[Entry, Record]) -> int:
    """A certificate is the heavier of the two."""
    return len(pair[0].text) + streams.weight(pair[1])
