"""The arguments and the output of `verify`, and all that `verify --strict` does."""

import json
from collections.abc import Iterable

from lamanverify.strict import edge_list, json_text, limits, terminal
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.judge import judge
from lamanverify.strict.verdict import Verdict

DESCRIPTION = """Check a certificate against its graph.

Exit 0: the certificate is right, whichever claim it makes. 1: it is rejected. 2: unusable input."""
EXAMPLE = "verify prism.json prism.txt --strict --expect laman"


def add_arguments(parser: terminal.Parser) -> None:
    """Add the arguments that `verify` has with and without `--strict`."""
    add = parser.add_argument
    add("certificate", metavar="CERTIFICATE", help="a JSON file, or -")
    add("graph", metavar="GRAPH", help="a graph file, or -")
    add("--strict", action="store_true", help="read only a plain edge list, and guess nothing")
    add("--expect", choices=["laman", "not-laman"], help="reject a certificate of the other claim")
    add("--json", action="store_true", help="print one object a certificate")


def verify_strictly(words: list[str]) -> int:
    """Check one certificate, in plain JSON, against one graph in the strict form."""
    parser = terminal.Parser("verify", DESCRIPTION, EXAMPLE)
    add_arguments(parser)
    parser.add_argument("--repeated", choices=["keep"], help="count a repeated edge each time")
    args, others = parser.parse_known_args(words)
    if others:
        raise InputError(f"--strict takes two files and no {show(others[0])}; leave one out")
    if args.certificate == args.graph == "-":
        raise InputError("only one of CERTIFICATE and GRAPH can be -; save the other to a file")
    certificate = json_text.parse(*read_text(args.certificate, "save it as plain UTF-8"))
    graph = edge_list.read(*read_text(args.graph, edge_list.WAY_OUT), args.repeated == "keep")
    return report([judge(certificate, graph, args.expect, args.certificate)], args.json)


def read_text(path: str, way_out: str) -> tuple[str, str]:
    """Return a file's text and its name for messages."""
    name, data = "standard input" if path == "-" else path, bytearray()
    with open(0 if path == "-" else path, "rb", closefd=path != "-") as file:
        while piece := file.read(1 << 20):
            data += piece
            if len(data) > limits.MAX_BYTES:
                raise InputError(f"{name}: past the limit of {limits.MAX_BYTES:,} bytes")
    try:
        return data.decode(), name
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{name}, line {line}: not UTF-8 text; {way_out}") from None


def report(verdicts: Iterable[Verdict], as_json: bool) -> int:
    """Print each verdict. The exit code is 0 only if there are some and all accept."""
    outcomes = set()
    for verdict in verdicts:
        print(json.dumps(verdict.to_dict()) if as_json else verdict)
        outcomes.add(verdict.accepted)
    return terminal.YES if outcomes == {True} else terminal.NO
