"""From a certificate and a graph to a verdict: the shape, then the labels, then the kernel."""

from collections.abc import Sequence

from lamanverify.kernel import entry
from lamanverify.kernel.arrays import ints, packed
from lamanverify.kernel.claims import claim_of, implies
from lamanverify.kernel.flat import GLOBAL, FlatCertificate
from lamanverify.kernel.matching import NOT_LISTED
from lamanverify.strict.display import show
from lamanverify.strict.flatten import flatten, look_up
from lamanverify.strict.shape import KINDS, check_shape, listed_labels
from lamanverify.strict.text_graph import TextGraph
from lamanverify.strict.verdict import CLAIMS, Verdict, grounds, in_words


def judge(document: object, graph: TextGraph, expect: str | None = None) -> Verdict:
    """Check a parsed certificate against a graph.

    pre: is_graph(len(graph.labels), graph.ends)
    raises: InputError
    post: not _.accepted or (_.claim == "laman") == is_laman(len(graph.labels), graph.ends)
    post: not _.accepted or expect in (None, *_.proves)
    """
    document = check_shape(document)
    listed = listed_labels(document)
    return judge_flat(flatten(document, look_up(listed, graph.labels)), listed, graph, expect)


def judge_flat(
    flat: FlatCertificate, listed: Sequence[str], graph: TextGraph, expect: str | None
) -> Verdict:
    """Ask the kernel, and put its answer into words. This is the only way to VERIFIED."""
    n, m = len(graph.labels), len(graph.ends) // 2
    ends, spanned = packed(graph.ends), ints(1, 0)
    claim = CLAIMS[claim_of(n, ends, flat)]
    fault = entry.check(n, ends, flat, CLAIMS.index(expect or claim), spanned)
    if fault is None:
        proves = tuple(word for k, word in enumerate(CLAIMS) if implies(n, ends, flat, k))
        headline = in_words(expect or proves[-1 if flat.kind >= GLOBAL else 0])
        reason = grounds(list(KINDS)[flat.kind], n, m, flat.rank, listed, spanned[0])
        verdict = Verdict(True, claim, None, f"{headline} ({reason})", n, m)
        verdict.proves = proves
        return verdict
    labels = graph.labels if fault.reason == NOT_LISTED else listed
    named = tuple(labels[v] for v in fault.vertices)
    reason = fault.reason.format(x=fault.nodes, v=[*map(show, named)], claim=claim, expect=expect)
    message = f"{fault.rule.capitalize()} rule: {reason}"
    return Verdict(False, claim, fault.rule, message, n, m, fault.nodes, named)
