import pytest

from lamancert import definitions as words
from lamanverify.kernel import circuits
from support.packing import ends_of, packed, rows_of
from support.samples import LARGE, certificate, fresh
from support.wheels import K5_LESS_ONE, TRIPLED, as_flat, wheels
from verifier.kernel.changes import each_change, with_row

PAIR_ARCS = [[], [], [0], [0]]
N, EDGES, PROOF = K5_LESS_ONE
CIRCUITS, ARCS = PROOF["circuits"], PROOF["arcs"]

# Circuit 2 absorbs 1. Then 4 absorbs 3, 2 and 0. Circuit 6 names 4, but 5 stands between them.
NESTED = wheels(
    [[0, 1], [2, 3], [3, 2], [1, 2], [0, 1, 2, 3], [4, 0], [1, 3]],
    {10: 1, 18: 0, 19: 3, 21: 2, 31: 4},
)


def fault_of(edges=EDGES, **changes):
    flat = as_flat({**PROOF, **changes})
    return circuits.circuits_rule(
        N, ends_of(edges), flat, packed([0] * (len(flat.circuits.start) - 1))
    )


def arcs_fault(sets, arcs):
    return circuits.arcs_rule(rows_of(sets), rows_of(arcs))


def virtual_fault(sets, arcs, first):
    return circuits.virtual_arcs_rule(rows_of(sets), rows_of(arcs), first)


@pytest.mark.parametrize(("n", "edges", "document"), [K5_LESS_ONE, TRIPLED])
def test_circuits_are_accepted(n, edges, document):
    first = packed([7] * len(document["circuits"]))
    assert circuits.circuits_rule(n, ends_of(edges), as_flat(document), first) is None
    assert list(first) == words.firsts(document["circuits"], document["arcs"])


def test_no_circuits_need_no_hierarchy():
    assert circuits.circuits_rule(2, packed([]), as_flat(certificate("stress")), packed([])) is None


@pytest.mark.parametrize("start", [[-2, 0], [-2, 2], [2], [0], [0, 3]])
def test_the_circuits_take_up_all_the_slots(start):
    """No file gives such rows, but the theorem is about any integers."""
    rows = rows_of([[0, 1]])
    assert circuits.arcs_rule(rows, rows_of(PAIR_ARCS)) is None
    rows.start = packed(start)
    assert "all the slots" in circuits.arcs_rule(rows, rows_of(PAIR_ARCS)).reason


def test_a_vertex_twice_in_a_circuit():
    fault = ("circuit", "set 1 of the circuits lists {v[0]} twice", (), (2,))
    assert fault_of(circuits=with_row(CIRCUITS, 1, [0, 2, 3, 2])) == fault


@pytest.mark.parametrize(
    ("a", "row", "reason"),
    [
        (16, [], "there must be two entries in arcs for each slot"),
        (8, [5], "an arc leaves the first slot of circuit 1"),
        (9, [5], "an arc leaves the first slot of circuit 1"),
        (12, [4, 0], "arc 12 must have one integer or four"),
        (12, [4, 0, 0, 0, 0], "arc 12 must have one integer or four"),
        (12, [3], "arc 12 does not lead to another slot of circuit 1"),
        (12, [6], "arc 12 does not lead to another slot of circuit 1"),
        (10, [7], "arc 10 does not close circuit 1"),
        (11, [7], "slot 6 has no arc from an earlier slot"),
        (13, [7, 1, 2, 3], "arc 13 names a circuit that is not an earlier one"),
        (13, [7, -1, 2, 3], "arc 13 names a circuit that is not an earlier one"),
        (13, [7, 0, 4, 3], "arc 13 names a slot outside its earlier region"),
        (13, [7, 0, 6, 3], "arc 13 names a slot outside its earlier region"),
        (13, [7, 0, 3, 2], "arc 13 names slots that do not hold its ends"),
    ],
)
def test_a_wrong_arc(a, row, reason):
    assert fault_of(arcs=with_row(ARCS, a, row)) == ("circuit", reason, (), ())


def test_each_change_to_the_arcs_is_judged_by_the_definition():
    for sets in [[0, 1], [0, 1, 2, 3]], [[0, 1, 2, 3, 4], [0, 1, 2, 3]]:
        for arcs in each_change(wheels(sets)["arcs"], range(-1, 10)):
            assert (arcs_fault(sets, arcs) is None) == words.are_directed(sets, arcs)


