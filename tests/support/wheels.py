"""Right certificates of the kinds that have circuits, made with no builder.

Each circuit is a wheel: a hub, and then its rim in order. A rim of one vertex is a doubled edge.
"""

from itertools import combinations

from lamancert.definitions import firsts, joined, not_closing, slots_of
from lamanverify.strict import flatten
from support.samples import K4, K4_WITH_TAIL, certificate


def braced_strip(order, edges):
    """Return `parent`, `leaf`, and the cross edges of the edges and of the braces that they need.

    The Laman graph joins each vertex of the order to the one before it, and to one earlier still.
    For the place i, node 3i is its leaf, 3i+1 the leaf's parent, and top[i] holds the places to i.
    """
    place = {v: i for i, v in enumerate(order)}
    top = [1, *range(2, 3 * len(order) - 1, 3)]
    parent = [None] * (3 * len(order) - 1)
    for i in range(len(order)):
        parent[3 * i] = 3 * i + 1
        if i > 0:
            parent[3 * i + 1] = parent[top[i - 1]] = top[i]

    def cross_edge(u, v):
        i, j = sorted((place[u], place[v]))
        return [order[i], order[j], 0 if j == 1 else 3 * i + 1 if i == j - 1 else top[j - 2], 3 * j]

    given = {(max(place[u], place[v]), abs(place[u] - place[v]) == 1) for u, v in edges}
    braces = [(order[j - 1], order[j]) for j in range(1, len(order)) if (j, True) not in given]
    braces += [(order[0], order[j]) for j in range(2, len(order)) if (j, False) not in given]
    leaf = [3 * place[v] for v in range(len(order))]
    return parent, leaf, [cross_edge(*e) for e in edges], [cross_edge(*e) for e in braces]


def wheels(circuits, virtual=()):
    """Return the circuits' five fields. `virtual` maps an arc's number to an earlier circuit."""
    vertex, slots, arcs, order = joined(circuits), slots_of(circuits), [], []
    for hub, *rim in slots:
        following = [*rim[1:], rim[0]] if rim[1:] else [hub]
        arcs += [[], [], *([head] for s in following for head in (hub, s))]
        order += [hub, *rim[1:], rim[0]]
    for a in virtual:
        arcs[a] += [virtual[a], None, None]
    first = firsts(circuits, arcs)
    for a in virtual:
        region = joined(slots[first[virtual[a]] : virtual[a] + 1])
        ends = vertex[a // 2], vertex[arcs[a][0]]
        arcs[a][2:] = (next(s for s in region if vertex[s] == v) for v in ends)
    opened = not_closing(circuits, arcs)
    parent, leaf, edges, braces = braced_strip(order, opened) if order else ([], [], [], [])
    hierarchy = {"circuit_parent": parent, "circuit_leaf": leaf, "circuit_edges": edges + braces}
    return {"circuits": circuits, "arcs": arcs, **hierarchy}


def ranked(n, basis):
    """Return the fields that prove the rank to be at least the length of the basis."""
    parent, leaf, basis, braces = braced_strip(range(n), basis)
    fields = {"vertices": list(range(n)), "rank": len(basis), "parent": parent, "leaf": leaf}
    return {**fields, "basis": basis, "braces": braces}


def stress(n, basis, regions, circuits, virtual=()):
    return certificate("stress", **ranked(n, basis), regions=regions, **wheels(circuits, virtual))


def globally_rigid(fans, circuits, virtual=()):
    vertices = list(range(len(fans) // 3))
    return certificate("globally-rigid", vertices=vertices, **wheels(circuits, virtual), fans=fans)


def as_flat(document):
    """Return the certificate as the kernel takes it. Its labels are the graph's own numbers."""
    return flatten.flatten(document, document.get("vertices", []))


def strip(n):
    """A Laman graph: each vertex is joined to the two before it."""
    return [(u, v) for v in range(n) for u in (v - 2, v - 1) if u >= 0]


# Each sample is n, the edges and a right certificate.

TAILED = 5, K4_WITH_TAIL, stress(5, [*strip(4), (3, 4)], [[0, 1, 2, 3]], [[0, 1, 2, 3]])

TRIPLED = (
    3,
    [(0, 1)] * 2 + [(1, 2)] * 3,
    stress(3, [(0, 1), (1, 2)], [[0, 1], [2, 1]], [[0, 1], [1, 2], [2, 1]], {11: 1}),
)
"""Two regions. The third circuit has a virtual arc, and absorbs the second."""

TRIANGLE_FANS = [[1]] * 3 + [[2]] * 3 + [[0]] * 3
COMPLETE = 4, K4, globally_rigid([*TRIANGLE_FANS, [0], [1], [2]], [[0, 1, 2, 3]])

K5_LESS_ONE = (
    5,
    list(combinations(range(5), 2))[1:],
    globally_rigid(
        [[2, 1], [3, 1], [4, 1], *TRIANGLE_FANS[3:], [0], [4, 1], [2], [0], [1], [3]],
        [[1, 2, 3, 4], [0, 2, 3, 4]],
        {11: 0, 13: 0, 15: 0},
    ),
)
"""The vertices 0 and 1 are not adjacent. The second wheel's rim is virtual."""

HINGED = (
    6,
    [*K4, (2, 4), (2, 5), (3, 4), (3, 5), (4, 5)],
    certificate("cut", vertices=[2, 3, 0, 1]),
)

EARED = (
    5,
    [(0, 1), (0, 2), *combinations(range(1, 5), 2)],
    certificate("bridge", vertices=list(range(5)), cover=[[0, 1], [0, 2], [1, 2, 3, 4]]),
)


def cones(n):
    """A globally rigid graph with three hubs. Each K4 on them absorbs the one before."""
    edges = [(u, v) for v in range(n) for u in range(min(v, 3))]
    circuits = [[v, 0, 1, 2] for v in range(3, n)]
    virtual = {8 * c + a: c - 1 for c in range(1, n - 3) for a in (3, 5, 7)}
    return n, edges, globally_rigid(TRIANGLE_FANS + [[0], [1], [2]] * (n - 3), circuits, virtual)


def doubled_star(n):
    """Two hubs, whose edge has n copies, each lie in half of the regions."""
    tree = [(0, 1), (1, 2), *((v % 2, v) for v in range(3, n))]
    sets = list(map(list, tree))
    return n, tree * 2 + [(0, 1)] * n, stress(n, tree, sets, sets)
