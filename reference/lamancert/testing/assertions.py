"""Assertions whose message holds the graph and the proof. A graph is as for `lamancert.certify`."""

from collections.abc import Hashable, Iterable
from typing import Any

from lamancert.answers.certifying import explain
from lamancert.answers.user_graph import UserGraph
from lamanverify import InputError
from lamanverify.checking import json_file, judge
from lamanverify.console import counted, cut_short, printable, show

__tracebackhide__ = True  # pytest then points at the caller's line

LISTED = 200
LONGEST_PROOF = 2_000


def assert_laman(graph: Iterable[Any], vertices: Iterable[Hashable] = ()) -> None:
    """Fail, with the witness, unless the graph is Laman."""
    expect(True, graph, vertices, "expected a Laman graph")


def assert_not_laman(graph: Iterable[Any], vertices: Iterable[Hashable] = ()) -> None:
    """Fail, with the certificate, if the graph is Laman."""
    expect(False, graph, vertices, "expected a graph that is not Laman")


def assert_answer(answer: object, graph: Iterable[Any], vertices: Iterable[Hashable] = ()) -> None:
    """Fail, with the proof, unless `answer` is the boolean that says whether the graph is Laman."""
    is_numpy = getattr(answer, "dtype", None) == "bool" and getattr(answer, "shape", None) == ()
    if not isinstance(answer, bool) and not is_numpy:
        raise AssertionError(f"the answer must be True or False, not {type(answer).__name__}")
    expect(bool(answer), graph, vertices, f"the answer was {bool(answer)}")


def assert_certificate(
    certificate: object, graph: Iterable[Any], vertices: Iterable[Hashable] = ()
) -> None:
    """Fail, with the broken rule, unless the verifier accepts this dict, JSON or Certificate."""
    labelled = UserGraph.from_caller(graph, vertices, None)
    try:
        if isinstance(certificate, str):
            certificate = json_file.parse(certificate, "the text")
        elif hasattr(certificate, "to_dict"):
            certificate = certificate.to_dict()
        verdict = judge(certificate, labelled.text)
    except InputError as error:
        raise AssertionError(f"the certificate is malformed: {printable(str(error))}") from None
    if not verdict:
        raise AssertionError(f"the certificate is rejected: {verdict.message}\n{listing(labelled)}")


def expect(is_laman: bool, graph: Iterable[Any], vertices: Iterable[Hashable], claim: str) -> None:
    """Fail unless the verified answer is this one."""
    labelled = UserGraph.from_caller(graph, vertices, None)
    proof = explain(labelled)
    if proof.is_laman != is_laman:
        truth = f"{'Laman' if proof.is_laman else 'not Laman'} ({proof.reason})"
        text = printable(proof.to_json())
        if len(text) > LONGEST_PROOF:
            text = "too long to show; lamancert.certify(graph) gives one"
        raise AssertionError(
            f"{claim}, but the graph is {truth}\n{listing(labelled)}\n  certificate: {text}"
        )


def listing(graph: UserGraph) -> str:
    """Return the line of a message that shows the graph."""
    labels, ends = graph.text
    pairs = zip(ends[0 : 2 * LISTED : 2], ends[1 : 2 * LISTED : 2])
    edges = cut_short([f"{show(labels[u])}-{show(labels[v])}" for u, v in pairs], len(ends) // 2)
    return f"  graph on {counted(len(labels), 'vertex')}: {edges or 'no edges'}"
