"""Rank, rigid components and a repair for any graph, in O(n^2 + m)."""

from operator import itemgetter
from typing import Final

from lamancert.algorithms.arrays import Ints, Stack, stacked
from lamancert.algorithms.contracts import accounts_for
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.graph import NONE, Edge, Graph, adjacency, depth_first_order
from lamancert.algorithms.pebbles.bracing import braces
from lamancert.algorithms.pebbles.clusters import ClusterGame
from lamancert.algorithms.pebbles.components import Components, rigid_components
from lamancert.algorithms.results import Analysis

PATIENCE: Final = 8
"""Once refusals have cost this many steps for each vertex and edge, it pays to find components."""


@ensure(accounts_for)
def analyse(graph: Graph) -> Analysis:
    """Keep each edge that is independent of those before it, then brace what still moves."""
    # The game numbers the vertices depth first, which keeps its searches short and in the cache.
    name = depth_first_order(adjacency(graph, NONE))
    game, played = ClusterGame(graph.n), graph.induced(name)
    basis, wasted = Stack(), 0
    redundant: list[Edge] = []
    circuit: list[Edge] = []
    for k in range(graph.m):
        steps = game.steps
        if game.insert(played.ends[2 * k], played.ends[2 * k + 1]):
            basis.append(graph.ends[2 * k])
            basis.append(graph.ends[2 * k + 1])
            continue
        redundant.append(graph.edge(k))
        circuit = circuit or [graph.edge(j) for j in circuit_closed_by(game, played, k)]
        wasted += game.steps - steps
        if wasted > PATIENCE * (graph.n + graph.m):
            steps = game.steps
            rigid_components(game)  # an edge within one is then refused with no search
            wasted = steps - game.steps  # refusals must pay for this sweep before the next
    components = rigid_components(game)
    added = braces(game, played, components, name)
    return Analysis(
        Graph(graph.n, stacked(basis)), redundant, added, listed(components, name), circuit
    )


def listed(components: Components, name: Ints) -> list[list[int]]:
    """Return the components in the graph's own numbers, sorted, and the largest first."""
    members, at = stacked(components.members), 0
    sets = []
    for size in stacked(components.sizes):
        sets.append(sorted([name[members[i]] for i in range(at, at + size)]))
        at += size
    # No two share two vertices, and comparing integers is far quicker than comparing lists.
    sets.sort(key=itemgetter(1))
    sets.sort(key=itemgetter(0))
    sets.sort(key=len, reverse=True)
    return sets


def first_circuit(graph: Graph) -> list[Edge]:
    """Return the circuit that the first redundant edge closes, or no edges if there is none."""
    game = ClusterGame(graph.n)
    for k in range(graph.m):
        if not game.insert(graph.ends[2 * k], graph.ends[2 * k + 1]):
            return [graph.edge(j) for j in circuit_closed_by(game, graph, k)]
    return []


def circuit_closed_by(game: ClusterGame, graph: Graph, last: int) -> list[int]:
    """The first edge that is refused closes a circuit with the other edges of its cluster."""
    ends = graph.ends
    cluster = game.cluster_of(ends[2 * last], ends[2 * last + 1])
    return [k for k in range(last + 1) if game.cluster_of(ends[2 * k], ends[2 * k + 1]) == cluster]