def test_the_open_arcs_are_all_but_each_circuits_first():
    sets = [[0, 1], [0, 1, 2, 3, 4], [0, 1, 2, 3], [0, 1]]
    arcs = wheels(sets)["arcs"]
    opened = circuits.open_arcs(rows_of(sets), rows_of(arcs))
    assert words.pairs(opened) == words.not_closing(sets, arcs)


def test_the_arc_that_lacks_a_circuit_edge_is_named():
    for k, (tail, head) in enumerate(words.not_closing(CIRCUITS, ARCS)):
        others = [row for i, row in enumerate(PROOF["circuit_edges"]) if i != k]
        reason = f"the arc from slot {tail} to slot {head} lacks a circuit edge"
        assert fault_of(circuit_edges=others) == ("circuit", reason, (), ())


@pytest.mark.parametrize("slot", [-1, 8])
def test_a_circuit_edge_out_of_range(slot):
    reason = "a circuit edge has a slot that is out of range"
    edges = [[slot, 0, 0, 0], *PROOF["circuit_edges"]]
    assert fault_of(circuit_edges=edges) == ("circuit", reason, (), ())


def test_a_fault_of_the_hierarchy_names_slots_and_no_vertex():
    """Slot 7 would be past the end of the list of vertices."""
    leaf = PROOF["circuit_leaf"]
    reason = "the circuit edges break the hierarchy rule: slot 7 shares node 0 with another vertex"
    assert fault_of(circuit_leaf=[*leaf[:7], leaf[0]]) == ("circuit", reason, (), ())


def test_the_real_arc_that_is_no_edge_is_named():
    for edge in words.real_edges(CIRCUITS, ARCS):
        others = [other for other in EDGES if set(other) != set(edge)]
        assert fault_of(others) == ("circuit", circuits.USED_UP, (), edge)


def test_of_several_that_are_no_edges_the_last_at_the_lowest_vertex_is_named():
    assert fault_of([], **wheels([[0, 1, 2, 3]])).vertices == (3, 0)


def test_an_edge_serves_one_circuit_only():
    arcs = with_row(ARCS, 13, [7])
    assert fault_of(arcs=arcs).reason == circuits.USED_UP
    assert fault_of([*EDGES, (3, 4)], arcs=arcs) is None


def test_a_circuit_absorbs_the_regions_just_before_it_that_it_names():
    first = packed([9] * 7)
    assert virtual_fault(NESTED["circuits"], NESTED["arcs"], first) is None
    assert list(first) == [0, 1, 1, 3, 0, 5, 6]


def test_each_change_to_a_virtual_arc_is_judged_by_the_definition():
    sets, arcs = NESTED["circuits"], NESTED["arcs"]
    for a in 10, 19, 21, 31:
        for i in 1, 2, 3:
            for value in range(-2, 8 if i == 1 else 17):
                changed = with_row(arcs, a, with_row(arcs[a], i, value))
                fault = virtual_fault(sets, changed, packed([0] * 7))
                assert (fault is None) == words.are_virtual_arcs(sets, changed)


def test_a_region_is_marked():
    sets, first = NESTED["circuits"], [0, 1, 1, 3, 0, 5, 6]
    for c, region in enumerate(words.regions_of(sets, first)):
        marks = packed([0] * 5)
        circuits.mark_region(rows_of(sets), packed(first), c, marks, 7)
        assert words.positions(marks, 7) == sorted(region)


MANY = fresh(wheels([[LARGE, LARGE + 1]] * LARGE, {4 * LARGE - 1: LARGE - 2}))


def test_large_slots_circuits_and_vertices_are_compared_by_value():
    sets, arcs, first = MANY["circuits"], MANY["arcs"], packed([0] * LARGE)
    assert arcs_fault(sets, arcs) is virtual_fault(sets, arcs, first) is None
    assert first[LARGE - 1] == LARGE - 2
    for a in 4 * LARGE - 2, 4 * LARGE - 1:
        assert "another slot" in arcs_fault(sets, with_row(arcs, a, [2 * LARGE - 1])).reason
    sets = [[0, 1]] * LARGE + [[0, 1, 2]]
    arcs = [*arcs, [], [], *([2 * LARGE + head] for head in (2, 2, 0, 1))]
    assert "does not close" in arcs_fault(sets, arcs).reason
