"""Braces that only a certificate will see, in linear time: each free pebble is tied to one edge."""

from lamancert.algorithms.arrays import Ints, Stack, ints
from lamancert.algorithms.graph import NONE, Edge, Graph
from lamancert.algorithms.pebbles.clusters import ClusterGame


def ties(game: ClusterGame, graph: Graph) -> list[Edge]:
    """Return braces that make the game's graph Laman. Each ends at a or b, of one edge a-b.

    With three pebbles on a and b, a vertex with a pebble can be tied to a while it still reaches
    another, or b. So those that reach a root are tied to a, and then the roots to b.
    """
    if graph.n < 2:
        return []
    a, b = graph.edge(0) if graph.m > 0 else (0, 1)
    added = [(a, b)] if game.insert(a, b) else []
    game.gather(a, b)
    is_root = roots(game, a, b)
    for w in range(graph.n):
        if w != a and w != b and game.pebbles[w] > 0:
            added.append((w, b if is_root[w] else a))
            if game.pebbles[w] == 2:
                added.append((w, a))
    return added


def roots(game: ClusterGame, a: int, b: int) -> Ints:
    """Mark vertices with a pebble, none of which reaches another or b, though all others do."""
    n, to_do, candidates = len(game.pebbles), Stack(), Stack()
    reaches = ints(n, 0)
    mark_upstream(game, b, reaches, to_do)
    for w in range(n):
        if w != a and game.pebbles[w] > 0 and not reaches[w]:
            candidates.append(w)
            mark_upstream(game, w, reaches, to_do)
    # No candidate reaches an earlier one. Going backwards drops those that reach a later one.
    is_root, reaches = ints(n, 0), ints(n, 0)
    while candidates:
        w = candidates.pop()
        if not reaches[w]:
            is_root[w] = 1
            mark_upstream(game, w, reaches, to_do)
    return is_root


def mark_upstream(game: ClusterGame, start: int, marks: Ints, to_do: Stack) -> None:
    """Mark `start`, and all that reach it through unmarked vertices."""
    marks[start] = 1
    to_do.append(start)
    while to_do:
        arc = game.first_in[to_do.pop()]
        while arc != NONE:
            if not marks[arc // 2]:
                marks[arc // 2] = 1
                to_do.append(arc // 2)
            arc = game.next_in[arc]
