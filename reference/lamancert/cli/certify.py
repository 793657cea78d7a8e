"""`lamancert certify`."""

import argparse
from collections.abc import Iterable
from functools import partial

from lamancert.algorithms.results import Forests
from lamancert.answers.certifying import explain
from lamancert.answers.user_graph import UserGraph
from lamancert.cli import streams
from lamancert.cli.certificate_output import Pieces, write_certificate
from lamancert.cli.progress import stages
from lamancert.cli.replacing import replacing
from lamanverify import InputError, console
from lamanverify.reading import Account, ReadOptions, Record, read_graphs

DESCRIPTION = """Write a certificate that a graph is Laman, or that it is not, and exit 0.

A file of many graphs gets one certificate a line. Each has passed the verifier."""
EXAMPLE = "lamancert certify prism.txt -o prism.json"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    parser.add_argument("graph", metavar="GRAPH", help="a graph file, or -")
    parser.add_argument("-o", "--output", default="-", metavar="FILE", help="where to write")
    parser.add_argument(
        "--forests",
        metavar="FILE",
        help="an edge list with one of two forests that partition the edges, to start from",
    )
    streams.add_graph_flags(parser)


def run(args: argparse.Namespace) -> int:
    """Write each graph's certificate."""
    if args.graph == args.forests == "-":
        raise InputError("only one of GRAPH and --forests can be -; save the other to a file")
    options = console.read_options(args)
    records: Iterable[Record] = streams.records(args, args.graph)
    with replacing(args.output, [args.graph, args.forests]) as output:
        forests = None
        if args.forests is not None:
            record = streams.only(records, args.graph, "--forests")
            records = [record]
            forests = read_forests(args.forests, streams.labelled(record, options), options)
        work = partial(certify_record, options, forests)
        with streams.working(
            args, work, records, streams.weight, printing=args.output == "-"
        ) as certificates:
            for pieces in certificates:
                write_certificate(output, pieces)
    return console.YES


def certify_record(options: ReadOptions, forests: Forests | None, record: Record) -> Pieces:
    """Return one graph's certificate."""
    graph = streams.labelled(record, options)
    with stages(len(graph.objects)) as announce:
        return Pieces(explain(graph, announce, forests))


def read_forests(path: str, graph: UserGraph, options: ReadOptions) -> Forests | None:
    """Read the given forest, and partition the graph by it."""
    from lamancert.answers.given_forests import given_forests

    def attempt(header: bool | None) -> Forests | None:
        said: list[str] = []
        read = read_graphs(path, ReadOptions(None, header, options.repeated), said.append)
        forest = streams.only(read, path, "--forests")
        try:
            forests = given_forests(graph, forest)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        # The graph has every edge that was read, which settles the readers' doubts.
        for text in said:
            if isinstance(text, Account):
                console.note(text.of(path))
        return forests

    # A forest's first edge often looks like an `n m` header, and the graph can tell which it is.
    try:
        return attempt(False)
    except InputError as as_an_edge:
        if path == "-":
            raise
        try:
            return attempt(True)
        except InputError:
            raise as_an_edge from None
