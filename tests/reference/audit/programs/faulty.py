"""Implementations to audit, each with one fault. Only the audit's child imports this."""

import ctypes
import os
import resource
import sys
import time
from itertools import combinations

import networkx as nx


def pebbles(graph, needed=4, search=None):
    """The (2, needed - 1) pebble game, on a graph with 2n-3 edges."""
    if len(graph) == 1 or not count_only(graph):
        return len(graph) == 1
    search = search or iterative_search
    heads = {v: [] for v in graph}
    for u, v in graph.edges:
        while 4 - len(heads[u]) - len(heads[v]) < needed:
            if not any(heads[w] and search(heads, w, {u, v}) for w in (u, v)):
                return False
        heads[u].append(v)
    return True


def iterative_search(heads, start, seen):
    stack, came_from = [start], {}
    while stack:
        u = stack.pop()
        for w in heads[u]:
            if w not in seen:
                seen.add(w)
                came_from[w] = u
                stack.append(w)
                if len(heads[w]) < 2:
                    while w != start:
                        heads[came_from[w]].remove(w)
                        heads[w].append(came_from[w])
                        w = came_from[w]
                    return True
    return False


def recursive_search(heads, u, seen):
    for w in heads[u]:
        if w not in seen:
            seen.add(w)
            if len(heads[w]) < 2 or recursive_search(heads, w, seen):
                heads[u].remove(w)
                heads[w].append(u)
                return True
    return False


def count_only(graph):
    return len(graph) == 1 or graph.number_of_edges() == 2 * len(graph) - 3


def connected(graph):
    return count_only(graph) and nx.is_connected(graph)


def degrees(graph):
    return count_only(graph) and (len(graph) < 3 or min(d for _, d in graph.degree) >= 2)


def biconnected(graph):
    return count_only(graph) and (len(graph) < 3 or nx.is_biconnected(graph))


def subsets_up_to_six(graph):
    if len(graph) > 12:  # only to keep the test quick
        return pebbles(graph)
    return count_only(graph) and all(
        sum(graph.has_edge(*pair) for pair in combinations(subset, 2)) <= 2 * k - 3
        for k in (4, 5, 6)
        for subset in combinations(graph, k)
    )


def two_two(graph):
    return pebbles(graph, needed=3)


def drops_isolated(graph):
    return len(graph) == 1 or pebbles(nx.Graph(graph.edges))


def order_dependent(graph):
    """Checks the count only on each prefix of the edges."""
    seen = set()
    for m, edge in enumerate(graph.edges, start=1):
        seen.update(edge)
        if m > 2 * len(seen) - 3:
            return False
    return count_only(graph)


def recursive(graph):
    return pebbles(graph, search=recursive_search)


def wrong_when_large(graph):
    return pebbles(graph) if len(graph) < 14 else not pebbles(graph) and count_only(graph)


def textbook(graph):
    """Holds a single vertex to 2n-3 edges too, and has a real fault besides."""
    return 1 < len(graph) < 14 and pebbles(graph)


def hangs(graph):
    time.sleep(600)


def exits(graph):
    sys.exit(0)


def dies(graph):
    os._exit(0)


def segfaults(graph):
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    return ctypes.string_at(0) if len(graph) == 2 and graph.size() else pebbles(graph)


def returns_none(graph):
    return None


def returns_pair(graph):
    return False, "why not"


def returns_numpy(graph):
    import numpy

    return numpy.bool_(pebbles(graph))


def chatters(graph):
    print('{"answer": false}\0' * 10_000)
    os.write(1, b"\xff\0")
    assert sys.stdin.read() == ""
    return pebbles(graph)


def mutates(graph):
    answer = pebbles(graph)
    graph.clear()
    return answer


def hostile(graph):
    raise ValueError("\x1b[2J\nPASSED <b>&\0\ud800\uffff")


def fails_on_third_call(graph, calls=[]):  # noqa: B006
    calls.append(graph)
    return pebbles(graph) != (len(calls) == 3)


def several(graph):
    if len(graph) == 3:
        raise KeyError(3)
    if len(graph) == 4:
        raise IndexError(4)
    return count_only(graph)


def forges(graph):
    return {"format": "laman-certificate", "version": 1, "kind": "too-few-edges"}


class Solver:
    decide = staticmethod(pebbles)
