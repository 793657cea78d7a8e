"""Right certificates of the kinds that speak of supports, coordinates and anchors.

Only the hierarchies and circuits come from a builder, which is that of the kind `stress`. It
cannot run once a mutation trial has reloaded the kernel, so tests make their samples on import.
"""

from typing import NamedTuple

import lamancert
from lamancert.definitions import anchor_edges, grounded_graph, pairs, rigidity_matrix
from lamanverify.strict.structure import fields
from lamanverify.strict.structure.posing import Structure
from lamanverify.strict.text_graph import TextGraph
from support.packing import ends_of
from support.samples import EDGE, K4, TRIANGLE, certificate, flat, fresh
from support.wheels import COMPLETE, HINGED, TRIANGLE_FANS, cones, strip, wheels

CIRCUITS = "circuits", "arcs", "circuit_parent", "circuit_leaf", "circuit_edges"
STRESS = "supported-stress"


class Posed(NamedTuple):
    """A graph, the arrays of its question, and a certificate. A vertex's label is its number."""

    n: int
    edges: list
    certificate: dict
    held: list = ()
    xy: list = ()
    toward: list = ()
    anchors: list = ()

    def changed(self, **changes):
        return self._replace(certificate={**self.certificate, **changes})

    def structure(self):
        graph = TextGraph([str(v) for v in range(self.n)], flat(self.edges))
        return Structure(graph, *map(list, (self.held, self.xy, self.toward, self.anchors)))

    def flat(self):
        return fields.flatten_structure(self.certificate, self.certificate["vertices"])

    def arguments(self):
        """Return what the kernel's entry point takes before the claim."""
        return self.n, ends_of(self.edges), self.structure().question(), self.flat()

    def renamed(self, names):
        """Return the same structure, in which the vertex v has become names[v]."""

        def moved(values, width):
            rows = [values[width * v : width * v + width] for v in range(self.n)]
            return flat(rows[names.index(v)] for v in range(self.n))

        return Posed(
            self.n,
            [(names[u], names[v]) for u, v in self.edges],
            {**self.certificate, "vertices": names},
            *(moved(self.held, 1), moved(self.xy, 2), moved(self.toward, 2)),
            [names[v] for v in self.anchors],
        )


def stress_of(n, edges):
    document = lamancert.stress(edges, range(n), repeated="keep").certificate.to_dict()
    assert document["vertices"] == list(range(n))
    return document


def braced(n, basis):
    """Return the fields that prove a rank. Each edge of the basis keeps its first end first."""
    found = stress_of(n, basis)
    assert found["rank"] == len(basis)
    rows = {(u, v): [u, v, x, y] for u, v, x, y in found["basis"]}
    rows |= {(v, u): [v, u, y, x] for u, v, x, y in found["basis"]}
    kept = {field: found[field] for field in ("rank", "parent", "leaf", "braces")}
    return {**kept, "basis": [rows[edge] for edge in basis]}


# Supports


