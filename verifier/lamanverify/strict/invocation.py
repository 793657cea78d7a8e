"""The arguments and the output of `verify`, and all that `verify --strict` does."""

import json
from collections.abc import Callable
from typing import Any

from lamanverify.strict import edge_list, json_text, terminal
from lamanverify.strict.arguments import Claims, Parser
from lamanverify.strict.errors import InputError
from lamanverify.strict.judge import judge
from lamanverify.strict.text_file import name_of, read_text
from lamanverify.strict.verdict import CLAIMS, Verdict
from lamanverify.version import __version__


def add_arguments(parser: Parser) -> None:
    """Add the arguments that `verify` has with and without `--strict`."""
    add = parser.add_argument
    add("certificate", metavar="CERTIFICATE", help="a JSON file, or -")
    add("graph", metavar="GRAPH", help="a graph file, or -")
    add("--strict", action="store_true", help="read only a plain edge list, and guess nothing")
    expect = "reject a certificate that does not prove this; it may be given several times"
    add("--expect", action=Claims, default=(), choices=CLAIMS, help=expect)
    add("--json", action="store_true", help="print one object a certificate")


def main(words: list[str]) -> int:
    """Check one certificate, in plain JSON, against one graph in the strict form."""
    return check_pair(Parser("verify"), words, lambda graph, args: (judge, graph))


def check_pair(parser: Parser, words: list[str], judge_for: Callable[..., Any]) -> int:
    """Do that with the judge, and the subject, that suit the graph and the arguments."""
    add_arguments(parser)
    parser.add_argument("--repeated", choices=["keep"], help="count a repeated edge each time")
    parser.add_argument("--version", action="version", version=f"lamancert {__version__} (plain)")
    args = parser.parse_args(words)
    if args.certificate == args.graph == "-":
        raise InputError("only one of CERTIFICATE and GRAPH can be -; save the other to a file")

    graph = edge_list.read(read_text(args.graph), name_of(args.graph), args.repeated == "keep")
    verdict_on, subject = judge_for(graph, args)
    # The text is taken out of a list, so that no name keeps it in memory while the kernel runs.
    texts, name = [read_text(args.certificate)], name_of(args.certificate)
    try:
        return announce(verdict_on(json_text.load(texts.pop()), subject, args.expect), args.json)
    except json.JSONDecodeError as error:
        raise InputError(f"{name}: not one certificate in valid JSON: {error}") from None
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def announce(verdict: Verdict, as_json: bool) -> int:
    """Print a verdict, and return its exit code."""
    print(json.dumps(verdict.to_dict()) if as_json else verdict)
    return terminal.YES if verdict.accepted else terminal.NO
