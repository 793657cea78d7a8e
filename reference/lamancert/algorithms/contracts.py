"""What the contracts assert: each stage's mathematics, stated plainly rather than quickly."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise

from lamancert import definitions
from lamancert.algorithms.arrays import unpacked
from lamancert.algorithms.graph import NONE, Edge, Graph
from lamancert.algorithms.results import (
    Analysis,
    Construction,
    Cut,
    Fans,
    Forests,
    Hierarchy,
    Orientation,
    Overbraced,
    Proof,
    SingleVertex,
    Stresses,
    TooFewEdges,
)


def multiset(edges: Iterable[Edge]) -> Counter[Edge]:
    """Count undirected edges."""
    return Counter((min(u, v), max(u, v)) for u, v in edges)


def arcs(*tails: Sequence[int]) -> list[Edge]:
    """Return the arcs that lists of tails or of parents stand for."""
    return [(u, v) for tail in tails for v, u in enumerate(tail) if u != NONE]


def oriented_graph(orientation: Orientation) -> Graph:
    """Return the graph that was oriented."""
    first, second = orientation.first, orientation.second
    return Graph.of(len(first), [(orientation.a, orientation.b), *arcs(first, second)])


def coloured_graph(forests: Forests) -> Graph:
    """Return the graph that was split into forests."""
    return Graph.of(forests.n, arcs(forests.red, forests.black))


def is_overbraced(graph: Graph, witness: Overbraced) -> bool:
    """k >= 2 distinct vertices span more than 2k-3 edges."""
    return definitions.is_overbraced_set(graph.n, list(graph.edges()), witness.vertices)


def finds_overbraced(graph: Graph, result: Overbraced) -> bool:
    """The same, of a result."""
    return is_overbraced(graph, result)


def orients(graph: Graph, result: Orientation | Overbraced) -> bool:
    """a and b have in-degree 0 and all others 2, with each edge used once; or overbraced."""
    if isinstance(result, Overbraced):
        return is_overbraced(graph, result)
    in_degree = Counter(v for _, v in arcs(result.first, result.second))
    return multiset(oriented_graph(result).edges()) == multiset(graph.edges()) and all(
        in_degree[v] == (0 if v in (result.a, result.b) else 2) for v in range(graph.n)
    )


def count_trees(n: int, edges: Sequence[Edge]) -> int | None:
    """Return the number of trees in a forest on 0..n-1, or None if the edges hold a cycle."""
    neighbours = Graph.of(n, edges).neighbours()
    seen = [False] * n
    trees = 0
    for root in range(n):
        trees += not seen[root]
        stack = [root]
        while stack:
            if not seen[v := stack.pop()]:
                seen[v] = True
                stack += neighbours[v]
    return trees if len(edges) == n - trees else None


def partitions(graph: Graph, result: Forests | Overbraced) -> bool:
    """The edges are a red spanning tree and a black forest of two trees; or overbraced."""
    if isinstance(result, Overbraced):
        return is_overbraced(graph, result)
    return (
        multiset(arcs(result.red, result.black)) == multiset(graph.edges())
        and count_trees(graph.n, arcs(result.red)) == 1
        and count_trees(graph.n, arcs(result.black)) == 2
    )


def splits(orientation: Orientation, result: Forests | Overbraced) -> bool:
    """The same, of the graph that was oriented."""
    return partitions(oriented_graph(orientation), result)


def proves(graph: Graph, result: Hierarchy | Overbraced) -> bool:
    """A hierarchy of the graph that obeys the four rules, parents first; or overbraced."""
    if isinstance(result, Overbraced):
        return is_overbraced(graph, result)
    parent, leaf = unpacked(result.parent), unpacked(result.leaf)
    return all(p < x for x, p in enumerate(parent)) and definitions.is_red_black_hierarchy(
        graph.n, unpacked(graph.ends), parent, leaf, result.cross_edges()
    )


def decides(graph: Graph, result: Proof) -> bool:
    """The same, or the graph has one vertex, or too few edges, as the result says."""
    if isinstance(result, SingleVertex):
        return graph.n == 1
    if isinstance(result, TooFewEdges):
        return graph.m < 2 * graph.n - 3
    return proves(graph, result)


def proves_forests(forests: Forests, result: Hierarchy | Overbraced) -> bool:
    """`proves`, of the graph that was split."""
    return proves(coloured_graph(forests), result)


def builds(graph: Graph, result: Construction | None) -> bool:
    """Each step uses only earlier vertices, and what the steps add and remove leaves the graph."""
    if result is None:
        return True
    order, steps = unpacked(result.order), result.steps()
    numbered = list(enumerate(steps, start=2))
    added = [(0, 1), *[(old, new) for new, step in numbered for old in step]]
    removed = [(step[0], step[1]) for step in steps if len(step) == 3]
    return (
        sorted(order) == list(range(graph.n))
        and all(max(step) < new for new, step in numbered)
        and multiset(added) == multiset([*graph.induced(order).edges(), *removed])
    )


def accounts_for(graph: Graph, result: Analysis) -> bool:
    """Basis and redundant edges are the graph, and components and braces match the rank."""
    basis, redundant, braces, components, circuit = result
    return (
        multiset([*basis.edges(), *redundant]) == multiset(graph.edges())
        and basis.m + len(braces) == max(0, 2 * graph.n - 3)
        and basis.m == sum(2 * len(component) - 3 for component in components)
        and len(circuit) == (2 * len({v for e in circuit for v in e}) - 2 if redundant else 0)
    )


def finds_stress(graph: Graph, result: Stresses) -> bool:
    """The stressed edges are those within a region, and regions and bridges add up to the rank."""
    regions_at: list[set[int]] = [set() for _ in range(graph.n)]
    for r, region in enumerate(result.regions):
        for v in region:
            regions_at[v].add(r)
    within = [not regions_at[u].isdisjoint(regions_at[v]) for u, v in graph.edges()]
    return (
        result.is_stressed == within
        and multiset(result.basis.edges()) <= multiset(graph.edges())
        and result.basis.m + len(result.braces) == max(0, 2 * graph.n - 3)
        and result.basis.m == definitions.cover_sum(result.regions) + within.count(False)
    )


def finds_fans(graph: Graph, place: Sequence[int], result: Fans | Cut, others: int = 0) -> bool:
    """Each vertex has three paths in the graph that share at most an end; or a cut is one."""
    if isinstance(result, Cut):
        side, near = set(result.side), {*result.side, *result.vertices}
        return (
            len(result.vertices) <= 2
            and 0 < len(side) <= len(near) < graph.n
            and all({u, v} <= near for u, v in graph.edges() if u in side or v in side)
        )
    edges = multiset((place[u], place[v]) for u, v in graph.edges())
    entries = unpacked(result.entries)
    paths = [[k // 3, *entries[a:b]] for k, (a, b) in enumerate(pairwise(result.start))]
    met = [(path[0], w) for path in paths for w in (path[1:] if path[0] > 2 else path[1:-1])]
    return (
        len(paths) == 3 * (graph.n - others)
        and len(set(met)) == len(met)
        and all(p[-1] < p[0] if p[0] > 2 else p[-1] == (p[0] + 1) % 3 for p in paths)
        and multiset(step for path in paths for step in pairwise(path)).keys() <= edges.keys()
    )
