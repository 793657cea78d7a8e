"""A door for the reference, and not public: flags, messages, exit codes and safe text."""

from lamanverify.cli import pairs
from lamanverify.cli.collector import collecting_seldom
from lamanverify.cli.output import STANDARD_OUTPUT, Output, naming, telling_files_apart
from lamanverify.cli.pairs import report
from lamanverify.cli.parser import Parser
from lamanverify.cli.reading_flags import add_reading_flags, note, read_options
from lamanverify.cli.ticker import ticking
from lamanverify.strict.arguments import Claims
from lamanverify.strict.display import LONGEST_LIST, counted, cut_short, printable, show, show_list
from lamanverify.strict.errors import NoAnswerError
from lamanverify.strict.terminal import NO, YES

__all__ = [
    "LONGEST_LIST",
    "NO",
    "STANDARD_OUTPUT",
    "YES",
    "Claims",
    "NoAnswerError",
    "Output",
    "Parser",
    "add_reading_flags",
    "collecting_seldom",
    "counted",
    "cut_short",
    "naming",
    "note",
    "pairs",
    "printable",
    "read_options",
    "report",
    "show",
    "show_list",
    "telling_files_apart",
    "ticking",
]
