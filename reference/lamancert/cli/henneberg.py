"""`lamancert henneberg`."""

import argparse
from functools import partial

from lamancert.answers.henneberg import Henneberg, NotLamanError, henneberg_of
from lamancert.cli import streams
from lamancert.cli.report_loop import Report, add_report_arguments, print_reports
from lamancert.cli.wording import name, pair
from lamanverify import console
from lamanverify.reading import ReadOptions, Record

DESCRIPTION = """Print a Henneberg construction of a Laman graph, a step a line.

A step of type I joins a new vertex to two others. One of type II removes an edge, and joins the
new vertex to its ends and one more.

A graph that is not Laman has no construction: exit 1, and no file is written."""
EXAMPLE = "lamancert henneberg prism.txt -o prism.json"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    add_report_arguments(parser)


def run(args: argparse.Namespace) -> int:
    """Print each graph's construction."""
    return print_reports(args, partial(report, console.read_options(args)))


def report(options: ReadOptions, record: Record) -> Report:
    """Return one graph's construction, or why it has none."""
    try:
        found = henneberg_of(streams.labelled(record, options))
    except NotLamanError as error:
        return Report(f"NOT LAMAN: {error.certificate.reason}", None, False)
    return Report("\n".join(lines(found)), found.certificate)


def lines(found: Henneberg) -> list[str]:
    """Return the start and the steps, in words."""
    start = (
        f"the edge {pair(found.start)}" if found.start[1:] else f"the vertex {name(*found.start)}"
    )
    return [f"start with {start}"] + [
        f"{'II' if step.removed else 'I '}  add {name(step.vertex)}, joined to "
        + ", ".join(map(name, step.neighbours))
        + (f"; remove {pair(step.removed)}" if step.removed else "")
        for step in found.steps
    ]
