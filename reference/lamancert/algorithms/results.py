"""What the stages hand on, and the proofs that they end in."""

from typing import NamedTuple

from lamancert.algorithms.arrays import Ints, ints, packed, unpacked
from lamancert.algorithms.graph import NONE, Edge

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

    basis: list[Edge]
    redundant: list[Edge]
    braces: list[Edge]
    components: list[list[int]]
    circuit: list[Edge]


Proof = Hierarchy | Overbraced | TooFewEdges | SingleVertex
