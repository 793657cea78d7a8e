"""The state of the (2,3) pebble game of Jacobs and Hendrickson, on independent edges.

Each vertex has two pebbles, and spends one on each arc that leaves it. A further edge u-v is
independent just when four pebbles can be brought to u and v by reversing paths.
"""

from itertools import pairwise

from lamancert.algorithms.graph import NONE


class PebbleGame:
    """Arcs with at most two leaving each vertex. Every operation is O(n)."""

    def __init__(self, n: int) -> None:
        self.heads: list[list[int]] = [[] for _ in range(n)]
        self.tails: list[set[int]] = [set() for _ in range(n)]
        self.holders = set(range(n))
        """The vertices with a pebble to spare."""

    def add(self, u: int, v: int) -> None:
        """Spend a pebble of u on the arc u -> v."""
        self.heads[u].append(v)
        self.tails[v].add(u)
        if len(self.heads[u]) == 2:
            self.holders.discard(u)

    def remove(self, u: int, v: int) -> None:
        """Remove the arc u -> v, which gives u its pebble back."""
        self.heads[u].remove(v)
        self.tails[v].remove(u)
        self.holders.add(u)

    def gather(self, u: int, v: int) -> bool:
        """Bring both pebbles to u, and as many as can be had to v. Are there four?"""
        while self.heads[u]:
            if not self.fetch(u, u):
                return False
        while self.heads[v]:
            if not self.fetch(v, u):
                return False
        return True

    def fetch(self, v: int, spared: int) -> bool:
        """Bring one more pebble to v, from any vertex but `spared`."""
        path = self.path_to_pebble(v, spared)
        for tail, head in reversed(list(pairwise(path))):
            self.remove(tail, head)
            self.add(head, tail)
        return bool(path)

    def path_to_pebble(self, v: int, spared: int) -> list[int]:
        """Return a directed path from v to another holder, or none.

        The search grows from both ends, the smaller front first. When few pebbles are left, that
        meets far sooner than a search from v alone, and gives up sooner too.
        """
        came_from, leads_to = {v: NONE, spared: NONE}, dict[int, int]()
        ahead: list[int] = [v]
        behind: list[int] | None = None
        while ahead and behind != []:
            if len(ahead) <= len(self.holders if behind is None else behind):
                front, ahead = ahead, []
                for u in front:
                    for w in self.heads[u]:
                        if w not in came_from:
                            came_from[w] = u
                            if w in self.holders or w in leads_to:
                                return join(came_from, leads_to, w)
                            ahead.append(w)
            elif behind is None:
                behind = [w for w in self.holders if w not in came_from]
                leads_to = dict.fromkeys(behind, NONE)
            else:
                front, behind = behind, []
                for w in front:
                    for u in self.tails[w]:
                        if u not in leads_to:
                            leads_to[u] = w
                            if u in came_from:
                                return join(came_from, leads_to, u)
                            behind.append(u)
        return []

    def reach(self, u: int, v: int) -> list[int]:
        """After `gather` fails: the smallest set of k vertices and 2k-3 arcs that holds u and v."""
        found, seen = [u, v], {u, v}
        for w in found:
            for head in self.heads[w]:
                if head not in seen:
                    seen.add(head)
                    found.append(head)
        return found


def join(came_from: dict[int, int], leads_to: dict[int, int], middle: int) -> list[int]:
    """Return the path on which the two searches met."""
    path = [middle]
    while (u := came_from[path[-1]]) != NONE:
        path.append(u)
    path.reverse()
    while (w := leads_to.get(path[-1], NONE)) != NONE:
        path.append(w)
    return path
