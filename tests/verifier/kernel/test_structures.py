"""The entry point on the kinds of structures. Their claims in words: structure/test_judging.py."""

from itertools import product

import pytest

from lamancert import definitions as words
from lamanverify.kernel import entry, flat, matching, structures
from lamanverify.kernel.arrays import NOBODY
from lamanverify.strict.verdict import CLAIMS
from support import posed
from support.packing import packed, rows_of
from support.posed import BEAM, FIXED, POSED_CASES, ROOF, SWING
from support.samples import LARGE

LARGE_ONES = [
    (posed.truss(LARGE), "laman rigid"),
    (posed.pinned_strip(LARGE // 4), "not-laman rigid redundantly-rigid"),
    (posed.zigzag(LARGE // 2), "infinitesimally-rigid"),
    (posed.trilaterated(LARGE), "all-located"),
]
TIED = posed.supported([(0, 1), (1, 2), (0, 2)], [2, 0, 2], spare=1, kind=posed.STRESS)
UNEVEN = [
    (posed.truss(5, posed.STRESS), "laman rigid not-redundantly-rigid"),
    (TIED, "not-laman rigid not-redundantly-rigid"),
    (posed.supported([], [2, 2, 2]), "laman rigid"),
    (posed.supported([(1, 0)] * 2, [2, 0], [1], [[0, 1]], spare=1), "not-laman not-rigid"),
    (posed.placed([], [4, 5], [1], [3, 2], steps=0), "not-infinitesimally-rigid"),
    (posed.placed([], [4, 5], [2], steps=0), ""),
    (posed.placed([(0, 1)], [0, 0, 1, 2], steps=0), ""),
    (posed.placed([(0, 1), (1, 2)], ROOF.xy, steps=0), "not-infinitesimally-rigid"),
    (posed.placed(ROOF.edges, ROOF.xy, ROOF.held, ROOF.toward, steps=5), ""),
]


def fault_of(sample, claim):
    return entry.check(*sample.arguments(), claim, packed([0]))


@pytest.mark.parametrize(("sample", "proves"), [c[:2] for c in POSED_CASES] + UNEVEN + LARGE_ONES)
def test_just_these_claims_follow(sample, proves):
    arguments = sample.arguments()
    found = [claim for claim in range(-2, 14) if entry.follows(*arguments, claim)]
    assert found == [CLAIMS.index(word) for word in proves.split()]
    assert structures.structure_rule(*arguments) is None


@pytest.mark.parametrize("case", POSED_CASES)
def test_the_vertices_may_be_listed_in_any_order(case):
    names = [*range(1, case.posed.n), 0]
    sample, claim = case.posed.renamed(names), CLAIMS.index(case.proves.split()[0])
    assert fault_of(sample, claim) is None


@pytest.mark.parametrize("sample", [SWING, ROOF, FIXED])
def test_each_vertex_must_be_listed_once(sample):
    listed = list(range(sample.n))
    for vertices, reason in [
        ([*listed[:-1], NOBODY], "{v[0]} is listed but is no vertex"),
        ([*listed, 0], "{v[0]} is listed twice"),
        (listed[:-1], matching.NOT_LISTED),
    ]:
        assert fault_of(sample.changed(vertices=vertices), flat.RIGID)[:2] == ("graph", reason)


@pytest.mark.parametrize(
    ("sample", "rule"),
    [
        (SWING._replace(held=[0, 2, 0]), "rank"),
        (ROOF._replace(held=[1, 0, 2]), "pivot"),
        (FIXED._replace(anchors=[1, 2, 3]), "located"),
        (SWING._replace(held=[]), "question"),
        (ROOF._replace(xy=[]), "question"),
        (FIXED._replace(anchors=[]), "question"),
    ],
)
def test_another_question_fails_under_the_kinds_own_rule(sample, rule):
    assert {fault_of(sample, claim).rule for claim in range(12)} == {rule}


def test_only_a_kind_that_settles_laman_is_said_to_claim_the_opposite():
    for sample in BEAM, posed.STRESSED_BEAM:
        assert "its claim is" in fault_of(sample, flat.NOT_LAMAN).reason
    for sample, claim in product([ROOF, FIXED], [flat.LAMAN, flat.NOT_LAMAN]):
        assert "does not prove" in fault_of(sample, claim).reason


def test_a_false_rank_claims_laman_only_at_both_counts():
    """A verdict shows the claim even of a certificate that it rejects."""
    for sample in BEAM.changed(rank=12), BEAM._replace(edges=[]):
        assert entry.follows(*sample.arguments(), flat.NOT_LAMAN)


def test_the_rules_leave_the_question_as_it_was():
    arguments = posed.FREE.arguments()
    assert structures.structure_rule(*arguments) is None
    assert (arguments[2].held, arguments[2].toward) == ([0] * 3, [0] * 6)


def test_vectors_as_they_are_listed():
    assert structures.as_listed([*range(10, 18)], packed([2, 3, 0])) == [14, 15, 16, 17, 10, 11]


def test_a_frame_claims_what_holds_for_every_rank_that_is_possible():
    for rows, steps, flexes, stresses in product(range(8), range(5), range(3), range(4)):
        proof = flat.Placed()
        proof.plan.order, proof.flexes = packed(range(steps)), flexes
        proof.stresses = rows_of([[0]] * stresses)
        if ranks := words.possible_ranks(4, rows, proof):
            flexible = NOBODY if 4 in ranks else flat.NOT_INFINITESIMALLY_RIGID
            expected = flat.INFINITESIMALLY_RIGID if ranks == [4] else flexible
            assert structures.first_order_claim(4, rows, proof) == expected
