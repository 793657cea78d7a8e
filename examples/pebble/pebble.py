"""The pebble game in Python, on a networkx graph. Copy it, break it, and audit it.

lamancert audit --python examples/pebble/pebble.py:is_laman
"""

from collections.abc import Hashable

import networkx as nx

Arcs = dict[Hashable, list[Hashable]]
"""For each vertex, the far ends of the edges that it has spent its two pebbles on."""


def is_laman(graph: nx.Graph) -> bool:
    """A single vertex is Laman by convention."""
    n, m = len(graph), graph.number_of_edges()
    return n == 1 or (m == 2 * n - 3 and not overbraced_set(graph))


def overbraced_set(graph: nx.Graph) -> set[Hashable]:
    """Return what the failed searches reached for the first dependent edge, if there is one."""
    arcs: Arcs = {v: [] for v in graph}
    for u, v in graph.edges:
        while arcs[u] or arcs[v]:
            reached = {u, v}
            if not fetch(arcs, u, reached) and not fetch(arcs, v, reached):
                return reached
        arcs[u].append(v)
    return set()


def fetch(arcs: Arcs, root: Hashable, reached: set[Hashable]) -> bool:
    """Bring a pebble to the root, from a vertex that was not yet reached."""
    queue, came_from = [root], {}
    for v in queue:
        for w in arcs[v]:
            if w in reached:
                continue
            reached.add(w)
            came_from[w] = v
            if len(arcs[w]) < 2:
                while w != root:
                    arcs[came_from[w]].remove(w)
                    arcs[w].append(came_from[w])
                    w = came_from[w]
                return True
            queue.append(w)
    return False
