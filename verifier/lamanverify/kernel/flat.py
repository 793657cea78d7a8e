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
STRESS: Final = 6
GLOBAL: Final = 7
CUT: Final = 8
BRIDGE: Final = 9

# What a certificate can claim of its graph.
LAMAN: Final = 0
NOT_LAMAN: Final = 1
RIGID: Final = 2
NOT_RIGID: Final = 3
REDUNDANTLY_RIGID: Final = 4
NOT_REDUNDANTLY_RIGID: Final = 5
GLOBALLY_RIGID: Final = 6
NOT_GLOBALLY_RIGID: Final = 7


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
    parent        as in the format, with NOBODY at the root; so is `circuit_parent`
    cross_edges   for `rank` and `stress`: the `basis` first ones are the basis, the rest the braces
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
        self.regions: Rows = Rows()
        self.circuits: Rows = Rows()
        self.arcs: Rows = Rows()
        self.circuit_parent: Ints = ints(0, 0)
        self.circuit_leaf: Ints = ints(0, 0)
        self.circuit_edges: CrossEdges = CrossEdges()
        self.fans: Rows = Rows()
