"""`lamancert.henneberg`, replayed."""

from collections import Counter

import pytest

import lamancert
from evidence.properties import naive
from evidence.properties.cases import ANY_COUNT, graphs, laman, tally
from lamancert.oracles import pebble_game


def needs_type_two(edges):
    """Does taking away vertices of degree 2 get stuck before one edge is left?"""
    while len(edges) > 1:
        degree = Counter(v for edge in edges for v in edge)
        v = min(degree, key=degree.get)
        if degree[v] > 2:
            return True
        edges = [edge for edge in edges if v not in edge]
    return False


def test_the_steps_build_the_graph_through_laman_graphs():
    def check(graph):
        edges = [(f"v{u}", f"v{v}") for u, v in graph[1]]
        start, steps, certificate = lamancert.henneberg(edges)
        order, built = list(start), {frozenset(start)}
        for vertex, neighbours, removed in steps:
            assert vertex not in order
            assert len(set(neighbours) & set(order)) == len(neighbours) == (3 if removed else 2)
            if removed:
                assert set(removed) < set(neighbours)
                built.remove(frozenset(removed))
            order.append(vertex)
            built |= {frozenset((vertex, old)) for old in neighbours}
            assert pebble_game(len(order), [[order.index(v) for v in edge] for edge in built])
        assert naive.bag(built) == naive.bag(edges)
        assert naive.first_failure(certificate.to_dict(), order, edges) is None

        has_type_two = any(step.removed for step in steps)
        assert has_type_two == needs_type_two(edges)
        yield has_type_two

    tally(check, graphs([laman], 2, 30)).assert_common(0.1, True, False)


def test_there_is_a_construction_or_a_proof_that_there_is_none():
    def check(graph):
        n, edges = graph
        if pebble_game(n, edges):
            certificate = lamancert.henneberg(edges).certificate
        else:
            with pytest.raises(lamancert.NotLamanError) as caught:
                lamancert.henneberg(edges, range(n), repeated="keep")
            certificate = caught.value.certificate
            assert not certificate.is_laman
        assert naive.first_failure(certificate.to_dict(), range(n), edges) is None
        yield certificate.kind

    tally(check, graphs(ANY_COUNT, 2, 30)).assert_common(0.15, "henneberg", "overbraced")
