"""The table of what each kind proves is tested in words, in strict/test_claims.py."""

from lamanverify.kernel import claims, entry, flat, question
from lamanverify.kernel.arrays import NOBODY
from support.packing import ends_of, packed, rows_of
from support.samples import K4, LARGE, book, fresh


def test_an_open_question_is_no_claim():
    proof = flat.FlatCertificate()
    proof.kind = flat.OVERBRACED
    assert claims.rigidity_claim(4, ends_of(K4), proof) == NOBODY
    assert not claims.implies(4, ends_of(K4), proof, NOBODY)


def test_a_number_that_is_no_kind_claims_nothing_and_is_rejected():
    proof = flat.FlatCertificate()
    proof.vertices = packed([0, 1, 2, 3])
    for proof.kind in flat.HIERARCHY - 1, flat.LOCATED + 1:
        assert claims.claim_of(4, ends_of(K4), proof) == NOBODY
        fault = entry.check(4, ends_of(K4), question.Question(), proof, flat.NOT_LAMAN, packed([0]))
        assert fault.rule == "kind"


def test_a_large_rank_is_compared_by_value():
    proof, ends = flat.FlatCertificate(), ends_of(book(LARGE) * 2)
    proof.kind, proof.rank = flat.STRESS, fresh(2 * LARGE - 3)
    proof.regions = rows_of([range(LARGE)])
    assert claims.rigidity_claim(LARGE, ends, proof) == flat.RIGID
    assert claims.redundancy_claim(LARGE, ends, proof) == flat.REDUNDANTLY_RIGID
