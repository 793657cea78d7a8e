"""A Henneberg construction, found backwards, in O(n^2); in O(n) if type I steps are enough."""

import icontract

from lamancert.algorithms.contracts import arcs, builds
from lamancert.algorithms.decide import decide
from lamancert.algorithms.forests.orientation import orient
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.pebbles.game import PebbleGame
from lamancert.algorithms.results import Construction, Hierarchy, Orientation

Removal = tuple[int, tuple[int, ...]]
"""A vertex and its neighbours. Of three neighbours, the first two were joined in its place."""


@icontract.require(lambda graph: graph.n >= 2)
@icontract.ensure(
    lambda graph, result: result is None or builds(graph, result), enabled=icontract.SLOW
)
def henneberg_construction(graph: Graph) -> Construction | None:
    """Return a construction, or None if the graph is not Laman."""
    neighbours = [set(around) for around in graph.neighbours()]
    if not sum(map(len, neighbours)) == 2 * graph.m == 2 * (2 * graph.n - 3):
        return None
    removals = peel(neighbours)
    gone = {v for v, _ in removals}
    core = [v for v in range(graph.n) if v not in gone]
    if len(core) > 2:
        rest = graph.induced(core)
        if not isinstance(decide(rest), Hierarchy):
            return None
        removals += [(core[v], tuple(core[w] for w in around)) for v, around in unbuild(rest)]
        gone = {v for v, _ in removals}
    order = [v for v in core if v not in gone] + [v for v, _ in reversed(removals)]
    place = {v: i for i, v in enumerate(order)}
    steps = [tuple(place[w] for w in around) for _, around in reversed(removals)]
    return Construction(order, steps)


def peel(neighbours: list[set[int]]) -> list[Removal]:
    """Remove vertices of degree 2 for as long as there are any: that keeps the answer."""
    removals: list[Removal] = []
    ready = [v for v, around in enumerate(neighbours) if len(around) == 2]
    while ready:
        v = ready.pop()
        if len(neighbours[v]) == 2:
            removals.append((v, tuple(sorted(neighbours[v]))))
            for w in neighbours[v]:
                neighbours[w].remove(v)
                if len(neighbours[w]) == 2:
                    ready.append(w)
    return removals


def unbuild(graph: Graph) -> list[Removal]:
    """Take a Laman graph down to one edge, keeping a pebble orientation from step to step."""
    orientation = orient(graph)
    assert isinstance(orientation, Orientation)
    game = PebbleGame(graph.n)
    game.add(orientation.b, orientation.a)
    for head, tail in arcs(orientation.first, orientation.second):
        game.add(tail, head)

    def degree(v: int) -> int:
        return len(game.heads[v]) + len(game.tails[v])

    # Stacks, so that the next vertex is near the last, where the free pebbles lie.
    ready = {d: [v for v in range(graph.n) if degree(v) == d] for d in (2, 3)}
    removals: list[Removal] = []
    while len(removals) < graph.n - 2:
        wanted = 2 if ready[2] else 3
        v = ready[wanted].pop()
        if degree(v) == wanted:
            around = take_out(game, v)
            removals.append((v, put_back(game, *around) if wanted == 3 else tuple(around)))
            for w in around:
                if degree(w) in ready:
                    ready[degree(w)].append(w)
    return removals


def take_out(game: PebbleGame, v: int) -> list[int]:
    """Remove a vertex with its pebbles, and return its neighbours."""
    heads, tails = game.heads[v].copy(), list(game.tails[v])
    for w in heads:
        game.remove(v, w)
    for w in tails:
        game.remove(w, v)
    game.holders.remove(v)
    return sorted(heads + tails)


def put_back(game: PebbleGame, p: int, q: int, r: int) -> tuple[int, ...]:
    """Join two of the three neighbours by an independent edge; by Laman's lemma there is one."""
    for u, v, third in (p, q, r), (p, r, q), (q, r, p):
        if game.gather(u, v):
            game.add(v, u)
            return u, v, third
    raise AssertionError("a vertex of degree 3 in a Laman graph has no reverse step")
