"""Edges to add, to make the graph of a pebble game rigid."""

from typing import Final

from lamancert.algorithms.arrays import Ints, ints
from lamancert.algorithms.graph import NONE, Adjacency, Edge, Graph, adjacency
from lamancert.algorithms.pebbles.clusters import ClusterGame
from lamancert.algorithms.pebbles.order import depth_first_order

BUSY: Final = 16
"""A vertex with more edges is not tried as a corner, which keeps the search for panels linear."""


def braces(game: ClusterGame, graph: Graph) -> list[Edge]:
    """Add braces to the game until it is rigid, and return them.

    Diagonals of 4-cycles come first, since a real frame's panel is seldom flat. Other braces may
    join joints that are in line, and then hold only a generic placement.
    """
    around = adjacency(graph, NONE)
    order = depth_first_order(around)
    # A corner with only two edges may well lie on the diagonal, as in the middle of a chord.
    added = diagonals(game, around, order, 3) + diagonals(game, around, order, 2)
    return added + along_a_strip(game, order)


def is_rigid(game: ClusterGame) -> bool:
    """Has the game accepted 2n-3 edges?"""
    return game.clusters >= 2 * len(game.pebbles) - 3


def diagonals(game: ClusterGame, around: Adjacency, order: Ints, least: int) -> list[Edge]:
    """Add each independent pair u-v with two common neighbours of `least` or more edges."""
    n, added = len(game.pebbles), []
    seen_from, corner = ints(n, NONE), ints(n, NONE)
    for u in order:
        for p in range(around.start[u], around.start[u + 1]):
            w = around.neighbour[p]
            if not least <= around.start[w + 1] - around.start[w] <= BUSY or is_rigid(game):
                continue
            for q in range(around.start[w], around.start[w + 1]):
                v = around.neighbour[q]
                if seen_from[v] != u:
                    seen_from[v], corner[v] = u, w
                elif v > u and corner[v] != w and game.insert(u, v):
                    added.append((u, v))
    return added


def along_a_strip(game: ClusterGame, order: Ints) -> list[Edge]:
    """Add the independent edges of a strip of triangles through all vertices.

    The strip is rigid, so it holds enough braces for any graph. It follows a depth-first search,
    so that most braces join vertices that are already close.
    """
    added = []
    for gap in range(1, 3):
        for i in range(len(order) - gap):
            if not is_rigid(game) and game.insert(order[i], order[i + gap]):
                added.append((order[i], order[i + gap]))
    return added
