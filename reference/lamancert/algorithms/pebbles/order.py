"""An order of the edges in which the pebble game closes few circuits, which overlap little."""

from lamancert.algorithms.arrays import Ints, Stack, ints, stacked
from lamancert.algorithms.graph import NONE, Graph, adjacency, depth_first_order


def circuit_order(graph: Graph) -> Ints:
    """Return the ends of all edges.

    First each vertex, in depth-first order, gets its edges to the two latest before it, which need
    no search. The other edges come backwards, so that one circuit takes in a long chain of new
    vertices, each of which would else close a circuit of its own.
    """
    around, place = adjacency(graph, NONE), ints(graph.n, NONE)
    order, ends, postponed = depth_first_order(around), Stack(), Stack()
    for i in range(graph.n):
        v, latest, second = order[i], NONE, NONE
        for p in range(around.start[v], around.start[v + 1]):
            j = place[around.neighbour[p]]
            if j > latest:
                j, latest = latest, j
            if j > second:
                j, second = second, j
            if j != NONE:
                postponed.append(v)
                postponed.append(order[j])
        if latest != NONE:
            ends.append(order[latest])
            ends.append(v)
        if second != NONE:
            ends.append(order[second])
            ends.append(v)
        place[v] = i
    while postponed:
        ends.append(postponed.pop())
    return stacked(ends)
