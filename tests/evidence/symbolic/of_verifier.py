"""Properties of the verifier. None may raise, whatever the integers."""

from itertools import combinations

from evidence.symbolic.unknowns import UNBOUNDED, Int, ints, pick, rows
from lamanverify.kernel import (
    circuits,
    claims,
    counts,
    edges,
    entry,
    global_rigidity,
    henneberg,
    matching,
    rank,
    stress,
    trees,
)
from lamanverify.kernel import hierarchy as rules
from lamanverify.kernel.arrays import NOBODY
from lamanverify.kernel.question import Question
from lamanverify.strict import judge
from lamanverify.strict.flatten import flatten
from lamanverify.strict.text_graph import TextGraph
from support import wheels
from support.claims import CASES, WORDS
from support.docstring_contracts import KERNEL, Contract, with_contracts
from support.packing import braced_basis, cross, hierarchy_arrays, parents, rows_of
from support.samples import (
    EDGE,
    K4,
    K4_WITH_TAIL,
    SHAPES_4,
    SHAPES_5,
    TRIANGLE,
    flat,
    hierarchy,
    tree,
)

CONTRACTS = {
    function: Contract(function)
    for module in [*KERNEL, judge]
    for function in with_contracts(module).values()
}
PARENT, LEAF, CROSS_EDGES = hierarchy(((0, 1), 2), TRIANGLE)
PATH = TRIANGLE[1:]
DOUBLED = [(1, 2), (2, 1), (0, 1)]


def keeps_contract(function, *arguments):
    """Raise BrokenContract if the preconditions in its docstring hold and a postcondition fails."""
    if CONTRACTS[function].admits(*arguments):
        CONTRACTS[function].ensures(*arguments)


# The kernel rejects graphs that are not Laman


def is_rejected(shape, graph, nodes):
    parent, leaf = tree(shape)
    cross_edges = [(u, v, nodes[2 * i], nodes[2 * i + 1]) for i, (u, v) in enumerate(graph)]
    arrays = hierarchy_arrays(parent, leaf, cross_edges)
    return rules.check_hierarchy(len(leaf), flat(graph), *arrays) is not None


def doubled_edge_is_rejected(nodes: ints(6)):
    assert UNBOUNDED
    rejected = is_rejected(((0, 1), 2), DOUBLED, nodes)
    assert rejected


def k4_is_rejected(shape: Int, nodes: ints(12)):
    assert UNBOUNDED
    rejected = is_rejected(pick(SHAPES_4, shape), K4, nodes)
    assert rejected


def k4_with_tail_is_rejected(shape: Int, nodes: ints(14)):
    assert UNBOUNDED
    rejected = is_rejected(pick(SHAPES_5, shape), K4_WITH_TAIL, nodes)
    assert rejected


# The contracts of a hierarchy's rules


def any_tree_of_3(parent: ints(3), leaf: ints(2), x: Int, y: Int):
    assert UNBOUNDED
    keeps_contract(rules.hierarchy_rule, 2, list(parent), list(leaf), cross([(0, 1, x, y)]))


def any_tree_of_5(above: ints(4), x: Int, y: Int):
    assert UNBOUNDED
    parent = [NOBODY, *above]
    keeps_contract(rules.check_hierarchy, 2, flat(EDGE), parent, [3, 4], cross([(0, 1, x, y)]))


def any_one_entry(place: Int, value: Int):
    assert UNBOUNDED
    entries = [*parents(PARENT), *LEAF, *flat(CROSS_EDGES)]
    entries[pick(range(len(entries)), place)] = value
    parent, leaf, *cross_edges = rows(entries, len(PARENT), 3, 4, 4, 4)
    keeps_contract(rules.red_black_rules, 3, parent, leaf, cross(cross_edges))
    keeps_contract(rules.check_hierarchy, 3, flat(TRIANGLE), parent, leaf, cross(cross_edges))


def any_mapped_edges(ends: ints(6)):
    assert UNBOUNDED
    cross_edges = [(u, v, 0, 0) for u, v in rows(ends, 2, 2, 2)]
    keeps_contract(rules.graph_rule, 3, flat(DOUBLED), cross(cross_edges))


