"""The rigid components of a pebble game's graph, at O(n) each."""

from lamancert.algorithms.pebbles.game import PebbleGame


def rigid_components(game: PebbleGame) -> list[list[int]]:
    """Return the maximal rigid sets of two or more vertices, largest first."""
    arcs = [(u, v) for u, heads in enumerate(game.heads) for v in heads]
    components: list[list[int]] = []
    components_of: list[set[int]] = [set() for _ in game.heads]
    for u, v in arcs:
        if components_of[u].isdisjoint(components_of[v]):
            component = component_of(game, u, v)
            for w in component:
                components_of[w].add(len(components))
            components.append(component)
    return sorted(components, key=lambda component: (-len(component), component))


def component_of(game: PebbleGame, u: int, v: int) -> list[int]:
    """Pin the edge u-v with three pebbles: its component is all that can reach no fourth."""
    if len(game.tails[u]) < len(game.tails[v]):
        u, v = v, u
    game.gather(u, v)
    is_rigid = {u: True, v: True}
    # A component is connected without any one vertex, so the busier end need not be explored.
    found = [v]
    for w in found:
        for neighbour in game.tails[w]:
            if neighbour not in is_rigid:
                found += classify(game, neighbour, is_rigid)
    return sorted([u, *found])


def classify(game: PebbleGame, start: int, is_rigid: dict[int, bool]) -> list[int]:
    """Search from `start` for a pebble, settle every vertex met, and return the rigid ones.

    This is the path-based search for strong components. One that is finished reaches no pebble,
    and all that is still open when a pebble turns up reaches it.
    """
    rigid: list[int] = []
    unsettled: list[int] = []
    place: dict[int, int] = {}
    bounds: list[int] = []
    to_do = [(start, False)]
    while to_do:
        v, leaving = to_do.pop()
        if leaving:
            if bounds[-1] == place[v]:
                rigid += unsettled[place[v] :]
                is_rigid.update(dict.fromkeys(unsettled[place[v] :], True))
                del unsettled[bounds.pop() :]
        elif is_rigid.get(v):
            continue
        elif v in is_rigid or v in game.holders:
            is_rigid.update(dict.fromkeys([*unsettled, v], False))
            break
        elif v in place:
            while bounds[-1] > place[v]:
                bounds.pop()
        else:
            place[v] = len(unsettled)
            bounds.append(place[v])
            unsettled.append(v)
            to_do += [(v, True), *[(head, False) for head in game.heads[v]]]
    return rigid
