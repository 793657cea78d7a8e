"""The nodes of a region that have three disjoint paths to its anchors, and the gates of others."""

from typing import Final, NamedTuple

from lamancert.algorithms.arrays import Ints, Stack, ints, stacked
from lamancert.algorithms.fans import Flow
from lamancert.algorithms.graph import NONE, Adjacency, Graph

# What is known of a node. A search ends at one that is below WAITING.
LOCATED: Final = 0
WAITING: Final = 1
CUT_OFF: Final = 2


class Locating(NamedTuple):
    """The located nodes as they were found, then the others, and two gates for each of those."""

    located: Ints
    others: Ints
    gates: Ints


def locate_within(region: Graph, anchors: int, order: Ints) -> Locating:
    """Try the nodes in this order, which starts with the anchors. A random one is the quickest."""
    flow, state, located = Flow(region), ints(region.n, WAITING), Stack()
    for i in range(region.n):
        v = order[i]
        if state[v] == CUT_OFF:
            continue
        if i < anchors or flow.find_three(v, state, WAITING):
            state[v] = LOCATED
            located.append(v)
        else:
            cut_off(flow, state)
        flow.ends.clear()
    return with_gates(flow.around, stacked(located), state)


def cut_off(flow: Flow, state: Ints) -> None:
    """After a search fails, mark all that it could leave: two nodes part it from the anchors."""
    around, to_do = flow.around, Stack()
    to_do.append(flow.source)
    while to_do:
        v = to_do.pop()
        if flow.left[v] == flow.search:
            flow.left[v], state[v] = 0, CUT_OFF
            for p in range(around.start[v], around.start[v + 1]):
                to_do.append(around.neighbour[p])


def with_gates(around: Adjacency, located: Ints, state: Ints) -> Locating:
    """List the other nodes piece by piece. A piece's gates are its two located neighbours."""
    others, gates, to_do, is_met = Stack(), Stack(), Stack(), ints(len(state), 0)
    for start in range(len(state)):
        low, high = len(state), NONE
        if state[start] != LOCATED:
            to_do.append(start)
        while to_do:
            v = to_do.pop()
            if state[v] == LOCATED:
                low, high = min(low, v), max(high, v)
            elif not is_met[v]:
                is_met[v] = 1
                others.append(v)
                for p in range(around.start[v], around.start[v + 1]):
                    to_do.append(around.neighbour[p])
        while len(gates) < 2 * len(others):
            gates.append(low)
            gates.append(high)
    return Locating(located, stacked(others), stacked(gates))
