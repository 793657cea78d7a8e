"""The stressed edges of any graph, with the circuits that prove them, in O(n^2 + m)."""

from lamancert.algorithms.arrays import Ints, Stack, ints, stacked, unpacked
from lamancert.algorithms.contracts import finds_stress
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.graph import NONE, Graph
from lamancert.algorithms.pebbles.circuits import CircuitGame
from lamancert.algorithms.pebbles.order import circuit_order
from lamancert.algorithms.pebbles.tying import ties
from lamancert.algorithms.results import Circuits, Stresses


@ensure(finds_stress)
def analyse_stress(graph: Graph) -> Stresses:
    """Play the pebble game. An edge is stressed if it ends up within a region."""
    game, basis = CircuitGame(graph.n), Stack()
    order = circuit_order(graph)
    for k in range(graph.m):
        if game.insert(order[2 * k], order[2 * k + 1]):
            basis.append(order[2 * k])
            basis.append(order[2 * k + 1])
    stressed = [game.is_settled(graph.ends[2 * k], graph.ends[2 * k + 1]) for k in range(graph.m)]
    circuits = in_postorder(game)
    found = regions(graph.n, circuits)
    return Stresses(Graph(graph.n, stacked(basis)), ties(game, graph), stressed, found, circuits)


def in_postorder(game: CircuitGame) -> Circuits:
    """List each circuit just after those that it absorbed, so that a region is one stretch."""
    sizes, vertex, arcs = stacked(game.sizes), stacked(game.vertex), stacked(game.arcs)
    circuits = Circuits(len(sizes), len(vertex))
    number = postorder(game.absorber[: len(sizes)])
    for c in range(len(sizes)):
        circuits.start[number[c] + 1] = sizes[c]
        circuits.is_last[number[c]] = game.absorber[c] == NONE
    for c in range(len(sizes)):
        circuits.start[c + 1] += circuits.start[c]

    moved, slot, at = ints(len(vertex), NONE), 0, 0
    for c in range(len(sizes)):
        low = circuits.start[number[c]]
        for i in range(sizes[c]):
            moved[slot], circuits.vertex[low + i] = low + i, vertex[slot]
            slot += 1
        for a in range(2 * low + 2, 2 * (low + sizes[c])):
            circuits.head[a] = moved[arcs[at]]
            if arcs[at + 1] != NONE:
                circuits.earlier[a] = number[arcs[at + 1]]
                circuits.tail_slot[a] = moved[arcs[at + 2]]
                circuits.head_slot[a] = moved[arcs[at + 3]]
                at += 2
            at += 2
    return circuits


def postorder(parent: Ints) -> Ints:
    """Number a forest, in which each parent is larger than its children, in postorder."""
    size, number, free = ints(len(parent), 1), ints(len(parent), 0), ints(len(parent), 0)
    for x in range(len(parent)):
        if parent[x] != NONE:
            size[parent[x]] += size[x]
    # From the top down, each node takes the last free numbers of its parent's.
    free_at_top = len(parent)
    for x in reversed(range(len(parent))):
        if parent[x] == NONE:
            number[x] = free_at_top - 1
            free_at_top -= size[x]
        else:
            number[x] = free[parent[x]] - 1
            free[parent[x]] -= size[x]
        free[x] = number[x]
    return number


def regions(n: int, circuits: Circuits) -> list[list[int]]:
    """Return the vertices of each region that no circuit has absorbed, in the circuits' order."""
    found: list[list[int]] = []
    members, last_region = Stack(), ints(n, NONE)
    for c in range(len(circuits.is_last)):
        for slot in range(circuits.start[c], circuits.start[c + 1]):
            if last_region[circuits.vertex[slot]] != len(found):
                last_region[circuits.vertex[slot]] = len(found)
                members.append(circuits.vertex[slot])
        if circuits.is_last[c]:
            found.append(sorted(unpacked(stacked(members))))
            members.clear()
    return found
