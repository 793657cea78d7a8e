"""Assertions whose message holds the graph and the proof."""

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
    """Assert that a graph is Laman.

    Args:
        graph: A networkx graph, a PyRigi framework, an adjacency dict or pairs.
        vertices: Further vertices. Pairs cannot show an isolated one.

    Raises:
        AssertionError: It is not. The message has the graph and the proof.

    Example:
        >>> from lamancert.testing import assert_laman
        >>> assert_laman([(0, 1), (1, 2), (0, 2)])
        >>> assert_laman([(0, 1), (1, 2)])
        Traceback (most recent call last):
        AssertionError: expected a Laman graph, but the graph is not Laman ...
    """
    expect(True, graph, vertices, "expected a Laman graph")


def assert_not_laman(graph: Iterable[Any], vertices: Iterable[Hashable] = ()) -> None:
    """Assert that a graph is not Laman.

    Args:
        graph: A networkx graph, a PyRigi framework, an adjacency dict or pairs.
        vertices: Further vertices. Pairs cannot show an isolated one.

    Raises:
        AssertionError: It is Laman. The message has the graph and the proof.

    Example:
        >>> from lamancert.testing import assert_not_laman
        >>> assert_not_laman([(0, 1)], vertices=[2])
        >>> assert_not_laman([(0, 1)])
        Traceback (most recent call last):
        AssertionError: expected a graph that is not Laman, but the graph is Laman ...
    """
    expect(False, graph, vertices, "expected a graph that is not Laman")


def assert_answer(answer: object, graph: Iterable[Any], vertices: Iterable[Hashable] = ()) -> None:
    """Assert that a Laman test has given the right answer.

    Args:
        answer: What the test returned. It must be a bool, Python's or numpy's.
        graph: A networkx graph, a PyRigi framework, an adjacency dict or pairs.
        vertices: Further vertices. Pairs cannot show an isolated one.

    Raises:
        AssertionError: The answer is no bool, or is wrong. Then the message has the proof.

    Example:
        >>> from lamancert.testing import assert_answer
        >>> assert_answer(True, [(0, 1)])
        >>> assert_answer(True, [(0, 1), (1, 2)])
        Traceback (most recent call last):
        AssertionError: the answer was True, but the graph is not Laman ...
    """
    is_numpy = getattr(answer, "dtype", None) == "bool" and getattr(answer, "shape", None) == ()
    if not isinstance(answer, bool) and not is_numpy:
        raise AssertionError(f"the answer must be True or False, not {type(answer).__name__}")
    expect(bool(answer), graph, vertices, f"the answer was {bool(answer)}")


def assert_certificate(
    certificate: object, graph: Iterable[Any], vertices: Iterable[Hashable] = ()
) -> None:
    """Assert that the verifier accepts a certificate, whichever claim it makes.

    Args:
        certificate: A dict, its JSON text, or a `lamancert.Certificate`.
        graph: A networkx graph, a PyRigi framework, an adjacency dict or pairs.
        vertices: Further vertices. Pairs cannot show an isolated one.

    Raises:
        AssertionError: It is malformed or rejected. The message says why.

    Example:
        >>> from lamancert.testing import assert_certificate
        >>> few = {"format": "laman-certificate", "version": 1, "kind": "too-few-edges"}
        >>> assert_certificate(few, [(0, 1), (1, 2)])
        >>> assert_certificate(few, [(0, 1)])
        Traceback (most recent call last):
        AssertionError: the certificate is rejected: ...
    """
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
