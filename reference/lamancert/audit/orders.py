"""The labellings of a graph, and the orders of its edges, that the suite tries.

A shape that hides a flaw has it on its first vertices and edges, so the order decides whether a
program meets the flaw early or late.
"""

from collections.abc import Callable
from functools import partial
from random import Random

from lamancert.algorithms.graph import Edge
from lamancert.audit.sizes import power_within
from lamancert.families import shuffled

Order = Callable[[int, list[Edge], Random], list[Edge]]


def mirrored(n: int, edges: list[Edge], rng: Random) -> list[Edge]:
    """Reverse the labels too, since they alone order the edges of a matrix or of graph6."""
    return [(n - 1 - v, n - 1 - u) for u, v in reversed(edges)]


def first_edge_last(n: int, edges: list[Edge], rng: Random) -> list[Edge]:
    """Shuffle the other edges, and hold the first one back to the very end."""
    return rng.sample(edges[1:], len(edges[1:])) + edges[:1]


def turned(third: int, n: int, edges: list[Edge], rng: Random) -> list[Edge]:
    """Mirror the graph, and move the edges that then end it to somewhere in a third of the list."""
    return last_at(round(len(edges) * (third + rng.random()) / 3), mirrored(n, edges, rng))


def turned_to_a_power(n: int, edges: list[Edge], rng: Random) -> list[Edge]:
    """The same, so that they end on either side of a power of two, as a buffer does."""
    power = power_within(len(edges)) >> rng.randint(0, 2)
    return last_at(power + rng.randint(0, 1), mirrored(n, edges, rng))


def last_at(place: int, edges: list[Edge]) -> list[Edge]:
    """Rotate the edges until the last one has this place, counted from 1."""
    return edges[-place:] + edges[:-place]


USUAL: dict[str, Order] = {
    "as built": lambda n, edges, rng: edges,
    "backwards": lambda n, edges, rng: [(v, u) for u, v in reversed(edges)],
    "relabelled and sorted": lambda n, edges, rng: sorted(
        (min(edge), max(edge)) for edge in shuffled(n, edges, rng)
    ),
    "edges shuffled": lambda n, edges, rng: rng.sample(edges, len(edges)),
    "shuffled": shuffled,
}
ORDERS: dict[str, Order] = {
    **USUAL,
    "ends swapped": lambda n, edges, rng: [(v, u) for u, v in edges],
    "mirrored": mirrored,
    "first edge last": first_edge_last,
    "turned to the first third": partial(turned, 0),
    "turned to the middle": partial(turned, 1),
    "turned to the last third": partial(turned, 2),
    "turned to a power of two": turned_to_a_power,
}
EARLY_TO_LATE = ["as built", "turned to the middle", "mirrored"]
