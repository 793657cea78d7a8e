from itertools import permutations, product

import pytest

from lamancert import definitions as words
from lamanverify.kernel import global_rigidity as rules
from support.packing import ends_of, packed, rows_of
from support.samples import K4, K4_LESS_ONE, LARGE
from support.wheels import (
    COMPLETE,
    EARED,
    HINGED,
    K5_LESS_ONE,
    TRIANGLE_FANS,
    as_flat,
    wheels,
)
from verifier.kernel.changes import each_change, with_row

N, EDGES, PROOF = K5_LESS_ONE
FANS = PROOF["fans"]


def fault_of(edges=EDGES, **changes):
    return rules.globally_rigid_rule(N, ends_of(edges), as_flat({**PROOF, **changes}))


def fan_fault(fans, edges=EDGES):
    return rules.fan_rule(N, ends_of(edges), rows_of(fans), N)


def cut_fault(listed, edges=HINGED[1]):
    return rules.cut_rule(6, ends_of(edges), packed(listed))


def bridge_fault(cover, edges=EARED[1]):
    return rules.bridge_rule(5, ends_of(edges), rows_of(cover))


@pytest.mark.parametrize(("n", "edges", "document"), [COMPLETE, K5_LESS_ONE])
def test_a_globally_rigid_graph_is_accepted(n, edges, document):
    assert rules.globally_rigid_rule(n, ends_of(edges), as_flat(document)) is None


def test_the_graph_must_have_edges_to_spare():
    for n, m in product(range(1, 9), range(16)):
        assert rules.is_overcounted(n, packed([0, 0] * m)) == (n > 3 and m >= 2 * n - 2)
    ends, small = ends_of(K4_LESS_ONE), (rules.TOO_SMALL, (), ())
    assert rules.globally_rigid_rule(4, ends, as_flat(COMPLETE[2])) == ("globally-rigid", *small)
    assert rules.cut_rule(4, ends, packed([0, 1, 2])) == ("cut", *small)
    assert rules.bridge_rule(4, ends, rows_of(K4_LESS_ONE)) == ("bridge", *small)


def test_the_circuits_and_the_fans_are_checked():
    assert fault_of(EDGES[1:]).rule == "circuit"
    assert fault_of(fans=[]).rule == "fan"


def test_parallel_edges_make_no_circuit_here():
    fault = ("globally-rigid", "circuit 1 is a pair of parallel edges", (), ())
    assert fault_of([*EDGES, (0, 2)], **wheels([[1, 2, 3, 4], [0, 2]])) == fault


@pytest.mark.parametrize(
    ("fields", "v"),
    [
        (wheels([]), 0),
        (wheels([[1, 2, 3, 4]]), 0),
        (wheels([[0, 2, 3, 4]]), 1),
        (
            wheels(
                [[1, 2, 3, 4], [1, 2, 3, 4], [0, 2, 3, 4]],
                dict.fromkeys(range(10, 16), 0) | {19: 0, 21: 0, 23: 0},
            ),
            1,
        ),
    ],
)
def test_the_last_region_must_hold_every_vertex(fields, v):
    assert fault_of(**fields) == ("globally-rigid", "{v[0]} is not in the last region", (), (v,))


def test_earlier_regions_need_not():
    virtual = dict.fromkeys([*range(10, 16), *range(18, 24)], 0) | {27: 2, 29: 2, 31: 2}
    assert fault_of(**wheels([[1, 2, 3, 4]] * 3 + [[0, 2, 3, 4]], virtual)) is None


@pytest.mark.parametrize(
    ("r", "path", "reason", "vertices"),
    [
        (15, [0], "there must be three paths for each vertex", ()),
        (0, [5, 1], "a path has a vertex index that is out of range", ()),
        (2, [3, 1], "the paths from {v[0]} meet {v[1]} twice", (0, 3)),
        (14, [0, 3], "the paths from {v[0]} meet {v[1]} twice", (4, 0)),
        (10, [4], "a path from {v[0]} ends at no earlier vertex", (3,)),
        (7, [3], "a path from {v[0]} does not end at {v[1]}", (2, 0)),
        (6, [1], "a path from {v[0]} does not end at {v[1]}", (2, 0)),
    ],
)
def test_a_wrong_path(r, path, reason, vertices):
    assert fan_fault(with_row(FANS, r, path)) == ("fan", reason, (), vertices)


