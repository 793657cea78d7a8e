"""`lamancert stress`."""

import argparse

from lamancert.answers.stress import Stress, stress_of
from lamancert.answers.user_graph import UserGraph
from lamancert.cli.report_loop import Question, add_report_arguments
from lamancert.cli.wording import edges_row, sets_row, size_of
from lamanverify import console

DESCRIPTION = """Report which edges are stressed and which are bridges, and exit 0.

A stressed edge lies in a circuit, so the rank stays the same without it. A graph is redundantly
rigid if it is rigid and has no bridge. All of this is generic: it may not hold for joints in line.
With --pin or --roller, it speaks of the frame on those supports.
Long lists are cut short; --json has them whole."""
EXAMPLE = "lamancert stress truss.csv -o stress.json"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    add_report_arguments(parser, with_json=True)
    console.add_label_flags(parser, "--pin", "--roller")


def in_words(graph: UserGraph, found: Stress) -> list[str]:
    """Return the lines of one graph's report."""
    return [
        f"{'' if found.redundantly_rigid else 'NOT '}REDUNDANTLY RIGID: {size_of(graph)}; "
        f"generic rank {found.rank}, {'rigid' if found.rigid else 'not rigid'}",
        *sets_row("stressed regions", found.regions),
        *edges_row("stressed edges", found.stressed_edges),
        *edges_row("bridges", found.bridges),
    ]


def run(args: argparse.Namespace) -> int:
    """Print each graph's report."""
    if console.asks_of_structure(args):
        from lamancert.cli.supported import STRESS

        return STRESS.run(args)
    return Question(stress_of, in_words, Stress._fields).run(args)
