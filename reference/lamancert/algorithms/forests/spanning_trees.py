"""Stage 2, O(n log n): split an orientation into two spanning trees of the paper's G+e.

With two arcs a -> b for the edge a-b and its copy, each vertex but a has two arcs in. They are two
arborescences from a unless some arc is a bridge (Edmonds), and semidominators tell them apart
(Tarjan, "Edge-disjoint spanning trees and depth-first search").
"""

from itertools import chain

import icontract

from lamancert.algorithms.arrays import Ints, packed
from lamancert.algorithms.contracts import oriented_graph, partitions
from lamancert.algorithms.forests.orientation import upstream
from lamancert.algorithms.forests.semidominators import semidominators
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.results import Forests, Orientation, Overbraced


@icontract.require(lambda orientation: orientation.second.count(NONE) == 2)
@icontract.ensure(
    lambda orientation, result: partitions(oriented_graph(orientation), result),
    enabled=icontract.SLOW,
)
def two_spanning_trees(orientation: Orientation) -> Forests | Overbraced:
    """Return the two trees, less the copy of a-b, whose colour is black."""
    a, b = orientation.a, orientation.b
    first, second = packed(list(orientation.first)), packed(list(orientation.second))
    first[b] = second[b] = a
    n = len(first)
    vertex, number = depth_first(first, second, a)
    if len(vertex) < n:
        return Overbraced(upstream(first, second, [number.index(NONE)]))

    parent = packed([NONE] * n)
    other = parent[:]
    for v in range(1, n):
        head = vertex[v]
        p, q = number[first[head]], number[second[head]]
        # The search came from the last of the two tails that it met before v.
        if p > v or p < q < v:
            p, q = q, p
        parent[v], other[v] = p, q
    semi, least = semidominators(parent, other)

    red, black = packed([NONE] * n), packed([NONE] * n)
    tree_arc_is_black = [False] * n
    for v in range(1, n):
        head, p, q = vertex[v], vertex[parent[v]], vertex[other[v]]
        if semi[v] == v:
            # Only the bridge enters the set upstream of v, so all its other arcs lie within it.
            first[head] = second[head] = q
            return Overbraced(upstream(first, second, [head]))
        r = least[v]
        if semi[r] < semi[v] and not tree_arc_is_black[r]:
            tree_arc_is_black[v] = True
            p, q = q, p
        red[head] = p
        black[head] = q
    black[b] = NONE
    return Forests(list(red), list(black))


def depth_first(first: Ints, second: Ints, root: int) -> tuple[Ints, Ints]:
    """Return the vertices that the root reaches, in preorder, and each one's number or NONE."""
    n = len(first)
    # Arc v enters v from first[v], and arc n+v from second[v]. Each tail's arcs are a chain.
    first_arc = packed([NONE] * (n + 1))  # the spare last entry is for the root's tail, NONE
    next_arc = packed([NONE] * (2 * n))
    for arc, tail in enumerate(chain(first, second)):
        next_arc[arc] = first_arc[tail]
        first_arc[tail] = arc
    vertex = [root]
    number = packed([NONE] * n)
    number[root] = 0
    stack = [first_arc[root]]
    while stack:
        arc = stack.pop()
        while arc != NONE:
            v = arc % n
            arc = next_arc[arc]
            if number[v] == NONE:
                number[v] = len(vertex)
                vertex.append(v)
                stack.append(arc)
                arc = first_arc[v]
    return packed(vertex), number
