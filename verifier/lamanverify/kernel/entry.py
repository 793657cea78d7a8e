"""The kernel's one entry point: match the vertices, choose the kind's rules, compare the claim.

The graph has the vertices 0..n-1, and the edges ends[0]-ends[1], ends[2]-ends[3], and so on. Each
rule returns its first fault, or None. In the contracts (PEP 316), `_` is the result, and the other
words are those of lamancert.definitions.
"""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.claims import implies
from lamanverify.kernel.counts import overbraced_rule, single_vertex_rule, too_few_edges_rule
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.flat import (
    BRIDGE,
    CUT,
    GLOBAL,
    HENNEBERG,
    HIERARCHY,
    LAMAN,
    LOCATED,
    NOT_LAMAN,
    OVERBRACED,
    PLACED,
    RANK,
    SINGLE_VERTEX,
    STRESS,
    SUPPORTED,
    TOO_FEW_EDGES,
    FlatCertificate,
)
from lamanverify.kernel.global_rigidity import bridge_rule, cut_rule, globally_rigid_rule
from lamanverify.kernel.henneberg import henneberg_rule
from lamanverify.kernel.hierarchy import check_hierarchy
from lamanverify.kernel.matching import listing_rule, matching_rule, renumbered
from lamanverify.kernel.question import Question, question_rule
from lamanverify.kernel.rank import rank_at_least, rank_at_most
from lamanverify.kernel.stress import stress_rule
from lamanverify.kernel.structures import structure_implies, structure_rule


def check(
    n: int, ends: Ints, question: Question, flat: FlatCertificate, claim: int, spanned: Ints
) -> Fault | None:
    """Return None only if the certificate proves the claim of the graph and the question.

    For the verdict's message, spanned[0] receives the number of edges within an overbraced set, or
    the number of bridges.

    pre: is_posed(n, ends, question) and is_well_shaped(flat) and len(spanned) == 1
    post[spanned]: _ is not None or is_true_of(n, ends, question, claim)
    """
    fault = question_rule(n, question, flat.kind)
    if fault is not None:
        return fault
    if is_of_structure(flat.kind):
        fault = structure_rule(n, ends, question, flat)
    else:
        fault = kind_rule(n, ends, flat, spanned)
    if fault is not None:
        return fault
    if follows(n, ends, question, flat, claim):
        return None
    if (claim == LAMAN or claim == NOT_LAMAN) and flat.kind < PLACED:
        return Fault("expect", "the certificate is right, but its claim is {claim}, not {expect}")
    return Fault("expect", "the certificate is right, but it does not prove {expect}")


def is_of_structure(kind: int) -> bool:
    """Does this kind speak of supports, coordinates or anchors?

    post: _ == (SUPPORTED <= kind <= LOCATED)
    """
    return SUPPORTED <= kind <= LOCATED


def follows(n: int, ends: Ints, question: Question, flat: FlatCertificate, claim: int) -> bool:
    """Does the claim follow from a certificate whose rules hold?

    pre: is_posed(n, ends, question)
    post: not _ or is_true_if_truthful(n, ends, question, flat, claim)
    """
    if is_of_structure(flat.kind):
        return structure_implies(n, ends, question, flat, claim)
    return implies(n, ends, flat, claim)


def kind_rule(n: int, ends: Ints, flat: FlatCertificate, spanned: Ints) -> Fault | None:
    """The rules of the certificate's kind hold, which speaks of the graph alone.

    pre: is_graph(n, ends) and is_well_shaped(flat) and len(spanned) == 1
    post[spanned]: _ is not None or is_truthful(n, ends, flat)
    """
    if flat.kind == SINGLE_VERTEX:
        return single_vertex_rule(n, ends)
    if flat.kind == TOO_FEW_EDGES:
        return too_few_edges_rule(n, ends)
    fault = listing_rule(n, flat.vertices)
    if fault is not None:
        return fault
    if flat.kind == OVERBRACED:
        return overbraced_rule(n, ends, flat.vertices, spanned)
    if flat.kind == CUT:
        return cut_rule(n, ends, flat.vertices)

    # The other kinds list every vertex once, and speak of each by its place in that list.
    place = ints(n, NOBODY)
    fault = matching_rule(flat.vertices, place)
    if fault is not None:
        return fault
    matched = renumbered(ends, place)
    if flat.kind == HIERARCHY:
        return check_hierarchy(n, matched, flat.parent, flat.leaf, flat.cross_edges)
    if flat.kind == HENNEBERG:
        return henneberg_rule(n, matched, flat.steps)
    if flat.kind == RANK:
        return rank_at_least(n, matched, flat) or rank_at_most(n, matched, flat.rank, flat.cover)
    if flat.kind == STRESS:
        return stress_rule(n, matched, flat, spanned)
    if flat.kind == GLOBAL:
        return globally_rigid_rule(n, matched, flat)
    if flat.kind == BRIDGE:
        return bridge_rule(n, matched, flat.cover)
    return Fault("kind", "no kind has this number")
