"""Rank, rigid components and a repair for any graph, in O(n^2 + m)."""

from lamancert.algorithms.contracts import accounts_for
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.graph import Edge, Graph
from lamancert.algorithms.pebbles.bracing import braces
from lamancert.algorithms.pebbles.clusters import ClusterGame
from lamancert.algorithms.pebbles.components import rigid_components
from lamancert.algorithms.results import Analysis


@ensure(accounts_for)
def analyse(graph: Graph) -> Analysis:
    """Keep each edge that is independent of those before it, then brace what still moves."""
    game = ClusterGame(graph.n)
    basis: list[int] = []
    redundant: list[Edge] = []
    circuit: list[Edge] = []
    for k in range(graph.m):
        u, v = graph.ends[2 * k], graph.ends[2 * k + 1]
        if game.insert(u, v):
            basis += (u, v)
        else:
            redundant.append((u, v))
            circuit = circuit or circuit_closed_by(game, graph, k)
    components = rigid_components(game, graph)
    return Analysis(Graph(graph.n, basis), redundant, braces(game, graph), components, circuit)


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
