"""What the stages hand on, and the proofs that they end in."""

from typing import NamedTuple

from lamancert.algorithms.arrays import Ints
from lamancert.algorithms.graph import Edge

CrossEdge = tuple[int, int, int, int]


class Orientation(NamedTuple):
    """The edges other than a-b, directed: first[v] -> v and second[v] -> v, for v not a or b."""

    a: int
    b: int
    first: Ints
    second: Ints


class Forests(NamedTuple):
    """The edges as a red spanning tree and two black trees: each vertex's parent, or NONE."""

    red: list[int]
    black: list[int]


class Hierarchy(NamedTuple):
    """A red-black hierarchy: the paper's T, alpha and beta."""

    parent: list[int | None]
    leaf: list[int]
    cross_edges: list[CrossEdge]


class Overbraced(NamedTuple):
    """k >= 2 vertices that span more than 2k-3 edges."""

    vertices: list[int]


class TooFewEdges:
    """The graph has fewer than 2n-3 edges."""


class SingleVertex:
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
