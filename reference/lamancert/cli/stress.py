"""`lamancert stress`."""

import argparse
from functools import partial

from lamancert.answers.stress import stress_of
from lamancert.cli import streams
from lamancert.cli.report_loop import Report, add_report_arguments, print_reports
from lamancert.cli.wording import as_json, edges_row, sets_row, size_of
from lamanverify import console
from lamanverify.reading import ReadOptions, Record

DESCRIPTION = """Report which edges are stressed and which are bridges, and exit 0.

A stressed edge lies in a circuit, so the rank stays the same without it. A graph is redundantly
rigid if it is rigid and has no bridge. All of this is generic: it may not hold for joints in line.
Long lists are cut short; --json has them whole."""
EXAMPLE = "lamancert stress truss.csv -o stress.json"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    add_report_arguments(parser, with_json=True)


def run(args: argparse.Namespace) -> int:
    """Print each graph's report."""
    return print_reports(args, partial(report, console.read_options(args), args.json))


def report(options: ReadOptions, in_json: bool, record: Record) -> Report:
    """Return one graph's report."""
    graph = streams.labelled(record, options)
    found = stress_of(graph)
    if in_json:
        return Report(as_json(graph, found._asdict()), found.certificate)
    lines = [
        f"{'' if found.redundantly_rigid else 'NOT '}REDUNDANTLY RIGID: {size_of(graph)}; "
        f"generic rank {found.rank}, {'rigid' if found.rigid else 'not rigid'}",
        *sets_row("stressed regions", found.regions),
        *edges_row("stressed edges", found.stressed_edges),
        *edges_row("bridges", found.bridges),
    ]
    return Report("\n".join(lines), found.certificate)