def any_parents(above: ints(3), x: Int):
    assert all(0 <= p < 4 for p in above)
    parent = [NOBODY, *(pick(range(4), p) for p in above)]
    children = trees.count_children(parent)
    keeps_contract(trees.count_children, parent)
    keeps_contract(trees.bottom_up, parent, children)
    order = trees.bottom_up(parent, children)
    keeps_contract(trees.first_missing, order)
    keeps_contract(trees.preorder_intervals, parent, order, [0] * 4, [1] * 4)
    keeps_contract(rules.root_rule, parent, children)
    keeps_contract(rules.leaf_rule, parent, children)
    keeps_contract(trees.grandparent, parent, x)


def any_leaves(n: Int, k: Int, leaf: ints(3)):
    assert UNBOUNDED
    keeps_contract(rules.alpha_clause, n, [2, 0, 0], list(leaf[: pick(range(4), k)]))


def any_cross_edge(x: Int, y: Int):
    assert UNBOUNDED
    parent, one = parents(PARENT), cross([(0, 1, x, y)])
    order = trees.bottom_up(parent, trees.count_children(parent))
    keeps_contract(rules.beta_clause, parent, order, LEAF, one)
    keeps_contract(rules.cross_edge_rule, parent, one)


def any_cousins(copies: ints(6)):
    assert all(0 <= c <= 1 for c in copies[1:])
    parent, _, cousins = hierarchy(((0, 1), (2, 3)), K4)
    cross_edges = [edge for edge, c in zip(cousins, copies) for _ in range(pick(range(3), c))]
    keeps_contract(rules.tree_rule, parents(parent), cross(cross_edges))


def any_leaders(leader: ints(3), x: Int):
    assert all(0 <= y < 3 for y in leader)
    keeps_contract(trees.find, [pick(range(3), y) for y in leader], x)


# The contracts of lists of vertices and edges


def any_list_of_3(k: Int, vertices: ints(3)):
    assert UNBOUNDED
    listed = list(vertices[: pick(range(4), k)])
    keeps_contract(matching.first_stranger, 3, listed)
    keeps_contract(matching.listing_rule, 3, listed)
    keeps_contract(matching.first_repeat, listed, [NOBODY] * 3)
    keeps_contract(matching.matching_rule, listed, [NOBODY] * 3)
    keeps_contract(matching.renumbered, listed, [2, 0, 1])


def any_two_edges(ends: ints(4)):
    assert all(0 <= v < 3 for v in ends)
    these = [pick(range(3), v) for v in ends]
    keeps_contract(edges.chain_edges, these, [NOBODY] * 3)
    keeps_contract(edges.surplus, 3, these, flat(DOUBLED))
    keeps_contract(edges.first_non_edge, 3, these, flat(DOUBLED))


def any_pair(u: Int, v: Int, count: Int):
    assert UNBOUNDED
    keeps_contract(edges.has_edge, flat(DOUBLED), u, v)
    keeps_contract(edges.mapped_ends, cross([(u, v, 0, 0), (v, 1, 0, 0)]), pick(range(3), count))


# The contracts of the other kinds


def any_vertex_count(n: Int, m: Int):
    assert UNBOUNDED
    ends = [0, 1] * pick(range(8), m)
    keeps_contract(counts.single_vertex_rule, n, ends)
    keeps_contract(counts.too_few_edges_rule, n, ends)


def any_set_of_3(k: Int, vertices: ints(3)):
    assert UNBOUNDED
    listed = list(vertices[: pick(range(4), k)])
    keeps_contract(counts.overbraced_rule, 3, flat(DOUBLED), listed, [0])


def any_set_of_5(k: Int, vertices: ints(5)):
    assert UNBOUNDED
    listed = list(vertices[: pick(range(6), k)])
    keeps_contract(counts.overbraced_rule, 5, flat(K4_WITH_TAIL), listed, [0])


def any_places(place: ints(3)):
    assert UNBOUNDED
    keeps_contract(counts.count_spanned, flat([*TRIANGLE, (1, 0)]), list(place))


def constructs(n, graph, steps, widths, values):
    steps = steps + rows(values, *(pick((2, 3), width) for width in widths))
    keeps_contract(henneberg.henneberg_rule, n, flat(graph), rows_of(steps))


def any_steps_to_4(graph: Int, widths: ints(2), values: ints(6)):
    assert UNBOUNDED
    constructs(4, pick(combinations(K4, 5), graph), [], widths, values)


def any_steps_to_5(widths: ints(2), values: ints(6)):
    assert UNBOUNDED
    constructs(5, K4_WITH_TAIL, [[0, 1]], widths, values)


def any_slots(slots: ints(3), u: Int):
    assert UNBOUNDED
    keeps_contract(henneberg.take_edge, [NOBODY, NOBODY, 0, *slots], u, 1)


