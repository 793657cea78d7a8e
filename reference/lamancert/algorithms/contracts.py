"""What the contracts assert: each stage's mathematics, stated plainly rather than quickly."""

from collections import Counter
from collections.abc import Iterable, Sequence

from lamancert.algorithms.graph import NONE, Edge, Graph
from lamancert.algorithms.results import (
    Analysis,
    Construction,
    Forests,
    Hierarchy,
    Orientation,
    Overbraced,
)


def multiset(edges: Iterable[Edge]) -> Counter[Edge]:
    """Count undirected edges."""
    return Counter((min(u, v), max(u, v)) for u, v in edges)


def arcs(*tails: Sequence[int]) -> list[Edge]:
    """Return the arcs that lists of tails or of parents stand for."""
    return [(u, v) for tail in tails for v, u in enumerate(tail) if u != NONE]


def oriented_graph(orientation: Orientation) -> Graph:
    """Return the graph that was oriented."""
    a, b, first, second = orientation
    return Graph.of(len(first), [(a, b), *arcs(first, second)])


def coloured_graph(forests: Forests) -> Graph:
    """Return the graph that was split into forests."""
    return Graph.of(len(forests.red), arcs(*forests))


def is_overbraced(graph: Graph, result: Overbraced) -> bool:
    """k >= 2 distinct vertices span more than 2k-3 edges."""
    inside, k = set(result.vertices), len(result.vertices)
    spanned = sum(u in inside and v in inside for u, v in graph.edges())
    return len(inside) == k >= 2 and spanned > 2 * k - 3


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
        multiset(arcs(*result)) == multiset(graph.edges())
        and count_trees(graph.n, arcs(result.red)) == 1
        and count_trees(graph.n, arcs(result.black)) == 2
    )


def proves(graph: Graph, result: Hierarchy | Overbraced) -> bool:
    """A hierarchy of the graph that obeys the four rules; or overbraced."""
    if isinstance(result, Overbraced):
        return is_overbraced(graph, result)
    return is_hierarchy(graph, result) and obeys_the_rules(result)


def is_hierarchy(graph: Graph, hierarchy: Hierarchy) -> bool:
    """Parents come before children, the leaves are the vertices, and edges map to ancestors."""
    parent, leaf, cross_edges = hierarchy
    if parent[0] is not None or not all(p is not None and p < x for x, p in enumerate(parent) if x):
        return False
    below = [0] * len(parent)  # the vertices under each node, as the bits of an integer
    for v, x in enumerate(leaf):
        below[x] |= 1 << v
    for x in reversed(range(1, len(parent))):
        below[parent[x] or 0] |= below[x]
    return (
        len(leaf) == graph.n
        and sorted(leaf) == sorted(set(range(len(parent))).difference(parent))
        and multiset((u, v) for u, v, _, _ in cross_edges) == multiset(graph.edges())
        and all(below[x] >> u & 1 and below[y] >> v & 1 for u, v, x, y in cross_edges)
    )


def obeys_the_rules(hierarchy: Hierarchy) -> bool:
    """The Root, Leaf, Cross-edge and Tree rules, for a hierarchy whose root is node 0."""
    parent, _, cross_edges = hierarchy
    children = Counter(parent)
    grandparent = [None if p is None else parent[p] for p in parent]
    joined = [(x, y) for _, _, x, y in cross_edges]
    # One tree under each grandparent; the root and its two children stand alone.
    trees = len(set(grandparent) - {None}) + 3
    return (
        children[0] == 2
        and all((children[p] == 1) == (children[x] == 0) for x, p in enumerate(parent) if x)
        and all(None is not grandparent[x] == grandparent[y] for x, y in joined)
        and all(parent[x] != parent[y] for x, y in joined)
        and count_trees(len(parent), joined) == trees
    )


def builds(graph: Graph, construction: Construction) -> bool:
    """Each step uses only earlier vertices, and what the steps add and remove leaves the graph."""
    order, steps = construction
    numbered = list(enumerate(steps, start=2))
    added = [(0, 1), *[(old, new) for new, step in numbered for old in step]]
    removed = [(step[0], step[1]) for step in steps if len(step) == 3]
    return (
        sorted(order) == list(range(graph.n))
        and all(max(step) < new for new, step in numbered)
        and multiset(added) == multiset([*graph.induced(order).edges(), *removed])
    )


def accounts_for(graph: Graph, analysis: Analysis) -> bool:
    """Basis and redundant edges are the graph, and components and braces match the rank."""
    basis, redundant, braces, components, circuit = analysis
    return (
        multiset([*basis, *redundant]) == multiset(graph.edges())
        and len(basis) + len(braces) == max(0, 2 * graph.n - 3)
        and len(basis) == sum(2 * len(component) - 3 for component in components)
        and len(circuit) == (2 * len({v for e in circuit for v in e}) - 2 if redundant else 0)
    )
