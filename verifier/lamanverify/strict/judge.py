"""From a certificate and a graph to a verdict. The kernel decides, and this puts it into words."""

from collections.abc import Sequence

from lamanverify.kernel.arrays import ints, packed
from lamanverify.kernel.entry import check, follows
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.flat import FlatCertificate
from lamanverify.kernel.matching import NOT_LISTED
from lamanverify.kernel.question import Question
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.flatten import flatten, look_up
from lamanverify.strict.shape import check_shape, listed_labels
from lamanverify.strict.text_graph import TextGraph
from lamanverify.strict.verdict import CLAIMS, Verdict
from lamanverify.strict.wording import grounds, sentence

Words = Sequence[str]


def judge(document: object, graph: TextGraph, expected: Words = ()) -> Verdict:
    """Check a parsed certificate against a graph. It must prove each word that is expected.

    pre: is_graph(len(graph.labels), graph.ends)
    raises: InputError
    post: not _.accepted or (_.claim == "laman") == is_laman(len(graph.labels), graph.ends)
    post: not _.accepted or all(word in _.proves for word in expected)
    """
    certificate = check_shape(document)
    listed = listed_labels(certificate)
    flat = flatten(certificate, look_up(listed, graph.labels))
    del document, certificate  # most of the memory, which the kernel needs next
    return judge_flat(flat, listed, graph, Question(), expected)


def judge_flat(
    flat: FlatCertificate, listed: Words, graph: TextGraph, question: Question, expected: Words
) -> Verdict:
    """Ask the kernel. This is the only way to VERIFIED.

    pre: is_posed(len(graph.labels), graph.ends, question) and is_well_shaped(flat)
    post: not _.accepted or all(word in _.proves for word in (_.claim, *expected) if word)
    post: all(is_true_of(_.vertices, graph.ends, question, CLAIMS.index(word)) for word in _.proves)
    """
    n, m, ends, spanned = len(graph.labels), len(graph.ends) // 2, packed(graph.ends), ints(1, 0)
    proves = tuple(word for k, word in enumerate(CLAIMS) if follows(n, ends, question, flat, k))
    claim = next((word for word in proves if word in ("laman", "not-laman")), None)
    # Only a frame's certificate can claim nothing, and is then rejected for that.
    for asked in expected or proves[:1] or ["infinitesimally-rigid"]:
        fault = check(n, ends, question, flat, CLAIMS.index(asked), spanned)
        if fault is not None:
            return rejection(fault, listed, graph, claim, asked)
    message = sentence(flat, proves, expected, grounds(flat, n, m, listed, spanned[0]))
    return Verdict(True, claim, None, message, n, m, proves=proves)


def rejection(
    fault: Fault, listed: Words, graph: TextGraph, claim: str | None, asked: str
) -> Verdict:
    """Return the verdict for a fault, with labels in the place of its vertices."""
    if fault.rule == "question":
        raise InputError(f"this certificate speaks of {fault.reason}")
    labels = graph.labels if fault.reason == NOT_LISTED else listed
    named = tuple(labels[v] for v in fault.vertices)
    shown = [show(label) for label in named]
    reason = fault.reason.format(x=fault.nodes, v=shown, claim=claim, expect=asked)
    message = f"{fault.rule.capitalize()} rule: {reason}"
    n, m = len(graph.labels), len(graph.ends) // 2
    return Verdict(False, claim, fault.rule, message, n, m, fault.nodes, named)
