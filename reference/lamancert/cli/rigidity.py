"""`lamancert rigidity`."""

import argparse
import json
from collections.abc import Sequence, Sized
from functools import partial

from lamancert.answers.rigidity import Rigidity, rigidity_of
from lamancert.answers.user_graph import Pair
from lamancert.cli import streams
from lamancert.cli.report_loop import Report, add_report_arguments, name, pair, print_reports
from lamanverify import console
from lamanverify.console import LONGEST_LIST, counted, cut_short
from lamanverify.reading import ReadOptions, Record

DESCRIPTION = """Report a graph's rank and rigid components, and how to make it Laman, and exit 0.

Long lists are cut short; --json has them whole."""
EXAMPLE = "lamancert rigidity truss.csv -o rank.json"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    add_report_arguments(parser)
    parser.add_argument("--json", action="store_true", help="print one object a graph")


def run(args: argparse.Namespace) -> int:
    """Print each graph's report."""
    return print_reports(args, partial(report, console.read_options(args), args.json))


def report(options: ReadOptions, as_json: bool, record: Record) -> Report:
    """Return one graph's report."""
    graph = streams.labelled(record, options)
    found = rigidity_of(graph)
    n, m = len(graph.objects), len(graph.text.ends) // 2
    if as_json:
        fields = {key: value for key, value in found._asdict().items() if key != "certificate"}
        return json.dumps({"vertices": n, "edges": m, **fields}), found.certificate
    return "\n".join(lines(found, n, m)), found.certificate


def lines(found: Rigidity, n: int, m: int) -> list[str]:
    """Return the report in words."""
    components = [
        "{" + cut_short([name(v) for v in component[:LONGEST_LIST]], len(component)) + "}"
        for component in found.components[:LONGEST_LIST]
    ]
    rows: list[tuple[str, list[str], Sized]] = [
        ("rigid components", components, found.components),
        ("redundant edges to remove", pairs(found.redundant_edges), found.redundant_edges),
        ("braces to add", pairs(found.braces), found.braces),
        ("edges of a circuit", pairs(found.circuit), found.circuit),
    ]
    return [
        f"{'RIGID' if found.rigid else 'NOT RIGID'}: {counted(n, 'vertex')}, {counted(m, 'edge')}; "
        f"rank {found.rank}, {counted(found.degrees_of_freedom, 'degree')} of freedom"
    ] + [
        f"  {title} ({len(whole)}): {cut_short(shown, len(whole))}"
        for title, shown, whole in rows
        if whole
    ]


def pairs(edges: Sequence[Pair]) -> list[str]:
    """Return the first few edges, as they are printed."""
    return [pair(edge) for edge in edges[:LONGEST_LIST]]
