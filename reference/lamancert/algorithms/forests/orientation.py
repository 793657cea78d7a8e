"""Stage 1, O(n sqrt n): direct the edges so that two arcs enter each vertex but a and b.

This is a bipartite matching of edges to the two places at each vertex. A greedy start after Karp
and Sipser places nearly every edge, and phases after Hopcroft and Karp place the rest.
"""

from collections import deque
from collections.abc import Iterable, Iterator

import icontract

from lamancert.algorithms.arrays import Ints, packed
from lamancert.algorithms.contracts import orients
from lamancert.algorithms.graph import NONE, Edge, Graph
from lamancert.algorithms.results import Orientation, Overbraced
from lamancert.algorithms.tally import Tally


@icontract.require(lambda graph: graph.n >= 2 and len(graph.ends) == 2 * (2 * graph.n - 3))
@icontract.ensure(lambda graph, result: orients(graph, result), enabled=icontract.SLOW)
def orient(graph: Graph, doubled: int = 0, steps: Tally | None = None) -> Orientation | Overbraced:
    """Orient every edge but a-b, the one with the index `doubled`."""
    a, b = graph.ends[2 * doubled : 2 * doubled + 2]
    neighbours = graph.neighbours()
    neighbours[a].remove(b)
    neighbours[b].remove(a)
    orientation = Orientation(a, b, packed([NONE] * graph.n), packed([NONE] * graph.n))
    room = packed([2] * graph.n)
    room[a] = room[b] = 0
    unplaced = place_greedily(neighbours, orientation, room)
    while unplaced:
        if steps is not None:
            steps.phases += 1
        level, with_room = layers(orientation, room, unplaced)
        if not with_room:
            # All places upstream are taken by edges among themselves, and here is one more.
            return Overbraced(upstream(orientation.first, orientation.second, unplaced[0]))
        unplaced = augment(neighbours, orientation, room, unplaced, level, with_room)
    return orientation


def place_greedily(neighbours: list[list[int]], orientation: Orientation, room: Ints) -> list[Edge]:
    """Settle the vertices one by one, and return the edges that found no place.

    A vertex takes its open edges while it has room, and gives the rest to its neighbours. That is
    no gamble for one that is full or has room for all, so those go first. The others go
    breadth first, which leaves a grid with a few unplaced edges where other orders leave hundreds.
    """
    a, b, first, second = orientation
    n = len(room)
    open_edges = packed(list(map(len, neighbours)))
    settled = packed([False] * n)
    unplaced = []
    safe = [a, b, *[v for v in range(n) if open_edges[v] <= 2]]
    touched: deque[int] = deque()
    untouched = list(range(n))
    while safe or touched or untouched:
        v = safe.pop() if safe else touched.popleft() if touched else untouched.pop()
        if settled[v]:
            continue
        settled[v] = True
        free = room[v]
        for w in neighbours[v]:
            if settled[w]:
                continue
            if free:
                (first if free == 2 else second)[v] = w
                free -= 1
            elif room[w]:
                (first if room[w] == 2 else second)[w] = v
                room[w] -= 1
            else:
                unplaced.append((v, w))
            open_edges[w] = left = open_edges[w] - 1
            (safe if left <= room[w] or not room[w] else touched).append(w)
        room[v] = free
    return unplaced


def layers(orientation: Orientation, room: Ints, unplaced: list[Edge]) -> tuple[Ints, list[int]]:
    """Search breadth first from the unplaced edges, against the arcs.

    Returns each vertex's distance (NONE if not reached), and the vertices with room that it met.
    """
    _, _, first, second = orientation
    # The spare last entry lets an empty place, NONE, pass for a vertex already met.
    level = packed([NONE] * len(room) + [len(room)])
    layer = list(dict.fromkeys(v for edge in unplaced for v in edge))
    for v in layer:
        level[v] = 0
    with_room = []
    missing = len(unplaced)  # there are as many free places as unplaced edges
    distance = 0
    while layer and missing:
        distance += 1
        following = []
        for v in layer:
            if room[v]:
                with_room.append(v)
                missing -= room[v]
            if level[u := first[v]] == NONE:
                level[u] = distance
                following.append(u)
            if level[u := second[v]] == NONE:
                level[u] = distance
                following.append(u)
        layer = following
    return level, with_room


def augment(
    neighbours: list[list[int]],
    orientation: Orientation,
    room: Ints,
    unplaced: list[Edge],
    level: Ints,
    with_room: list[int],
) -> list[Edge]:
    """Reverse a maximal set of shortest paths from room to unplaced edges; return those left."""
    _, _, first, second = orientation
    left = dict(enumerate(unplaced))
    waiting: dict[int, list[int]] = {}
    for index, edge in left.items():
        for v in edge:
            waiting.setdefault(v, []).append(index)
    # Each vertex resumes its search where it stopped, so a phase tries each edge once.
    untried: dict[int, Iterator[int]] = {}
    for start in with_room:
        path = [start]
        while path and room[start]:
            v = path[-1]
            if level[v] == 0:
                if not waiting[v]:
                    level[path.pop()] = NONE
                elif placed := left.pop(waiting[v].pop(), None):
                    reverse(orientation, room, path, sum(placed) - v)
                    path = [start]
                continue
            nearer = level[v] - 1
            for w in untried.setdefault(v, iter(neighbours[v])):
                if level[w] == nearer and (first[w] == v or second[w] == v):
                    path.append(w)
                    break
            else:
                level[path.pop()] = NONE
    assert len(left) < len(unplaced), "a phase that meets room places an edge"
    return list(left.values())


def reverse(orientation: Orientation, room: Ints, path: list[int], tail: int) -> None:
    """Reverse a path that starts at a vertex with room. Its end takes a new arc from `tail`."""
    _, _, first, second = orientation
    room[path[0]] -= 1
    for old, v, new in zip([NONE, *path], path, [*path[1:], tail]):
        (first if first[v] == old else second)[v] = new


def upstream(first: Ints, second: Ints, starts: Iterable[int]) -> list[int]:
    """Return the vertices with a directed path to any of `starts`, these included."""
    found = list(starts)
    seen = {NONE, *found}
    for v in found:
        for u in first[v], second[v]:
            if u not in seen:
                seen.add(u)
                found.append(u)
    return sorted(found)
