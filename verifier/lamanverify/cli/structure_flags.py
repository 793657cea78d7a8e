"""The flags for supports, joints and anchors, and the structure that they make of a graph."""

import argparse
from functools import partial
from typing import TYPE_CHECKING

from lamanverify.cli.parser import Parser
from lamanverify.cli.reading_flags import flag_value, note
from lamanverify.reading.records import parse_lines
from lamanverify.strict.errors import InputError
from lamanverify.strict.structure.flags import LABEL_FLAGS, labels_of
from lamanverify.strict.text_graph import TextGraph

if TYPE_CHECKING:
    from lamanverify.strict.structure.setting import Setting


def add_joint_flags(parser: Parser, required: bool = False) -> None:
    """Add the flags that name a file of joints, and say how it is meant."""
    add = parser.add_argument
    add("--joints", metavar="FILE", required=required, help="the joints' coordinates and supports")
    add(
        "--joint-lines",
        type=partial(flag_value, parse_lines),
        metavar="A:B",
        help="read only these lines of the joints file, counted from 1",
    )
    add(
        "--joint-columns",
        metavar="ID,X,Y[,HELD_X,HELD_Y]",
        help="the columns of the joints file, by header name or by position from 1; "
        "with ID empty, 0.. or 1.., the rows are numbered as the bars do, from 0 or from 1",
    )


def asks_of_structure(args: argparse.Namespace) -> bool:
    """Do the flags ask about more than the graph? A command need not have them all."""
    given = vars(args)
    if given.get("joints") is not None:
        return True
    if given.get("joint_lines") is not None or given.get("joint_columns") is not None:
        raise InputError("--joint-lines and --joint-columns describe a file; name it with --joints")
    return any(labels_of(args, flag) for flag in LABEL_FLAGS)


def read_setting(args: argparse.Namespace, graph: TextGraph) -> "Setting":
    """Return what the flags say. Joints with no labels are numbered as the graph's vertices."""
    from lamanverify.strict.structure.setting import setting_of

    path = vars(args).get("joints")
    if path is None:
        return setting_of(args, None)
    if path == "-" and "-" in (args.graph, vars(args).get("certificate")):
        raise InputError("only one file can be -; save the joints to a file")
    from lamanverify.reading.joints import read_joints

    return setting_of(args, read_joints(path, graph, args.joint_lines, args.joint_columns, note))
