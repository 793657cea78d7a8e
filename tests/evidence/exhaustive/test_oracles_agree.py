"""The oracles for stress, cuts and global rigidity against each other, on every small graph."""

from itertools import combinations
from random import Random

import networkx
import pytest

from evidence.exhaustive.small_graphs import graphs, sizes
from lamancert import oracles
from lamancert.families import shuffled


@sizes({4: 1, 5: 3, 6: 17, 7: 136})  # OEIS A006290
def test_three_connected_graphs(n, count):
    found = 0
    for edges in graphs(n):
        graph = networkx.empty_graph(n)
        graph.add_edges_from(edges)
        connected = oracles.three_connected_by_cuts(n, edges)
        assert connected == (networkx.node_connectivity(graph) >= 3), edges
        found += connected
    assert found == count


@sizes({1: 1, 2: 1, 3: 1, 4: 1, 5: 3, 6: 15, 7: 132})
def test_the_stress_matrix_agrees_with_redundant_rigidity_and_cuts(n, count):
    rng, found = Random(n), 0
    for natural in graphs(n):
        edges = shuffled(n, natural, rng)
        expected = (n <= 3 and len(edges) == n * (n - 1) // 2) or (
            oracles.three_connected_by_cuts(n, edges)
            and oracles.redundantly_rigid_by_rank(n, edges)
        )
        assert oracles.globally_rigid_by_stress(n, edges) == expected, edges
        found += expected
    assert found == count


@pytest.mark.parametrize("n", [4, 5, 6, pytest.param(7, marks=pytest.mark.deep)])
def test_an_edge_is_stressed_when_it_closes_a_laman_subgraph(n):
    """A circuit is a Laman graph and one edge more, in which any edge can be that one."""
    for edges in graphs(n):
        expected = [edge for edge in edges if held_by_the_others(n, edge, edges)]
        assert oracles.stressed_by_rank(n, edges) == expected, edges
        assert bool(expected) == (oracles.rigidity_matrix_rank(n, edges) < len(edges)), edges


def held_by_the_others(n, edge, edges):
    for k in range(4, n + 1):
        for subset in combinations(range(n), k):
            inside = [e for e in edges if set(e) <= set(subset)]
            if edge in inside:
                others = [tuple(map(subset.index, e)) for e in inside if e != edge]
                if any(oracles.pebble_game(k, some) for some in combinations(others, 2 * k - 3)):
                    return True
    return False
