"""The arguments and the output of `verify`, and all that `verify --strict` does."""

import json
from argparse import ArgumentParser

from lamanverify.strict import edge_list, json_text, limits, terminal
from lamanverify.strict.errors import InputError
from lamanverify.strict.judge import judge
from lamanverify.strict.verdict import CLAIMS, Verdict
from lamanverify.version import __version__


def add_arguments(parser: ArgumentParser) -> None:
    """Add the arguments that `verify` has with and without `--strict`."""
    add = parser.add_argument
    add("certificate", metavar="CERTIFICATE", help="a JSON file, or -")
    add("graph", metavar="GRAPH", help="a graph file, or -")
    add("--strict", action="store_true", help="read only a plain edge list, and guess nothing")
    add("--expect", choices=CLAIMS, help="reject a certificate that does not prove this")
    add("--json", action="store_true", help="print one object a certificate")


def main(words: list[str]) -> int:
    """Check one certificate, in plain JSON, against one graph in the strict form."""
    parser = ArgumentParser("verify", allow_abbrev=False)
    add_arguments(parser)
    parser.add_argument("--repeated", choices=["keep"], help="count a repeated edge each time")
    parser.add_argument("--version", action="version", version=f"lamancert {__version__} (plain)")
    args = parser.parse_args(words)
    if args.certificate == args.graph == "-":
        raise InputError("only one of CERTIFICATE and GRAPH can be -; save the other to a file")
    text, name = read_text(args.certificate)
    graph = edge_list.read(*read_text(args.graph), args.repeated == "keep")
    try:
        verdict = judge(json_text.load(text), graph, args.expect)
    except json.JSONDecodeError as error:
        raise InputError(f"{name}: not one certificate in valid JSON: {error}") from None
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    return announce(verdict, args.json)


def read_text(path: str) -> tuple[str, str]:
    """Return a file's text and its name for messages."""
    name, data = "standard input" if path == "-" else path, bytearray()
    with open(0 if path == "-" else path, "rb", closefd=path != "-") as file:
        while piece := file.read(1 << 20):
            data += piece
            if len(data) > limits.MAX_BYTES:
                raise InputError(f"{name}: past the limit of {limits.MAX_BYTES:,} bytes")
    if data.startswith((b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff")):
        raise InputError(f"{name}, line 1: a byte-order mark; save the file as UTF-8 without one")
    try:
        return data.decode(), name
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{name}, line {line}: not UTF-8 text; save it as plain UTF-8") from None


def announce(verdict: Verdict, as_json: bool) -> int:
    """Print a verdict, and return its exit code."""
    print(json.dumps(verdict.to_dict()) if as_json else verdict)
    return terminal.YES if verdict.accepted else terminal.NO
