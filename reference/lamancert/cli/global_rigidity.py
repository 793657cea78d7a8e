"""`lamancert global`."""

import argparse
from functools import partial

from lamancert.answers.global_rigidity import global_rigidity_of
from lamancert.cli import streams
from lamancert.cli.report_loop import Report, add_report_arguments, print_reports
from lamancert.cli.wording import as_json, size_of
from lamanverify import console
from lamanverify.reading import ReadOptions, Record

DESCRIPTION = """Say whether each graph is globally rigid, so that generic lengths fix its shape.

Exit 0 if all are, and 1 if any is not. Either answer has a certificate. A no names a degree of
freedom, a bridge, or two vertices that part the graph."""
EXAMPLE = "lamancert global sensors.csv -o global.json"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    add_report_arguments(parser, with_json=True)


def run(args: argparse.Namespace) -> int:
    """Print each graph's answer."""
    return print_reports(args, partial(report, console.read_options(args), args.json))


def report(options: ReadOptions, in_json: bool, record: Record) -> Report:
    """Return one graph's answer."""
    graph = streams.labelled(record, options)
    found = global_rigidity_of(graph)
    answer = "GLOBALLY RIGID" if found.globally_rigid else "NOT GLOBALLY RIGID"
    sentence = f"{answer}: {size_of(graph)}, in a generic placement; {found.reason}"
    text = as_json(graph, found._asdict()) if in_json else sentence
    return Report(text, found.certificate, found.globally_rigid)
