"""`lamancert rigidity`."""

import argparse
from functools import partial

from lamancert.answers.rigidity import rigidity_of
from lamancert.cli import streams
from lamancert.cli.report_loop import Report, add_report_arguments, print_reports
from lamancert.cli.wording import as_json, edges_row, sets_row, size_of
from lamanverify import console
from lamanverify.console import counted
from lamanverify.reading import ReadOptions, Record

DESCRIPTION = """Report a graph's rank and rigid components, and how to make it Laman, and exit 0.

The answer is generic: a real frame whose joints are in line, or otherwise special, may still move.
Long lists are cut short; --json has them whole."""
EXAMPLE = "lamancert rigidity truss.csv -o rank.json"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    add_report_arguments(parser, with_json=True)


def run(args: argparse.Namespace) -> int:
    """Print each graph's report."""
    return print_reports(args, partial(report, console.read_options(args), args.json))


def report(options: ReadOptions, in_json: bool, record: Record) -> Report:
    """Return one graph's report."""
    graph = streams.labelled(record, options)
    found = rigidity_of(graph)
    if in_json:
        return Report(as_json(graph, found._asdict()), found.certificate)
    lines = [
        f"{'RIGID' if found.rigid else 'NOT RIGID'}: {size_of(graph)}; rank {found.rank}, "
        f"{counted(found.degrees_of_freedom, 'degree')} of freedom",
        *sets_row("rigid components", found.components),
        *edges_row("redundant edges to remove", found.redundant_edges),
        *edges_row("braces to add", found.braces),
        *edges_row("edges of a circuit", found.circuit),
        "  The answer is generic: a real frame with joints in line may move more than its graph.",
    ]
    return Report("\n".join(lines), found.certificate)
