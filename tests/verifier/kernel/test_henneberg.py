import pytest

from lamanverify.kernel import henneberg
from lamanverify.kernel.arrays import NOBODY
from support.packing import ends_of, packed, rows_of
from support.samples import EDGE, K4, K4_LESS_ONE, K4_WITH_TAIL, LARGE, TRIANGLE, book, fresh

SPLIT = [(0, 1), (0, 2), (3, 0), (3, 1), (3, 2)]
"""The triangle with 1-2 removed, and vertex 3 joined to all three."""


def fault(n, edges, steps):
    found = henneberg.henneberg_rule(n, ends_of(edges), rows_of(steps))
    assert found.rule == "henneberg"
    assert found.nodes == ()
    return found.reason, found.vertices


@pytest.mark.parametrize(
    ("n", "edges", "steps"),
    [
        (2, EDGE, []),
        (3, TRIANGLE, [[1, 0]]),
        (4, SPLIT, [[0, 1], [1, 2, 0]]),
        (4, SPLIT, [[0, 1], [2, 1, 0]]),
        (4, [*TRIANGLE[1:], *SPLIT[2:]], [[0, 1], [0, 1, 2]]),
        (LARGE, book(LARGE), [[0, 1]] * (LARGE - 2)),
    ],
)
def test_a_construction_is_accepted(n, edges, steps):
    assert henneberg.henneberg_rule(n, ends_of(edges), rows_of(steps)) is None


@pytest.mark.parametrize(("n", "count"), [(1, 0), (2, 1), (4, 1), (4, 3)])
def test_a_step_too_few_or_too_many(n, count):
    reason = "there must be one step for each vertex after the first two"
    assert fault(n, [], [[0, 1]] * count) == (reason, ())


@pytest.mark.parametrize("old", [-1, 2, 3])
def test_a_step_to_a_vertex_that_is_not_earlier(old):
    assert fault(4, K4_LESS_ONE, [[0, old], [0, 1]]) == (henneberg.NOT_EARLIER, (2,))


@pytest.mark.parametrize("step", [[1, 1], [1, 2, 1]])
def test_a_step_to_one_vertex_twice(step):
    assert fault(4, K4_LESS_ONE, [[0, 1], step]) == ("{v[0]} is joined to {v[1]} twice", (3, 1))


@pytest.mark.parametrize("third", [[0, 1], [1, 2, 0]])
def test_a_step_that_removes_an_edge_never_built_or_removed_before(third):
    missing = (2, 3) if len(third) == 2 else (1, 2)
    steps = [[0, 1], third, [missing[1], missing[0], 0]]
    assert fault(5, K4_WITH_TAIL, steps) == (henneberg.NOT_PRESENT, (4, *missing))


@pytest.mark.parametrize(("edges", "edge"), [(K4, (2, 3)), ([*K4_LESS_ONE, (2, 1)], (1, 2))])
def test_an_edge_or_a_copy_that_is_not_built(edges, edge):
    reason = "the steps do not build the edge {v[0]}-{v[1]}"
    assert fault(4, edges, [[0, 1], [0, 1]]) == (reason, edge)


def test_a_built_edge_that_the_graph_lacks():
    reason = "the steps build {v[0]}-{v[1]}, which is no edge"
    assert fault(3, EDGE, [[0, 1]]) == (reason, (0, 2))


@pytest.mark.parametrize("old", [-1, 3, 4])
def test_each_entry_of_a_step_must_be_earlier(old):
    for step in [old, 1], [1, old], [old, 1, 2], [1, old, 2], [1, 2, old]:
        assert fault(4, K4_LESS_ONE, [[0, 1], step]) == (henneberg.NOT_EARLIER, (3,))


@pytest.mark.parametrize("places", [(0, 1), (0, 2), (1, 2)])
def test_a_large_vertex_twice_in_one_step(places):
    step = fresh([LARGE - 2 if place in places else 0 for place in range(3)])
    steps = [*[[0, 1]] * (LARGE - 3), step]
    assert fault(LARGE, [], steps) == ("{v[0]} is joined to {v[1]} twice", (LARGE - 1, LARGE - 2))


def test_the_built_edge_that_is_left_over_is_named():
    for edge in book(7):
        others = [other for other in book(7) if other != edge]
        assert fault(7, others, [[0, 1]] * 5) == (henneberg.LEFT_OVER, edge)


def test_an_edge_is_taken_only_from_the_slots_of_its_later_end():
    for v in range(5):
        for slot in range(15):
            built = packed([LARGE if other == slot else NOBODY for other in range(15)])
            assert henneberg.take_edge(built, fresh(LARGE), v) is (slot // 3 == v)
            assert (LARGE in built) == (slot // 3 != v)
