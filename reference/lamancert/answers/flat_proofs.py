"""From a proof to the integers that the verifier's kernel takes."""

from lamancert.algorithms.arrays import Ints, Stack, ints, packed, stacked
from lamancert.algorithms.decide import decide
from lamancert.algorithms.graph import NONE, Edge, Graph
from lamancert.algorithms.results import (
    Circuits,
    Construction,
    Cut,
    Fans,
    Forests,
    Hierarchy,
    Overbraced,
    Proof,
    SingleVertex,
    Stresses,
)
from lamancert.answers.flat_answers import ends_of, first_copies
from lamancert.errors import SelfCheckError
from lamanverify.kernel.edges import mapped_ends
from lamanverify.kernel.flat import (
    BRIDGE,
    CUT,
    GLOBAL,
    HENNEBERG,
    HIERARCHY,
    OVERBRACED,
    RANK,
    SINGLE_VERTEX,
    STRESS,
    TOO_FEW_EDGES,
    CrossEdges,
    FlatCertificate,
    Rows,
)


def flat_proof(proof: Proof) -> FlatCertificate:
    """Return what `decide` has found as a certificate."""
    flat = FlatCertificate()
    take_proof(flat, proof)
    return flat


def take_proof(flat: FlatCertificate, proof: Proof) -> None:
    """Make the certificate that proof. A kind reads only its own fields."""
    if isinstance(proof, Hierarchy):
        flat.kind = HIERARCHY
        take_hierarchy(flat, proof)
    elif isinstance(proof, Overbraced):
        flat.kind, flat.vertices = OVERBRACED, packed(proof.vertices)
    else:
        flat.kind = SINGLE_VERTEX if isinstance(proof, SingleVertex) else TOO_FEW_EDGES


def take_construction(flat: FlatCertificate, construction: Construction) -> None:
    """Make the certificate the steps that a Laman graph has been taken down by."""
    order, joined = construction.order, construction.joined
    start, entries, done = ints(len(order) - 1, 0), ints(3 * len(order), NONE), 0
    for i in range(2, len(order)):
        for slot in range(3 * order[i], 3 * order[i] + 3):
            if slot % 3 < 2 or joined[slot] != NONE:  # the kernel takes the width on trust
                entries[done] = construction.place[joined[slot]]
                done += 1
        start[i - 1] = done
    flat.kind, flat.vertices = HENNEBERG, order
    flat.steps.start, flat.steps.entries = start, entries[:done]


def flat_rank(basis: Graph, braces: list[Edge], cover: list[list[int]]) -> FlatCertificate:
    """Prove the rank from below by a hierarchy, and from above by a cover."""
    added = ends_of(braces)
    flat = flat_braced(braced(basis, added), added, None)
    fill(flat.cover, cover)
    return flat


def braced(basis: Graph, added: Ints) -> Graph:
    """Return the Laman graph of the basis, and then the braces with these ends."""
    ends = Stack()
    for v in basis.ends:
        ends.append(v)
    for v in added:
        ends.append(v)
    return Graph(basis.n, stacked(ends))


def flat_braced(laman: Graph, added: Ints, forests: Forests | None) -> FlatCertificate:
    """Prove the rank from below: the edges of a Laman graph that were not added are independent."""
    flat = FlatCertificate()
    flat.kind = RANK
    flat.rank = flat.basis = laman.m - len(added) // 2
    take_hierarchy(flat, hierarchy_of(laman, forests))
    mapped = mapped_ends(flat.cross_edges, len(flat.cross_edges.u))
    move_last(flat.cross_edges, first_copies(laman.n, added, mapped))
    return flat


def flat_stress(found: Stresses) -> FlatCertificate:
    """Prove the rank, and that the regions hold just the stressed edges."""
    flat = flat_rank(found.basis, found.braces, [])
    flat.kind = STRESS
    fill(flat.regions, found.regions)
    take_circuits(flat, found.circuits, flat.vertices)
    return flat


