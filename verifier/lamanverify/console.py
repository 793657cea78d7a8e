"""A door for the reference, and not public: flags, messages, exit codes and safe text."""

from lamanverify.cli import pairs
from lamanverify.cli.collector import collecting_seldom
from lamanverify.cli.output import STANDARD_OUTPUT, Output, naming, telling_files_apart
from lamanverify.cli.pairs import report
from lamanverify.cli.parser import Parser
from lamanverify.cli.reading_flags import add_reading_flags, note, read_options
from lamanverify.cli.structure_flags import add_joint_flags, asks_of_structure, read_setting
from lamanverify.cli.ticker import ticking
from lamanverify.strict.arguments import Claims
from lamanverify.strict.display import LONGEST_LIST, counted, cut_short, printable, show, show_list
from lamanverify.strict.structure.flags import add_label_flags
from lamanverify.strict.terminal import NO, OUR_FAULT, YES, fail

__all__ = [
    "LONGEST_LIST",
    "NO",
    "OUR_FAULT",
    "STANDARD_OUTPUT",
    "YES",
    "Claims",
    "Output",
    "Parser",
    "add_joint_flags",
    "add_label_flags",
    "add_reading_flags",
    "asks_of_structure",
    "collecting_seldom",
    "counted",
    "cut_short",
    "fail",
    "naming",
    "note",
    "pairs",
    "printable",
    "read_options",
    "read_setting",
    "report",
    "show",
    "show_list",
    "telling_files_apart",
    "ticking",
]
