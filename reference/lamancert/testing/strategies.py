"""Hypothesis strategies for networkx graphs on 0..n-1.

A graph is drawn as a list of construction steps, any of which can be dropped or lessened. So
every example that Hypothesis tries while it shrinks is still of the kind that was asked for.
"""

from typing import Any

import networkx as nx
from hypothesis import strategies as st

from lamancert.algorithms.graph import Edge
from lamancert.api import is_laman
from lamancert.growing import Step, around, circuit, grow
from lamanverify import InputError


class Example(nx.Graph):  # type: ignore[type-arg]  # generic only in the stubs
    """A graph whose repr builds it again, so that a failing example can be read and pasted."""

    def __repr__(self) -> str:
        if any(degree == 0 for _, degree in self.degree):
            return f"nx.Graph({nx.to_dict_of_lists(self)})"
        return f"nx.Graph({list(self.edges)})"


def laman_graphs(*, min_vertices: int = 1, max_vertices: int = 30) -> st.SearchStrategy[Any]:
    """Draw Laman graphs, by Henneberg steps of both types. Every Laman graph can come up.

    Args:
        min_vertices: The fewest vertices.
        max_vertices: The most vertices.

    Returns:
        A Hypothesis strategy for networkx graphs on 0..n-1.

    Example:
        >>> import hypothesis, lamancert.testing
        >>> @hypothesis.given(lamancert.testing.laman_graphs(max_vertices=6))
        ... def test(graph):
        ...     assert lamancert.is_laman(graph)
        >>> test()
    """
    return draw_laman(*bounds(min_vertices, max_vertices, 1))


def near_misses(*, min_vertices: int = 5, max_vertices: int = 30) -> st.SearchStrategy[Any]:
    """Draw graphs with 2n-3 edges that are not Laman. The overbraced set may be of any size.

    Args:
        min_vertices: The fewest vertices. No such graph has fewer than 5.
        max_vertices: The most vertices.

    Returns:
        A Hypothesis strategy for networkx graphs on 0..n-1.

    Example:
        >>> import hypothesis, lamancert.testing
        >>> @hypothesis.given(lamancert.testing.near_misses(max_vertices=6))
        ... def test(graph):
        ...     assert graph.size() == 2 * len(graph) - 3 and not lamancert.is_laman(graph)
        >>> test()
    """
    return draw_near_miss(*bounds(min_vertices, max_vertices, 5))


def graphs_with_answers(
    *, min_vertices: int = 1, max_vertices: int = 30
) -> st.SearchStrategy[tuple[Any, bool]]:
    """Draw any simple graph, with the answer that a verified certificate gives for it.

    Args:
        min_vertices: The fewest vertices.
        max_vertices: The most vertices.

    Returns:
        A Hypothesis strategy for pairs: a networkx graph on 0..n-1, and whether it is Laman.

    Example:
        >>> import hypothesis, lamancert.testing
        >>> @hypothesis.given(lamancert.testing.graphs_with_answers(max_vertices=6))
        ... def test(example):
        ...     graph, answer = example
        ...     assert lamancert.is_laman(graph) == answer
        >>> test()
    """
    low, high = bounds(min_vertices, max_vertices, 1)
    sorts = [draw_any(low, high), draw_laman(low, high), draw_edited(low, high)]
    if high >= 5:
        sorts.append(draw_near_miss(max(low, 5), high))
    return st.one_of(sorts).map(lambda graph: (graph, is_laman(graph)))


def bounds(low: int, high: int, least: int) -> tuple[int, int]:
    """Return the range of sizes, in which there must be a graph."""
    if type(low) is not int or type(high) is not int or max(low, least) > high:
        raise InputError(
            f"min_vertices and max_vertices must be integers, and max_vertices at least {least} "
            "and at least min_vertices"
        )
    return max(low, least), high


def steps(low: int, high: int, n: int) -> st.SearchStrategy[list[Step]]:
    """From `low` to `high` steps, for a graph of up to n vertices."""
    step = st.tuples(st.booleans(), st.integers(0, 2 * n), st.integers(0, n))
    # Hypothesis keeps lists short unless it is made to do otherwise.
    lengths = st.integers(max(low, 0), high)
    return lengths.flatmap(lambda least: st.lists(step, min_size=least, max_size=high))


def presented(draw: st.DrawFn, n: int, edges: list[Edge]) -> Example:
    """Return the graph under a drawn labelling and order of edges."""
    label = draw(st.permutations(range(n)))
    graph = Example()
    graph.add_nodes_from(range(n))
    graph.add_edges_from((label[u], label[v]) for u, v in draw(st.permutations(edges)))
    return graph


@st.composite
def draw_laman(draw: st.DrawFn, low: int, high: int) -> Example:
    """Grow one edge."""
    if high == 1 or (low == 1 and draw(st.integers(0, 15)) == 0):
        return presented(draw, 1, [])
    taken = draw(steps(low - 2, high - 2, high))
    return presented(draw, 2 + len(taken), grow(2, [(0, 1)], taken))


@st.composite
def draw_near_miss(draw: st.DrawFn, low: int, high: int) -> Example:
    """Grow a circuit, and then the rest around it."""
    inner = draw(steps(0, high - 5, high))
    k = 4 + len(inner)
    outer = draw(steps(max(low - k, 1), high - k, high))
    return presented(draw, k + len(outer), around(circuit(step[1:] for step in inner), outer))


@st.composite
def draw_any(draw: st.DrawFn, low: int, high: int) -> Example:
    """Join any pairs."""
    return toggled(draw, presented(draw, draw(st.integers(low, high)), []), high * high)


@st.composite
def draw_edited(draw: st.DrawFn, low: int, high: int) -> Example:
    """Take a Laman graph, perhaps remove an edge, and change a few pairs."""
    graph = draw(draw_laman(low, high))
    if graph.size() and draw(st.booleans()):
        graph.remove_edge(*draw(st.sampled_from(list(graph.edges))))
    if len(graph) < high and draw(st.booleans()):
        graph.add_node(len(graph))
    return toggled(draw, graph, 2)


def toggled(draw: st.DrawFn, graph: Example, most: int) -> Example:
    """Add the drawn pairs that are no edges, and remove those that are."""
    vertex = st.integers(0, len(graph) - 1)
    for u, v in draw(st.lists(st.tuples(vertex, vertex), max_size=most)):
        if graph.has_edge(u, v):
            graph.remove_edge(u, v)
        elif u != v:
            graph.add_edge(u, v)
    return graph
