"""Henneberg steps undone with the pebble game, which always finds one, at O(n) each."""

from lamancert.algorithms.arrays import Stack
from lamancert.algorithms.forests.orientation import orient
from lamancert.algorithms.graph import NONE, Graph, adjacency, depth_first_order
from lamancert.algorithms.pebbles.game import PebbleGame
from lamancert.algorithms.results import Construction, Orientation


def undo_by_pebbles(graph: Graph) -> Construction:
    """Take a Laman graph down to one edge, keeping a pebble orientation from step to step."""
    orientation = orient(graph)
    assert isinstance(orientation, Orientation)
    game, undone = game_of(orientation), Construction(graph.n)
    # A stack, so that the next vertex is near the last, where the free pebbles lie.
    changed, around = Stack(), Stack()
    for v in depth_first_order(adjacency(graph, NONE)):
        changed.append(v)
    while undone.left > 2:
        v = changed.pop()
        if not 2 <= game.degree(v) <= 3:
            continue
        take_out(game, v, around)
        p, q = around.pop(), around.pop()
        r = around.pop() if around else NONE
        if r != NONE:
            # By Laman's lemma, one of the three pairs is independent.
            for _ in range(3):
                if game.gather(p, q):
                    break
                p, q, r = q, r, p
            assert game.pebbles[q] == 2
            game.add(q, p)
            changed.append(r)
        undone.undo(v, p, q, r)
        changed.append(p)
        changed.append(q)
    undone.list_the_rest()
    return undone


def game_of(orientation: Orientation) -> PebbleGame:
    """Turned round, the arcs of stage 1 are a state of the pebble game."""
    game = PebbleGame(len(orientation.first))
    game.add(orientation.b, orientation.a)
    for v in range(len(orientation.first)):
        if orientation.first[v] != NONE:
            game.add(v, orientation.first[v])
            game.add(v, orientation.second[v])
    return game


def take_out(game: PebbleGame, v: int, around: Stack) -> None:
    """Remove a vertex's arcs, and put its neighbours on `around`."""
    for arc in range(2 * v, 2 * v + 2):
        if game.head[arc] != NONE:
            around.append(game.head[arc])
    game.free(v)
    while game.first_in[v] != NONE:
        around.append(game.first_in[v] // 2)
        game.remove(game.first_in[v])
