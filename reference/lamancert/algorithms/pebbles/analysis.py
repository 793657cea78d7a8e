"""Rank, rigid components and a repair for any graph, in O(n^2 + m)."""

from itertools import pairwise

import icontract

from lamancert.algorithms.contracts import accounts_for
from lamancert.algorithms.graph import Edge, Graph
from lamancert.algorithms.pebbles.clusters import ClusterGame
from lamancert.algorithms.pebbles.components import rigid_components
from lamancert.algorithms.pebbles.game import PebbleGame
from lamancert.algorithms.results import Analysis


@icontract.ensure(lambda graph, result: accounts_for(graph, result), enabled=icontract.SLOW)
def analyse(graph: Graph) -> Analysis:
    """Keep each edge that is independent of those before it, then brace what still moves."""
    game = ClusterGame(graph.n)
    basis: list[Edge] = []
    redundant: list[Edge] = []
    for u, v in graph.edges():
        (basis if game.insert(u, v) else redundant).append((u, v))
    components = rigid_components(game)
    braces: list[Edge] = []
    for u, v in candidate_braces(graph):
        if len(basis) + len(braces) < 2 * graph.n - 3 and game.insert(u, v):
            braces.append((u, v))
    return Analysis(basis, redundant, braces, components, first_circuit(graph) if redundant else [])


def candidate_braces(graph: Graph) -> list[Edge]:
    """Return a strip through all vertices. It is rigid, so it holds enough braces for any graph.

    It follows a depth-first search, so that most braces join vertices that are already close.
    """
    neighbours = graph.neighbours()
    met: dict[int, None] = {}
    stack = list(reversed(range(graph.n)))
    while stack:
        if (v := stack.pop()) not in met:
            met[v] = None
            stack += reversed(neighbours[v])
    order = list(met)
    return [*pairwise(order), *zip(order, order[2:])]


def first_circuit(graph: Graph) -> list[Edge]:
    """Return the circuit that the first redundant edge closes, or no edges if there is none."""
    game = PebbleGame(graph.n)
    earlier: list[Edge] = []
    for u, v in graph.edges():
        earlier.append((u, v))
        if not game.gather(u, v):
            inside = set(game.reach(u, v))
            return [edge for edge in earlier if inside.issuperset(edge)]
        game.add(v, u)
    return []
