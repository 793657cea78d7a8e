"""What the stages hand on, and the proofs that they end in."""

from typing import NamedTuple

from lamancert.algorithms.arrays import Ints, Stack, ints, packed, stacked, unpacked
from lamancert.algorithms.graph import NONE, Edge, Graph

CrossEdge = tuple[int, int, int, int]


class Orientation:
    """The edges other than a-b, directed: first[v] -> v and second[v] -> v, for v not a or b."""

    def __init__(self, n: int, a: int, b: int) -> None:
        self.a: int = a
        self.b: int = b
        self.first: Ints = ints(n, NONE)
        self.second: Ints = ints(n, NONE)


class Forests:
    """The edges as a red spanning tree and two black trees: each vertex's parent, or NONE."""

    def __init__(self, n: int) -> None:
        self.n: int = n
        self.red: Ints = ints(n, NONE)
        self.black: Ints = ints(n, NONE)

    @staticmethod
    def of(red: list[int], black: list[int]) -> "Forests":
        """Return the forests with these parents."""
        forests = Forests(len(red))
        forests.red, forests.black = packed(red), packed(black)
        return forests

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle lists, which either build can load."""
        return Forests.of, (unpacked(self.red), unpacked(self.black))


class Hierarchy:
    """A red-black hierarchy: the paper's T, alpha and beta.

    parent[x]                the parent of the node x, and NONE at the root
    leaf[v]                  the node of the vertex v
    u[k], v[k], x[k], y[k]   cross edge k maps the edge u-v to the nodes x and y
    """

    def __init__(self, n: int, m: int) -> None:
        self.parent: Ints = ints(3 * n - 1, NONE)
        self.leaf: Ints = ints(n, NONE)
        self.u: Ints = ints(m, NONE)
        self.v: Ints = ints(m, NONE)
        self.x: Ints = ints(m, NONE)
        self.y: Ints = ints(m, NONE)

    def cross_edges(self) -> list[CrossEdge]:
        """Return each cross edge as (u, v, x, y)."""
        return list(zip(unpacked(self.u), unpacked(self.v), unpacked(self.x), unpacked(self.y)))


class Overbraced(NamedTuple):
    """k >= 2 vertices that span more than 2k-3 edges."""

    vertices: list[int]


class TooFewEdges(NamedTuple):
    """The graph has fewer than 2n-3 edges."""


class SingleVertex(NamedTuple):
    """The graph is one vertex, which is Laman by convention."""


class Cycle(NamedTuple):
    """The vertices around a cycle, in what should have been a forest."""

    vertices: list[int]


class Construction:
    """A Henneberg construction, as far as it has been found from its last step backwards.

    order      first the vertices that are `left`, and then those that the steps add
    place[v]   where v is in `order`
    joined     at 3v, the vertices p, q and r to which v is joined. A step of type II also removes
               the edge p-q. In one of type I, r is NONE.
    """

    def __init__(self, n: int) -> None:
        self.left: int = n
        self.order: Ints = ints(n, NONE)
        self.place: Ints = ints(n, NONE)
        self.joined: Ints = ints(3 * n, NONE)

    def undo(self, v: int, p: int, q: int, r: int) -> None:
        """Note the step that adds v, before all those noted so far."""
        self.left -= 1
        self.order[self.left], self.place[v] = v, self.left
        self.joined[3 * v], self.joined[3 * v + 1] = min(p, q), max(p, q)
        self.joined[3 * v + 2] = r

    def list_the_rest(self) -> None:
        """Give the vertices that are left their places."""
        i = 0
        for v in range(len(self.order)):
            if self.place[v] < self.left:
                self.order[i], self.place[v] = v, i
                i += 1

    def go_on_with(self, inner: "Construction") -> None:
        """Undo further steps, which know the vertices that are left by their places."""
        name = ints(self.left, NONE)
        for i in range(self.left):
            name[i] = self.order[i]
            self.place[name[i]] = NONE
        for i in reversed(range(inner.left, len(name))):
            v = inner.order[i]
            p, q, r = inner.joined[3 * v], inner.joined[3 * v + 1], inner.joined[3 * v + 2]
            self.undo(name[v], name[p], name[q], NONE if r == NONE else name[r])
        for i in range(inner.left):
            self.order[i] = name[inner.order[i]]
            self.place[self.order[i]] = i

    def steps(self) -> list[tuple[int, ...]]:
        """Return each step as the places of p and q, and of r if it has one."""
        found = []
        for v in unpacked(self.order)[self.left :]:
            joined = unpacked(self.joined[3 * v : 3 * v + 3])
            found.append(tuple([self.place[w] for w in joined if w != NONE]))
        return found


class Analysis(NamedTuple):
    """A graph's place in the rigidity matroid. `basis` and `braces` make up a Laman graph."""

    basis: Graph
    redundant: list[Edge]
    braces: list[Edge]
    components: list[list[int]]
    circuit: list[Edge]


class Circuits:
    """Circuits as the certificate format has them. A position in `vertex` is a slot.

    start[c]     the first slot of the circuit c
    is_last[c]   whether no later circuit absorbs its region
    head[a]      where the arc a leads from the slot a // 2, or NONE if that is a first slot
    earlier[a]   for a virtual arc, the circuit in whose region tail_slot[a] and head_slot[a] lie
    """

    def __init__(self, count: int, slots: int) -> None:
        self.start: Ints = ints(count + 1, 0)
        self.is_last: Ints = ints(count, 0)
        self.vertex: Ints = ints(slots, NONE)
        self.head: Ints = ints(2 * slots, NONE)
        self.earlier: Ints = ints(2 * slots, NONE)
        self.tail_slot: Ints = ints(2 * slots, NONE)
        self.head_slot: Ints = ints(2 * slots, NONE)

    def braced(self) -> Graph:
        """Return a Laman graph on the slots: the circuits less their closing arcs, in a chain."""
        ends = Stack()
        for c in range(len(self.is_last)):
            low = self.start[c]
            for a in range(2 * low + 3, 2 * self.start[c + 1]):
                ends.append(a // 2)
                ends.append(self.head[a])
            if c > 0:  # three bars hold one rigid body to another
                before = self.start[c - 1]
                for end in before, low, before, low + 1, before + 1, low + 1:
                    ends.append(end)
        return Graph(len(self.vertex), stacked(ends))


class Stresses(NamedTuple):
    """Which of a graph's edges lie in circuits. `basis` and `braces` make up a Laman graph."""

    basis: Graph
    braces: list[Edge]
    is_stressed: list[bool]
    regions: list[list[int]]
    circuits: Circuits


class Fans(NamedTuple):
    """Three paths from each vertex, less their starts: path k is entries[start[k]:start[k + 1]]."""

    start: Ints
    entries: Ints


class Cut(NamedTuple):
    """At most two vertices that part `side` from the rest of the graph."""

    vertices: list[int]
    side: list[int]


Proof = Hierarchy | Overbraced | TooFewEdges | SingleVertex
