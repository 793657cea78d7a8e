from itertools import product

import pytest

from lamancert import definitions as words
from lamanverify.kernel import elimination, flat
from support.packing import packed, rows_of
from support.posed import plan_for
from verifier.kernel.changes import each_change, with_row
from verifier.kernel.test_matrices import sparse

# The unknown 4 gets no step. The third row gains an entry, and the last is to spare.
MATRIX = [
    [0, 2, 0, 3, 5],
    [4, 13, 6, 0, 1],
    [0, 5, 7, 0, 0],
    [-3, 8, 1, 20, 2],
    [1, 1, 1, 1, 1],
]
PLAN = plan_for(MATRIX[:4], 13)
PATTERN = PLAN["pattern"]


def plan_of(fields):
    plan = flat.Elimination()
    plan.modulus, plan.inverses = fields["modulus"], fields["inverses"]
    plan.order, plan.pattern = packed(fields["order"]), rows_of(fields["pattern"])
    return plan


def fault_of(matrix=MATRIX, **changes):
    return elimination.pivot_rule(*sparse(matrix), len(matrix[0]), plan_of(PLAN | changes))


def is_judged_by_the_definition(matrix=MATRIX, **changes):
    expected = words.shows_pivots(*sparse(matrix), len(matrix[0]), plan_of(PLAN | changes))
    return (fault_of(matrix, **changes) is None) == expected


def test_a_right_plan_is_accepted():
    assert (PLAN["order"], PATTERN) == ([1, 0, 2, 3], [[0, 3], [1, 2], [0, 2, 3], [0, 1, 2, 3]])
    assert fault_of() is None
    assert fault_of(MATRIX[:4]) is None
    assert fault_of(pattern=[[0, 1, 2, 3]] * 4) is None
    assert fault_of(order=[], inverses=[], pattern=[]) is None


@pytest.mark.parametrize("modulus", [2, 15, 2**61 - 1, 2**64])
def test_any_modulus_will_do(modulus):
    matrix = [[7, 10**30], [2 * 10**30, 1]]
    assert fault_of(matrix, **plan_for(matrix, modulus)) is None


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"modulus": 1}, "the modulus is below 2"),
        ({"modulus": 0}, "the modulus is below 2"),
        ({"modulus": -13}, "the modulus is below 2"),
        ({"matrix": MATRIX[:3]}, "each step must have a bar or a reaction, and an inverse"),
        ({"matrix": MATRIX[:2]}, "each step must have a bar or a reaction, and an inverse"),
        ({"inverses": [1] * 3}, "each step must have a bar or a reaction, and an inverse"),
        ({"inverses": [1] * 5}, "each step must have a bar or a reaction, and an inverse"),
        ({"order": [-1, 0, 2, 3]}, "a step has an unknown that is out of range"),
        ({"order": [1, 0, 2, 5]}, "a step has an unknown that is out of range"),
        ({"order": [1, 0, 1, 3]}, "step 2 has the unknown of an earlier step"),
        ({"pattern": []}, "each step must have a pattern, which lists steps in rising order"),
        ({"pattern": with_row(PATTERN, 2, [0, 3])}, "the pattern of step 2 lacks that step"),
        ({"pattern": with_row(PATTERN, 2, [2, 3])}, "the pattern of step 2 lacks step 0"),
        ({"pattern": with_row(PATTERN, 2, [0, 2])}, "the pattern of step 2 lacks step 3"),
        ({"inverses": [*PLAN["inverses"][:3], 0]}, "the inverse of step 3 is wrong"),
    ],
)
def test_a_wrong_plan(changes, reason):
    assert fault_of(**changes) == ("pivot", reason, (), ())


def test_a_solution_is_kept_apart_from_the_next_one():
    """The patterns start at odd and at even places, and some with their own step."""
    for extra in 0, 5:
        matrix = [[2, extra, 3, 4], [0, 7, 6, 1], [0, 0, 5, 2], [3, 8, 1, 4]]
        assert fault_of(matrix, **plan_for(matrix, 101)) is None


def test_no_inverse_shows_dependent_rows_to_be_independent():
    matrix = [*MATRIX[:3], [x + 2 * y - z for x, y, z in zip(*MATRIX[:3])]]
    for last in range(13):
        fault = fault_of(matrix, inverses=[*PLAN["inverses"][:3], last])
        assert fault.reason == "the inverse of step 3 is wrong"


def test_each_change_to_the_pattern_is_judged_by_the_definition():
    for pattern in each_change(PATTERN, range(-1, 5)):
        assert is_judged_by_the_definition(pattern=pattern)


def test_each_change_to_the_matrix_is_judged_by_the_definition():
    for r, c, more in product(range(4), range(5), [1, -13]):
        row = [x + more * (i == c) for i, x in enumerate(MATRIX[r])]
        assert is_judged_by_the_definition(with_row(MATRIX, r, row))


@pytest.mark.parametrize(("first", "factor"), [(3, 2), (3, 0), (0, 1), (6, 5), (2, 3)])
def test_a_multiple_of_the_modulus_needs_no_room(first, factor):
    """Substituting step 0 adds `first` times `factor` to a step that is not in the pattern."""
    plan = {"modulus": 6, "order": [0, 1, 2], "inverses": [1] * 3, "pattern": [[0, 2], [0, 1], [2]]}
    assert fault_of([[-1, 0, first], [factor, -1, 0], [0, 0, -1]], **plan) is None
    fault = fault_of([[-1, 0, first + 1], [1, -1, 0], [0, 0, -1]], **plan)
    assert fault.reason == "the pattern of step 1 lacks step 2"


def test_the_residue_is_pythons():
    for x, modulus in product([*range(-9, 10), 10**30 + 1, -(10**30)], [1, 2, 7, 2**64]):
        assert elimination.residue(x, modulus) == x % modulus
