"""The table of what each kind proves is tested in words, in strict/test_claims.py."""

from lamanverify.kernel import claims, flat
from lamanverify.kernel.arrays import NOBODY
from support.packing import ends_of, rows_of
from support.samples import K4, LARGE, book, fresh


def test_an_open_question_is_no_claim():
    proof = flat.FlatCertificate()
    proof.kind = flat.OVERBRACED
    assert claims.rigidity_claim(4, ends_of(K4), proof) == NOBODY
    assert not claims.implies(4, ends_of(K4), proof, NOBODY)


def test_a_large_rank_is_compared_by_value():
    proof, ends = flat.FlatCertificate(), ends_of(book(LARGE) * 2)
    proof.kind, proof.rank = flat.STRESS, fresh(2 * LARGE - 3)
    proof.regions = rows_of([range(LARGE)])
    assert claims.rigidity_claim(LARGE, ends, proof) == flat.RIGID
    assert claims.redundancy_claim(LARGE, ends, proof) == flat.REDUNDANTLY_RIGID
