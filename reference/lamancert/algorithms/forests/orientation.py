"""Stage 1, O(n sqrt n): direct the edges so that two arcs enter each vertex but a and b.

This is a bipartite matching of edges to the two places at each vertex. A greedy start after Karp
and Sipser places nearly every edge, and phases after Hopcroft and Karp place the rest.
"""

from lamancert.algorithms.arrays import Ints, Queue, Stack, ints, stacked
from lamancert.algorithms.contracts import orients
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.graph import NONE, Adjacency, Graph, adjacency
from lamancert.algorithms.results import Orientation, Overbraced
from lamancert.algorithms.tally import Tally


@ensure(orients)
def orient(graph: Graph, doubled: int = 0, steps: Tally | None = None) -> Orientation | Overbraced:
    """Orient every edge but a-b, the one with the index `doubled`."""
    assert graph.n >= 2 and graph.m == 2 * graph.n - 3
    a, b = graph.ends[2 * doubled], graph.ends[2 * doubled + 1]
    arcs = Orientation(graph.n, a, b)
    around = adjacency(graph, doubled)
    room = ints(graph.n, 2)
    room[a] = room[b] = 0
    unplaced = place_greedily(around, arcs, room)
    while len(unplaced) > 0:
        if steps is not None:
            steps.phases += 1
        level = ints(graph.n, NONE)
        with_room = layers(arcs, room, unplaced, level)
        if len(with_room) == 0:
            # All places upstream are taken by edges among themselves, and here is one more.
            return upstream(arcs, unplaced[0], unplaced[1])
        unplaced = augment(around, arcs, room, unplaced, level, with_room)
    return arcs


def place_greedily(around: Adjacency, arcs: Orientation, room: Ints) -> Ints:
    """Settle the vertices one by one, and return the ends of the edges that found no place.

    A vertex takes its open edges while it has room, and gives the rest to its neighbours. That is
    no gamble for one that is full or has room for all, so those go first. The others go
    breadth first, which leaves a grid with a few unplaced edges where other orders leave hundreds.
    """
    n = len(room)
    open_edges, settled = around.degrees(), ints(n, 0)
    unplaced, safe, touched = Stack(), Stack(), Queue()
    safe.append(arcs.a)
    safe.append(arcs.b)
    for v in range(n):
        if open_edges[v] <= 2:
            safe.append(v)
    untouched, unsettled = n, n
    while unsettled > 0:
        if safe:
            v = safe.pop()
        elif touched:
            v = touched.popleft()
        else:
            untouched -= 1
            v = untouched
        if settled[v]:
            continue
        settled[v] = 1
        unsettled -= 1
        for p in range(around.start[v], around.start[v + 1]):
            w = around.neighbour[p]
            if settled[w]:
                continue
            if room[v] > 0:
                place(arcs, room, w, v)
            elif room[w] > 0:
                place(arcs, room, v, w)
            else:
                unplaced.append(v)
                unplaced.append(w)
            open_edges[w] -= 1
            if open_edges[w] <= room[w] or room[w] == 0:
                safe.append(w)
            else:
                touched.append(w)
    return stacked(unplaced)


def place(arcs: Orientation, room: Ints, tail: int, head: int) -> None:
    """Give an arc the next free place at its head."""
    if room[head] == 2:
        arcs.first[head] = tail
    else:
        arcs.second[head] = tail
    room[head] -= 1


def layers(arcs: Orientation, room: Ints, unplaced: Ints, level: Ints) -> Ints:
    """Search breadth first from the unplaced edges, against the arcs.

    Fills `level` with the distances, and returns the vertices with room that the search met.
    """
    met, with_room = Queue(), Stack()
    for v in unplaced:
        if level[v] == NONE:
            level[v] = 0
            met.append(v)
    missing = len(unplaced) // 2  # there are as many free places as unplaced edges
    while met and missing > 0:
        w = met.popleft()
        if room[w] > 0:
            with_room.append(w)
            missing -= room[w]
        u = arcs.first[w]
        if u != NONE and level[u] == NONE:
            level[u] = level[w] + 1
            met.append(u)
        u = arcs.second[w]
        if u != NONE and level[u] == NONE:
            level[u] = level[w] + 1
            met.append(u)
    return stacked(with_room)


def augment(
    around: Adjacency, arcs: Orientation, room: Ints, unplaced: Ints, level: Ints, with_room: Ints
) -> Ints:
    """Reverse a maximal set of shortest paths from room to unplaced edges; return those left."""
    n = len(room)
    # The places of v in `unplaced` are a chain: waiting[v], then earlier[p] after each p.
    waiting, earlier = ints(n, NONE), ints(len(unplaced), NONE)
    for p in range(len(unplaced)):
        earlier[p] = waiting[unplaced[p]]
        waiting[unplaced[p]] = p
    placed, tried, came_from = ints(len(unplaced) // 2, 0), ints(n, 0), ints(n, NONE)
    for start in with_room:
        v = start
        came_from[start] = NONE
        while v != NONE and room[start] > 0:
            p = waiting[v]
            if p != NONE:
                waiting[v] = earlier[p]
                if not placed[p // 2]:
                    placed[p // 2] = 1
                    reverse(arcs, came_from, v, unplaced[p ^ 1])
                    room[start] -= 1
                    v = start
                continue
            w = next_nearer(around, arcs, level, tried, v)
            if w == NONE:
                level[v] = NONE
                v = came_from[v]
            else:
                came_from[w] = v
                v = w
    left = Stack()
    for p in range(len(unplaced)):
        if not placed[p // 2]:
            left.append(unplaced[p])
    assert len(left) < len(unplaced), "a phase that meets room places an edge"
    return stacked(left)


def next_nearer(around: Adjacency, arcs: Orientation, level: Ints, tried: Ints, v: int) -> int:
    """Return the head of v's next arc to the level below, or NONE. A phase tries each edge once."""
    if level[v] > 0:
        for p in range(around.start[v] + tried[v], around.start[v + 1]):
            w = around.neighbour[p]
            if level[w] == level[v] - 1 and (arcs.first[w] == v or arcs.second[w] == v):
                tried[v] = p + 1 - around.start[v]
                return w
    return NONE


def reverse(arcs: Orientation, came_from: Ints, v: int, tail: int) -> None:
    """Reverse the path that led to v from a vertex with room. v takes a new arc from `tail`."""
    while v != NONE:
        if arcs.first[v] == came_from[v]:
            arcs.first[v] = tail
        else:
            arcs.second[v] = tail
        tail, v = v, came_from[v]


def upstream(arcs: Orientation, s: int, t: int) -> Overbraced:
    """Return the vertices with a directed path to s or to t, these included."""
    seen, to_do = ints(len(arcs.first), 0), Stack()
    to_do.append(s)
    to_do.append(t)
    while to_do:
        v = to_do.pop()
        if v != NONE and not seen[v]:
            seen[v] = 1
            to_do.append(arcs.first[v])
            to_do.append(arcs.second[v])
    return Overbraced([w for w in range(len(seen)) if seen[w]])
