"""From a certificate and a graph to a verdict: shape, then labels, then the kind's rules."""

from collections.abc import Sequence

from lamanverify.kernel.counts import (
    count_spanned,
    overbraced_rule,
    single_vertex_rule,
    too_few_edges_rule,
)
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.henneberg import henneberg_rule
from lamanverify.kernel.hierarchy import check_hierarchy
from lamanverify.kernel.rank import rank_at_least, rank_at_most
from lamanverify.strict.display import counted, show, show_list
from lamanverify.strict.errors import InputError
from lamanverify.strict.shape import Document, check_shape, listed_labels
from lamanverify.strict.text_graph import TextGraph
from lamanverify.strict.verdict import Claim, Verdict

WORDS = {"laman": "Laman", "not-laman": "not Laman"}


def judge(
    certificate: object, graph: TextGraph, expect: Claim | None = None, place: str = ""
) -> Verdict:
    """Check a parsed certificate against a graph. This is the only way to an accepting verdict.

    pre: is_graph(len(graph.labels), graph.ends)
    raises: InputError
    post: not _.accepted or (_.claim == "laman") == is_laman(len(graph.labels), graph.ends)
    post: not _.accepted or expect in (None, _.claim)
    """
    try:
        document = check_shape(certificate)
        listed = listed_labels(document)
    except InputError as error:
        raise InputError(f"{place}: {error}" if place else error) from None
    n, m = len(graph.labels), len(graph.ends) // 2
    claim = claim_of(document, n, m)
    fault, labels = find_fault(document, listed, graph)
    fault = fault or expect_rule(claim, expect)
    if fault is None:
        message = f"{WORDS[claim]} ({grounds(document, listed, graph)})"
        return Verdict(True, claim, None, message, n, m)
    named = tuple(labels[v] for v in fault.vertices)
    reason = fault.reason.format(x=fault.nodes, v=[show(label) for label in named])
    message = f"{fault.rule.capitalize()} rule: {reason}"
    return Verdict(False, claim, fault.rule, message, n, m, fault.nodes, named)


def claim_of(document: Document, n: int, m: int) -> Claim:
    """Return what the certificate says of the graph, be it true or not."""
    if document["kind"] == "rank":
        return "laman" if document["rank"] == m == 2 * n - 3 else "not-laman"
    return "not-laman" if document["kind"] in ("overbraced", "too-few-edges") else "laman"


def find_fault(
    document: Document, listed: list[str], graph: TextGraph
) -> tuple[Fault | None, Sequence[str]]:
    """Return the first rule that fails, and the labels that its vertices are indices of."""
    kind, n = document["kind"], len(graph.labels)
    if kind == "single-vertex":
        return single_vertex_rule(n, graph.ends), ()
    if kind == "too-few-edges":
        return too_few_edges_rule(n, graph.ends), ()

    vertices = look_up(listed, graph)
    if None in vertices:
        stranger = vertices.index(None)
        return Fault("graph", "{v[0]} is listed but is no vertex", (), (stranger,)), listed
    known = [v for v in vertices if v is not None]
    if kind == "overbraced":
        return overbraced_rule(n, graph.ends, known), graph.labels

    # The other kinds list every vertex once, and speak of each by its index in that list.
    index = [UNLISTED] * n
    for i, v in enumerate(known):
        if index[v] != UNLISTED:
            return Fault("graph", "{v[0]} is listed twice", (), (v,)), graph.labels
        index[v] = i
    if UNLISTED in index:
        left_out = index.index(UNLISTED)
        return Fault("graph", "the vertex {v[0]} is not listed", (), (left_out,)), graph.labels
    return check_kind(document, n, [index[v] for v in graph.ends]), listed


UNLISTED = -1


def look_up(listed: list[str], graph: TextGraph) -> list[int | None]:
    """Return the graph's vertex for each listed label, or None where it has none."""
    vertex_of = dict(zip(graph.labels, range(len(graph.labels))))
    return list(map(vertex_of.get, listed))


def check_kind(document: Document, n: int, ends: list[int]) -> Fault | None:
    """Run the rules of a kind that lists every vertex, on the graph in its numbering."""
    if document["kind"] == "henneberg":
        return henneberg_rule(n, ends, document["steps"])
    parent, leaf = document["parent"], document["leaf"]
    if document["kind"] == "rank":
        rank, basis, braces = document["rank"], document["basis"], document["braces"]
        fault = rank_at_least(n, ends, rank, parent, leaf, basis, braces)
        return fault or rank_at_most(n, ends, rank, document["cover"])
    return check_hierarchy(n, ends, parent, leaf, document["cross_edges"])


def expect_rule(claim: Claim, expect: Claim | None) -> Fault | None:
    """The claim is the one that the user asked for, if any."""
    if expect is not None and claim != expect:
        return Fault("expect", f"the certificate is right, but its claim is {claim}, not {expect}")
    return None


def grounds(document: Document, listed: list[str], graph: TextGraph) -> str:
    """Say what an accepted certificate has shown."""
    kind, n, m = document["kind"], len(graph.labels), len(graph.ends) // 2
    if kind == "overbraced":
        k = len(listed)
        spanned = count_spanned(graph.ends, [v for v in look_up(listed, graph) if v is not None])
        allowed = f"at most {2 * k - 3} {'is' if k == 2 else 'are'} allowed"
        return f"{k} vertices span {spanned} edges, and {allowed}: {show_list(listed)}"
    counts = f"{counted(n, 'vertex')}, {counted(m, 'edge')}"
    if kind == "too-few-edges":
        return f"{counts}; it takes {2 * n - 3}"
    if kind == "rank":
        freedom = 2 * n - 3 - document["rank"]
        return f"{counts}; rank {document['rank']}, {counted(freedom, 'degree')} of freedom"
    return f"{counts}; {PROOFS[kind]}"


PROOFS = {
    "hierarchy": "red-black hierarchy",
    "henneberg": "Henneberg construction",
    "single-vertex": "by convention",
}