@pytest.mark.parametrize("start", [-1, 1])
def test_the_paths_start_at_the_first_entry(start):
    """No file gives such rows, but the theorem is about any integers."""
    rows = rows_of(FANS)
    rows.start[0] = start
    assert "three paths" in rules.fan_rule(N, ends_of(EDGES), rows, N).reason


def test_the_step_that_is_no_edge_is_named():
    for edge in sorted(set(EDGES) - {(2, 4)}):  # which no path takes
        fault = fan_fault(FANS, [other for other in EDGES if other != edge])
        assert (fault.rule, fault.reason, sorted(fault.vertices)) == ("fan", rules.NO_STEP, [*edge])
    assert fan_fault(with_row(FANS, 0, [1])).vertices == (0, 1)


def test_each_change_to_the_fans_is_judged_by_the_definition():
    for fans in each_change(FANS, range(-1, 6)):
        assert (fan_fault(fans) is None) == words.are_fans(N, ends_of(EDGES), fans)


def test_the_fans_of_the_first_vertices_may_pass_through_the_others():
    ends, fans = ends_of(EDGES), FANS[:12]
    assert rules.fan_rule(N, ends, rows_of(fans), 4) is None
    assert "three paths" in rules.fan_rule(N, ends, rows_of(FANS), 4).reason
    assert (
        "no earlier vertex" in rules.fan_rule(N, ends, rows_of(with_row(fans, 10, [4])), 4).reason
    )


def test_large_fans_are_compared_by_value():
    edges = [(u, v) for v in range(LARGE) for u in range(min(v, 3))]
    fans = TRIANGLE_FANS + [[0], [1], [2]] * (LARGE - 3)
    assert rules.fan_rule(LARGE, ends_of(edges), rows_of(fans), LARGE) is None
    fault = rules.fan_rule(LARGE, ends_of(edges), rows_of([*fans[:-1], [0]]), LARGE)
    assert fault.vertices == (LARGE - 1, 0)


@pytest.mark.parametrize(
    ("listed", "reason", "places"),
    [
        ([2, 3, 0, 1, 3], "{v[0]} is listed twice", (4,)),
        ([2, 3], "it takes at least three listed vertices, and one that is not listed", ()),
        (range(6), "it takes at least three listed vertices, and one that is not listed", ()),
        ([2, 3, 0, 1, 5], "an edge leads from {v[0]} past the cut", (4,)),
    ],
)
def test_a_wrong_cut(listed, reason, places):
    assert cut_fault(listed) == ("cut", reason, (), places)


def test_a_large_cut_must_leave_a_vertex_out_too():
    fault = rules.cut_rule(LARGE, packed([0, 1] * 2 * LARGE), packed(range(LARGE)))
    assert "one that is not listed" in fault.reason


def test_each_short_list_is_judged_by_the_definition_of_a_cut():
    for n, edges in HINGED[:2], (5, [*K4, (0, 4), (4, 1)]):
        for listed in (p for k in range(5) for p in permutations(range(n), k)):
            fault = rules.cut_rule(n, ends_of(edges), packed(listed))
            assert (fault is None) == words.is_cut(n, ends_of(edges), listed)


def test_a_bridge_is_accepted():
    assert bridge_fault(EARED[2]["cover"]) is None


def test_the_cover_of_a_bridge_is_checked():
    fault = bridge_fault([[0, 1], [1, 2, 3, 4]])
    assert fault.rule == "bridge"
    assert "the cover adds up to 6" in fault.reason
    assert bridge_fault(EARED[2]["cover"], [*EARED[1], (0, 3)]).rule == "bridge"


@pytest.mark.parametrize(
    "cover",
    [
        [[1, 0], [0, 2], [1, 2, 3, 4]],
        [[2, 1], [0, 2], [1, 2, 3, 4]],
        [[0, 2], [0, 1], [1, 2, 3, 4]],
        [[0, 1, 2, 3, 4]],
    ],
)
def test_the_bridge_is_the_first_set(cover):
    fault = ("bridge", "the first set of the cover must be [0, 1]", (), ())
    assert bridge_fault(cover, EARED[1][1:] + EARED[1][1:2]) == fault
