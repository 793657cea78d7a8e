"""The graph as the algorithms see it: vertices 0..n-1, with no labels."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Final

from lamancert.algorithms.arrays import Ints, Stack, ints, packed, stacked, unpacked

NONE: Final = -1
"""No vertex: the parent of a root, or a place that no arc has taken."""

Edge = tuple[int, int]


class Graph:
    """A loopless graph whose m edges are ends[0]-ends[1], ends[2]-ends[3], and so on."""

    def __init__(self, n: int, ends: Sequence[int]) -> None:
        self.n: int = n
        self.ends: Ints = packed(ends)
        self.m: int = len(self.ends) // 2

    @staticmethod
    def of(n: int, edges: Iterable[Edge]) -> "Graph":
        """Return the graph with these edges."""
        return Graph(n, list(chain.from_iterable(edges)))

    def edge(self, k: int) -> Edge:
        """Return the edge with the index k."""
        return self.ends[2 * k], self.ends[2 * k + 1]

    def edges(self) -> Iterator[Edge]:
        """Yield each edge as often as it occurs."""
        ends = iter(unpacked(self.ends))
        return zip(ends, ends)

    def neighbours(self) -> list[list[int]]:
        """Return each vertex's neighbours as a list, for code that need not be fast."""
        around = adjacency(self, NONE)
        start, neighbour = unpacked(around.start), unpacked(around.neighbour)
        return [neighbour[start[v] : start[v + 1]] for v in range(self.n)]

    def simple(self) -> "Graph":
        """Return the graph with one copy of each edge."""
        around, other, ends = adjacency(self, NONE), ints(self.n, NONE), Stack()
        for u in range(self.n):
            for p in range(around.start[u], around.start[u + 1]):
                v = around.neighbour[p]
                if v > u and other[v] != u:
                    other[v] = u
                    ends.append(u)
                    ends.append(v)
        return Graph(self.n, stacked(ends))

    def induced(self, vertices: Sequence[int]) -> "Graph":
        """Return the subgraph on `vertices`, each renamed to its place among them."""
        place, listed = ints(self.n, NONE), packed(vertices)
        for i in range(len(listed)):
            place[listed[i]] = i
        ends = Stack()
        for k in range(self.m):
            i, j = place[self.ends[2 * k]], place[self.ends[2 * k + 1]]
            if i >= 0 and j >= 0:
                ends.append(i)
                ends.append(j)
        return Graph(len(listed), stacked(ends))


class Adjacency:
    """The neighbours of v, one per edge, are neighbour[p] for start[v] <= p < start[v + 1]."""

    def __init__(self, n: int, m: int) -> None:
        self.start: Ints = ints(n + 1, 0)
        self.neighbour: Ints = ints(2 * m, 0)

    def degrees(self) -> Ints:
        """Return the number of edges at each vertex."""
        degree = ints(len(self.start) - 1, 0)
        for v in range(len(degree)):
            degree[v] = self.start[v + 1] - self.start[v]
        return degree


def adjacency(graph: Graph, without: int) -> Adjacency:
    """List the neighbours in the order of the edges, but for the edge with the index `without`."""
    around = Adjacency(graph.n, graph.m)
    start, neighbour, ends = around.start, around.neighbour, graph.ends
    for k in range(graph.m):
        if k != without:
            start[ends[2 * k]] += 1
            start[ends[2 * k + 1]] += 1
    for v in range(graph.n):
        start[v + 1] += start[v]
    # Each start now marks the end of its stretch, which is filled backwards.
    for k in reversed(range(graph.m)):
        if k != without:
            u, w = ends[2 * k], ends[2 * k + 1]
            start[u] -= 1
            neighbour[start[u]] = w
            start[w] -= 1
            neighbour[start[w]] = u
    return around


def depth_first_order(around: Adjacency) -> Ints:
    """Return all vertices, in the order in which a depth-first search meets them."""
    met = ints(len(around.start) - 1, 0)
    order, to_do = Stack(), Stack()
    for root in range(len(met)):
        to_do.append(root)
        while to_do:
            v = to_do.pop()
            if not met[v]:
                met[v] = 1
                order.append(v)
                for p in reversed(range(around.start[v], around.start[v + 1])):
                    to_do.append(around.neighbour[p])
    return stacked(order)


def places(items: Ints, size: int) -> Ints:
    """Return where each number below `size` stands among the items, or NONE."""
    place = ints(size, NONE)
    for k in range(len(items)):
        place[items[k]] = k
    return place
