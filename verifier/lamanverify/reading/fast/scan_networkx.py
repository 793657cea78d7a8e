"""The edges of a simple networkx graph, from its adjacency, with no tuple for each."""

from collections.abc import Hashable, Iterable
from typing import Any


def scan_networkx(adjacency: Iterable[Any], objects: list[Hashable]) -> list[int] | None:
    """Return the ends in the order of networkx's `edges()`, or None if there is a loop."""
    vertex_of = dict(zip(objects, range(len(objects))))
    ends: list[int] = []
    for u, (node, neighbours) in enumerate(adjacency):
        if vertex_of[node] != u or node in neighbours:
            return None
        for neighbour in neighbours:
            v = vertex_of[neighbour]
            if v > u:
                ends.append(u)
                ends.append(v)
    return ends
