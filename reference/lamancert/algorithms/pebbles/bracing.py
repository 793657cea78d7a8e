"""Braces that a person may want to add, to make the graph of a pebble game rigid."""

from typing import Final

from lamancert.algorithms.arrays import Ints, ints, stacked
from lamancert.algorithms.graph import NONE, Adjacency, Edge, Graph, adjacency
from lamancert.algorithms.pebbles.clusters import ClusterGame
from lamancert.algorithms.pebbles.components import Components

BUSY: Final = 16
"""A vertex with more edges is not tried as a corner, which keeps the search for panels linear."""


def braces(game: ClusterGame, graph: Graph, components: Components, name: Ints) -> list[Edge]:
    """Add braces to the game until it is rigid, and return them by the names of their ends.

    Diagonals of 4-cycles come first, since a real frame's panel is seldom flat. Other braces may
    join joints that are in line, and then hold only a generic placement.
    """
    around, memberships = adjacency(graph, NONE), ints(graph.n, 0)
    for v in stacked(components.members):
        memberships[v] += 1
    # Nothing turns about a vertex that lies in one component, so it is no corner of a loose panel.
    corner_edges = around.degrees()
    for v in range(graph.n):
        if memberships[v] < 2 or corner_edges[v] > BUSY:
            corner_edges[v] = 0
    # A corner with only two edges may well lie on the diagonal, as in the middle of a chord.
    added = diagonals(game, around, corner_edges, 3, name)
    added += diagonals(game, around, corner_edges, 2, name)
    return added + along_a_strip(game, name)


def is_rigid(game: ClusterGame) -> bool:
    """Has the game accepted 2n-3 edges?"""
    return game.clusters >= 2 * len(game.pebbles) - 3


def diagonals(
    game: ClusterGame, around: Adjacency, corner_edges: Ints, least: int, name: Ints
) -> list[Edge]:
    """Add each independent pair u-v with two common corners of `least` or more edges."""
    n, added = len(name), []
    seen_from, corner = ints(n, NONE), ints(n, NONE)
    for u in range(n):
        for p in range(around.start[u], around.start[u + 1]):
            w = around.neighbour[p]
            if corner_edges[w] < least or is_rigid(game):
                continue
            for q in range(around.start[w], around.start[w + 1]):
                v = around.neighbour[q]
                if seen_from[v] != u:
                    seen_from[v], corner[v] = u, w
                elif name[v] > name[u] and corner[v] != w and game.insert(u, v):
                    added.append((name[u], name[v]))
    return added


def along_a_strip(game: ClusterGame, name: Ints) -> list[Edge]:
    """Add the independent edges of a strip of triangles through all vertices.

    The strip is rigid, so it holds enough braces for any graph. The vertices are numbered depth
    first, so most braces join vertices that are already close.
    """
    added = []
    for gap in range(1, 3):
        for u in range(len(name) - gap):
            if not is_rigid(game) and game.insert(u, u + gap):
                added.append((name[u], name[u + gap]))
    return added
