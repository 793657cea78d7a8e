"""3-connectivity: a fan of three paths from each vertex to earlier ones, or else a cut.

Each path costs one search for an augmenting path, which stops at the first free earlier vertex. In
a random order that is soon, though at worst the whole takes O(nm).
"""

from lamancert.algorithms.arrays import Ints, Queue, Stack, ints, stacked
from lamancert.algorithms.contracts import finds_fans
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.graph import NONE, Adjacency, Graph, adjacency, depth_first_order
from lamancert.algorithms.results import Cut, Fans


class Flow:
    """Paths from `source` that share no other vertex, and end at vertices whose `goal` is low.

    A search enters a vertex and then leaves it, unless a path already runs through it. Then the
    search goes back along that path. Each mark is the number of a search.

    before[w]   the vertex before w on its path, or NONE
    came[w]     the vertex that the search left to enter w, or w itself when it came backwards
    via[x]      the vertex that the search entered to leave x
    """

    def __init__(self, graph: Graph) -> None:
        self.around: Adjacency = adjacency(graph, NONE)
        self.source: int = NONE
        self.before: Ints = ints(graph.n, NONE)
        self.used: Stack = Stack()
        self.ends: Stack = Stack()
        self.search: int = 0
        self.entered: Ints = ints(graph.n, 0)
        self.left: Ints = ints(graph.n, 0)
        self.came: Ints = ints(graph.n, NONE)
        self.via: Ints = ints(graph.n, NONE)
        self.to_leave: Queue = Queue()

    def find_three(self, source: int, goal: Ints, below: int) -> bool:
        """Find three paths to different vertices w with goal[w] < below."""
        self.source = source
        while self.used:
            self.before[self.used.pop()] = NONE
        for _ in range(3):
            end = self.free_goal(goal, below)
            if end == NONE:
                return False
            self.augment(end)
        return True

    def free_goal(self, goal: Ints, below: int) -> int:
        """Search breadth first for a goal at which no path ends yet, and return it or NONE."""
        self.search += 1
        self.entered[self.source] = self.search
        self.to_leave.clear()
        self.leave(self.source, self.source)
        while self.to_leave:
            x = self.to_leave.popleft()
            if self.entered[x] != self.search:
                self.enter(x, x)
            for p in range(self.around.start[x], self.around.start[x + 1]):
                w = self.around.neighbour[p]
                if self.entered[w] != self.search:
                    self.enter(w, x)
                    if goal[w] < below and self.before[w] == NONE:
                        return w
        return NONE

    def enter(self, w: int, came: int) -> None:
        """Enter w, and go on through it or back along its path."""
        self.entered[w], self.came[w] = self.search, came
        self.leave(w if self.before[w] == NONE else self.before[w], w)

    def leave(self, x: int, via: int) -> None:
        """Note that the search can leave x."""
        if self.left[x] != self.search:
            self.left[x], self.via[x] = self.search, via
            self.to_leave.append(x)

    def augment(self, w: int) -> None:
        """Add the path that the search has found to w, which may reroute the others."""
        self.ends.append(w)
        while w != self.source:
            x = self.came[w]
            self.before[w] = NONE if x == w else x
            self.used.append(w)
            w = self.via[x]

    def cut(self) -> Cut:
        """After a search fails: it could enter but not leave one vertex on each path."""
        met = [v for v in range(len(self.left)) if self.entered[v] == self.search]
        side = [v for v in met if self.left[v] == self.search]
        return Cut([v for v in met if self.left[v] != self.search], side)


@ensure(finds_fans)
def three_fans(graph: Graph, place: Ints, others: int = 0) -> Fans | Cut:
    """Return the fans for the order in which v has the place place[v], named by their places.

    The last few vertices, the `others`, get none, though paths may run through them.
    """
    count = graph.n - others
    assert count >= 4
    order = ints(graph.n, NONE)
    for v in range(graph.n):
        order[place[v]] = v
    flow, found, path = Flow(graph), Stack(), Stack()
    found_at, length = ints(3 * count, 0), ints(3 * count, 0)
    # Each fan is found by itself, so they are taken in an order that stays in the cache.
    for v in depth_first_order(flow.around):
        i = place[v]
        if i >= count:
            continue
        # One of the first three needs three paths to the next: to its neighbours, and a last step.
        goal = place if i >= 3 else not_next_to(flow.around, order[(i + 1) % 3])
        is_adjacent = i < 3 and goal[v] == 0
        if not is_adjacent and not flow.find_three(v, goal, i if i >= 3 else 1):
            return flow.cut()
        for row in range(3 * i, 3 * i + 3):
            found_at[row] = len(found)
            w = v if is_adjacent else flow.ends.pop()
            while w != v:
                path.append(place[w])
                w = flow.before[w]
            while path:
                found.append(path.pop())
            if i < 3:
                found.append((i + 1) % 3)
            length[row] = len(found) - found_at[row]
    return in_order(stacked(found), found_at, length)


def in_order(found: Ints, found_at: Ints, length: Ints) -> Fans:
    """Lay the paths end to end, in the order of their rows."""
    start, entries = ints(len(length) + 1, 0), ints(len(found), NONE)
    for row in range(len(length)):
        for k in range(length[row]):
            entries[start[row] + k] = found[found_at[row] + k]
        start[row + 1] = start[row] + length[row]
    return Fans(start, entries)


def not_next_to(around: Adjacency, v: int) -> Ints:
    """Return 0 for each neighbour of v, and 1 for any other vertex."""
    marks = ints(len(around.start) - 1, 1)
    for p in range(around.start[v], around.start[v + 1]):
        marks[around.neighbour[p]] = 0
    return marks
