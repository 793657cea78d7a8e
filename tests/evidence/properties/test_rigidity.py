"""`lamancert.rigidity` against the rigidity matrix."""

from itertools import combinations

import lamancert
from evidence.properties.cases import LOOSE, graphs, hinged, tally
from evidence.properties.naive import bag
from lamancert.oracles import pebble_game
from lamancert.oracles import rigidity_matrix_rank as rank


def rigidity(n, edges):
    return lamancert.rigidity(edges, range(n), repeated="keep")


def is_rigid(vertices, edges):
    place = {v: i for i, v in enumerate(vertices)}
    inner = [(place[u], place[v]) for u, v in edges if u in place and v in place]
    return len(inner) >= 2 * len(place) - 3 and rank(len(place), inner) == 2 * len(place) - 3


def test_the_rank_and_the_repair():
    def check(graph):
        n, edges = graph
        report, expected = rigidity(n, edges), rank(n, edges)
        assert report.rank == report.certificate.to_dict()["rank"] == expected
        assert report.degrees_of_freedom == len(report.braces) == 2 * n - 3 - expected
        assert report.rigid == (expected == 2 * n - 3)
        assert report.certificate.is_laman == pebble_game(n, edges)

        assert bag(report.redundant_edges) <= bag(edges)
        kept = [tuple(edge) for edge in (bag(edges) - bag(report.redundant_edges)).elements()]
        assert len(kept) == expected
        assert pebble_game(n, kept + report.braces)
        yield report.rigid, bool(report.redundant_edges)

    met = tally(check, graphs(LOOSE, 2, 30))
    met.assert_common(0.02, (True, True), (True, False), (False, True), (False, False))


def test_the_components_are_the_maximal_rigid_sets():
    def check(graph):
        n, edges = graph
        maximal = []
        for size in range(n, 1, -1):
            for vertices in combinations(range(n), size):
                if not any(set(vertices) <= s for s in maximal) and is_rigid(vertices, edges):
                    maximal.append(set(vertices))
        assert sorted(map(sorted, rigidity(n, edges).components)) == sorted(map(sorted, maximal))
        yield "several bodies" if sum(len(s) > 2 for s in maximal) > 1 else "one or none"

    tally(check, graphs([*LOOSE, hinged, hinged], 4, 10)).assert_common(
        0.05, "several bodies", "one or none"
    )


def test_in_larger_graphs_two_vertices_share_a_component_just_when_a_bar_would_add_nothing():
    def check(graph):
        n, edges = graph
        report = rigidity(n, edges)
        assert all(is_rigid(component, edges) for component in report.components)
        inner = [pair for part in report.components for pair in combinations(part, 2)]
        assert set(bag(inner).values()) <= {1}
        assert set(bag(edges)) <= set(bag(inner))
        for u, v in zip(range(4), reversed(range(n))):
            shared = frozenset((u, v)) in bag(inner)
            assert (rank(n, [*edges, (u, v)]) == report.rank) == shared
            yield shared

    tally(check, graphs(LOOSE, 10, 20)).assert_common(0.15, True, False)


def test_the_circuit_is_dependent_and_minimal():
    def check(graph):
        n, edges = graph
        circuit = rigidity(n, edges).circuit
        assert bool(circuit) == (rank(n, edges) < len(edges))
        assert bag(circuit) <= bag(edges)
        if circuit:
            assert rank(n, circuit) == len(circuit) - 1
            for fewer in combinations(circuit, len(circuit) - 1):
                assert rank(n, fewer) == len(fewer)
        yield {0: "none", 2: "parallel edges"}.get(len(circuit), "larger")

    tally(check, graphs(LOOSE, 4, 14)).assert_common(0.05, "none", "parallel edges", "larger")
