from random import Random

import pytest

from lamancert.definitions import is_cover
from lamanverify.kernel import hierarchy as rules
from lamanverify.kernel import rank
from support.packing import braced_basis, ends_of, rows_of
from support.samples import (
    K4,
    K4_WITH_TAIL,
    LARGE,
    TRIANGLE,
    book,
    book_hierarchy,
    fresh,
    hierarchy,
)

PARENT, LEAF, CROSS_EDGES = hierarchy(((0, 1), 2), TRIANGLE)
PATH = [(0, 1), (2, 0)]
BASIS, BRACES = CROSS_EDGES[:2], CROSS_EDGES[2:]


def at_least(claimed, basis=BASIS, braces=BRACES, edges=PATH):
    return rank.rank_at_least(3, ends_of(edges), braced_basis(claimed, PARENT, LEAF, basis, braces))


def at_most(claimed, cover):
    return rank.rank_at_most(5, ends_of(K4_WITH_TAIL), claimed, rows_of(cover))


def test_a_braced_basis_is_accepted():
    assert at_least(2) is None


@pytest.mark.parametrize("claimed", [1, 3])
def test_a_basis_of_another_size(claimed):
    reason = "the basis has 2 edges, which is not the claimed rank"
    assert at_least(claimed) == ("rank", reason, (), ())


@pytest.mark.parametrize("pair", [(-1, 1), (1, -1), (3, 1), (1, 3), (4, 1), (1, 4)])
def test_a_brace_out_of_range(pair):
    reason = "a basis edge or brace has a vertex index that is out of range"
    assert at_least(2, braces=[[*pair, 4, 7]]) == ("rank", reason, (), ())


def test_a_brace_from_a_later_vertex_to_vertex_0():
    assert at_least(1, [[0, 1, 3, 5]], [[2, 0, 7, 2], [2, 1, 7, 4]]) is None


def test_a_brace_passed_off_as_an_edge():
    fault = ("rank", rank.NOT_AN_EDGE, (), (1, 2))
    assert at_least(3, CROSS_EDGES, []) == fault


def test_the_basis_edge_that_is_no_edge_is_named():
    pairs = [(v, v + 1) for v in range(0, 10, 2)]
    basis = braced_basis(5, [], [], [(u, v, 0, 0) for u, v in pairs], [])
    for pair in pairs:
        others = ends_of(other for other in pairs if other != pair)
        assert rank.rank_at_least(10, others, basis) == ("rank", rank.NOT_AN_EDGE, (), pair)


def test_an_edge_twice_in_the_basis():
    reason = f"the basis and braces break the tree rule: {rules.CYCLE}"
    twice = [*BASIS, BASIS[0]]
    assert at_least(3, twice) == ("rank", rank.NOT_AN_EDGE, (), (0, 1))
    assert at_least(3, twice, edges=[*PATH, (1, 0)]) == ("rank", reason, (1, 3, 5), (0, 1))


def test_k4_has_no_basis_of_six():
    parent, leaf, cross_edges = hierarchy(((0, 1, 2), 3), K4)
    basis = braced_basis(6, parent, leaf, cross_edges, [])
    assert rank.rank_at_least(4, ends_of(K4), basis).rule == "rank"


@pytest.mark.parametrize(("claimed", "cover"), [(6, [[3, 2, 1, 0], [3, 4]]), (7, [range(5)])])
def test_a_cover_is_accepted(claimed, cover):
    assert at_most(claimed, cover) is None


@pytest.mark.parametrize("claimed", [5, 7])
def test_a_cover_of_another_sum(claimed):
    reason = "the cover adds up to 6, which is not the claimed rank"
    assert at_most(claimed, [[0, 1, 2, 3], [3, 4]]) == ("rank", reason, (), ())


@pytest.mark.parametrize(("claimed", "members"), [(4, []), (6, [4])])
def test_a_small_set_cannot_lower_the_sum(claimed, members):
    reason = "set 1 of the cover has fewer than two vertices"
    assert at_most(claimed, [range(5), members]) == ("rank", reason, (), ())


@pytest.mark.parametrize("v", [-1, 5, 6])
def test_a_member_out_of_range(v):
    reason = "set 1 of the cover has an index that is out of range"
    assert at_most(6, [[0, 1, 2, 3], [3, v]]) == ("rank", reason, (), ())


def test_a_member_listed_twice():
    reason = "set 1 of the cover lists {v[0]} twice"
    assert at_most(8, [[0, 1, 2, 3], [3, 4, 3]]) == ("rank", reason, (), (3,))


def test_an_edge_between_two_sets():
    fault = ("rank", "no set of the cover holds the edge {v[0]}-{v[1]}", (), (3, 4))
    assert at_most(6, [[0, 1, 2, 3], [2, 4]]) == fault


def test_a_large_rank_is_compared_by_value():
    parent, leaf, cross_edges = book_hierarchy(LARGE)
    ends, claimed = ends_of(book(LARGE)), fresh(2 * LARGE - 3)
    basis = braced_basis(claimed, parent, leaf, cross_edges, [])
    assert rank.rank_at_least(LARGE, ends, basis) is None
    assert rank.rank_at_most(LARGE, ends, claimed, rows_of([range(LARGE)])) is None


def test_the_covered_edges_are_those_within_a_set():
    rng = Random(0)
    for _ in range(150):
        n = rng.randint(2, 6)
        edges = [rng.choices(range(n), k=2) for _ in range(rng.randint(1, 6))]
        cover = [rng.sample(range(n), rng.randint(2, n)) for _ in range(rng.randint(0, 3))]
        expected = [int(is_cover(n, edge, cover)) for edge in edges]
        assert list(rank.covered_edges(n, ends_of(edges), rows_of(cover))) == expected
