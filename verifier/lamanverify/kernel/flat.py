"""A certificate as the kernel takes it: nothing but integers, of which nothing is assumed."""

from typing import Final

from lamanverify.kernel.arrays import Ints, ints

# The kinds of certificate.
HIERARCHY: Final = 0
SINGLE_VERTEX: Final = 1
HENNEBERG: Final = 2
TOO_FEW_EDGES: Final = 3
OVERBRACED: Final = 4
RANK: Final = 5

# What a certificate can claim of its graph.
LAMAN: Final = 0
NOT_LAMAN: Final = 1


class CrossEdges:
    """The paper's beta: cross edge k maps the edge u[k]-v[k] to the nodes x[k] and y[k]."""

    def __init__(self) -> None:
        self.u: Ints = ints(0, 0)
        self.v: Ints = ints(0, 0)
        self.x: Ints = ints(0, 0)
        self.y: Ints = ints(0, 0)


class Rows:
    """Lists of any lengths, end to end: row r is entries[start[r]:start[r + 1]]."""

    def __init__(self) -> None:
        self.start: Ints = ints(1, 0)
        self.entries: Ints = ints(0, 0)


class FlatCertificate:
    """The fields of all kinds. Each kind reads its own, and the others stay empty.

    vertices      the graph's vertex for each label that is listed, or NOBODY if it has none
    parent        as in the format, with NOBODY at the root
    cross_edges   of a `rank` certificate: the `basis` first ones are its basis, the rest its braces
    """

    def __init__(self) -> None:
        self.kind: int = HIERARCHY
        self.vertices: Ints = ints(0, 0)
        self.parent: Ints = ints(0, 0)
        self.leaf: Ints = ints(0, 0)
        self.cross_edges: CrossEdges = CrossEdges()
        self.steps: Rows = Rows()
        self.rank: int = 0
        self.basis: int = 0
        self.cover: Rows = Rows()
