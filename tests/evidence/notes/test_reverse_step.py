"""What a hierarchy says about the edge to put back: see proofs_notes/henneberg.md."""

from collections import Counter
from itertools import chain, combinations

import networkx as nx
import pytest

from lamancert.algorithms.contracts import arcs
from lamancert.algorithms.decide import decide
from lamancert.algorithms.forests.given import red_and_black, root_forest
from lamancert.algorithms.graph import NONE, Graph
from lamancert.algorithms.results import Cycle, Hierarchy

COLUMNS = [("passes", True), ("silent", True), ("silent", False)]
"""What the hierarchy says of a pair, and whether it is admissible."""


def is_laman(edges):
    number = {v: i for i, v in enumerate({v for edge in edges for v in edge})}
    graph = Graph.of(len(number), [(number[u], number[v]) for u, v in edges])
    return isinstance(decide(graph), Hierarchy)


def ancestors(hierarchy, v):
    path = [hierarchy.leaf[v]]
    while (p := hierarchy.parent[path[-1]]) != NONE:
        path.append(p)
    return path


def cases(n, edges, forests, known):
    """For each vertex with two edges of one colour and one of the other, yield v, p, q, outcome."""
    hierarchy = decide(Graph.of(n, edges), forests)
    around = [Graph.of(n, arcs(forest)).neighbours() for forest in (forests.red, forests.black)]
    for v in range(n):
        for colour in 0, 1:
            if (len(around[colour][v]), len(around[1 - colour][v])) == (2, 1):
                p, q = sorted(around[colour][v])
                if (v, p, q) not in known:
                    known[v, p, q] = is_laman([edge for edge in edges if v not in edge] + [(p, q)])
                depth = len(set(ancestors(hierarchy, p)) & set(ancestors(hierarchy, q))) - 1
                test = "passes" if depth % 2 == colour else "silent"
                yield v, p, q, (test, known[v, p, q])


def partitions(n, edges):
    for red in combinations(edges, n - 1):
        one, other = root_forest(n, red), root_forest(n, [e for e in edges if e not in red])
        if not isinstance(one, Cycle) and not isinstance(other, Cycle):
            yield red_and_black(one, other)


def small_cores(n):
    """Yield the outcomes for each partition of each Laman graph with no vertex of degree 2."""
    for graph in nx.graph_atlas_g():
        edges = list(graph.edges)
        least_degree = min((degree for _, degree in graph.degree), default=0)
        if (len(graph), len(edges), least_degree) == (n, 2 * n - 3, 3) and is_laman(edges):
            known = {}
            for forests in partitions(n, edges):
                yield [case[-1] for case in cases(n, edges, forests, known)]


def outcomes(red, black):
    """Read two forests written as pairs of digits, and return the outcome for each (v, p, q)."""
    forests = [[(int(u), int(v)) for u, v in forest.split()] for forest in (red, black)]
    n = len(forests[0]) + 1
    coloured = red_and_black(*[root_forest(n, forest) for forest in forests])
    return {case[:3]: case[3] for case in cases(n, forests[0] + forests[1], coloured, {})}


@pytest.mark.parametrize(("n", "counts"), [(6, [540, 120, 96]), (7, [2376, 494, 956])])
def test_small_graphs_always_have_a_vertex_that_passes_and_a_pass_is_right(n, counts):
    found = list(small_cores(n))
    assert Counter(chain.from_iterable(found)) == dict(zip(COLUMNS, counts))
    assert all(("passes", True) in row for row in found)


def test_the_pair_of_one_colour_may_be_an_edge_already():
    assert outcomes("01 02 23", "12 03")[0, 1, 2] == ("silent", False)


def test_the_pair_of_one_colour_may_lie_in_a_larger_tight_set():
    assert outcomes("01 23 03 04 15", "12 25 34 05")[3, 0, 2] == ("silent", False)


def test_the_hierarchy_may_be_silent_at_every_vertex():
    found = outcomes("14 25 03 47 05 16 37", "17 26 46 35 06 27")
    assert [v for v, _, _ in found] == list(range(6))  # 6 and 7 have degree 4
    assert {test for test, _ in found.values()} == {"silent"}
