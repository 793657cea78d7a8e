"""Stress and global rigidity of every graph to n = 7, against brute force and a stress matrix."""

from collections import Counter
from itertools import combinations, product

import lamancert
from evidence.exhaustive.small_graphs import graphs, sizes
from support.stress import check_global, check_stress, proven, truths


@sizes({1: 1, 2: 1, 3: 1, 4: 1, 5: 3, 6: 15, 7: 132, 8: 2346})
def test_every_graph(n, count):
    """The count is of the globally rigid graphs."""
    reasons = Counter()
    for edges in graphs(n):
        true = truths(n, edges)
        check_stress(n, edges, true)
        reasons[check_global(n, edges, true)] += 1
        assert proven(lamancert.certify(edges, range(n)), n, edges) <= true
        assert proven(lamancert.rigidity(edges, range(n)).certificate, n, edges) <= true
    assert reasons["yes"] == count
    assert n < 6 or len(reasons) == 4


def test_every_graph_of_four_vertices_with_up_to_two_copies_of_each_edge():
    pairs = list(combinations(range(4), 2))
    for copies in product(range(3), repeat=len(pairs)):
        edges = [pair for pair, times in zip(pairs, copies) for _ in range(times)]
        true = truths(4, edges)
        check_stress(4, edges, true)
        assert (check_global(4, edges, true) == "yes") == all(copies)
