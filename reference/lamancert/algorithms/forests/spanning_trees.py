"""Stage 2, O(n log n): split an orientation into two spanning trees of the paper's G+e.

With two arcs a -> b for the edge a-b and its copy, each vertex but a has two arcs in. They are two
arborescences from a unless some arc is a bridge (Edmonds), and semidominators tell them apart
(Tarjan, "Edge-disjoint spanning trees and depth-first search").
"""

from lamancert.algorithms.arrays import Ints, Stack, ints
from lamancert.algorithms.contracts import splits
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.forests.orientation import upstream
from lamancert.algorithms.forests.semidominators import semidominators
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.results import Forests, Orientation, Overbraced


@ensure(splits)
def two_spanning_trees(orientation: Orientation) -> Forests | Overbraced:
    """Return the two trees, less the copy of a-b, whose colour is black."""
    arcs = with_both_copies(orientation)
    n = len(arcs.first)
    number = ints(n, NONE)
    vertex = depth_first(arcs, number)
    for v in range(n):
        if number[v] == NONE:
            return upstream(arcs, v, v)

    parent, other, least = ints(n, NONE), ints(n, NONE), ints(n, NONE)
    for v in range(1, n):
        p, q = number[arcs.first[vertex[v]]], number[arcs.second[vertex[v]]]
        # The search came from the last of the two tails that it met before v.
        if p > v or p < q < v:
            p, q = q, p
        parent[v], other[v] = p, q
    semi = semidominators(parent, other, least)

    forests, tree_arc_is_black = Forests(n), ints(n, 0)
    for v in range(1, n):
        head, p, q = vertex[v], vertex[parent[v]], vertex[other[v]]
        if semi[v] == v:
            # Only the bridge enters the set upstream of v, so all its other arcs lie within it.
            arcs.first[head] = arcs.second[head] = q
            return upstream(arcs, head, head)
        r = least[v]
        if semi[r] < semi[v] and not tree_arc_is_black[r]:
            tree_arc_is_black[v] = 1
            p, q = q, p
        forests.red[head], forests.black[head] = p, q
    forests.black[arcs.b] = NONE
    return forests


def with_both_copies(orientation: Orientation) -> Orientation:
    """Return the arcs of G+e: those that there are, and a -> b twice."""
    n, a, b = len(orientation.first), orientation.a, orientation.b
    arcs = Orientation(n, a, b)
    for v in range(n):
        assert (orientation.second[v] == NONE) == (v in (a, b))
        arcs.first[v], arcs.second[v] = orientation.first[v], orientation.second[v]
    arcs.first[b] = arcs.second[b] = a
    return arcs


def depth_first(arcs: Orientation, number: Ints) -> Ints:
    """Return the vertices that a reaches, in preorder, and put their places into `number`."""
    n = len(number)
    # Arc v enters v from first[v], and arc n+v from second[v]. Each tail's arcs are a chain.
    first_arc, next_arc = ints(n, NONE), ints(2 * n, NONE)
    for arc in range(2 * n):
        tail = arcs.first[arc] if arc < n else arcs.second[arc - n]
        if tail != NONE:
            next_arc[arc] = first_arc[tail]
            first_arc[tail] = arc
    vertex, met, to_do = ints(n, arcs.a), 1, Stack()
    number[arcs.a] = 0
    to_do.append(first_arc[arcs.a])
    while to_do:
        arc = to_do.pop()
        while arc != NONE:
            v = arc if arc < n else arc - n
            arc = next_arc[arc]
            if number[v] == NONE:
                number[v], vertex[met] = met, v
                met += 1
                to_do.append(arc)
                arc = first_arc[v]
    return vertex
