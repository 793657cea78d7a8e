"""Rank, rigid components and a repair for any graph, in O(n^2 + m)."""

from lamancert.algorithms.arrays import Ints, Stack, ints, stacked
from lamancert.algorithms.contracts import accounts_for
from lamancert.algorithms.graph import NONE, Edge, Graph, adjacency
from lamancert.algorithms.pebbles.clusters import ClusterGame
from lamancert.algorithms.pebbles.components import rigid_components
from lamancert.algorithms.promises import ensure
from lamancert.algorithms.results import Analysis


@ensure(accounts_for)
def analyse(graph: Graph) -> Analysis:
    """Keep each edge that is independent of those before it, then brace what still moves."""
    game = ClusterGame(graph.n)
    basis: list[Edge] = []
    redundant: list[Edge] = []
    circuit: list[Edge] = []
    for k, (u, v) in enumerate(graph.edges()):
        (basis if game.insert(u, v) else redundant).append((u, v))
        if redundant and not circuit:
            circuit = circuit_closed_by(game, graph, k)
    components = rigid_components(game, graph)
    return Analysis(basis, redundant, braces(game, graph), components, circuit)


def braces(game: ClusterGame, graph: Graph) -> list[Edge]:
    """Make the game's graph rigid, with edges of a strip of triangles through all vertices.

    The strip is rigid, so it holds enough braces for any graph. It follows a depth-first search,
    so that most braces join vertices that are already close.
    """
    order, added = depth_first_order(graph), []
    for gap in range(1, 3):
        for i in range(graph.n - gap):
            if game.clusters < 2 * graph.n - 3 and game.insert(order[i], order[i + gap]):
                added.append((order[i], order[i + gap]))
    return added


def depth_first_order(graph: Graph) -> Ints:
    """Return all vertices, in the order in which a depth-first search meets them."""
    around, met = adjacency(graph, NONE), ints(graph.n, 0)
    order, to_do = Stack(), Stack()
    for root in range(graph.n):
        to_do.append(root)
        while to_do:
            v = to_do.pop()
            if not met[v]:
                met[v] = 1
                order.append(v)
                for p in reversed(range(around.start[v], around.start[v + 1])):
                    to_do.append(around.neighbour[p])
    return stacked(order)


def first_circuit(graph: Graph) -> list[Edge]:
    """Return the circuit that the first redundant edge closes, or no edges if there is none."""
    game = ClusterGame(graph.n)
    for k in range(graph.m):
        if not game.insert(graph.ends[2 * k], graph.ends[2 * k + 1]):
            return circuit_closed_by(game, graph, k)
    return []


def circuit_closed_by(game: ClusterGame, graph: Graph, last: int) -> list[Edge]:
    """The first edge that is refused closes a circuit with the other edges of its cluster."""
    ends = graph.ends
    cluster = game.cluster_of(ends[2 * last], ends[2 * last + 1])
    return [
        graph.edge(k)
        for k in range(last + 1)
        if game.cluster_of(ends[2 * k], ends[2 * k + 1]) == cluster
    ]
