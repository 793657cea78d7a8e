"""The state of the (2,3) pebble game of Jacobs and Hendrickson, on independent edges.

Each vertex has two pebbles, and spends one on each arc that leaves it. A further edge u-v is
independent just when four pebbles can be brought to u and v by reversing paths.
"""

from lamancert.algorithms.arrays import Ints, Queue, Stack, ints, stacked
from lamancert.algorithms.graph import NONE


class PebbleGame:
    """An arc is known by the pebble spent on it: 2v or 2v+1 for the tail v. All steps are O(n).

    head[arc]      where the arc ends, or NONE while its pebble is free
    pebbles[v]     how many are free at v
    first_in[v]    the arcs into v are a chain, linked by next_in and previous_in
    holders        begins with the `holding` vertices that have a pebble and an arc in
    place[v]       where v is among those, or NONE
    """

    def __init__(self, n: int) -> None:
        self.head: Ints = ints(2 * n, NONE)
        self.pebbles: Ints = ints(n, 2)
        self.first_in: Ints = ints(n, NONE)
        self.next_in: Ints = ints(2 * n, NONE)
        self.previous_in: Ints = ints(2 * n, NONE)
        self.in_degree: Ints = ints(n, 0)
        self.holders: Ints = ints(n, 0)
        self.place: Ints = ints(n, NONE)
        self.holding: int = 0
        self.steps: int = 0  # of all searches so far
        # A search marks what it meets: with its number going ahead, and negated going back.
        self.search: int = 0
        self.met: Ints = ints(n, 0)
        self.met_by: Ints = ints(n, NONE)
        self.ahead: Queue = Queue()
        self.behind: Queue = Queue()
        self.path: Stack = Stack()

    def add(self, u: int, v: int) -> int:
        """Spend a pebble of u on the arc u -> v, and return the arc."""
        arc = 2 * u if self.head[2 * u] == NONE else 2 * u + 1
        assert self.head[arc] == NONE
        following = self.first_in[v]
        self.head[arc], self.first_in[v] = v, arc
        self.previous_in[arc], self.next_in[arc] = NONE, following
        if following != NONE:
            self.previous_in[following] = arc
        self.in_degree[v] += 1
        self.pebbles[u] -= 1
        self.review(u)
        self.review(v)
        return arc

    def remove(self, arc: int) -> None:
        """Remove an arc, which gives its tail the pebble back."""
        v, previous, following = self.head[arc], self.previous_in[arc], self.next_in[arc]
        if previous == NONE:
            self.first_in[v] = following
        else:
            self.next_in[previous] = following
        if following != NONE:
            self.previous_in[following] = previous
        self.head[arc] = NONE
        self.in_degree[v] -= 1
        self.pebbles[arc // 2] += 1
        self.review(arc // 2)
        self.review(v)

    def free(self, v: int) -> None:
        """Remove the arcs that leave v."""
        for arc in range(2 * v, 2 * v + 2):
            if self.head[arc] != NONE:
                self.remove(arc)

    def review(self, v: int) -> None:
        """Keep `holders` in step with v."""
        is_holder = self.pebbles[v] > 0 and self.in_degree[v] > 0
        if is_holder and self.place[v] == NONE:
            self.holders[self.holding], self.place[v] = v, self.holding
            self.holding += 1
        elif not is_holder and self.place[v] != NONE:
            self.holding -= 1
            last = self.holders[self.holding]
            self.holders[self.place[v]], self.place[last] = last, self.place[v]
            self.place[v] = NONE

    def degree(self, v: int) -> int:
        """Return the number of arcs at v."""
        return self.in_degree[v] + 2 - self.pebbles[v]

    def are_joined(self, u: int, v: int) -> bool:
        """Does an arc lead from either vertex to the other?"""
        head = self.head
        return head[2 * u] == v or head[2 * u + 1] == v or head[2 * v] == u or head[2 * v + 1] == u

    def reverse(self, arc: int) -> int:
        """Move a pebble from an arc's head to its tail, and return the new arc."""
        head = self.head[arc]
        self.remove(arc)
        return self.add(head, arc // 2)

    def gather(self, u: int, v: int) -> bool:
        """Bring both pebbles to u, and as many as can be had to v. Are there four?"""
        while self.pebbles[u] < 2:
            if not self.fetch(u, u):
                return False
        while self.pebbles[v] < 2:
            if not self.fetch(v, u):
                return False
        return True

    def fetch(self, v: int, spared: int) -> bool:
        """Bring one more pebble to v, from any vertex but `spared`."""
        middle = self.arc_to_pebble(v, spared)
        if middle == NONE:
            return False
        w = self.head[middle]
        while self.pebbles[w] == 0:
            self.path.append(self.met_by[w])
            w = self.head[self.met_by[w]]
        while self.path:
            self.reverse(self.path.pop())
        while middle != NONE:
            self.reverse(middle)
            middle = self.met_by[middle // 2]
        return True

    def arc_to_pebble(self, v: int, spared: int) -> int:
        """Return an arc of a path from v to another holder, or NONE. `met_by` has the others.

        The search grows from both ends, the smaller front first. When few pebbles are left, that
        meets far sooner than a search from v alone, and gives up sooner too.
        """
        self.search += 1
        self.met[v] = self.met[spared] = self.search
        self.met_by[v] = NONE
        self.ahead.clear()
        self.behind.clear()
        self.ahead.append(v)
        while 0 < len(self.ahead) <= self.holding:
            arc = self.step_ahead()
            if arc != NONE:
                return arc
        if not self.ahead:
            return NONE
        for i in range(self.holding):
            if self.met[self.holders[i]] != self.search:
                self.met[self.holders[i]] = -self.search
                self.behind.append(self.holders[i])
        while self.ahead and self.behind:
            arc = self.step_ahead() if len(self.ahead) <= len(self.behind) else self.step_back()
            if arc != NONE:
                return arc
        return NONE

    def step_ahead(self) -> int:
        """Follow the arcs out of the next vertex. Return one that leads to a pebble, or NONE."""
        u = self.ahead.popleft()
        self.steps += 1
        for arc in range(2 * u, 2 * u + 2):
            w = self.head[arc]
            if w != NONE and self.met[w] != self.search:
                if self.pebbles[w] > 0 or self.met[w] == -self.search:
                    return arc
                self.met[w], self.met_by[w] = self.search, arc
                self.ahead.append(w)
        return NONE

    def step_back(self) -> int:
        """Follow the arcs into the next vertex. Return one that the other front has, or NONE."""
        arc = self.first_in[self.behind.popleft()]
        while arc != NONE:
            u = arc // 2
            self.steps += 1
            if self.met[u] == self.search:
                return arc
            if self.met[u] != -self.search:
                self.met[u], self.met_by[u] = -self.search, arc
                self.behind.append(u)
            arc = self.next_in[arc]
        return NONE

    def reach(self, u: int, v: int) -> Ints:
        """After `gather` fails: the smallest set of k vertices and 2k-3 arcs that holds u and v.

        They come first, and each other vertex has an arc from an earlier one.
        """
        self.search += 1
        self.met[u] = self.met[v] = self.search
        found = Stack()
        found.append(u)
        self.ahead.clear()
        self.ahead.append(v)
        while self.ahead:
            tail = self.ahead.popleft()
            found.append(tail)
            self.steps += 1
            for arc in range(2 * tail, 2 * tail + 2):
                w = self.head[arc]
                if w != NONE and self.met[w] != self.search:
                    self.met[w] = self.search
                    self.ahead.append(w)
        return stacked(found)
