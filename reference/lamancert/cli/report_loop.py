"""What `rigidity` and `henneberg` share: a report is printed, and `-o` takes its certificate."""

import argparse
from collections.abc import Callable, Hashable, Sequence
from contextlib import nullcontext

from lamancert.answers.certificate import Certificate
from lamancert.cli import streams
from lamancert.cli.replacing import replacing
from lamanverify import console
from lamanverify.console import show
from lamanverify.reading import Record

Report = tuple[str, Certificate | None]
"""What to print, and its certificate. With none, the answer is no."""


class IncompleteError(Exception):
    """A graph has no certificate, so a file of the others' would not pair with the graphs."""


def add_report_arguments(parser: console.Parser) -> None:
    """Add the graph, `-o` and the flags for reading."""
    parser.add_argument("graph", metavar="GRAPH", help="a graph file, or -")
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="write the certificate; - prints it and no report"
    )
    streams.add_graph_flags(parser)


def print_reports(args: argparse.Namespace, report: Callable[[Record], Report]) -> int:
    """Print each graph's report and write its certificate."""
    records = streams.records(args, args.graph)
    try:
        with (
            nullcontext()
            if args.output is None
            else replacing(args.output, [args.graph]) as output,
            streams.working(args, report, records, streams.weight) as reports,
        ):
            complete = True
            for text, certificate in reports:
                if args.output != "-":
                    print(text)
                elif certificate is None:
                    console.note(text)
                if certificate is None:
                    complete = False
                elif output is not None:
                    print(certificate.to_json(), file=output)
            if not complete:
                raise IncompleteError
    except IncompleteError:
        return console.NO
    return console.YES


def name(vertex: Hashable) -> str:
    """Return a vertex as it is printed."""
    return show(str(vertex))


def pair(edge: Sequence[Hashable]) -> str:
    """Return an edge as it is printed."""
    return "-".join(map(name, edge))
