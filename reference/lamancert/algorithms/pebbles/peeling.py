"""A Henneberg construction, found backwards, in O(n^2); in O(n) if type I steps are enough."""

from lamancert.algorithms.arrays import Stack, ints
from lamancert.algorithms.contracts import builds
from lamancert.algorithms.decide import decide
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.forests.orientation import orient
from lamancert.algorithms.graph import NONE, Graph, adjacency
from lamancert.algorithms.pebbles.game import PebbleGame
from lamancert.algorithms.results import Construction, Hierarchy, Orientation

Removal = tuple[int, tuple[int, ...]]
"""A vertex and its neighbours. Of three neighbours, the first two were joined in its place."""


@ensure(builds)
def henneberg_construction(graph: Graph) -> Construction | None:
    """Return a construction, or None if the graph is not Laman."""
    assert graph.n >= 2
    if graph.m != 2 * graph.n - 3:
        return None
    removals = peel(graph)
    gone = {v for v, _ in removals}
    core = [v for v in range(graph.n) if v not in gone]
    if len(core) > 2:
        rest = graph.induced(core)
        if not isinstance(decide(rest), Hierarchy):
            return None
        removals += [(core[v], tuple([core[w] for w in around])) for v, around in unbuild(rest)]
        gone = {v for v, _ in removals}
    order = [v for v in core if v not in gone] + [v for v, _ in reversed(removals)]
    place = {v: i for i, v in enumerate(order)}
    steps = [tuple([place[w] for w in around]) for _, around in reversed(removals)]
    return Construction(order, steps)


def peel(graph: Graph) -> list[Removal]:
    """Remove vertices with two edges, to two others, for as long as any are left.

    That keeps the answer.
    """
    around = adjacency(graph, NONE)
    degree, gone, ready = around.degrees(), ints(graph.n, 0), Stack()
    for v in range(graph.n):
        if degree[v] == 2:
            ready.append(v)
    removals: list[Removal] = []
    while ready:
        v = ready.pop()
        s = t = NONE
        for p in range(around.start[v], around.start[v + 1]):
            if not gone[around.neighbour[p]]:
                s, t = t, around.neighbour[p]
        if degree[v] == 2 and s != t:
            gone[v] = 1
            pair = min(s, t), max(s, t)
            removals.append((v, pair))
            for w in pair:
                degree[w] -= 1
                if degree[w] == 2:
                    ready.append(w)
    return removals


def unbuild(graph: Graph) -> list[Removal]:
    """Take a Laman graph down to one edge, keeping a pebble orientation from step to step."""
    orientation = orient(graph)
    assert isinstance(orientation, Orientation)
    game = game_of(orientation)
    # Stacks, so that the next vertex is near the last, where the free pebbles lie.
    ready = {d: [v for v in range(graph.n) if game.degree(v) == d] for d in (2, 3)}
    removals: list[Removal] = []
    while len(removals) < graph.n - 2:
        wanted = 2 if ready[2] else 3
        v = ready[wanted].pop()
        if game.degree(v) == wanted:
            around = take_out(game, v)
            removals.append((v, put_back(game, around) if wanted == 3 else tuple(around)))
            for w in around:
                if game.degree(w) in ready:
                    ready[game.degree(w)].append(w)
    return removals


def game_of(orientation: Orientation) -> PebbleGame:
    """Turned round, the arcs of stage 1 are a state of the pebble game."""
    game = PebbleGame(len(orientation.first))
    game.add(orientation.b, orientation.a)
    for v in range(len(orientation.first)):
        if orientation.first[v] != NONE:
            game.add(v, orientation.first[v])
            game.add(v, orientation.second[v])
    return game


def take_out(game: PebbleGame, v: int) -> list[int]:
    """Remove a vertex's arcs, and return its neighbours."""
    around = []
    for arc in range(2 * v, 2 * v + 2):
        if game.head[arc] != NONE:
            around.append(game.head[arc])
            game.remove(arc)
    while game.first_in[v] != NONE:
        around.append(game.first_in[v] // 2)
        game.remove(game.first_in[v])
    return sorted(around)


def put_back(game: PebbleGame, around: list[int]) -> tuple[int, ...]:
    """Join two of the three neighbours by an independent edge; by Laman's lemma there is one."""
    p, q, r = around
    for u, v, third in (p, q, r), (p, r, q), (q, r, p):
        if game.gather(u, v):
            game.add(v, u)
            return u, v, third
    raise AssertionError("a vertex of degree 3 in a Laman graph has no reverse step")
