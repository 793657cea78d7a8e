"""The kinds that speak of supports, coordinates or anchors: their rules, and what follows."""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.big import Bigs, bigs
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.flat import (
    ALL_LOCATED,
    INFINITESIMALLY_RIGID,
    LAMAN,
    LOCATED,
    NOT_ALL_LOCATED,
    NOT_INFINITESIMALLY_RIGID,
    NOT_LAMAN,
    NOT_REDUNDANTLY_RIGID,
    NOT_RIGID,
    PLACED,
    REDUNDANTLY_RIGID,
    RIGID,
    SUPPORTED_STRESS,
    FlatCertificate,
    Placed,
)
from lamanverify.kernel.located import located_rule
from lamanverify.kernel.matching import listing_rule, matching_rule, renumbered
from lamanverify.kernel.placed import placed_rule
from lamanverify.kernel.question import Question, count_reactions
from lamanverify.kernel.rank import sum_of_sets
from lamanverify.kernel.supported import supported_rule


def structure_rule(n: int, ends: Ints, question: Question, flat: FlatCertificate) -> Fault | None:
    """The rules of the kind hold, once each vertex is named by its place in the certificate.

    pre: is_posed(n, ends, question) and is_well_shaped(flat)
    pre: is_structure_kind(flat.kind) and suits(n, question, flat.kind)
    post: _ is not None or is_truthful_of(n, ends, question, flat)
    """
    fault = listing_rule(n, flat.vertices)
    if fault is not None:
        return fault
    place = ints(n, NOBODY)
    fault = matching_rule(flat.vertices, place)
    if fault is not None:
        return fault
    matched = renumbered(ends, place)
    if flat.kind == LOCATED:
        return located_rule(n, matched, renumbered(question.anchors, place), flat)
    held = renumbered(flat.vertices, question.held)
    if flat.kind != PLACED:
        return supported_rule(n, matched, held, flat)
    xy, toward = as_listed(question.xy, flat.vertices), as_listed(question.toward, flat.vertices)
    return placed_rule(n, matched, held, xy, toward, flat.placed)


def as_listed(vectors: Bigs, vertices: Ints) -> Bigs:
    """Return the vertices' two numbers each, in the order of the list.

    pre: all(0 <= 2 * v < len(vectors) - 1 for v in vertices)
    post: pairs(_) == [pairs(vectors)[v] for v in vertices]
    """
    listed = bigs(2 * len(vertices), 0)
    for i in range(len(vertices)):
        listed[2 * i] = vectors[2 * vertices[i]]
        listed[2 * i + 1] = vectors[2 * vertices[i] + 1]
    return listed


def structure_implies(
    n: int, ends: Ints, question: Question, flat: FlatCertificate, claim: int
) -> bool:
    """Does the claim follow from the rules? With supports, it speaks of the grounded graph.

    pre: is_posed(n, ends, question) and is_structure_kind(flat.kind)
    post: not _ or is_true_if_truthful(n, ends, question, flat, claim)
    """
    if flat.kind == LOCATED:
        return claim == (ALL_LOCATED if flat.located == n else NOT_ALL_LOCATED)
    reactions, bars = count_reactions(question.held), len(ends) // 2
    if flat.kind == PLACED:
        rows = bars + (3 if reactions == 0 else reactions)
        return claim != NOBODY and claim == first_order_claim(2 * n, rows, flat.placed)
    is_held = flat.rank == 2 * (n + 2 + reactions) - 3
    if claim == RIGID or claim == NOT_RIGID:
        return (claim == RIGID) == is_held
    if claim == LAMAN or claim == NOT_LAMAN:
        return (claim == LAMAN) == (is_held and bars + reactions == 2 * n)
    if flat.kind != SUPPORTED_STRESS:
        return False
    is_redundant = is_held and sum_of_sets(flat.regions) == flat.rank
    return claim == (REDUNDANTLY_RIGID if is_redundant else NOT_REDUNDANTLY_RIGID)


def first_order_claim(unknowns: int, rows: int, proof: Placed) -> int:
    """Has the frame a flex? It has if one is listed, or if too few rows are independent.

    post: _ != INFINITESIMALLY_RIGID or possible_ranks(unknowns, rows, proof) in ([], [unknowns])
    post: _ != NOT_INFINITESIMALLY_RIGID or unknowns not in possible_ranks(unknowns, rows, proof)
    post: _ != NOBODY or len(possible_ranks(unknowns, rows, proof)) != 1
    """
    if len(proof.plan.order) == unknowns:
        return INFINITESIMALLY_RIGID
    if proof.flexes > 0 or rows - (len(proof.stresses.start) - 1) < unknowns:
        return NOT_INFINITESIMALLY_RIGID
    return NOBODY
