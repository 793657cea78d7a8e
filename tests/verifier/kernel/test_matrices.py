from itertools import product

import pytest

from lamancert import definitions as words
from lamanverify.kernel import matrices
from support.packing import packed, rows_of
from support.samples import LARGE, flat
from verifier.kernel.changes import each_change

TABLE = [[0, 2, 3], [], [1], [0, 3]]


def sparse(matrix):
    rows = rows_of([[c for c, x in enumerate(row) if x] for row in matrix])
    return rows.start, rows.entries, [x for x in flat(matrix) if x]


def test_each_change_to_the_rows_is_judged_by_the_definitions():
    for table in each_change(TABLE, range(-1, 6)):
        rows = rows_of(table)
        assert matrices.is_ascending(rows, 4, 4) == words.are_rising(rows, 4, 4)
        if words.are_rising(rows, len(table), 6):
            assert matrices.count_leading(rows, 6) == len(words.last_columns(rows))


@pytest.mark.parametrize(
    "start", [[1, 1, 2, 3], [-1, 0, 0, 3], [0, 1, 2, 2], [0, 1, 2, 4], [0, 2, 1, 3], [0, 1, -1, 3]]
)
def test_the_rows_must_take_up_the_entries_in_order(start):
    """No file gives such rows, but the theorem is about any integers."""
    rows = rows_of([[0], [1], [2]])
    assert matrices.is_ascending(rows, 3, 3)
    rows.start = packed(start)
    assert not matrices.is_ascending(rows, 3, 3)


def test_each_entry_needs_a_value_that_is_not_0():
    for values in (values for k in range(4) for values in product([-1, 0, 1], repeat=k)):
        expected = len(values) == 2 and all(values)
        assert matrices.has_values(rows_of([[4], [7]]), list(values)) == expected


def test_large_lengths_are_compared_by_value():
    rows = rows_of([[0]] * LARGE)
    assert matrices.is_ascending(rows, LARGE, 1)
    assert matrices.has_values(rows, [1] * LARGE)


def test_each_change_to_a_product_is_judged_by_the_definition():
    left, right = (
        [[0, 0, 0], [2, 3, 1], [4, 6, 2], [-2, -3, -1]],
        [[3, 0, 5], [-2, 7, 0], [0, -21, -10]],
    )
    pairs = [(changed, right) for changed in each_change(left, range(-3, 7))]
    pairs += [(left, changed) for changed in each_change(right, range(-1, 2))]
    found = set()
    for one, other in pairs:
        if len(other) == 3 and set(map(len, one + other)) == {3}:
            r = matrices.first_nonzero_row(*sparse(one), *sparse(other), 3)
            assert r == [*words.nonzero_rows(one, other), -1][0]
            found.add(r)
    assert found == {-1, 0, 1, 2, 3}


def test_a_product_is_exact():
    x = 10**40
    left = sparse([[x, 1]])
    assert matrices.first_nonzero_row(*left, *sparse([[x], [-x * x]]), 1) == -1
    assert matrices.first_nonzero_row(*left, *sparse([[x], [1 - x * x]]), 1) == 0