def any_basis(claimed: Int, size: Int, ends: ints(2)):
    assert UNBOUNDED
    cross_edges = [CROSS_EDGES[1], CROSS_EDGES[2], [*ends, *CROSS_EDGES[0][2:]]]
    size = pick(range(4), size)
    basis = braced_basis(claimed, PARENT, LEAF, cross_edges[:size], cross_edges[size:])
    keeps_contract(rank.rank_at_least, 3, flat(PATH), basis)


def any_cover(claimed: Int, size: Int, members: ints(5)):
    assert UNBOUNDED
    cover = rows_of(rows(members, pick(range(4), size), 2))
    keeps_contract(rank.sets_rule, 3, cover)
    keeps_contract(rank.sum_of_sets, cover)
    keeps_contract(rank.rank_at_most, 3, flat(DOUBLED), claimed, cover)


def any_two_sets(first: Int, second: Int):
    assert UNBOUNDED
    sets = [members for k in (2, 3, 4) for members in combinations(range(4), k)]
    cover = rows_of([pick(sets, first), pick(sets, second)])
    keeps_contract(rank.mark_members, cover, 1, [NOBODY] * 4, 7)
    keeps_contract(rank.covered_edges, 4, flat([*TRIANGLE, (3, 2)]), cover)


def any_marks(marks: ints(3), mark: Int):
    assert UNBOUNDED
    ends, first = flat(DOUBLED), [NOBODY] * 3
    following = edges.chain_edges(ends, first)
    keeps_contract(rank.tick_edges, ends, first[1], following, list(marks), mark, [0] * 3)


# The contracts of circuits, stress and global rigidity


def any_heads(heads: ints(6)):
    assert UNBOUNDED
    sets, arcs = rows_of([[3, 1, 0, 2]]), rows_of([[], [], *([head] for head in heads)])
    keeps_contract(circuits.arcs_rule, sets, arcs)


def any_two_arcs(widths: ints(2), heads: ints(2), r: Int):
    assert UNBOUNDED
    last = [[head, 0, 0, 0, 0][: pick(range(6), width)] for head, width in zip(heads, widths)]
    sets, arcs = rows_of([[0, 1], [2, 1]]), rows_of([[], [], [0], [0], [], [], *last])
    keeps_contract(circuits.width, arcs, pick(range(5, 8), r))
    keeps_contract(circuits.arcs_rule, sets, arcs)


def any_circuit_edge(cross_edge: ints(4)):
    assert UNBOUNDED
    proof = wheels.as_flat(wheels.TAILED[2])
    proof.circuit_edges = cross([cross_edge, *wheels.TAILED[2]["circuit_edges"][1:]])
    keeps_contract(circuits.open_arcs, proof.circuits, proof.arcs)
    keeps_contract(circuits.independence_rule, proof)


def any_virtual_arc(earlier: Int, p: Int, q: Int, c: Int):
    assert UNBOUNDED
    sets = rows_of([[0, 1], [1, 0], [0, 1]])
    arcs = [[], [], [0], [0], [], [], [2], [2, 0, 0, 1], [], [], [4], [4, earlier, p, q]]
    keeps_contract(circuits.virtual_arcs_rule, sets, rows_of(arcs), [0] * 3)
    keeps_contract(circuits.mark_region, rows_of(PATH + EDGE), [0, 1, 1], c, [NOBODY] * 3, 7)


def any_last_circuit(u: Int, v: Int, copies: Int):
    assert UNBOUNDED
    ends = flat(DOUBLED + EDGE * pick(range(2), copies))
    proof = wheels.as_flat(wheels.TRIPLED[2] | wheels.wheels([[1, 2], [0, 1]]))
    proof.circuits.entries[2:] = u, v
    keeps_contract(circuits.real_arcs_rule, 3, ends, proof.circuits, proof.arcs)
    keeps_contract(circuits.circuits_rule, 3, ends, proof, [0, 0])


def any_regions(count: Int, members: ints(4), absorbs: Int):
    assert UNBOUNDED
    regions = rows_of(rows(members, 2, 2)[: pick(range(3), count)])
    keeps_contract(stress.regions_rule, 3, rows_of(PATH), [0, pick(range(2), absorbs)], regions)


