"""Which joints of a supported frame move, in linear time from an orientation."""

from lamancert.algorithms.arrays import Ints, Stack, ints, stacked
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.results import Orientation


def owner(arcs: Orientation, u: int, v: int) -> int:
    """Return the end that the arc on the edge u-v enters. The edge that has no arc is u's."""
    return v if arcs.first[v] == u or arcs.second[v] == u else u


def moving_vertices(arcs: Orientation, braces: Ints) -> Ints:
    """Return all that moves against the edge a-b once the braces are gone from a Laman graph.

    A vertex moves if it owns a brace, or an arc from a vertex that moves, which is then listed
    earlier. The others own two edges each among themselves, and so are rigid.
    """
    n = len(arcs.first)
    # The arcs that leave v are a chain: first_out[v], then next_out. The arcs 2w and 2w+1 enter w.
    first_out, next_out = ints(n, NONE), ints(2 * n, NONE)
    for arc in range(2 * n):
        tail = arcs.second[arc // 2] if arc % 2 else arcs.first[arc // 2]
        if tail != NONE:
            next_out[arc], first_out[tail] = first_out[tail], arc

    moving, to_do, is_listed = Stack(), Stack(), ints(n, 0)
    for k in range(len(braces) // 2):
        to_do.append(owner(arcs, braces[2 * k], braces[2 * k + 1]))
    while to_do:
        v = to_do.pop()
        if not is_listed[v]:
            is_listed[v] = 1
            moving.append(v)
            arc = first_out[v]
            while arc != NONE:
                to_do.append(arc // 2)
                arc = next_out[arc]
    return stacked(moving)
