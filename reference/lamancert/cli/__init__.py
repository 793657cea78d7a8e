"""The `lamancert` command. Each subcommand is a module, imported only when it runs.

A module has DESCRIPTION, EXAMPLE, `add_arguments(parser)` and `run(args)`, which returns the exit
code. It parses and prints, and leaves the work to the rest of the package.
"""

import sys
from collections.abc import Sequence
from importlib import import_module

from lamancert.errors import NoAnswerError
from lamanverify import command as verifier

COMMANDS = {
    "certify": "write a certificate for either answer",
    "check": "say whether graphs are Laman, or check another program's answers",
    "verify": "check a certificate against its graph",
    "filter": "pass on the Laman graphs, or others, of a graph6 or sparse6 stream",
    "rigidity": "generic rank, rigid components, and how to make a graph Laman",
    "stress": "the overbraced edges, and redundant rigidity",
    "global": "say whether generic lengths fix one placement",
    "frame": "say whether a frame is rigid at its own coordinates",
    "locate": "say which nodes the distances and three anchors locate",
    "henneberg": "a Henneberg construction",
    "draw": "draw a graph beside its proof",
    "generate": "a graph of a named family",
    "convert": "convert between graph formats",
    "audit": "test another implementation",
}
MODULES = {"global": "global_rigidity"}  # a keyword cannot name a module


def main(argv: Sequence[str] | None = None) -> int:
    """Run `lamancert` and return its exit code."""
    words = list(sys.argv[1:] if argv is None else argv)
    if words[:1] == ["verify"] and verifier.is_strict(words):
        return verifier.main(words[1:])  # before anything loads a lenient reader
    return verifier.run(lambda: start(words))


def start(words: list[str]) -> int:
    """Load the rest only here, where a damaged install cannot pass for an answer."""
    from lamanverify import console

    try:
        with console.collecting_seldom(), console.telling_files_apart(), console.ticking():
            return dispatch(words)
    except NoAnswerError as error:
        return console.fail(str(error), console.OUR_FAULT)


def dispatch(argv: list[str]) -> int:
    """Hand the arguments to the subcommand that the first of them names."""
    from lamanverify import console

    if not argv or argv[0] not in COMMANDS:
        listing = "\n".join(f"  {name:11}{job}" for name, job in COMMANDS.items())
        overview = console.Parser(
            "lamancert",
            f"The Laman test whose answers nobody has to take on trust.\n\ncommands:\n{listing}",
            "lamancert certify prism.txt -o prism.json && verify prism.json prism.txt",
        )
        overview.add_argument(
            "command", choices=COMMANDS, metavar="COMMAND", help="each has its own --help"
        )
        overview.parse_args(argv[:1])
    command = import_module(f"lamancert.cli.{MODULES.get(argv[0], argv[0])}")
    parser = console.Parser(f"lamancert {argv[0]}", command.DESCRIPTION, command.EXAMPLE)
    command.add_arguments(parser)
    return int(command.run(parser.parse_args(argv[1:])))
