"""From a certificate and a graph to a verdict. The kernel decides, and this puts it into words."""

from collections.abc import Sequence

from lamanverify.kernel.arrays import Ints, ints, packed
from lamanverify.kernel.claims import claim_of, implies
from lamanverify.kernel.entry import check
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.flat import FlatCertificate
from lamanverify.kernel.matching import NOT_LISTED
from lamanverify.strict.display import show
from lamanverify.strict.flatten import flatten, look_up
from lamanverify.strict.shape import check_shape, listed_labels
from lamanverify.strict.text_graph import TextGraph
from lamanverify.strict.verdict import CLAIMS, Verdict
from lamanverify.strict.wording import grounds, sentence


def judge(document: object, graph: TextGraph, expected: Sequence[str] = ()) -> Verdict:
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
    return judge_flat(flat, listed, graph, expected)


def judge_flat(
    flat: FlatCertificate, listed: Sequence[str], graph: TextGraph, expected: Sequence[str]
) -> Verdict:
    """Ask the kernel. This is the only way to VERIFIED.

    pre: is_graph(len(graph.labels), graph.ends) and is_well_shaped(flat)
    post: not _.accepted or all(word in _.proves for word in (_.claim, *expected))
    post: all(is_true(len(graph.labels), graph.ends, CLAIMS.index(word)) for word in _.proves)
    """
    n, m, ends = len(graph.labels), len(graph.ends) // 2, packed(graph.ends)
    claim = CLAIMS[claim_of(n, ends, flat)]
    spanned = ints(1, 0)
    for asked in expected or [claim]:
        fault = check(n, ends, flat, CLAIMS.index(asked), spanned)
        if fault is not None:
            return rejection(fault, listed, graph, claim, asked)
    proves = proved_words(n, ends, flat)
    message = sentence(flat, proves, expected, grounds(flat, n, m, listed, spanned[0]))
    return Verdict(True, claim, None, message, n, m, proves=proves)


def proved_words(n: int, ends: Ints, flat: FlatCertificate) -> tuple[str, ...]:
    """Return all that follows from a certificate that the kernel has accepted."""
    return tuple(word for claim, word in enumerate(CLAIMS) if implies(n, ends, flat, claim))


def rejection(
    fault: Fault, listed: Sequence[str], graph: TextGraph, claim: str, asked: str
) -> Verdict:
    """Return the verdict for a fault, with labels in the place of its vertices."""
    labels = graph.labels if fault.reason == NOT_LISTED else listed
    named = tuple(labels[v] for v in fault.vertices)
    shown = [show(label) for label in named]
    reason = fault.reason.format(x=fault.nodes, v=shown, claim=claim, expect=asked)
    message = f"{fault.rule.capitalize()} rule: {reason}"
    n, m = len(graph.labels), len(graph.ends) // 2
    return Verdict(False, claim, fault.rule, message, n, m, fault.nodes, named)
