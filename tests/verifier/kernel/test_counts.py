import pytest

from lamanverify.kernel import counts
from lamanverify.kernel.arrays import NOBODY
from support.packing import ends_of, packed
from support.samples import K4, K4_WITH_TAIL


def test_one_vertex_is_a_single_vertex():
    assert counts.single_vertex_rule(1, packed([])) is None


@pytest.mark.parametrize(("n", "ends"), [(0, []), (2, []), (2, [0, 1]), (1, [0, 0])])
def test_nothing_else_is(n, ends):
    fault = ("single-vertex", "the graph is not a single vertex", (), ())
    assert counts.single_vertex_rule(n, packed(ends)) == fault


@pytest.mark.parametrize(("n", "needed"), [(1, -1), (2, 1), (3, 3), (4, 5), (7, 11)])
def test_too_few_edges_ends_at_the_count(n, needed):
    for m in range(needed + 3):
        fault = ("too-few-edges", f"{m} edges are not fewer than 2n-3 = {needed}", (), ())
        assert counts.too_few_edges_rule(n, packed([0, 1] * m)) == (None if m < needed else fault)


def overbraced_fault(vertices):
    return counts.overbraced_rule(5, ends_of(K4_WITH_TAIL), packed(vertices), packed([0]))


def test_k4_is_overbraced():
    assert overbraced_fault([3, 0, 2, 1]) is None


def test_a_doubled_edge_is_overbraced():
    spanned = packed([0])
    assert counts.overbraced_rule(2, packed([0, 1, 1, 0]), packed([0, 1]), spanned) is None
    assert list(spanned) == [2]


def test_a_vertex_listed_twice():
    assert overbraced_fault([0, 1, 2, 3, 2]) == ("overbraced", "{v[0]} is listed twice", (), (4,))


@pytest.mark.parametrize("vertices", [(), (4,)])
def test_fewer_than_two_vertices(vertices):
    fault = ("overbraced", "it takes at least two vertices", (), tuple(range(len(vertices))))
    assert overbraced_fault(list(vertices)) == fault


@pytest.mark.parametrize(
    ("vertices", "spanned", "allowed"),
    [((0, 4), 0, 1), ((4, 3), 1, 1), ((0, 1, 2), 3, 3), ((1, 2, 3, 4), 4, 5), (range(5), 7, 7)],
)
def test_a_set_within_its_allowance(vertices, spanned, allowed):
    reason = f"the {len(vertices)} vertices span {spanned} edges, and {allowed} are allowed"
    assert overbraced_fault(list(vertices)) == (
        "overbraced",
        reason,
        (),
        tuple(range(len(vertices))),
    )


def test_spanned_edges_count_as_often_as_they_occur():
    assert counts.count_spanned(ends_of(K4 + K4), packed([0, NOBODY, 1, 2])) == 6
