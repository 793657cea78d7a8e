import pytest

from lamanverify.kernel import circuits
from support.packing import packed, rows_of

PAIR_ARCS = [[], [], [0], [0]]


@pytest.mark.parametrize("start", [[-2, 0], [-2, 2], [2], [0]])
def test_the_circuits_take_up_all_the_slots(start):
    """No file gives such rows, but the theorem is about any integers."""
    rows = rows_of([[0, 1]])
    assert circuits.arcs_rule(rows, rows_of(PAIR_ARCS)) is None
    rows.start = packed(start)
    assert "all the slots" in circuits.arcs_rule(rows, rows_of(PAIR_ARCS)).reason
