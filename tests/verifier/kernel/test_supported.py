from itertools import product

import pytest

from lamancert import definitions as words
from lamanverify.kernel import flat, rank, supported
from support import posed
from support.packing import cross, ends_of, packed
from support.posed import BEAM, DOUBLED_SWING, SWING, TAUT
from support.samples import LARGE

EITHER = "{v[0]} must either move or be in the first set"
TOO_MANY = "{v[0]} owns too many edges to be shown to move"
FIXED_OWNER = "{v[0]} is fixed, but owns an edge to {v[1]}"
LONG = posed.chain(LARGE)


def fault_of(sample, **changes):
    proof = sample.changed(**changes).flat()
    return supported.supported_rule(sample.n, ends_of(sample.edges), packed(sample.held), proof)


def slack_fault(basis, turn, braces=()):
    proof = flat.FlatCertificate()
    proof.basis, proof.cross_edges = len(basis), cross([(*e, 0, 0) for e in (*basis, *braces)])
    return supported.slack_rule(proof, packed(turn))


@pytest.mark.parametrize("sample", [BEAM, SWING, TAUT, DOUBLED_SWING, LONG])
def test_a_right_certificate_is_accepted(sample):
    assert fault_of(sample) is None


def test_the_grounded_graph():
    ground = [3, 4, 5, 3, 5, 4, 0, 5, 6, 3, 6, 4, 2, 6, 7, 3, 7, 4, 2, 7]
    assert supported.grounded(3, packed([1, 2]), packed([1, 0, 2])) == [*ground, 1, 2]
    for held, ends in product(product(range(3), repeat=4), ([], [3, 1, 2, 0, 1, 2])):
        whole = supported.grounded(4, packed(ends), packed(held))
        assert whole == words.grounded_graph(4, ends, held)[1]


def test_the_cover_is_checked():
    fault = fault_of(SWING._replace(edges=[*SWING.edges, (0, 1)]), cover=[[0, 3, 4, 5, 6], [0, 1]])
    assert fault.reason == "the cover adds up to 8, which is not the claimed rank"


@pytest.mark.parametrize("sample", [BEAM, posed.STRESSED_BEAM])
def test_the_basis_must_be_in_the_grounded_graph(sample):
    assert fault_of(sample._replace(edges=[])).reason == rank.NOT_AN_EDGE
    assert fault_of(sample._replace(held=[1, 2])).reason == rank.NOT_AN_EDGE


def test_the_regions_are_checked():
    assert fault_of(TAUT, regions=[]).rule == "stress"
    assert fault_of(TAUT, arcs=[]).rule == "circuit"


@pytest.mark.parametrize(
    ("moving", "reason", "vertices"),
    [
        ([-1, 1, 2], "a moving joint has an index that is out of range", ()),
        ([1, 2, 3], "a moving joint has an index that is out of range", ()),
        ([1, 2, 2, 1], "{v[0]} is listed twice as moving", (2,)),
        ([2], EITHER, (1,)),
        ([1, 2, 0], EITHER, (0,)),
        ([2, 1], TOO_MANY, (2,)),
    ],
)
def test_a_wrong_list_of_moving_joints(moving, reason, vertices):
    assert fault_of(SWING, moving=moving) == ("moving", reason, (), vertices)


def test_the_first_set_must_be_the_ground():
    assert fault_of(SWING, cover=SWING.certificate["cover"][::-1]) == ("moving", EITHER, (), (1,))


def test_no_part_of_the_ground_may_be_left_out_of_it():
    cover = [[0, 1, 2, 3, 4, 5], [2, 6], [3, 6], [1, 6]]
    proof = BEAM.changed(cover=cover).flat()
    assert supported.moving_rule(2, 7, proof) == ("moving", EITHER, (), (6,))


@pytest.mark.parametrize(
    ("forged", "fault"),
    [
        (posed.supported([bar], [2, 1], [1], [[0, 1], [1, 6]], kind=kind), fault)
        for kind in ("supported", posed.STRESS)
        for bar, fault in [((1, 0), (TOO_MANY, (), (1,))), ((0, 1), (FIXED_OWNER, (), (0, 1)))]
    ],
)
def test_a_joint_that_is_held_cannot_pass_for_moving(forged, fault):
    """The cover is right, but its first set is not the largest that is rigid."""
    assert fault_of(forged) == ("moving", *fault)


def test_a_joint_owns_at_most_two_edges():
    assert slack_fault([(3, 0), (3, 1)], [0, 1, 2, 3]) is None
    assert slack_fault([(3, 0), (3, 1), (3, 2)], [0, 1, 2, 3]) == ("moving", TOO_MANY, (), (3,))


def test_braces_have_no_owner():
    assert slack_fault([(1, 0)], [-1, 0], braces=[(0, 1), (1, 0)]) is None


@pytest.mark.parametrize("turn", [[-1, 0, 1], [1, -1, 0], [2, 0, 1], [-1, -1, 0]])
def test_each_short_basis_is_judged_by_the_definition(turn):
    for basis in product(product(range(3), repeat=2), repeat=2):
        assert (slack_fault(basis, turn) is None) == words.are_owned(basis, turn)
