"""The rigid components of a pebble game's graph, at O(n) each and as a rule at far less."""

from typing import Final

from lamancert.algorithms.arrays import Ints, Queue, Stack, ints, stacked
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.pebbles.clusters import ClusterGame
from lamancert.algorithms.pebbles.game import PebbleGame

FAR: Final = 32
"""A search that has more vertices than this open when it meets a pebble was a long one."""


class Components:
    """Sets of vertices, end to end in `members`. Each has its size in `sizes`."""

    def __init__(self) -> None:
        self.members: Stack = Stack()
        self.sizes: Stack = Stack()


class Pinning:
    """What is known of the vertices while one edge is pinned with three pebbles.

    Each of `rigid`, `loose` and `opened` holds the number of the last pin at which it was so.
    """

    def __init__(self, n: int) -> None:
        self.pin: int = 0
        self.rigid: Ints = ints(n, 0)
        self.loose: Ints = ints(n, 0)
        self.opened: Ints = ints(n, 0)
        self.unexplored: Queue = Queue()  # rigid vertices whose arcs in are yet to be followed
        # The search for strong components. The opened vertex v is at place[v] in `unsettled`.
        self.place: Ints = ints(n, NONE)
        self.unsettled: Stack = Stack()
        self.bounds: Stack = Stack()
        self.to_do: Stack = Stack()
        self.far_from_pebbles: int = NONE  # the start of the last long search at this pin


def rigid_components(played: ClusterGame) -> Components:
    """Return the maximal rigid sets of two or more vertices, and make them the game's clusters.

    Each that is found is taken out of a copy of the game. That changes no other component, and
    frees pebbles just where the next searches start, if vertices with close numbers are close.
    """
    n = len(played.pebbles)
    game, pinning, components = PebbleGame(n), Pinning(n), Components()
    for arc in range(2 * n):
        if played.head[arc] != NONE:
            game.add(arc // 2, played.head[arc])
    for v in range(n):
        while game.degree(v) > 0:
            component = component_of(game, pinning, a_neighbour(game, v), v)
            for w in component:
                game.free(w)  # no arc leaves the component
                components.members.append(w)
            components.sizes.append(len(component))
            make_cluster(played, component)
    played.steps += game.steps
    return components


def make_cluster(game: ClusterGame, rigid: Ints) -> None:
    """Make a rigid set one cluster, unless it is one."""
    cluster = game.cluster_of(rigid[0], rigid[1])
    if game.weight[cluster] < 2 * len(rigid) - 3:
        game.gather(rigid[0], rigid[1])
        game.absorb(rigid)


def a_neighbour(game: PebbleGame, v: int) -> int:
    """Return the other end of an arc at v."""
    if game.first_in[v] != NONE:
        return game.first_in[v] // 2
    return max(game.head[2 * v], game.head[2 * v + 1])


def component_of(game: PebbleGame, pinning: Pinning, u: int, v: int) -> Ints:
    """Pin the edge u-v with three pebbles: its component is all that can reach no fourth."""
    if game.in_degree[u] < game.in_degree[v]:
        u, v = v, u
    game.gather(u, v)
    pinning.pin += 1
    pinning.rigid[u] = pinning.rigid[v] = pinning.pin
    # A component is connected without any one vertex, so the busier end need not be explored.
    found = Stack()
    found.append(u)
    pinning.unexplored.append(v)
    while pinning.unexplored:
        w = pinning.unexplored.popleft()
        found.append(w)
        arc = game.first_in[w]
        while arc != NONE:
            classify(game, pinning, arc // 2)
            arc = game.next_in[arc]
    # A far pebble is brought near, or the next edge's search would go all the way again.
    if pinning.far_from_pebbles != NONE:
        tied = game.add(v, u)  # so that the third pebble of the pin is not taken
        game.fetch(pinning.far_from_pebbles, u)
        game.remove(tied)
        pinning.far_from_pebbles = NONE
    return stacked(found)


def classify(game: PebbleGame, pinning: Pinning, start: int) -> None:
    """Search from `start` for a pebble, and settle every vertex met as rigid or loose.

    This is the path-based search for strong components. One that is finished reaches no pebble,
    and all that is still open when a pebble turns up reaches it.
    """
    pin, to_do, unsettled, bounds = pinning.pin, pinning.to_do, pinning.unsettled, pinning.bounds
    to_do.append(start)
    while to_do:
        v = to_do.pop()
        game.steps += 1
        if v < 0:  # the search leaves the vertex ~v
            bound = bounds.pop()
            if bound < pinning.place[~v]:
                bounds.append(bound)
                continue
            while len(unsettled) > bound:
                w = unsettled.pop()
                pinning.rigid[w] = pin
                pinning.unexplored.append(w)
        elif pinning.rigid[v] == pin:
            continue
        elif pinning.loose[v] == pin or game.pebbles[v] > 0:
            if len(unsettled) > FAR:
                pinning.far_from_pebbles = start
            while unsettled:
                pinning.loose[unsettled.pop()] = pin
            to_do.clear()
            bounds.clear()
        elif pinning.opened[v] == pin:
            bound = bounds.pop()
            while bound > pinning.place[v]:
                bound = bounds.pop()
            bounds.append(bound)
        else:
            pinning.opened[v], pinning.place[v] = pin, len(unsettled)
            bounds.append(len(unsettled))
            unsettled.append(v)
            to_do.append(~v)
            # A pebble that is one step away comes first.
            nearer = 2 * v if game.pebbles[game.head[2 * v]] > 0 else 2 * v + 1
            to_do.append(game.head[nearer ^ 1])
            to_do.append(game.head[nearer])
