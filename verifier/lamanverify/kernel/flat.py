"""A certificate as the kernel takes it: nothing but integers, of which nothing is assumed."""

from typing import Final

from lamanverify.kernel.arrays import Ints, ints
from lamanverify.kernel.big import Big, Bigs, bigs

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
SUPPORTED: Final = 10
SUPPORTED_STRESS: Final = 11
PLACED: Final = 12
LOCATED: Final = 13

# What a certificate can claim of its graph.
LAMAN: Final = 0
NOT_LAMAN: Final = 1
RIGID: Final = 2
NOT_RIGID: Final = 3
REDUNDANTLY_RIGID: Final = 4
NOT_REDUNDANTLY_RIGID: Final = 5
GLOBALLY_RIGID: Final = 6
NOT_GLOBALLY_RIGID: Final = 7

# What it can claim of a frame at its coordinates, and of a network with its anchors.
INFINITESIMALLY_RIGID: Final = 8
NOT_INFINITESIMALLY_RIGID: Final = 9
ALL_LOCATED: Final = 10
NOT_ALL_LOCATED: Final = 11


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


class Elimination:
    """Step k solves for the unknown order[k]. Its pattern is the steps that its row ever holds."""

    def __init__(self) -> None:
        self.modulus: Big = 0
        self.order: Ints = ints(0, 0)
        self.inverses: Bigs = bigs(0, 0)
        self.pattern: Rows = Rows()


class Placed:
    """The fields of the kind `placed`.

    bars       the ends of the bars, in the order of their rows
    movers     for each unknown, the flexes that move it; `speeds` says how fast, entry by entry
    stresses   for each self-stress, the rows that carry it; `forces` says how much, entry by entry
    """

    def __init__(self) -> None:
        self.bars: Ints = ints(0, 0)
        self.plan: Elimination = Elimination()
        self.flexes: int = 0
        self.movers: Rows = Rows()
        self.speeds: Bigs = bigs(0, 0)
        self.stresses: Rows = Rows()
        self.forces: Bigs = bigs(0, 0)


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
        self.moving: Ints = ints(0, 0)
        self.located: int = 0
        self.gates: Rows = Rows()
        self.placed: Placed = Placed()
