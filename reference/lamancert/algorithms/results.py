"""What the stages hand on, and the proofs that they end in."""

from typing import NamedTuple

from lamancert.algorithms.arrays import Ints, ints, packed, unpacked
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


class Construction(NamedTuple):
    """A Henneberg construction: the vertices in order, and a step for each after the first two.

    A step names earlier vertices by their place in `order`. (i, j) joins the new vertex to both;
    (i, j, l) joins it to all three and removes the edge i-j.
    """

    order: list[int]
    steps: list[tuple[int, ...]]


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
        ends: list[int] = []
        for c in range(len(self.is_last)):
            low = self.start[c]
            for a in range(2 * low + 3, 2 * self.start[c + 1]):
                ends.append(a // 2)
                ends.append(self.head[a])
            if c > 0:  # three bars hold one rigid body to another
                before = self.start[c - 1]
                ends += (before, low, before, low + 1, before + 1, low + 1)
        return Graph(len(self.vertex), ends)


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
