from itertools import product

from lamancert.definitions import chained, copies, in_surplus, pairs, undirected
from lamanverify.kernel import edges
from lamanverify.kernel.arrays import NOBODY
from support.packing import ends_of, packed
from support.samples import LARGE, book, fresh

LISTS = [ends for length in (0, 2, 4) for ends in product(range(3), repeat=length)]
"""Every list of up to two edges on three vertices, loops included."""


def test_each_edge_is_in_the_chain_of_its_smaller_end():
    for ends in LISTS:
        first = packed([NOBODY] * 3)
        following = edges.chain_edges(packed(ends), first)
        assert sorted((u, ends[p]) for u, p in chained(first, following)) == undirected(pairs(ends))


def test_a_surplus_is_found_just_where_there_is_one():
    for these, those in product(LISTS[::3], LISTS):
        k = edges.surplus(3, packed(these), packed(those))
        extra = in_surplus(pairs(these), pairs(those))
        assert pairs(these)[k] in extra if k != NOBODY else not extra


def test_a_non_edge_is_found_just_where_there_is_one():
    for these, those in product(LISTS[::3], LISTS[::2]):
        k = edges.first_non_edge(3, packed(these), packed(those))
        missing = [edge for edge in pairs(these) if not copies(pairs(those), *edge)]
        assert pairs(these)[k] in missing if k != NOBODY else not missing


def test_an_edge_is_found_either_way_round():
    for ends, u, v in product(LISTS, range(3), range(3)):
        assert edges.has_edge(packed(ends), u, v) is (copies(pairs(ends), u, v) > 0)


def test_large_vertices_are_compared_by_value():
    graph = [*book(LARGE), *[(LARGE - 2, LARGE - 1)] * 2]
    assert edges.surplus(LARGE, ends_of(graph), ends_of(fresh(graph))) == NOBODY
    for u, v in fresh([(LARGE - 2, LARGE - 1), (LARGE - 1, LARGE - 2)]):
        assert edges.has_edge(ends_of(graph), u, v)
