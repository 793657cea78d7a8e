"""The rigid components of a pebble game's graph, at O(n) each."""

from lamancert.algorithms.arrays import Ints, Queue, Stack, ints, stacked, unpacked
from lamancert.algorithms.graph import NONE, Graph
from lamancert.algorithms.pebbles.clusters import ClusterGame
from lamancert.algorithms.pebbles.order import nearby_edges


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


def rigid_components(game: ClusterGame, graph: Graph) -> list[list[int]]:
    """Return the maximal rigid sets of two or more vertices, largest first.

    The game has been played on the graph. Afterwards its clusters are these components.
    """
    pinning, is_whole = Pinning(graph.n), ints(game.clusters, 0)
    components, ends = [], nearby_edges(graph)
    for k in range(graph.m):
        u, v = ends[2 * k], ends[2 * k + 1]
        if not is_whole[game.cluster_of(u, v)]:
            component = component_of(game, pinning, u, v)
            is_whole[game.absorb(component)] = 1
            components.append(sorted(unpacked(component)))
    components.sort()
    components.sort(key=len, reverse=True)
    return components


def component_of(game: ClusterGame, pinning: Pinning, u: int, v: int) -> Ints:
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
    return stacked(found)


def classify(game: ClusterGame, pinning: Pinning, start: int) -> None:
    """Search from `start` for a pebble, and settle every vertex met as rigid or loose.

    This is the path-based search for strong components. One that is finished reaches no pebble,
    and all that is still open when a pebble turns up reaches it.
    """
    pin, to_do, unsettled, bounds = pinning.pin, pinning.to_do, pinning.unsettled, pinning.bounds
    to_do.append(start)
    while to_do:
        v = to_do.pop()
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
