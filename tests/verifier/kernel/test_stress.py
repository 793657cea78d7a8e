from itertools import product

import pytest

from lamancert import definitions as words
from lamanverify.kernel import circuits, stress
from support.packing import ends_of, packed, rows_of
from support.samples import K4_WITH_TAIL, LARGE, book, fresh
from support.wheels import TAILED, TRIPLED, as_flat


def fault_of(edges=K4_WITH_TAIL, **changes):
    return stress.stress_rule(5, ends_of(edges), as_flat({**TAILED[2], **changes}), packed([0]))


def regions_fault(sets, first, regions):
    return stress.regions_rule(4, rows_of(sets), packed(first), rows_of(regions))


@pytest.mark.parametrize(("sample", "bridges"), [(TAILED, 1), (TRIPLED, 0)])
def test_the_bridges_are_counted(sample, bridges):
    (n, edges, document), spanned = sample, packed([7])
    assert stress.stress_rule(n, ends_of(edges), as_flat(document), spanned) is None
    assert spanned[0] == bridges


def test_the_basis_and_the_circuits_are_checked():
    assert fault_of(rank=7).rule == "rank"
    without_spoke = [edge for edge in K4_WITH_TAIL if edge != (0, 3)]
    assert fault_of(without_spoke) == ("circuit", circuits.USED_UP, (), (3, 0))


@pytest.mark.parametrize(
    ("regions", "reason", "vertices"),
    [
        ([[0, 1, 2, 3, 3]], "set 0 of the regions lists {v[0]} twice", (3,)),
        ([[3, 4], [0, 1, 2, 3]], "no circuit is left for region 0", ()),
        ([[0, 1, 2, 3, 4]], "{v[0]} is in no circuit of region 0", (4,)),
        ([[0, 1, 2]], "the regions and bridges add up to 7, which is not the rank", ()),
    ],
)
def test_wrong_regions(regions, reason, vertices):
    assert fault_of(regions=regions) == ("stress", reason, (), vertices)


def test_a_doubled_edge_cannot_pass_for_a_bridge():
    assert "add up to 7" in fault_of([*K4_WITH_TAIL, (4, 3)]).reason


@pytest.mark.parametrize("first", [[0, 1, 2, 3], [0, 0, 2, 2], [0, 1, 1, 3], [0, 1, 2, 0]])
def test_each_list_of_regions_is_judged_by_the_definition(first):
    sets = [[0, 1], [1, 2], [2, 3], [0, 3]]
    for count in range(4):
        for regions in product(sets, repeat=count):
            expected = words.lie_in_final_regions(regions, sets, first)
            assert (regions_fault(sets, first, regions) is None) == expected
    assert (regions_fault(sets, first, sets) is None) == (first == [0, 1, 2, 3])


def test_the_sum_must_be_the_rank():
    regions, ends = rows_of([range(LARGE)]), ends_of([*book(LARGE), (0, LARGE), (LARGE, 1)])
    faults = [
        stress.bridges_rule(LARGE + 1, ends, fresh(2 * LARGE + d), regions) for d in (-2, -1, 0)
    ]
    assert [fault is None for fault in faults] == [False, True, False]
