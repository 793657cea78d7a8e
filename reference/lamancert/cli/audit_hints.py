"""Advice after an audit, for failures that are more likely a misunderstanding than a bug."""

import argparse
from collections.abc import Iterator

from lamancert.audit.mistakes import STRANGER
from lamancert.audit.questions import QUESTIONS
from lamancert.audit.running import Audit, Finding


def hints(args: argparse.Namespace, audit: Audit) -> Iterator[str]:
    """Yield the advice that fits an audit's findings."""
    findings = audit.findings
    if not findings:
        return
    if args.command:
        yield from on_the_command(args, audit)
    if any(is_wrong(finding) and finding.case.n == 1 for finding in findings):
        yield "to leave out the graph of a single vertex, add --min-size 2"
    if any(finding.failure.cause == STRANGER for finding in findings):
        yield "answer in the graph's own labels, which start at 0, or at 1 in DIMACS"
    if any(finding.failure.kind == "time-out" for finding in findings):
        yield "if the program is only slow, raise --timeout or lower --max-size"
    if args.out is None and args.replay is None and not args.json:
        yield "--out DIR saves each graph with its certificate"


def on_the_command(args: argparse.Namespace, audit: Audit) -> Iterator[str]:
    """Yield advice on how a command gets its graph and gives its answer."""
    # Replayed graphs may well share their answer, but those of a suite do not.
    constant = args.replay is None and len(audit.answers) == 1 < audit.tried.total()
    if constant or not audit.answers:
        yield (
            "with {} in the command, standard input is empty; if the program reads the graph "
            "from there, leave {} out"
            if any("{}" in word for word in args.command)
            else "the command has no {}, so the graph went to standard input; if the program "
            "takes a file name, put {} in its place"
        )
    larger = [finding for finding in audit.findings if finding.case.n > 1]
    if args.format == "edgelist" and any(finding.only_isolated for finding in larger):
        yield (
            "a fault shows only on graphs with an isolated vertex, which an edge list gives as a "
            "line with one label; --format dimacs, graph6, sparse6 and matrix show n instead"
        )
    if args.answer == "exit" and audit.tried.total() > 1:
        if constant and audit.answers == [True]:
            yield "every answer was exit status 0; if it is printed, use --answer word"
        if any(f.stderr and f.failure.cause.startswith("answered not") for f in larger):
            yield (
                f"exit status 1 counts as not {QUESTIONS[args.question].words}, but may be an "
                "error here: see stderr above; --answer word keeps the two apart"
            )


def is_wrong(finding: Finding) -> bool:
    """Did the program give an answer or a certificate, and a wrong one?"""
    return finding.failure.kind in ("wrong-answer", "invalid-certificate")
