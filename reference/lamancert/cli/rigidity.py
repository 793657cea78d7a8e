"""`lamancert rigidity`."""

import argparse

from lamancert.answers.rigidity import Rigidity, rigidity_of
from lamancert.answers.user_graph import UserGraph
from lamancert.cli.report_loop import Question, add_report_arguments
from lamancert.cli.wording import edges_row, sets_row, size_of
from lamanverify import console
from lamanverify.console import counted

DESCRIPTION = """Report a graph's rank and rigid components, and how to make it Laman, and exit 0.

The answer is generic: a real frame whose joints are in line, or otherwise special, may still move.
With --pin or --roller, it says whether the frame is held, and which joints move.
Long lists are cut short; --json has them whole."""
EXAMPLE = "lamancert rigidity truss.csv -o rank.json"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    add_report_arguments(parser, with_json=True)
    console.add_label_flags(parser, "--pin", "--roller")


def in_words(graph: UserGraph, found: Rigidity) -> list[str]:
    """Return the lines of one graph's report."""
    return [
        f"{'RIGID' if found.rigid else 'NOT RIGID'}: {size_of(graph)}; rank {found.rank}, "
        f"{counted(found.degrees_of_freedom, 'degree')} of freedom",
        *sets_row("rigid components", found.components),
        *edges_row("redundant edges to remove", found.redundant_edges),
        *edges_row("braces to add", found.braces),
        *edges_row("edges of a circuit", found.circuit),
        "  The answer is generic: a real frame with joints in line may move more than its graph.",
    ]


def run(args: argparse.Namespace) -> int:
    """Print each graph's report."""
    if console.asks_of_structure(args):
        from lamancert.cli.supported import RIGIDITY

        return RIGIDITY.run(args)
    return Question(rigidity_of, in_words, Rigidity._fields).run(args)
