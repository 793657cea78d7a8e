"""What the commands share that print a report, and write its certificate to `-o`."""

import argparse
from collections.abc import Callable, Iterable
from contextlib import nullcontext
from functools import partial
from typing import Any, NamedTuple

from lamancert.answers.certificate import Certificate
from lamancert.answers.user_graph import UserGraph
from lamancert.cli import streams
from lamancert.cli.certificate_output import Pieces, write_certificate
from lamancert.cli.replacing import replacing
from lamancert.cli.wording import as_json
from lamanverify import console
from lamanverify.reading import ReadOptions, Record


class Report(NamedTuple):
    """What to print, its certificate if it has one, and whether the exit code may be 0."""

    text: str
    certificate: Certificate | None
    is_yes: bool = True


class Question(NamedTuple):
    """How to answer for a graph and to say so, and the field, if any, that sets the exit code."""

    answer: Callable[[UserGraph], Any]
    in_words: Callable[[UserGraph, Any], list[str]]
    json_fields: tuple[str, ...]
    deciding_field: str | None = None

    def report(self, options: ReadOptions, in_json: bool, record: Record) -> Report:
        """Return one graph's report."""
        graph = streams.labelled(record, options)
        found = self.answer(graph)
        if in_json:
            text = as_json(graph, {field: getattr(found, field) for field in self.json_fields})
        else:
            text = "\n".join(self.in_words(graph, found))
        is_yes = self.deciding_field is None or getattr(found, self.deciding_field)
        return Report(text, found.certificate, is_yes)

    def run(self, args: argparse.Namespace) -> int:
        """Print each graph's report."""
        return print_reports(args, partial(self.report, console.read_options(args), args.json))


class IncompleteError(Exception):
    """A graph has no certificate, so a file of the others' would not pair with the graphs."""


def add_report_arguments(parser: console.Parser, with_json: bool = False) -> None:
    """Add the graph, `-o`, `--json` and the flags for reading."""
    parser.add_argument("graph", metavar="GRAPH", help="a graph file, or -")
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="write the certificate; - prints it and no report"
    )
    if with_json:
        parser.add_argument("--json", action="store_true", help="print one object per graph")
    streams.add_graph_flags(parser)


def to_send(
    report: Callable[[Record], Report], is_written: bool, record: Record
) -> tuple[str, Iterable[str] | None, bool]:
    """Return a report with its certificate as text. A Certificate would be verified again."""
    text, certificate, is_yes = report(record)
    if certificate is None:
        return text, None, is_yes
    return text, Pieces(certificate) if is_written else (), is_yes


def print_reports(
    args: argparse.Namespace,
    report: Callable[[Record], Report],
    records: Iterable[Record] | None = None,
) -> int:
    """Print each graph's report and write its certificate. By default, this reads the graphs."""
    records = streams.records(args, args.graph) if records is None else records
    inputs = [args.graph, vars(args).get("joints")]
    work = partial(to_send, report, args.output is not None)
    try:
        with (
            nullcontext() if args.output is None else replacing(args.output, inputs) as output,
            streams.working(args, work, records, streams.weight) as reports,
        ):
            complete = all_yes = True
            for text, certificate, is_yes in reports:
                all_yes &= is_yes
                if args.output != "-":
                    print(text)
                elif certificate is None:
                    console.note(text)
                if certificate is None:
                    complete = False
                elif output is not None:
                    write_certificate(output, certificate)
            if not complete:
                raise IncompleteError
    except IncompleteError:
        return console.NO
    return console.YES if all_yes else console.NO
