"""`verify --strict` with supports, joints or anchors."""

from argparse import Namespace
from collections.abc import Callable

from lamanverify.strict.arguments import Parser
from lamanverify.strict.errors import InputError
from lamanverify.strict.invocation import check_pair
from lamanverify.strict.judge import judge
from lamanverify.strict.structure import joint_list
from lamanverify.strict.structure.flags import add_label_flags
from lamanverify.strict.structure.judging import judge_structure
from lamanverify.strict.structure.posing import pose
from lamanverify.strict.structure.setting import setting_of
from lamanverify.strict.text_file import name_of, read_text
from lamanverify.strict.text_graph import TextGraph
from lamanverify.strict.verdict import Verdict


def main(words: list[str]) -> int:
    """Check one certificate against one graph, and against what the flags add to it."""
    parser = Parser("verify")
    parser.add_argument("--joints", metavar="FILE", help="the joints, in the strict form")
    add_label_flags(parser)
    return check_pair(parser, words, judge_for)


def judge_for(graph: TextGraph, args: Namespace) -> tuple[Callable[..., Verdict], object]:
    """Return a judge, and the structure that the flags make of a graph.

    They stay apart, since a `partial` would keep the parsed certificate while the kernel runs.
    """
    path = args.joints
    if path == "-" and "-" in (args.certificate, args.graph):
        raise InputError("only one file can be -; save the joints to a file")
    joints = None if path is None else joint_list.read(read_text(path), name_of(path))
    setting = setting_of(args, joints)
    if setting.is_empty:  # what looked like a flag was a file's name
        return judge, graph
    return judge_structure, pose(graph, setting)
