"""An audit's result as JSON data, and that data as text."""

from typing import Any

from lamancert.audit.mistakes import as_pairs, as_set
from lamancert.audit.questions import LAMAN, QUESTIONS, Question, Truth
from lamancert.audit.running import Audit, Finding
from lamancert.audit.sizes import MODEST
from lamanverify.console import counted, printable

Data = dict[str, Any]

LISTED_EDGES = 40
TITLES = {
    "wrong-answer": "WRONG ANSWER",
    "invalid-certificate": "INVALID CERTIFICATE",
    "no-answer": "NO ANSWER",
    "crash": "CRASH",
    "time-out": "TIME-OUT",
}


def finding_data(finding: Finding, question: Question, truth: Truth, format: str) -> Data:
    """Return a finding, in the labels that the program saw."""
    labels = finding.case.labelled(format).objects
    source = finding.source
    return {
        "kind": finding.failure.kind,
        "cause": finding.failure.cause,
        "detail": finding.failure.detail,
        "stderr": finding.stderr,
        "graphs": finding.parts.total(),
        "parts": dict(finding.parts),
        "source": f"{source.part}: {source.name}, {counted(source.n, 'vertex')}",
        "vertices": finding.case.n,
        "edges": [[labels[u], labels[v]] for u, v in finding.case.edges],
        **(
            {"laman": truth.answer}
            if question is LAMAN
            else {"question": question.name, "truth": truth.answer}
        ),
        "reason": truth.reason,
        "certificate": truth.certificate.to_dict(),
        "out_of_time": finding.out_of_time,
        "reproduced": finding.reproduced,
    }


def audit_data(
    audit: Audit, question: Question, seed: int | None, findings: list[Data], notes: list[str]
) -> Data:
    """Return the object that `--json` prints."""
    return {
        **({} if question is LAMAN else {"question": question.name}),
        "passed": not findings,
        "seed": seed,
        "graphs": audit.tried.total(),
        "failed": audit.failed,
        "skipped": audit.planned.total() - audit.tried.total(),
        "stopped": audit.stopped,
        "smallest": min(audit.sizes),
        "largest": max(audit.sizes),
        "large_graphs": sum(graphs for n, graphs in audit.sizes.items() if n > MODEST),
        "parts": {
            part: {"graphs": audit.tried[part], "skipped": planned - audit.tried[part]}
            for part, planned in audit.planned.items()
        },
        "findings": findings,
        "notes": notes,
    }


def summary(report: Data) -> str:
    """Return the findings, and a last line that says what was tried."""
    scope = counted(report["largest"], "vertex")
    if report["smallest"] < report["largest"]:
        scope = f"{report['smallest']} to {scope}"
    if report["large_graphs"]:
        scope += f", {counted(report['large_graphs'], 'graph')} with over {MODEST}"
    if report["seed"] is not None:
        scope += f", seed {report['seed']}"
    if "question" in report:
        scope += f", question {report['question']}"
    graphs = f"{counted(report['graphs'], 'graph')} ({scope})"
    if report["passed"]:
        return f"PASSED: {graphs}"
    last = f"FAILED: {report['failed']} of {graphs}"
    if report["stopped"]:
        last += f"; stopped after {report['stopped']}, with {report['skipped']} not tried"
    return "\n\n".join([*map(described, report["findings"]), last])


def headline(finding: Data) -> str:
    """Return a finding in one line."""
    graphs = counted(finding["graphs"], "graph")
    return printable(f"{TITLES[finding['kind']]} on {graphs}: {finding['cause']}")


def truth_in_words(finding: Data) -> str:
    """Return a finding's right answer."""
    if "laman" in finding:
        return LAMAN.verdict(finding["laman"])
    question, truth = QUESTIONS[finding["question"]], finding["truth"]
    if question.form == "boolean":
        return question.verdict(truth)
    if question.form == "integer":
        return f"{question.words} {truth}"
    if not 0 < sum(map(len, truth)) <= LISTED_EDGES:
        return counted(len(truth), question.words.removesuffix("s"))
    listed = as_pairs(truth) if question.form == "pairs" else " ".join(map(as_set, truth))
    return f"{question.words} {listed}"


def described(finding: Data) -> str:
    """Return a finding in full. Whatever came from the program is escaped."""
    edges = finding["edges"]
    graph = f"{counted(finding['vertices'], 'vertex')}, {counted(len(edges), 'edge')}"
    if 0 < len(edges) <= LISTED_EDGES:
        graph += ": " + " ".join(f"{u}-{v}" for u, v in edges)
    if finding["out_of_time"]:
        graph += " (a longer --shrink-time may find a smaller one)"
    fickle = "it did not fail again by itself; it may depend on chance, load or earlier calls"
    rows = {
        "detail": finding["detail"],
        "stderr": finding["stderr"],
        "graph": graph,
        "truth": f"{truth_in_words(finding)} ({finding['reason']})",
        "from": finding["source"],
        "caution": fickle if finding["reproduced"] is False else "",
        "files": " ".join(finding["files"].values()),
        "replay": finding["replay"],
    }
    lines = [f"  {name + ':':9}{printable(text)}" for name, text in rows.items() if text]
    return "\n".join([headline(finding), *lines])
