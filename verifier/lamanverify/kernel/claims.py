"""What follows from a certificate, once the rules of its kind hold.

Each function answers one question with a claim, or with NOBODY where the kind leaves it open.
"""

from lamanverify.kernel.arrays import NOBODY, Ints
from lamanverify.kernel.flat import (
    BRIDGE,
    CUT,
    GLOBAL,
    GLOBALLY_RIGID,
    HENNEBERG,
    HIERARCHY,
    LAMAN,
    NOT_GLOBALLY_RIGID,
    NOT_LAMAN,
    NOT_REDUNDANTLY_RIGID,
    NOT_RIGID,
    OVERBRACED,
    RANK,
    REDUNDANTLY_RIGID,
    RIGID,
    SINGLE_VERTEX,
    STRESS,
    TOO_FEW_EDGES,
    FlatCertificate,
)
from lamanverify.kernel.rank import sum_of_sets


def implies(n: int, ends: Ints, flat: FlatCertificate, claim: int) -> bool:
    """Does the claim follow?

    pre: is_graph(n, ends)
    post: not (_ and is_truthful(n, ends, flat)) or is_true(n, ends, claim)
    """
    return claim != NOBODY and (
        claim == claim_of(n, ends, flat)
        or claim == rigidity_claim(n, ends, flat)
        or claim == redundancy_claim(n, ends, flat)
        or claim == global_claim(n, ends, flat)
    )


def claim_of(n: int, ends: Ints, flat: FlatCertificate) -> int:
    """Is the graph Laman? Every kind answers this.

    post: flat.kind != RANK or (_ == LAMAN) == (flat.rank == len(pairs(ends)) == 2 * n - 3)
    post: (_ == NOBODY) == (not HIERARCHY <= flat.kind <= BRIDGE)
    post: flat.kind in (RANK, STRESS) or (_ == NOT_LAMAN) == (TOO_FEW_EDGES <= flat.kind <= BRIDGE)
    post: not is_truthful(n, ends, flat) or is_true(n, ends, _)
    """
    if flat.kind == HIERARCHY or flat.kind == SINGLE_VERTEX or flat.kind == HENNEBERG:
        return LAMAN
    if flat.kind == RANK or flat.kind == STRESS:
        return LAMAN if flat.rank == len(ends) // 2 == 2 * n - 3 else NOT_LAMAN
    if flat.kind == OVERBRACED or flat.kind == TOO_FEW_EDGES:
        return NOT_LAMAN
    if flat.kind == GLOBAL or flat.kind == CUT or flat.kind == BRIDGE:
        return NOT_LAMAN  # their rules ask for more than 2n-3 edges
    return NOBODY


def rigidity_claim(n: int, ends: Ints, flat: FlatCertificate) -> int:
    """Is the rank 2n-3?

    pre: is_graph(n, ends)
    post: _ in (NOBODY, RIGID, NOT_RIGID)
    post: _ == NOBODY or not is_truthful(n, ends, flat) or is_true(n, ends, _)
    """
    if flat.kind == RANK or flat.kind == STRESS:
        return RIGID if flat.rank == 2 * n - 3 else NOT_RIGID
    if flat.kind == GLOBAL or claim_of(n, ends, flat) == LAMAN:
        return RIGID
    return NOT_RIGID if flat.kind == TOO_FEW_EDGES else NOBODY


def redundancy_claim(n: int, ends: Ints, flat: FlatCertificate) -> int:
    """Is the graph rigid, with no bridge?

    pre: is_graph(n, ends)
    post: _ in (NOBODY, REDUNDANTLY_RIGID, NOT_REDUNDANTLY_RIGID)
    post: _ == NOBODY or not is_truthful(n, ends, flat) or is_true(n, ends, _)
    """
    if flat.kind == GLOBAL or flat.kind == SINGLE_VERTEX:
        return REDUNDANTLY_RIGID
    if rigidity_claim(n, ends, flat) == NOT_RIGID or claim_of(n, ends, flat) == LAMAN:
        return NOT_REDUNDANTLY_RIGID
    if flat.kind != STRESS:
        return NOBODY
    return REDUNDANTLY_RIGID if sum_of_sets(flat.regions) == flat.rank else NOT_REDUNDANTLY_RIGID


def global_claim(n: int, ends: Ints, flat: FlatCertificate) -> int:
    """Do generic lengths fix one placement? Up to three vertices, a rigid graph is complete.

    pre: is_graph(n, ends)
    post: _ in (NOBODY, GLOBALLY_RIGID, NOT_GLOBALLY_RIGID)
    post: _ == NOBODY or not is_truthful(n, ends, flat) or is_true(n, ends, _)
    """
    if flat.kind == GLOBAL or (n <= 3 and rigidity_claim(n, ends, flat) == RIGID):
        return GLOBALLY_RIGID
    if flat.kind == CUT or flat.kind == BRIDGE:
        return NOT_GLOBALLY_RIGID
    is_lacking = redundancy_claim(n, ends, flat) == NOT_REDUNDANTLY_RIGID
    return NOT_GLOBALLY_RIGID if is_lacking else NOBODY
