"""A pebble game that answers every question, and variants of it with one fault each.

As a command, `pebbler.py FUNCTION` reads DIMACS on standard input and prints the result.
"""

import sys
from itertools import combinations


class Game:
    def __init__(self, graph):
        self.heads = {v: [] for v in graph}
        self.accepted, self.rejected, self.stressed = [], [], set()
        for u, v in graph.edges:
            if region := self.holding(u, v):
                self.rejected.append((u, v))
                self.stressed.update(e for e in self.accepted if region.issuperset(e))
            else:
                self.accepted.append((u, v))
                self.heads[u].append(v)
        self.stressed.update(self.rejected)

    def holding(self, u, v):
        """Return the least rigid set that holds u and v, or None after gathering four pebbles."""
        while self.heads[u] or self.heads[v]:
            seen = {u, v}
            if not any(self.heads[w] and self.fetch(w, seen) for w in (u, v)):
                return seen
        return None

    def fetch(self, start, seen):
        stack, came_from, heads = [start], {}, self.heads
        while stack:
            u = stack.pop()
            for w in set(heads[u]) - seen:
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


def rank(graph):
    return len(Game(graph).accepted)


def rigid(graph):
    return rank(graph) == max(0, 2 * len(graph) - 3)


def components(graph):
    game, found = Game(graph), []
    for u, v in game.accepted:
        if not any({u, v} <= component for component in found):
            rest = set(graph) - {u, v}
            found.append({u, v, *(w for w in rest if game.holding(u, w) and game.holding(v, w))})
    return found


def stressed(graph):
    return Game(graph).stressed


def redundantly_rigid(graph):
    return rigid(graph) and len(stressed(graph)) == len(graph.edges)


def connected_without(graph, k):
    """Do no k vertices part the graph?"""
    for cut in combinations(graph, k):
        rest = set(graph).difference(cut)
        reached = [rest.pop()]
        for u in reached:
            reached += rest.intersection(graph[u])
            rest.difference_update(graph[u])
        if rest:
            return False
    return True


def given_small_cases(test):
    return lambda g: test(g) if len(g) > 3 else 2 * len(g.edges) == len(g) * (len(g) - 1)


globally_rigid = given_small_cases(lambda g: redundantly_rigid(g) and connected_without(g, 2))


# Right answers in other forms.


def components_with_isolated(graph):
    yield from ((v,) for v in graph if not graph[v])
    yield from (sorted(component, reverse=True) for component in reversed(components(graph)))


def stressed_from_both_ends(graph):
    return [pair for u, v in stressed(graph) for pair in [[v, u], [u, v]]]


# Faults.


def rank_by_count(graph):
    return min(len(graph.edges), max(0, 2 * len(graph) - 3))


def rank_of_blocks_by_count(graph):
    import networkx

    return sum(rank_by_count(graph.subgraph(b)) for b in networkx.biconnected_components(graph))


def rank_without_hubs(graph):
    return rank(graph) - any(len(graph[v]) > 8 for v in graph)


def rigid_by_count(graph):
    return len(graph.edges) >= 2 * len(graph) - 3


def rigid_if_laman(graph):
    return rigid(graph) and not Game(graph).rejected


def rigid_if_five_connected(graph):
    import networkx

    return rigid(graph) or networkx.node_connectivity(graph) >= 5


def merged(sets, shared):
    done = []
    for vertices in sets:
        while touching := [other for other in done if len(other & vertices) >= shared]:
            done = [other for other in done if other not in touching]
            vertices = vertices.union(*touching)
        done.append(vertices)
    return done


def components_merged_at_a_vertex(graph):
    return merged(components(graph), 1)


def components_from_triangles(graph):
    return merged([{u, v, w} for u, v in graph.edges for w in {u, *graph[u]} & {u, *graph[v]}], 2)


def components_without_bars(graph):
    return [component for component in components(graph) if len(component) > 2]


def stressed_if_rejected(graph):
    return Game(graph).rejected


def stressed_if_in_an_overbraced_component(graph):
    rejected = Game(graph).rejected
    overbraced = [c for c in components(graph) if any(map(c.issuperset, rejected))]
    return [edge for edge in graph.edges if any(c.issuperset(edge) for c in overbraced)]


def redundant_if_an_edge_is_spare(graph):
    return rigid(graph) and len(graph.edges) > 2 * len(graph) - 3


def redundant_by_degrees(graph):
    degrees = len(graph) == 1 or all(len(graph[v]) > 2 for v in graph)
    return redundant_if_an_edge_is_spare(graph) and degrees


global_if_rigid_and_3_connected = given_small_cases(lambda g: rigid(g) and connected_without(g, 2))
global_if_redundantly_rigid = given_small_cases(redundantly_rigid)
global_if_overbraced_and_3_connected = given_small_cases(
    lambda g: redundant_if_an_edge_is_spare(g) and connected_without(g, 2)
)


class Dimacs(dict):
    """As much of a networkx graph as the game needs, without the time that its import takes."""

    def __init__(self, lines):
        header, *rows = map(str.split, lines)
        super().__init__({v: [] for v in range(1, int(header[2]) + 1)})
        self.edges = [(int(u), int(v)) for _, u, v in rows]
        for u, v in self.edges:
            self[u].append(v)
            self[v].append(u)


if __name__ == "__main__":
    print(globals()[sys.argv[1]](Dimacs(sys.stdin)))