def any_stress(claimed: Int, size: Int, members: ints(3)):
    assert UNBOUNDED
    proof = wheels.as_flat(wheels.stress(3, [(0, 1), (1, 2)], [], [[1, 2]]))
    proof.rank, proof.regions = claimed, rows_of(rows(members, *pick([(), (2,), (3,)], size)))
    keeps_contract(stress.bridges_rule, 3, flat(DOUBLED), claimed, proof.regions)
    keeps_contract(stress.stress_rule, 3, flat(DOUBLED), proof, [0])


def any_path(r: Int, length: Int, path: ints(2)):
    assert UNBOUNDED
    fans = list(wheels.COMPLETE[2]["fans"])
    fans[pick([0, 5, 7, 11], r)] = list(path[: pick(range(3), length)])
    keeps_contract(global_rigidity.fan_rule, 4, flat(K4), rows_of(fans), 4)


def any_global_proof(graph: Int, hub: Int, count: Int, end: Int):
    assert UNBOUNDED
    ends = flat(pick([K4, K4[1:], K4[1:] + K4[-1:], K4 + EDGE * 2], graph))
    sets = pick([[], [[0, 1, 2, 3]], [[0, 1], [0, 1, 2, 3]]], count)
    proof = wheels.as_flat(wheels.globally_rigid(wheels.COMPLETE[2]["fans"], sets))
    proof.fans.entries[-1] = end
    if sets:
        proof.circuits.entries[-4] = hub
    keeps_contract(global_rigidity.is_overcounted, 4, ends)
    keeps_contract(global_rigidity.one_region_rule, 4, ends, proof)
    keeps_contract(global_rigidity.globally_rigid_rule, 4, ends, proof)


def any_cut(graph: Int, k: Int, vertices: ints(4)):
    assert UNBOUNDED
    ends = flat(pick([K4, K4[1:] + K4[-1:]], graph))
    keeps_contract(global_rigidity.cut_rule, 4, ends, list(vertices[: pick(range(5), k)]))


def any_bridge(members: ints(4)):
    assert UNBOUNDED
    cover = rows_of([*rows(members, 2, 2), [1, 2, 3]])
    keeps_contract(global_rigidity.bridge_rule, 4, flat([*K4[:2], *K4[3:], (2, 3)]), cover)


def any_claim(case: Int, claim: Int):
    assert UNBOUNDED
    n, graph, certificate, *_ = pick([case for case in CASES if case.n <= 4], case)
    arguments = n, flat(graph), wheels.as_flat(certificate)
    for question in claims.rigidity_claim, claims.redundancy_claim, claims.global_claim:
        keeps_contract(question, *arguments)
    keeps_contract(claims.implies, *arguments, claim)


# The contracts of the entry point, and of the judge around it


def any_kind(kind: Int, claimed: Int, graph: Int, claim: Int, last: Int):
    """It has the fields of the first six kinds, right for the triangle but for two integers."""
    assert UNBOUNDED
    ends = flat(pick([PATH, TRIANGLE, DOUBLED, TRIANGLE + EDGE], graph))
    proof = braced_basis(claimed, PARENT, LEAF, CROSS_EDGES, [])
    proof.kind, proof.vertices = kind, [2, 0, last]
    proof.steps, proof.cover = rows_of([[0, 1]]), rows_of([[0, 1, 2]])
    keeps_contract(claims.claim_of, 3, ends, proof)
    keeps_contract(entry.kind_rule, 3, ends, proof, [0])
    keeps_contract(entry.check, 3, ends, Question(), proof, claim, [0])


def any_rank(claimed: Int, graph: Int, expect: Int):
    assert UNBOUNDED
    chosen = pick([PATH, TRIANGLE, TRIANGLE + EDGE], graph)
    certificate = {
        "format": "laman-certificate",
        "version": 1,
        "kind": "rank",
        "vertices": ["a", "b", "c"],
        "rank": claimed,
        "parent": PARENT,
        "leaf": LEAF,
        "basis": [edge for edge in CROSS_EDGES if tuple(edge[:2]) in chosen],
        "braces": [edge for edge in CROSS_EDGES if tuple(edge[:2]) not in chosen],
        "cover": PATH if chosen == PATH else [[0, 1, 2]],
    }
    expected = pick([[], *([word] for word in WORDS), ["rigid", "not-laman"]], expect)
    labelled = TextGraph("abc", flat(chosen))
    keeps_contract(judge.judge, certificate, labelled, expected)
    proof = flatten(certificate, [0, 1, 2])
    keeps_contract(judge.judge_flat, proof, "abc", labelled, Question(), expected)
