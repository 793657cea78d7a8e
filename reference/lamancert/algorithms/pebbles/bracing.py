"""Edges to add, to make the graph of a pebble game rigid."""

from typing import Final

from lamancert.algorithms.arrays import Ints, Stack, ints, stacked
from lamancert.algorithms.graph import NONE, Adjacency, Edge, Graph, adjacency
from lamancert.algorithms.pebbles.clusters import ClusterGame

BUSY: Final = 16
"""A vertex with more edges is not tried as a corner, which keeps the search for panels linear."""


def braces(game: ClusterGame, graph: Graph) -> list[Edge]:
    """Add braces to the game until it is rigid, and return them.

    Diagonals of 4-cycles come first, since a real frame's panel is seldom flat. Other braces may
    join joints that are in line, and then hold only a generic placement.
    """
    around = adjacency(graph, NONE)
    return [*diagonals(game, around), *along_a_strip(game, around)]


def is_rigid(game: ClusterGame) -> bool:
    """Has the game accepted 2n-3 edges?"""
    return game.clusters >= 2 * len(game.pebbles) - 3


def diagonals(game: ClusterGame, around: Adjacency) -> list[Edge]:
    """Add each independent pair u-v that has two different common neighbours, its corners."""
    n, added = len(game.pebbles), []
    seen_from, corner = ints(n, NONE), ints(n, NONE)
    for u in range(n):
        for p in range(around.start[u], around.start[u + 1]):
            w = around.neighbour[p]
            if around.start[w + 1] - around.start[w] > BUSY or is_rigid(game):
                continue
            for q in range(around.start[w], around.start[w + 1]):
                v = around.neighbour[q]
                if seen_from[v] != u:
                    seen_from[v], corner[v] = u, w
                elif v > u and corner[v] != w and game.insert(u, v):
                    added.append((u, v))
    return added


def along_a_strip(game: ClusterGame, around: Adjacency) -> list[Edge]:
    """Add the independent edges of a strip of triangles through all vertices.

    The strip is rigid, so it holds enough braces for any graph. It follows a depth-first search,
    so that most braces join vertices that are already close.
    """
    order, added = depth_first_order(around), []
    for gap in range(1, 3):
        for i in range(len(order) - gap):
            if not is_rigid(game) and game.insert(order[i], order[i + gap]):
                added.append((order[i], order[i + gap]))
    return added


def depth_first_order(around: Adjacency) -> Ints:
    """Return all vertices, in the order in which a depth-first search meets them."""
    met = ints(len(around.start) - 1, 0)
    order, to_do = Stack(), Stack()
    for root in range(len(met)):
        to_do.append(root)
        while to_do:
            v = to_do.pop()
            if not met[v]:
                met[v] = 1
                order.append(v)
                for p in reversed(range(around.start[v], around.start[v + 1])):
                    to_do.append(around.neighbour[p])
    return stacked(order)
