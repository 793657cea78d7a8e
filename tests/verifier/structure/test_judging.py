"""From a certificate and a structure to a verdict. The mutation run uses these tests too."""

import pytest

from lamanverify.strict import judge
from lamanverify.strict.errors import InputError
from lamanverify.strict.structure import fields, findings, judging
from support import posed
from support.claims import CASES, WORDS
from support.posed import BEAM, FIXED, FREE, POSED_CASES, ROOF, SAGGING, SWING, TAUT, WING
from support.samples import LARGE, TRIANGLE, fresh

each_case = pytest.mark.parametrize("case", POSED_CASES, ids=lambda case: case.proves)

BUNDLE = posed.placed([(0, 1)] * 7, [*range(10)], flexes=[{u: 1} for u in range(4, 10)], steps=4)
"""Seven copies of a bar, and three joints with none."""


def verdict(sample, *expected):
    return judging.judge_structure(sample.certificate, sample.structure(), fresh(expected))


def refusal(sample):
    with pytest.raises(InputError) as caught:
        verdict(sample)
    return str(caught.value)


@each_case
def test_a_right_certificate(case):
    found, proves = verdict(case.posed), case.proves.split()
    claim = proves[0] if proves[0].endswith("laman") else None
    counts = {"vertices": case.posed.n, "edges": len(case.posed.edges)}
    fixed = {"accepted": True, "claim": claim, "rule": None, "message": case.message, **counts}
    assert repr(found.to_dict()) == repr({**fixed, "proves": proves, **case.facts})


@each_case
def test_each_word(case):
    proves, grounds = case.proves.split(), case.message.partition(" (")[2]
    headlines = dict(zip(proves, case.message.partition(" (")[0].split(", ")))
    for word in WORDS:
        found = verdict(case.posed, word)
        if word in proves:
            assert (found.proves, found.facts) == (tuple(proves), case.facts)
            assert str(found) == f"VERIFIED: {headlines[word]} ({grounds}"
        else:
            assert (found.accepted, found.rule, found.proves) == (False, "expect", ())
            assert found.facts == {}
            is_opposite = word.endswith("laman") and found.claim
            cause, _, hint = found.message.partition("; for ")
            assert cause.endswith(f"not {word}" if is_opposite else f"not prove {word}")
            assert proves[0] in hint.split() if found.claim is None else not hint


def test_every_word_that_is_expected_must_be_proved():
    assert verdict(TAUT, "redundantly-rigid", "rigid").message.startswith(
        "redundantly rigid, held ("
    )
    assert verdict(TAUT, "rigid", "globally-rigid").rule == "expect"


def test_a_frame_that_claims_nothing_is_rejected():
    found = verdict(FREE.changed(order=[], inverses=[], pattern=[]))
    reason = "the certificate is right, but it does not prove infinitesimally-rigid"
    assert str(found) == f"REJECTED: Expect rule: {reason}"
    assert verdict(FREE.changed(order=[])).rule == "pivot"


def test_each_kind_takes_only_its_own_sort_of_question():
    alone = posed.Posed(4, FIXED.edges, CASES[2].certificate)
    sorts = {"the graph alone": alone, "supports": BEAM, "a frame": ROOF, "a network": FIXED}
    for sort, own in [*sorts.items(), ("supports", TAUT)]:
        for other in sorts.keys() - {sort}:
            message = refusal(sorts[other]._replace(certificate=own.certificate))
            assert message.startswith(f"this certificate speaks of {sort}: ")


@each_case
def test_the_judge_of_graphs_refuses_it(case):
    with pytest.raises(InputError, match="this certificate speaks of"):
        judge.judge(case.posed.certificate, case.posed.structure().graph)


def test_the_shape_is_checked_first():
    assert refusal(ROOF.changed(modulus=101.0)).startswith('"modulus" must be an integer')


def test_facts_are_in_the_graphs_labels_and_order():
    assert verdict(SWING.renamed([1, 2, 0])).facts["moving"] == ["0", "2"]
    assert verdict(WING.renamed([6, 2, 4, 1, 0, 3, 5])).facts["located"] == [*"1246"]


def test_a_fault_is_told_in_the_certificates_labels():
    found = verdict(SWING.renamed([1, 2, 0]).changed(moving=[2]))
    assert found.message == "Moving rule: 2 must either move or be in the first set"
    assert (found.labels, found.facts) == (("2",), {})


def test_a_fault_at_the_ground_names_a_support():
    cover = [[0, 1, 2, 3, 4, 5, 6, 6]]
    assert verdict(BEAM.changed(cover=cover)).message.endswith('lists "a support" twice')
    assert verdict(BEAM._replace(held=[1, 2])).labels == ("0", "a support")
    assert verdict(BEAM._replace(held=[0, 1]).changed(cover=[[4, 4]])).labels == ("a support",)


@pytest.mark.parametrize(
    ("sample", "ending"),
    [
        (posed.chain(7), "7 joints, 11 bars; pin at 0; 1 degree of freedom, 6 moving joints)"),
        (
            posed.supported([], [1, 0, 1, 1, 0], [0, 1, 2, 3, 4], [[0, 7], [2, 8], [3, 9]]),
            "5 joints, 0 bars; rollers at 0, 2, 3; 7 degrees of freedom, 5 moving joints)",
        ),
        (posed.line(7), "no supports; 5 first-order flexes, 5 self-stresses)"),
        (BUNDLE, "5 joints, 7 bars; no supports; 6 first-order flexes, 6 self-stresses)"),
        (SAGGING.changed(stresses=[], forces=[]), "1 first-order flex, 1 self-stress)"),
        (
            posed.line(7).changed(order=[], inverses=[], pattern=[], stresses=[], forces=[]),
            "5 to 14 first-order flexes, 5 to 14 self-stresses)",
        ),
        (
            posed.placed(
                TRIANGLE[:1] * 4, FREE.xy, stresses=[{3: 1, 4: -1}], steps=4, flexes=[{4: 1}]
            ),
            "1 to 2 first-order flexes, 2 to 3 self-stresses)",
        ),
    ],
)
def test_the_counts(sample, ending):
    assert verdict(sample).message.endswith(ending)


