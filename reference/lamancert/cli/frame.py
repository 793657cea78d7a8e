"""`lamancert frame`."""

import argparse
import os
from collections.abc import Hashable, Sequence

from lamancert.answers.frame import Frame, frame_of
from lamancert.cli.report_loop import add_report_arguments
from lamancert.cli.structure_loop import StructureQuestion
from lamancert.cli.wording import edges_row, name, pair, row
from lamanverify import console
from lamanverify.console import LONGEST_LIST, counted
from lamanverify.structures import Structure, between, supports_in_words

DESCRIPTION = """Say whether a frame is rigid at its own coordinates, to first order, and exit 0.

The coordinates are taken exactly as written. A frame that only rounding makes rigid is NEARLY
SINGULAR, which is an estimate. Long lists are cut short; --json has them whole."""
EXAMPLE = "lamancert frame bars.csv --joints joints.csv --pin A --roller B -o frame.json"


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    add_report_arguments(parser, with_json=True)
    console.add_joint_flags(parser, required=True)
    console.add_label_flags(parser, "--pin", "--roller", "--roller-x")


def in_words(structure: Structure, found: Frame) -> list[str]:
    """Return the lines of the report."""
    headline = "NEARLY SINGULAR" if found.nearly_singular else "RIGID"
    size = f"{counted(len(structure.held), 'joint')}, "
    size += counted(len(structure.graph.ends) // 2, "bar")
    flexes = between(found.flexes, found.flexes, "first-order flex")
    stresses = between(found.stresses, found.stresses, "self-stress")
    held = "" if found.held_bar is None else f", if the bar {pair(found.held_bar)} is kept still"
    return [
        f"{headline if found.rigid else 'NOT RIGID'}: {size}; {supports_in_words(structure)}; "
        f"{flexes}, {stresses}",
        *joints_row(f"moving joints{held}", found.moving),
        *joints_row("joints of the near flex", found.nearly_moving),
        *edges_row("stressed bars", found.stressed_edges),
        *joints_row("stressed supports", found.stressed_supports),
        *(f"  {remark}" for remark in [*diagnosis(found), *caveats(found)]),
    ]


def joints_row(title: str, joints: Sequence[Hashable]) -> list[str]:
    """Return a line with the first few joints, or no line if there are none."""
    return row(title, [name(v) for v in joints[:LONGEST_LIST]], len(joints))


def diagnosis(found: Frame) -> list[str]:
    """Say what is at fault, or how close a rigid frame is to a flex."""
    if found.rigid:
        if found.margin is None:
            return ["There is no estimate of how near a flex is: that would take too long."]
        move = f"moving the joints by about {found.margin:.2g} median bar lengths gives a flex"
        if found.nearly_singular:
            return ["It is rigid as written, but perhaps only by rounding.", f"Estimate: {move}."]
        return [f"Margin, an estimate: {move}."]
    generic = f"in general position, it has {counted(found.generic_flexes, 'degree')} of freedom"
    if found.flexes == found.generic_flexes:
        return ["Bars or supports are lacking: it moves just as much in general position."]
    if found.generic_flexes == 0:
        fault = "The geometry is at fault, and not the graph: in general position, it is rigid."
    else:
        fault = f"The geometry is at fault too: {generic}."
    return [fault, "A first-order flex stretches no bar at first. It need not be a real motion."]


def caveats(found: Frame) -> list[str]:
    """Name the fields that are not proved."""
    if not found.unproved:
        return []
    return [
        f"Not proved: {', '.join(found.unproved)}. The exact numbers are past the limit on digits "
        "or work,",
        "so these were found modulo a large prime. The rest is proved.",
    ]


def run(args: argparse.Namespace) -> int:
    """Print the report."""
    # The margin has no use for the threads that BLAS would start, and spin, as it is loaded.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    return StructureQuestion(frame_of, in_words, Frame._fields).run(args)
