"""`lamancert locate`."""

from lamancert.answers.locate import Location, location_of
from lamancert.cli.report_loop import add_report_arguments
from lamancert.cli.structure_loop import StructureQuestion
from lamancert.cli.wording import vertices_row
from lamanverify import console
from lamanverify.console import counted
from lamanverify.structures import Structure

DESCRIPTION = """Say which nodes of a network the distances locate, given three or more anchors.

Each edge is a measured distance, and an anchor is a node whose position is known. The answer is for
exact distances between nodes in general position. Exit 0 if all are located, and 1 if not.
Long lists are cut short; --json has them whole."""
EXAMPLE = "lamancert locate sensors.csv --anchors A,B,C -o located.json"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    add_report_arguments(parser, with_json=True)
    console.add_label_flags(parser, "--anchors", required=True)


def in_words(structure: Structure, found: Location) -> list[str]:
    """Return the lines of one network's report."""
    labels, ends = structure.graph
    return [
        f"{'' if found.all_located else 'NOT '}ALL LOCATED: {len(found.located)} of "
        f"{len(labels)} nodes, from {counted(len(ends) // 2, 'distance')} in general position",
        *vertices_row("anchors", found.anchors),
        *vertices_row("located, with the anchors", found.located),
        *vertices_row("not guaranteed", found.not_guaranteed),
    ]


run = StructureQuestion(location_of, in_words, Location._fields, "all_located").run
