from array import array

import pytest

import lamancert
from lamancert.algorithms import arrays
from lamancert.families import FAMILIES


@pytest.mark.plain
@pytest.mark.parametrize("family", FAMILIES)
def test_the_arrays_of_large_graphs_give_what_lists_give(monkeypatch, family):
    graphs = [lamancert.generate(family, 60, seed, near_miss=seed > 0) for seed in range(6)]
    with_lists = [lamancert.certify(edges).to_json() for edges in graphs]
    monkeypatch.setattr(arrays, "PACK_FROM", 0)
    assert isinstance(arrays.ints(1, 0), array)
    assert [lamancert.certify(edges).to_json() for edges in graphs] == with_lists