def flat_global(circuits: Circuits, fans: Fans, place: Ints) -> FlatCertificate:
    """Prove global rigidity. The vertex v is listed at place[v], as the fans need."""
    flat = FlatCertificate()
    flat.kind, flat.vertices = GLOBAL, ints(len(place), NONE)
    for v in range(len(place)):
        flat.vertices[place[v]] = v
    flat.fans.start, flat.fans.entries = fans
    take_circuits(flat, circuits, place)
    return flat


def flat_cut(n: int, cut: Cut) -> FlatCertificate:
    """Prove that removing two vertices disconnects the graph, and list the smaller side."""
    others = set(range(n)).difference(cut.vertices, cut.side)
    side = sorted(others if len(others) < len(cut.side) else cut.side)
    flat = FlatCertificate()
    flat.kind, flat.vertices = CUT, packed(cut.vertices + side)
    return flat


def flat_bridge(n: int, cover: list[list[int]]) -> FlatCertificate:
    """Prove that the edge that is the cover's first set is a bridge."""
    order = cover[0] + [v for v in range(n) if v not in cover[0]]
    place = {v: i for i, v in enumerate(order)}
    flat = FlatCertificate()
    flat.kind, flat.vertices = BRIDGE, packed(order)
    fill(flat.cover, [[place[v] for v in members] for members in cover])
    return flat


def hierarchy_of(graph: Graph, forests: Forests | None) -> Hierarchy:
    """Return the hierarchy of a graph that we have braced to be Laman."""
    proof = decide(graph, forests)
    if not isinstance(proof, Hierarchy):
        raise SelfCheckError("the edges that we took for independent are not")
    return proof


def take_hierarchy(flat: FlatCertificate, hierarchy: Hierarchy) -> None:
    """Let the certificate share the hierarchy's arrays, and list the vertices as they are."""
    flat.vertices = ints(len(hierarchy.leaf), NONE)
    for v in range(len(flat.vertices)):
        flat.vertices[v] = v
    flat.parent, flat.leaf = hierarchy.parent, hierarchy.leaf
    share(flat.cross_edges, hierarchy)


def share(cross: CrossEdges, hierarchy: Hierarchy) -> None:
    """Make these the hierarchy's cross edges."""
    cross.u, cross.v, cross.x, cross.y = hierarchy.u, hierarchy.v, hierarchy.x, hierarchy.y


def move_last(cross: CrossEdges, is_marked: Ints) -> None:
    """Move the marked cross edges to the end."""
    done = 0
    for k in range(len(cross.u)):
        if not is_marked[k]:
            cross.u[done], cross.u[k] = cross.u[k], cross.u[done]
            cross.v[done], cross.v[k] = cross.v[k], cross.v[done]
            cross.x[done], cross.x[k] = cross.x[k], cross.x[done]
            cross.y[done], cross.y[k] = cross.y[k], cross.y[done]
            done += 1


def take_circuits(flat: FlatCertificate, circuits: Circuits, place: Ints) -> None:
    """Give the certificate the circuits, and the one hierarchy that shows them all independent."""
    flat.circuits.start, flat.circuits.entries = circuits.start, ints(len(circuits.vertex), NONE)
    for slot in range(len(circuits.vertex)):
        flat.circuits.entries[slot] = place[circuits.vertex[slot]]
    flat.arcs.start, entries = ints(len(circuits.head) + 1, 0), Stack()
    for a in range(len(circuits.head)):
        if circuits.head[a] != NONE:
            entries.append(circuits.head[a])
        if circuits.earlier[a] != NONE:
            entries.append(circuits.earlier[a])
            entries.append(circuits.tail_slot[a])
            entries.append(circuits.head_slot[a])
        flat.arcs.start[a + 1] = len(entries)
    flat.arcs.entries = stacked(entries)
    if len(circuits.vertex) > 0:
        hierarchy = hierarchy_of(circuits.braced(), None)
        flat.circuit_parent, flat.circuit_leaf = hierarchy.parent, hierarchy.leaf
        share(flat.circuit_edges, hierarchy)


def fill(rows: Rows, lists: list[list[int]]) -> None:
    """Lay the lists end to end."""
    rows.start = ints(len(lists) + 1, 0)
    for r in range(len(lists)):
        rows.start[r + 1] = rows.start[r] + len(lists[r])
    rows.entries = packed([v for members in lists for v in members])
