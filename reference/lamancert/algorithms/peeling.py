"""Peeling: the removal of vertices with at most two edges, in O(n + m).

Each such vertex takes at most its share of 2n-3 with it. So an overbraced graph stays overbraced,
and a Laman graph stays Laman: the removal undoes a Henneberg step of type I.
"""

from lamancert.algorithms.arrays import Ints, ints
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.results import Construction


def peel(n: int, ends: Ints) -> Construction:
    """Peel until two vertices are left, or all have three edges. A missing neighbour is NONE."""
    # The places of v in `ends` are a chain: last[v], then earlier[p] after each p.
    degree, last, earlier = ints(n, 0), ints(n, NONE), ints(len(ends), NONE)
    for p in range(len(ends)):
        v = ends[p]
        earlier[p], last[v] = last[v], p
        degree[v] += 1
    ready, waiting = ints(n, NONE), 0
    for v in range(n):
        if degree[v] <= 2:
            ready[waiting] = v
            waiting += 1
    peeled = Construction(n)
    while waiting > 0 and peeled.left > 2:
        waiting -= 1
        v, s, t = ready[waiting], NONE, NONE
        p = last[v]
        while p != NONE:
            w = ends[p ^ 1]
            if peeled.place[w] == NONE:
                s, t = t, w
                degree[w] -= 1
                if degree[w] == 2:
                    ready[waiting] = w
                    waiting += 1
            p = earlier[p]
        peeled.undo(v, s, t, NONE)
    peeled.list_the_rest()
    return peeled


def are_of_type_i(peeled: Construction) -> bool:
    """Did each vertex that was peeled have two different neighbours?"""
    for i in range(peeled.left, len(peeled.order)):
        v = peeled.order[i]
        if not NONE < peeled.joined[3 * v] < peeled.joined[3 * v + 1]:
            return False
    return True
