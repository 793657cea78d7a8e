from itertools import product

import pytest

from lamancert import definitions as words
from lamanverify.kernel import global_rigidity, located, rank
from support import posed
from support.packing import ends_of, packed, rows_of
from support.posed import DETOUR, FIXED, LOOSE, WING
from support.samples import K4, LARGE, TRIANGLE, fresh
from support.wheels import wheels
from verifier.kernel.changes import each_change, with_row

FIT = "the located nodes must include the anchors, and fit in the graph"
NO_GATES = "{v[0]} is in the anchors' set, but has no gates"
PAST = "the edge {v[0]}-{v[1]} leads past the gates"
FOUR_ANCHORS = posed.located(5, [(4, 3)], 4, [[0, 1, 2, 3], [3, 4]], K4[-1:], anchors=4)
PRISM = posed.located(6, [(0, 3), (1, 4), (2, 5), (3, 4), (3, 5), (4, 5)], 6, [list(range(6))])
MANY_ANCHORS = posed.located(
    LARGE, [], LARGE, [list(range(LARGE))], {(2, v) for v in range(3, LARGE)}, anchors=LARGE
)


def fault_of(sample, **changes):
    proof = sample.changed(**changes).flat()
    return located.located_rule(sample.n, ends_of(sample.edges), packed(sample.anchors), proof)


def gates_fault(edges, count, gates):
    return located.gates_rule(ends_of(edges), count, rows_of(gates))


@pytest.mark.parametrize("sample", [FIXED, LOOSE, WING, DETOUR, FOUR_ANCHORS])
def test_a_right_certificate_is_accepted(sample):
    assert fault_of(sample) is None
    assert fault_of(sample._replace(anchors=sample.anchors[::-1])) is None


def test_many_anchors_are_compared_by_value():
    assert fault_of(MANY_ANCHORS) is None


def test_a_distance_between_anchors_changes_nothing():
    for sample in FIXED, LOOSE:
        assert fault_of(sample._replace(edges=[(1, 0), *sample.edges])) is None


@pytest.mark.parametrize(
    ("anchors", "reason", "vertices"),
    [
        ([3, 1, 2], "the list of vertices must start with the anchors", ()),
        ([0, 1, 3], "the list of vertices must start with the anchors", ()),
        ([1, 0, 0], "the anchor {v[0]} is given twice", (0,)),
        ([2, 2, 0], "the anchor {v[0]} is given twice", (2,)),
    ],
)
def test_other_anchors(anchors, reason, vertices):
    assert fault_of(FIXED._replace(anchors=anchors)) == ("located", reason, (), vertices)


@pytest.mark.parametrize(("count", "gates"), [(2, 0), (2, 2), (5, 0), (4, 1), (3, 2), (-1, 0)])
def test_the_counts_must_fit(count, gates):
    assert fault_of(FIXED, located=count, gates=[[0, 1]] * gates) == ("located", FIT, (), ())


def test_the_rank_is_checked_from_both_sides():
    assert fault_of(LOOSE._replace(edges=LOOSE.edges[1:])).reason == rank.NOT_AN_EDGE
    assert fault_of(LOOSE._replace(edges=FIXED.edges)) == ("rank", rank.NOT_COVERED, (), (2, 3))


def test_a_located_node_cannot_be_left_outside():
    assert fault_of(FIXED, located=3) == ("located", NO_GATES, (), (3,))
    assert fault_of(WING, gates=[[2, 3]]) == ("located", NO_GATES, (), (5,))


def test_nor_can_it_be_put_behind_gates():
    assert fault_of(FIXED, located=3, gates=[[0, 1]]) == ("gate", PAST, (), (3, 2))


def test_a_node_that_can_flip_has_no_fan():
    fans = [*WING.certificate["fans"], [2], [3], [5, 3], [2], [3], [4]]
    assert fault_of(WING, located=6, gates=[], fans=fans).rule == "fan"


def test_a_fan_may_not_leave_the_region():
    fault = fault_of(WING, fans=with_row(WING.certificate["fans"], 9, [5, 6, 0]))
    assert fault == ("fan", "a path has a vertex index that is out of range", (), ())


def test_three_paths_are_not_enough_without_circuits():
    """The anchors are one triangle of a prism."""
    fans = [*FIXED.certificate["fans"][:9], [0], [4, 1], [5, 2], [1], [3], [5, 2], [2], [3], [4]]
    prism = PRISM.changed(fans=fans)
    assert global_rigidity.fan_rule(6, ends_of(TRIANGLE + prism.edges), rows_of(fans), 6) is None
    assert fault_of(prism).reason == "{v[0]} is not in the last region"
    assert fault_of(prism, **wheels([[0, 1, 2, 3]])).rule == "circuit"


def test_a_repeated_distance_makes_no_circuit():
    twice = LOOSE._replace(edges=LOOSE.edges * 2)
    fault = fault_of(twice, located=4, **wheels([[0, 3]]))
    assert fault.reason == "circuit 0 is a pair of parallel edges"


def test_the_edges_of_the_anchors():
    assert located.anchored(packed([7, 8]), 3) == [0, 1, 0, 2, 1, 2, 7, 8]
    for anchors, ends in product(range(3, 9), ([], [5, 4, 3, 2, 1, 0])):
        whole = located.anchored(packed(ends), anchors)
        assert whole == [*ends_of(words.anchor_edges(anchors)), *ends]


def test_the_edges_below_a_bound():
    for edges in list(product(range(5), repeat=2)), [(0, 3), (3, 0), (2, 1)], [(2, 1), (4, 1)]:
        for bound in range(6):
            inner = located.edges_below(ends_of(edges), bound)
            assert words.pairs(inner) == words.within(edges, range(bound))


def test_each_change_to_a_cover_is_judged_by_the_definition():
    for cover, region in product(
        each_change([[3, 0, 5], [1, 4, 0, 2], [1, 2]], range(6)), [3, 4, 5]
    ):
        if all(words.is_vertex_set(6, members) for members in cover):
            fault = located.outside_rule(rows_of(cover), region)
            assert (fault is None) == words.ends_with_region(cover, region)


@pytest.mark.parametrize(
    ("gates", "reason", "vertices"),
    [
        ([[-1, 3], [2, 3]], "a gate is not a located node", ()),
        ([[2, 3], [2, 4]], "a gate is not a located node", ()),
        ([[2, 3]] * 5 + [[2]], "{v[0]} must have two gates", (9,)),
        ([[1, 2, 3], [2, 3]], "{v[0]} must have two gates", (4,)),
        ([[2, 3], [3, 2]], PAST, (5, 4)),
        ([[2, 1], [2, 1]], PAST, (4, 3)),
    ],
)
def test_wrong_gates(gates, reason, vertices):
    assert gates_fault([(2, 4), (4, 3), (4, 5)], 4, gates) == ("gate", reason, (), vertices)


def test_each_edge_and_pair_of_gates_is_judged_by_the_definition():
    for edge, two in product(product(range(7), repeat=2), product(range(3), repeat=2)):
        gates, edges = [[1, 2], [0, 1], list(two), [1, 1]], [(0, 1), (2, 1), edge]
        assert (gates_fault(edges, 3, gates) is None) == words.are_gates(ends_of(edges), 3, gates)


def test_large_gates_are_compared_by_value():
    a, b = LARGE - 2, LARGE - 1
    edges = [(a, LARGE), (b, LARGE), (LARGE, LARGE + 1)]
    assert gates_fault(fresh(edges), LARGE, fresh([[a, b]] * 2)) is None