@pytest.mark.parametrize(
    ("sample", "facts"),
    [
        (posed.pinned_strip(5), posed.of_supports(0, 7)),
        (posed.chain(5), posed.of_supports(1, 0, *"1234")),
        (posed.line(LARGE), posed.of_frame(298, 298, None, posed.line(LARGE).edges)),
        (BUNDLE, posed.of_frame(6, 6, None, None)),
    ],
)
def test_the_counts_as_fields(sample, facts):
    assert verdict(sample).facts == facts


def test_what_moves_in_a_frame():
    """The joint 1 slides along x, and the joint 4 along y."""
    held, toward = [2, 1, 2, 2, 1, 2], [0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0]
    sample = posed.placed([], [0] * 12, held, toward, flexes=[{2: 1}, {9: 1}])
    assert verdict(sample).facts == posed.of_frame(2, 0, ["1", "4"], [])
    assert verdict(sample.renamed([1, 5, 0, 2, 3, 4])).facts["moving"] == ["3", "5"]
    fewer = posed.placed([], [0] * 12, held, toward, flexes=[{2: 1}])
    assert verdict(fewer).facts == posed.of_frame(2, 0, None, [])


def test_many_flexes_are_compared_by_value():
    loose = LARGE // 2
    flexes = [{u: 1} for u in range(LARGE)]
    sample = posed.placed([], [0] * (LARGE + 2), [0] * loose + [2], flexes=flexes)
    assert verdict(sample).facts["moving"] == list(map(str, range(loose)))


@pytest.mark.parametrize("place", range(4))
def test_what_is_stressed_in_a_frame(place):
    """Only the bar between the two pins is, wherever and whichever way it is listed."""
    loose = [(2, 0), (1, 3), (3, 4)]
    bars, xy = [*loose[:place], (1, 0), *loose[place:]], [0, 0, 1, 0, 0, 1, 1, 1, 2, 1]
    last = posed.placed([*loose, (1, 0)], xy, [2, 2, 0, 0, 0], stresses=[{0: 1, 2: -1, 7: 1}])
    assert verdict(last._replace(edges=bars)).facts["stressed_edges"] == [["1", "0"]]
    turned = last._replace(edges=[(v, u) for u, v in bars]).renamed([3, 4, 0, 1, 2])
    assert verdict(turned).facts["stressed_edges"] == [["3", "4"]]


def test_an_amount_in_words():
    amounts = [findings.between(*fresh(pair), "flex") for pair in [(0, 0), (1, 1), (0, 1), (1, 2)]]
    assert amounts == ["0 flexes", "1 flex", "0 to 1 flexes", "1 to 2 flexes"]
    assert findings.between(*fresh([LARGE, LARGE]), "flex") == "300 flexes"


# The limits on the work of checking


def test_the_largest_modulus_and_inverse():
    sample = posed.placed([], [0, 0], [2], modulus=2**64)
    assert verdict(sample).accepted
    assert verdict(sample.changed(inverses=[-(2**64), 2**64])).rule == "pivot"
    for past in 2**64 + 1, -(2**64) - 1:
        for changes in {"modulus": past}, {"inverses": [1, past]}:
            assert "past the limit of 2^64" in refusal(sample.changed(**changes))


def test_the_largest_speed_and_force():
    most = 10**999 - 1
    assert verdict(SAGGING.changed(speeds=[most // 3 * 2, -most])).accepted
    assert verdict(SAGGING.changed(forces=[most] * 6)).rule == "self-stress"
    for field in "speeds", "forces":
        for past in most + 1, -most - 2:
            message = refusal(SAGGING.changed(**{field: [1, past]}))
            assert message == "a speed or a force is past the limit of 999 digits"


def test_the_multiplications_are_counted():
    pattern = [[0, 1, 2, 4], [1, 3], [0, 2, 3, 4], [0, 1, 2, 3], [-1, 2, 4]]
    assert fields.products({"pattern": pattern, "bars": [], "movers": []}) == 3 + 6 + 2
    bars, movers = (
        [[0, 1], [2, 0], [0, 1]],
        [[0] * 10**k for k in range(3)] + [[], [], [0] * 7, [0]],
    )
    assert fields.products({"pattern": [], "bars": bars, "movers": movers}) == 33 + 200 + 7
    assert fields.products({"pattern": pattern, "bars": bars, "movers": [[0]]}) == 11 + 3


def test_the_most_multiplications():
    """The refusal comes before any rule, since these bars are not the graph's."""
    movers = [[0] * 10_000, [], [], [], []]
    sample = FREE.changed(bars=[[0, 1]] * 9_999 + [[0, 2]], movers=movers, pattern=[])
    assert verdict(sample).rule == "bars"
    message = refusal(sample.changed(movers=[*movers, [0]]))
    assert message == "its check is past the limit of 100,000,000 multiplications"
