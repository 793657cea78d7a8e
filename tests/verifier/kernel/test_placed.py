from itertools import product

import pytest

from lamancert import definitions as words
from lamanverify.kernel import placed
from support import posed
from support.packing import ends_of, packed
from support.posed import FREE, ROOF, SAGGING
from support.samples import EDGE, LARGE, TRIANGLE

AS_MANY = "the bars must be as many as the graph's edges, and join its vertices"
APART = "with no support, the first two joints must stand apart"
COUNT = "the number of flexes is out of range"
RISING = "each unknown must list the flexes that move it, in rising order"
SPEED = "each entry of movers must have a speed that is not 0"
LAST = "each flex must be the last to move some unknown"
FORCE = "each entry of stresses must have a force that is not 0"
LINE, LONG_LINE = posed.line(4), posed.line(LARGE)
FORCES = SAGGING.certificate["forces"]


def arguments(sample):
    arrays = ends_of(sample.edges), packed(sample.held), list(sample.xy), list(sample.toward)
    return sample.n, *arrays, sample.flat().placed


def fault_of(sample, **changes):
    return placed.placed_rule(*arguments(sample.changed(**changes)))


@pytest.mark.parametrize("sample", [FREE, ROOF, SAGGING, LINE, LONG_LINE])
def test_a_right_certificate_is_accepted(sample):
    assert fault_of(sample) is None
    assert fault_of(sample._replace(edges=[(v, u) for u, v in reversed(sample.edges)])) is None


@pytest.mark.parametrize(
    "bars", [TRIANGLE[:2], TRIANGLE + EDGE, [(-1, 1), *TRIANGLE[1:]], [*TRIANGLE[:2], (1, 3)]]
)
def test_too_few_bars_or_too_many_or_strange_ones(bars):
    assert fault_of(FREE, bars=bars) == ("bars", AS_MANY, (), ())


def test_the_bar_that_is_missing_is_named():
    for k, edge in enumerate(LINE.edges):
        bars = [*LINE.edges[:k], (0, 3), *LINE.edges[k + 1 :]]
        assert fault_of(LINE, bars=bars) == ("bars", "the bar {v[0]}-{v[1]} is missing", (), edge)


def test_a_free_frame_is_held_by_two_joints_that_stand_apart():
    for xy in product([LARGE, LARGE + 1], repeat=4):
        free = posed.placed([], [*xy, 0, 7], steps=0)
        assert fault_of(free) == (("bars", APART, (), ()) if xy[:2] == xy[2:] else None)
    assert fault_of(posed.placed(EDGE, [0, 0, 1, 0])) is None
    alone = posed.placed([], [4, 5], [2])
    assert fault_of(alone) is None
    assert fault_of(alone._replace(held=[0])) == ("bars", APART, (), ())


def test_one_roller_is_a_support_and_nothing_is_added_to_it():
    assert fault_of(posed.placed([], [4, 5], [1], [3, 2], flexes=[{0: 2, 1: -3}])) is None


def test_the_three_reactions_of_a_free_frame():
    held, toward = packed([0, 0, 0]), [0] * 6
    placed.stop_free_body(held, [3, 7, 13, 30, 1, 2], toward)
    assert (held, toward) == ([2, 1, 0], [0, 0, -23, 10, 0, 0])


