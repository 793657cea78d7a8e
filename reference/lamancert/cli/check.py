"""`lamancert check`."""

import argparse
import json
from collections.abc import Iterator
from functools import partial
from typing import Any

from lamancert.answers.certificate import Certificate
from lamancert.answers.certifying import explain
from lamancert.cli import streams
from lamancert.cli.progress import stages
from lamanverify import InputError, console
from lamanverify.console import counted, printable
from lamanverify.reading import Line, ReadOptions, Record

DESCRIPTION = """Say whether each graph is Laman. Every answer has been certified and verified.

Exit 0 if all are Laman, and 1 if any is not. With --claims, list the wrong claims with their
proofs instead, and exit 1 if there is any."""
EXAMPLE = "lamancert check prism.txt graphs.g6"

LONGEST_PROOF = 2_000

Placed = tuple[str, Record]


def add_arguments(parser: console.Parser) -> None:
    """Add this command's arguments."""
    parser.add_argument("graphs", metavar="GRAPH", nargs="+", help="a graph file, or -")
    parser.add_argument("--json", action="store_true", help="print one object a graph")
    parser.add_argument(
        "--claims", metavar="FILE", help="another program's answers: one yes or no a graph"
    )
    streams.add_graph_flags(parser)


def run(args: argparse.Namespace) -> int:
    """Print each graph's answer, or each wrong claim."""
    if [*args.graphs, args.claims].count("-") > 1:
        raise InputError("only one file can be -; save the others to files")
    if args.claims is not None:
        return check_claims(args)
    all_laman = True
    work = partial(answer, console.read_options(args))
    with streams.working(args, work, placed(args), lambda item: streams.weight(item[1])) as found:
        for result in found:
            alone = [result["source"]] == args.graphs
            where = "" if alone else f" ({printable(result['source'])})"
            print(json.dumps(result) if args.json else sentence(result) + where)
            all_laman &= result["laman"]
    if not all_laman and not args.json:
        console.note("`lamancert rigidity GRAPH` shows which edges to remove and which to add")
    return console.YES if all_laman else console.NO


def placed(args: argparse.Namespace) -> Iterator[Placed]:
    """Yield the graphs of all the files, each with where it stands."""
    for path in args.graphs:
        for record in streams.records(args, path, among_many=len(args.graphs) > 1):
            yield (record.place if isinstance(record, Line) else path), record


def decide_one(options: ReadOptions, item: Placed) -> tuple[dict[str, Any], Certificate]:
    """Return the object that `--json` prints for a graph, and the certificate behind it."""
    source, record = item
    graph = streams.labelled(record, options)
    with stages(len(graph.objects)) as announce:
        certificate = explain(graph, announce)
    return {
        "laman": certificate.is_laman,
        "vertices": len(graph.objects),
        "edges": len(graph.text.ends) // 2,
        "reason": certificate.reason,
        "witness": certificate.vertices if certificate.kind == "overbraced" else None,
        "source": source,
    }, certificate


def answer(options: ReadOptions, item: Placed) -> dict[str, Any]:
    """Decide one graph."""
    return decide_one(options, item)[0]


def sentence(result: dict[str, Any]) -> str:
    """Return an answer as it is printed."""
    return f"{'LAMAN' if result['laman'] else 'NOT LAMAN'}: {result['reason']}"


def check_claims(args: argparse.Namespace) -> int:
    """Print each wrong claim with its proof, and a count."""
    from lamancert.files.claims import with_claims

    work = partial(refute, console.read_options(args))
    items = with_claims(placed(args), args.claims)
    total = wrong = 0
    with streams.working(args, work, items, lambda item: streams.weight(item[0][1])) as found:
        for total, result in enumerate(found, start=1):
            if result is not None:
                wrong += 1
                result["graph"] = total
                print(json.dumps(result) if args.json else refutation(result))
    summary = f"{counted(total, 'claim')} checked, {wrong} wrong"
    (console.note if args.json else print)(summary)
    return console.NO if wrong else console.YES


def refute(options: ReadOptions, item: tuple[Placed, bool]) -> dict[str, Any] | None:
    """Return the true answer with its certificate, if the claim is wrong."""
    graph, claimed = item
    result, certificate = decide_one(options, graph)
    if claimed == certificate.is_laman:
        return None
    return {**result, "claimed": claimed, "certificate": certificate.to_dict()}


def refutation(result: dict[str, Any]) -> str:
    """Return a wrong claim as it is printed."""
    proof = printable(json.dumps(result["certificate"], separators=(",", ":")))
    if len(proof) > LONGEST_PROOF:
        proof = "too long to show; --json has it"
    return (
        f"WRONG: graph {result['graph']} ({printable(result['source'])}) is claimed "
        f"{'yes' if result['claimed'] else 'no'}, but is {sentence(result)}\n  proof: {proof}"
    )
