"""`lamancert global`."""

from lamancert.answers.global_rigidity import GlobalRigidity, global_rigidity_of
from lamancert.answers.user_graph import UserGraph
from lamancert.cli.report_loop import Question, add_report_arguments
from lamancert.cli.wording import size_of
from lamanverify import console

DESCRIPTION = """Say whether generic lengths fix each graph's shape in the plane.

Such a graph is globally rigid. Exit 0 if all are, and 1 if any is not. Either answer has a
certificate. A no names a degree of freedom, a bridge, or two vertices that a part can flip over."""
EXAMPLE = "lamancert global sensors.csv -o global.json"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    add_report_arguments(parser, with_json=True)


def in_words(graph: UserGraph, found: GlobalRigidity) -> list[str]:
    """Return the line of one graph's answer."""
    answer = "GLOBALLY RIGID" if found.globally_rigid else "NOT GLOBALLY RIGID"
    return [f"{answer}: {size_of(graph)}, in a generic placement in the plane; {found.reason}"]


FIELDS = (*GlobalRigidity._fields, "flipping")
run = Question(global_rigidity_of, in_words, FIELDS, "globally_rigid").run
