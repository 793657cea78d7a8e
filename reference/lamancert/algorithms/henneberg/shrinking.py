"""A graph with coloured edges, from which Henneberg steps are undone."""

from typing import Final

from lamancert.algorithms.arrays import Ints, Stack, ints, stacked
from lamancert.algorithms.graph import NONE, Graph

LONGEST_LOOK: Final = 32
"""The most half-edges that are searched for an edge, so that hubs cost no more than others."""


class ShrinkingGraph:
    """An edge is two halves. Those at v are a chain: first[v], then following[h] after each h.

    mate[h]   the other half of its edge, or NONE once that is gone
    changed   the vertices whose edges have changed since they were last looked at
    """

    def __init__(self, n: int, m: int) -> None:
        self.degree: Ints = ints(n, 0)
        self.first: Ints = ints(n, NONE)
        self.following: Ints = ints(2 * m, NONE)
        self.owner: Ints = ints(2 * m, NONE)
        self.mate: Ints = ints(2 * m, NONE)
        self.colour: Ints = ints(2 * m, 0)
        self.changed: Stack = Stack()

    def attach(self, h: int, v: int, colour: int) -> None:
        """Give v the half-edge h."""
        self.following[h], self.first[v] = self.first[v], h
        self.owner[h], self.mate[h], self.colour[h] = v, h ^ 1, colour
        self.degree[v] += 1

    def live(self, h: int) -> int:
        """Return the first half-edge from h on that is not gone."""
        while h != NONE and self.mate[h] == NONE:
            h = self.following[h]
        return h

    def across(self, h: int) -> int:
        """Return the vertex at the other end."""
        return self.owner[self.mate[h]]

    def may_be_joined(self, p: int, q: int) -> bool:
        """Is p-q an edge, or would it take long to tell?"""
        if self.degree[p] > self.degree[q]:
            p, q = q, p
        h = self.first[p]
        for _ in range(LONGEST_LOOK):
            if h == NONE:
                return False
            if self.mate[h] != NONE and self.across(h) == q:
                break
            h = self.following[h]
        return True

    def drop(self, h: int) -> None:
        """Remove an edge."""
        w = self.across(h)
        self.degree[w] -= 1
        self.degree[self.owner[h]] -= 1
        self.changed.append(w)
        self.mate[self.mate[h]] = NONE
        self.mate[h] = NONE

    def splice(self, a: int, b: int) -> None:
        """Make one edge of two that meet."""
        g, h = self.mate[a], self.mate[b]
        self.mate[g], self.mate[h] = h, g
        self.mate[a] = self.mate[b] = NONE
        self.degree[self.owner[a]] -= 2
        self.changed.append(self.owner[g])
        self.changed.append(self.owner[h])

    def renamed(self, n: int, place: Ints) -> Graph:
        """Return the edges that are left, on the n places of their ends."""
        ends = Stack()
        for h in range(len(self.mate)):
            if self.mate[h] > h:
                ends.append(place[self.owner[h]])
                ends.append(place[self.across(h)])
        return Graph(n, stacked(ends))
