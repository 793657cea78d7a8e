"""The certificates of the kinds `supported` and `supported-stress`."""

from lamancert.algorithms.arrays import ints, packed
from lamancert.algorithms.forests.orientation import orient
from lamancert.algorithms.forests.spanning_trees import two_spanning_trees
from lamancert.algorithms.graph import Edge, Graph
from lamancert.algorithms.results import Analysis, Forests, Orientation, Stresses
from lamancert.algorithms.supports import moving_vertices, owner
from lamancert.answers.flat_answers import ends_of, names_of
from lamancert.answers.flat_proofs import braced, fill, flat_braced, take_circuits
from lamancert.errors import SelfCheckError
from lamanverify.kernel.flat import SUPPORTED, SUPPORTED_STRESS, CrossEdges, FlatCertificate, Rows
from lamanverify.kernel.question import count_reactions
from lamanverify.kernel.supported import grounded


def grounded_graph(graph: Graph, held: list[int]) -> Graph:
    """Return the graph that the kernel will derive: the joints, and after them the ground."""
    reactions = packed(held)
    size = graph.n + 2 + count_reactions(reactions)
    return Graph(size, grounded(graph.n, graph.ends, reactions))


def flat_supported(n: int, found: Analysis) -> FlatCertificate:
    """Prove the rank of the grounded graph of n joints, and which of them move."""
    flat = with_moving(n, found.basis, found.braces)
    flat.kind = SUPPORTED
    # The members of a component are sorted, and only that of the ground has two of its vertices.
    first = [members[len(members) - 2] >= n for members in found.components].index(True)
    components = found.components
    fill(flat.cover, [components[first], *components[:first], *components[first + 1 :]])
    return flat


def flat_supported_stress(n: int, whole: Graph, found: Stresses) -> FlatCertificate:
    """Prove that too, and that the regions hold just the stressed edges."""
    flat = with_moving(n, found.basis, found.braces)
    flat.kind = SUPPORTED_STRESS
    moves = ints(whole.n, 0)
    for v in flat.moving:
        moves[v] = 1
    cover = [[v for v in range(whole.n) if not moves[v]]]
    for region in found.regions:
        if any([moves[v] for v in region]):  # noqa: C419 (Cython types no generator)
            cover.append(region)
    is_stressed = found.is_stressed
    for k in range(whole.m):
        u, v = whole.ends[2 * k], whole.ends[2 * k + 1]
        if (moves[u] or moves[v]) and not is_stressed[k]:
            cover.append([u, v])
    fill(flat.cover, cover)
    fill(flat.regions, found.regions)
    take_circuits(flat, found.circuits, names_of(flat))
    return flat


def with_moving(n: int, basis: Graph, braces: list[Edge]) -> FlatCertificate:
    """Prove the rank from below. The orientation that this needs also shows what moves."""
    added, ground_edge = ends_of(braces), 0
    while min(basis.ends[2 * ground_edge], basis.ends[2 * ground_edge + 1]) < n:
        ground_edge += 1
    laman = braced(basis, added)
    arcs = orient(laman, ground_edge)
    forests = two_spanning_trees(arcs) if isinstance(arcs, Orientation) else arcs
    if not isinstance(forests, Forests):
        raise SelfCheckError("the edges that we took for independent are not")
    assert isinstance(arcs, Orientation)
    flat = flat_braced(laman, added, forests)
    flat.vertices, flat.moving = flat.vertices[:n], moving_vertices(arcs, added)
    put_owners_first(flat.cross_edges, arcs)
    return flat


def put_owners_first(cross: CrossEdges, arcs: Orientation) -> None:
    """Turn each cross edge so that its owner is its first end."""
    for k in range(len(cross.u)):
        if owner(arcs, cross.u[k], cross.v[k]) != cross.u[k]:
            cross.u[k], cross.v[k] = cross.v[k], cross.u[k]
            cross.x[k], cross.y[k] = cross.y[k], cross.x[k]


def joint_sets(flat: FlatCertificate, rows: Rows) -> list[list[int]]:
    """Return the joints of each row that has two or more, the largest set first."""
    sets = []
    for r in range(len(rows.start) - 1):
        joints = []
        for i in range(rows.start[r], rows.start[r + 1]):
            if rows.entries[i] < len(flat.vertices):
                joints.append(flat.vertices[rows.entries[i]])
        if len(joints) > 1:
            sets.append(joints)
    sets.sort(key=len, reverse=True)
    return sets