def supported(edges, held, moving=(), sets=(), spare=0, kind="supported"):
    """The last `spare` bars are not in the basis. `sets` is the cover after its first set."""
    n = len(held)
    size, whole = grounded_graph(n, flat(edges), held)
    proof = braced(size, pairs(whole)[: len(whole) // 2 - spare])
    if kind == "supported-stress":
        found = stress_of(size, pairs(whole))
        proof |= {field: found[field] for field in ("regions", *CIRCUITS)}
    cover = [[v for v in range(size) if v not in moving], *sets]
    document = certificate(kind, vertices=list(range(n)), **proof, cover=cover, moving=moving)
    return Posed(n, edges, document, held)


def chain(n):
    """A strip of triangles swings about a pin at the joint 0. Each joint owns its two bars."""
    edges = [(v, u) for u, v in strip(n)]
    return supported(edges, [2] + [0] * (n - 1), list(range(1, n)), [list(range(n))])


def truss(n, kind="supported"):
    """The strip stands on a pin and a roller."""
    return supported(strip(n), [2, *[0] * (n - 2), 1], kind=kind)


def pinned_strip(n):
    """Each joint of the strip is pinned, so all its bars are spare."""
    return supported(strip(n), [2] * n, spare=2 * n - 3, kind=STRESS)


BEAM = truss(2)
STRESSED_BEAM = truss(2, STRESS)
SWING = chain(3)
TAUT = pinned_strip(2)
DOUBLED_SWING = supported([(1, 0)] * 2, [2, 0], [1], [[0, 1]], spare=1, kind=STRESS)


# Coordinates


def plan_for(matrix, modulus):
    """Each row solves for the first unknown that it has left. The rows must be independent."""
    order, inverses, solved, met = [], [], [], []
    for dense in matrix:
        row = {u: x % modulus for u, x in enumerate(dense) if x % modulus}
        for u, solution in zip(order, solved):
            if row.get(u, 0) % modulus:
                for w, x in solution.items():
                    row[w] = row.get(w, 0) + row[u] * x
        met.append(row)
        left = {u: x for u, x in row.items() if x % modulus and u not in order}
        order.append(min(left))
        inverses.append(pow(-left.pop(order[-1]), -1, modulus))
        solved.append({u: x * inverses[-1] % modulus for u, x in left.items()})
    step = {u: k for k, u in enumerate(order)}
    pattern = [sorted(step[u] for u in row if u in step) for row in met]
    return {"modulus": modulus, "order": order, "inverses": inverses, "pattern": pattern}


def placed(edges, xy, held=(), toward=(), flexes=(), stresses=(), steps=None, modulus=101):
    """A flex maps unknowns to speeds, and a self-stress maps rows to forces."""
    n = len(xy) // 2
    held, toward = held or [0] * n, toward or [0] * (2 * n)
    matrix = rigidity_matrix(flat(edges), held, xy, toward)
    document = certificate(
        "placed",
        vertices=list(range(n)),
        bars=edges,
        **plan_for(matrix[: len(matrix) - len(stresses) if steps is None else steps], modulus),
        flexes=len(flexes),
        movers=[[f for f, flex in enumerate(flexes) if u in flex] for u in range(2 * n)],
        speeds=[flex[u] for u in range(2 * n) for flex in flexes if u in flex],
        stresses=[list(stress) for stress in stresses],
        forces=flat(stress.values() for stress in stresses),
    )
    return Posed(n, edges, document, held, fresh(xy), toward)


def zigzag(n):
    """A strip of triangles, with no support."""
    return placed(strip(n), flat((v + 3, 5 + 2 * (v % 2)) for v in range(n)))


def line(n):
    """That strip in one line: each joint but two can move across it, and each triangle is taut."""
    edges = [(v - 1, v) for v in range(1, n)] + [(v - 2, v) for v in range(2, n)]
    flexes = [{2 * v + 1: 1} for v in range(2, n)]
    stresses = [{v + 1: 2, v + 2: 2, n + v: -1} for v in range(2, n)]
    return placed(edges, flat((v, 0) for v in range(n)), flexes=flexes, stresses=stresses)


FREE = placed(TRIANGLE, [3, 7, 8, 5, 14, 11])
ROOF = placed(TRIANGLE, [3, 7, 8, 5, 14, 11], [0, 1, 2], [0, 0, 5, 3, 0, 0])
SAGGING = placed(
    [(0, 1), (2, 1)],
    [1, 1, 4, 3, 10, 7],
    [2, 0, 2],
    flexes=[{2: 2, 3: -3}],
    stresses=[{0: 6, 1: 4, 2: -6, 3: -4, 4: 2, 5: 1}],
)
"""The middle joint is in line with the two pins."""


# Anchors


def located(n, edges, count, cover, spare=(), gates=(), fans=(), circuits=None, anchors=3):
    """The `spare` edges are not in the basis."""
    basis = [edge for edge in dict.fromkeys(anchor_edges(anchors) + edges) if edge not in spare]
    proof = {**braced(n, basis), "cover": cover, "located": count, "gates": gates, "fans": fans}
    document = certificate("located", vertices=list(range(n)), **proof, **circuits or wheels([]))
    return Posed(n, edges, document, anchors=list(range(anchors)))


def trilaterated(n):
    """Each other node has its distances to the three anchors."""
    _, edges, proof = cones(n)
    basis = [(u, v) for u, v in edges if u < 2]
    document = {**proof, "kind": "located", **braced(n, basis), "cover": [list(range(n))]}
    return Posed(n, edges[3:], fresh({**document, "located": n, "gates": []}), anchors=[0, 1, 2])


def winged(n):
    """The node 3 is located. The later ones are a wheel that can flip over the edge 2-3."""
    rim = [(v, v + 1) for v in range(3, n - 1)] + [(3, n - 1)]
    edges = [(0, 3), (1, 3), *((2, v) for v in range(3, n)), *rim]
    circuits = wheels([[0, 1, 2, 3], list(range(2, n))], {10: 0})
    gates, fans = [[2, 3]] * (n - 4), COMPLETE[2]["fans"]
    return located(n, edges, 4, [list(range(n))], [(2, 3), (3, n - 1)], gates, fans, circuits)


FIXED = trilaterated(4)
LOOSE = located(4, [(3, 0), (1, 3)], 3, [[0, 1, 2], [0, 3], [1, 3]])
WING = located(
    7,
    [*winged(6).edges, (6, 0), (5, 6)],
    4,
    [list(range(6)), [0, 6], [5, 6]],
    [(2, 3), (3, 5)],
    [[2, 3]] * 2,
    COMPLETE[2]["fans"],
    {field: winged(6).certificate[field] for field in CIRCUITS},
)
"""The node 6 is rigidly attached, but outside the region."""
DETOUR = located(
    6,
    [edge for edge in HINGED[1] if edge not in (*TRIANGLE, (2, 3))],
    4,
    [list(range(6))],
    gates=[[2, 3]] * 2,
    fans=[*TRIANGLE_FANS, [0], [1], [4, 2]],
    spare=[(4, 5)],
    circuits={
        field: stress_of(6, [edge for edge in HINGED[1] if edge != (2, 3)])[field]
        for field in CIRCUITS
    },
)
"""The third path of the node 3 leads through a node that is not located."""


class Case(NamedTuple):
    posed: Posed
    proves: str
    message: str
    facts: dict


def of_frame(flexes, stresses, moving, stressed):
    bars = stressed and [[str(u), str(v)] for u, v in stressed]
    return {"flexes": flexes, "stresses": stresses, "moving": moving, "stressed_edges": bars}


def of_supports(freedom, redundancies, *moving):
    return {"degrees_of_freedom": freedom, "redundancies": redundancies, "moving": list(moving)}


HELD = "0 degrees of freedom, 0 moving joints)"
POSED_CASES = [
    Case(
        BEAM,
        "laman rigid",
        f"statically determinate, held (2 joints, 1 bar; pin at 0 and roller at 1; {HELD}",
        of_supports(0, 0),
    ),
    Case(
        supported(EDGE, [2, 2], spare=1),
        "not-laman rigid",
        f"not statically determinate, held (2 joints, 1 bar; pins at 0, 1; {HELD}",
        of_supports(0, 1),
    ),
    Case(
        SWING,
        "not-laman not-rigid",
        "not statically determinate, not held"
        " (3 joints, 3 bars; pin at 0; 1 degree of freedom, 2 moving joints)",
        of_supports(1, 0, "1", "2"),
    ),
    Case(
        STRESSED_BEAM,
        "laman rigid not-redundantly-rigid",
        f"statically determinate, held, not redundantly rigid"
        f" (2 joints, 1 bar; pin at 0 and roller at 1; {HELD}",
        of_supports(0, 0),
    ),
    Case(
        TAUT,
        "not-laman rigid redundantly-rigid",
        f"not statically determinate, held, redundantly rigid"
        f" (2 joints, 1 bar; pins at 0, 1; {HELD}",
        of_supports(0, 1),
    ),
    Case(
        DOUBLED_SWING,
        "not-laman not-rigid not-redundantly-rigid",
        "not statically determinate, not held, not redundantly rigid"
        " (2 joints, 2 bars; pin at 0; 1 degree of freedom, 1 moving joint)",
        of_supports(1, 1, "1"),
    ),
    Case(
        FREE,
        "infinitesimally-rigid",
        "infinitesimally rigid"
        " (3 joints, 3 bars; no supports; 0 first-order flexes, 0 self-stresses)",
        of_frame(0, 0, [], []),
    ),
    Case(
        ROOF,
        "infinitesimally-rigid",
        "infinitesimally rigid"
        " (3 joints, 3 bars; pin at 2 and roller at 1; 0 first-order flexes, 0 self-stresses)",
        of_frame(0, 0, [], []),
    ),
    Case(
        SAGGING,
        "not-infinitesimally-rigid",
        "not infinitesimally rigid"
        " (3 joints, 2 bars; pins at 0, 2; 1 first-order flex, 1 self-stress)",
        of_frame(1, 1, ["1"], SAGGING.edges),
    ),
    Case(
        line(4).changed(flexes=0, movers=[[]] * 8, speeds=[]),
        "not-infinitesimally-rigid",
        "not infinitesimally rigid"
        " (4 joints, 5 bars; no supports; 2 first-order flexes, 2 self-stresses)",
        of_frame(2, 2, None, line(4).edges),
    ),
    Case(
        placed(EDGE, [0, 0, 1, 2], [2, 0], steps=1),
        "not-infinitesimally-rigid",
        "not infinitesimally rigid"
        " (2 joints, 1 bar; pin at 0; 1 to 3 first-order flexes, 0 to 2 self-stresses)",
        of_frame(None, None, None, None),
    ),
    Case(
        FIXED,
        "all-located",
        "all located (4 nodes, 3 distances, 3 anchors; 4 nodes are located)",
        {"located": [*"0123"]},
    ),
    Case(
        located(4, [], 4, [[0, 1, 2, 3]], K4[-1:], anchors=4),
        "all-located",
        "all located (4 nodes, 0 distances, 4 anchors; 4 nodes are located)",
        {"located": [*"0123"]},
    ),
    Case(
        LOOSE,
        "not-all-located",
        "not all located (4 nodes, 2 distances, 3 anchors; 3 nodes are located)",
        {"located": [*"012"]},
    ),
    Case(
        WING,
        "not-all-located",
        "not all located (7 nodes, 10 distances, 3 anchors; 4 nodes are located)",
        {"located": [*"0123"]},
    ),
    Case(
        DETOUR,
        "not-all-located",
        "not all located (6 nodes, 7 distances, 3 anchors; 4 nodes are located)",
        {"located": [*"0123"]},
    ),
]