def test_the_rows_are_those_of_the_definition():
    xy, toward = [3, 7, 13, 30, -11, 2, 47, 101], [5, -6, 17, 19, 23, 29, -31, 37]
    for held, bars in product(product(range(3), repeat=4), [[], [3, 1, 0, 2, 2, 3, 1, 0]]):
        start = placed.row_starts(sum(held), len(bars) // 2)
        column, value = packed([-1] * start[-1]), [99] * start[-1]
        placed.write_reactions(packed(held), toward, column, value)
        placed.write_bars(packed(bars), xy, 2 * sum(held), column, value)
        matrix = words.reaction_rows(held, toward) + words.bar_rows(bars, xy)
        assert (start[0], words.dense(start, column, value, 8)) == (0, matrix)


def test_a_step_must_solve_for_an_unknown_of_the_frame():
    assert "out of range" in fault_of(FREE, order=[0, 1, 2, 3, 4, 6]).reason


def test_a_rigid_frame_does_not_vouch_for_a_flat_one():
    assert fault_of(FREE._replace(xy=[3, 7, 8, 5, 13, 3])).rule == "pivot"


def test_nor_for_one_whose_roller_points_at_its_pin():
    assert fault_of(ROOF._replace(toward=[0, 0, 1, 1, 0, 0])).rule == "pivot"


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"flexes": 0}, RISING),
        ({"movers": [[], [], [0], [0], []]}, RISING),
        ({"movers": [[], [], [0, 0], [], [], []]}, RISING),
        ({"speeds": [2]}, SPEED),
        ({"speeds": [0, 0]}, SPEED),
        ({"flexes": 2}, LAST),
        ({"flexes": 2, "movers": [[], [], [0, 1], [0, 1], [], []], "speeds": [2, 2, -3, -3]}, LAST),
        ({"flexes": 7}, COUNT),
        ({"flexes": 10**30}, COUNT),
        ({"flexes": -1, "movers": [[]] * 6, "speeds": []}, COUNT),
        ({"flexes": -(10**30), "movers": [[]] * 6, "speeds": []}, COUNT),
    ],
)
def test_wrong_flexes(changes, reason):
    assert fault_of(SAGGING, **changes) == ("flex", reason, (), ())


def test_every_unknown_may_have_its_flex():
    """A roller with no direction holds nothing. The readers refuse it."""
    assert fault_of(posed.placed([], [4, 5], [1], flexes=[{0: 1}, {1: 1}], steps=0)) is None


@pytest.mark.parametrize(
    ("flex", "r", "v"), [({0: 1}, 0, 0), ({5: 1}, 3, 2), ({2: 2, 3: 3}, 4, 0), ({3: -1}, 4, 0)]
)
def test_a_flex_must_strain_nothing(flex, r, v):
    forged = posed.placed(SAGGING.edges, SAGGING.xy, SAGGING.held, flexes=[flex], steps=0)
    assert fault_of(forged) == ("flex", f"a flex strains row {r}, at {{v[0]}}", (), (v,))


def test_the_joint_of_a_strained_row_is_named_by_an_integer():
    forged = posed.placed([], [0] * 8, [0, 0, 0, 2], flexes=[{7: 1}])
    assert repr(fault_of(forged).vertices) == "(3,)"


@pytest.mark.parametrize(
    ("stresses", "forces", "reason"),
    [
        ([[0, 6]], [1, 1], "each must list rows of the matrix, in rising order"),
        ([[1, 0]], [1, 1], "each must list rows of the matrix, in rising order"),
        ([range(6)], FORCES[1:], FORCE),
        ([[0]], [0], FORCE),
        ([range(6)] * 2, FORCES * 2, "each must end in a row in which no other ends"),
        ([[]], [], "each must end in a row in which no other ends"),
        ([range(6)], [7, *FORCES[1:]], "the forces of self-stress 0 are not in balance"),
        ([range(6), [3]], [*FORCES, -1], "the forces of self-stress 1 are not in balance"),
    ],
)
def test_wrong_self_stresses(stresses, forces, reason):
    assert fault_of(SAGGING, stresses=stresses, forces=forces) == ("self-stress", reason, (), ())


def test_a_repeated_bar_is_a_self_stress():
    for copies in range(2, 5):
        stresses = [{3: 1, r: -1} for r in range(4, 3 + copies)]
        sample = posed.placed(EDGE * copies, [0, 0, 3, 4], stresses=stresses)
        assert fault_of(sample) is None
        assert fault_of(sample, stresses=[[3, 3 + copies]], forces=[1, -1]).reason.endswith("order")


@pytest.mark.parametrize("bits", [32, 64, 200])
def test_a_joint_that_is_off_by_a_power_of_two_is_off(bits):
    sample = SAGGING.changed(order=[], inverses=[], pattern=[])
    assert (
        fault_of(sample._replace(xy=[x << bits for x in sample.xy]), stresses=[], forces=[]) is None
    )
    assert fault_of(sample._replace(xy=[1 + 2**bits, *sample.xy[1:]])).rule == "flex"
