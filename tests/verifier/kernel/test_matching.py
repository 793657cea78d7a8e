import pytest

from lamanverify.kernel import matching
from lamanverify.kernel.arrays import NOBODY
from support.packing import packed


@pytest.mark.parametrize("v", [-1, 5, 6])
def test_a_vertex_out_of_range(v):
    fault = ("graph", "{v[0]} is listed but is no vertex", (), (3,))
    assert matching.listing_rule(5, packed([0, 1, 4, v])) == fault


def test_each_vertex_gets_its_place_in_the_list():
    place = packed([NOBODY] * 3)
    assert matching.matching_rule(packed([2, 0, 1]), place) is None
    assert list(place) == [1, 2, 0]
    assert list(matching.renumbered(packed([0, 1, 2, 0]), place)) == [1, 2, 0, 1]
