"""An order of the vertices in which a pebble game finds its free pebbles close by."""

from lamancert.algorithms.arrays import Ints, Stack, ints, stacked
from lamancert.algorithms.graph import NONE, Adjacency, Graph, adjacency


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


def nearby_edges(graph: Graph) -> Ints:
    """Return the ends of all edges: for each vertex in that order, its edges to earlier ones."""
    around, is_earlier, ends = adjacency(graph, NONE), ints(graph.n, 0), Stack()
    for v in depth_first_order(around):
        for p in range(around.start[v], around.start[v + 1]):
            if is_earlier[around.neighbour[p]]:
                ends.append(around.neighbour[p])
                ends.append(v)
        is_earlier[v] = 1
    return stacked(ends)
