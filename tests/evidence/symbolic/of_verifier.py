"""Properties of the verifier. None may raise, whatever the integers."""

from itertools import combinations

from evidence.symbolic.unknowns import UNBOUNDED, Int, ints, pick, rows
from lamanverify.kernel import counts, henneberg, rank
from lamanverify.kernel import hierarchy as rules
from lamanverify.strict import judge
from lamanverify.strict.text_graph import TextGraph
from support.docstring_contracts import Contract, with_contracts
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
    for module in (rules, counts, henneberg, rank, judge)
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


def is_rejected(shape, edges, nodes):
    parent, leaf = tree(shape)
    cross_edges = [(u, v, nodes[2 * i], nodes[2 * i + 1]) for i, (u, v) in enumerate(edges)]
    return rules.check_hierarchy(len(leaf), flat(edges), parent, leaf, cross_edges) is not None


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


# The contracts


def any_tree_of_3(root: Int, parents: ints(2), leaf: ints(2), x: Int, y: Int):
    assert UNBOUNDED
    parent = list(parents)
    parent.insert(pick(range(3), root), None)
    keeps_contract(rules.hierarchy_rule, 2, parent, list(leaf), [(0, 1, x, y)])


def any_tree_of_5(parents: ints(4), x: Int, y: Int):
    assert UNBOUNDED
    parent = [None, *parents]
    keeps_contract(rules.check_hierarchy, 2, flat(EDGE), parent, [3, 4], [(0, 1, x, y)])


def any_one_entry(place: Int, value: Int):
    assert UNBOUNDED
    entries = [*PARENT, *LEAF, *flat(CROSS_EDGES)]
    entries[pick(range(len(entries)), place)] = value
    parent, leaf, *cross_edges = rows(entries, len(PARENT), 3, 4, 4, 4)
    keeps_contract(rules.check_hierarchy, 3, flat(TRIANGLE), parent, leaf, cross_edges)


def any_mapped_edges(ends: ints(6)):
    assert UNBOUNDED
    cross_edges = [(u, v, 0, 0) for u, v in rows(ends, 2, 2, 2)]
    keeps_contract(rules.graph_rule, 3, flat(DOUBLED), cross_edges)


def any_parents(parents: ints(3), x: Int):
    assert all(0 <= p < 4 for p in parents)
    parent = [None, *(pick(range(4), p) for p in parents)]
    children = rules.count_children(parent)
    keeps_contract(rules.count_children, parent)
    keeps_contract(rules.bottom_up, parent, children)
    keeps_contract(rules.preorder_intervals, parent, rules.bottom_up(parent, children))
    keeps_contract(rules.root_rule, parent)
    keeps_contract(rules.leaf_rule, parent)
    keeps_contract(rules.grandparent, parent, x)


def any_cross_edge(x: Int, y: Int):
    assert UNBOUNDED
    keeps_contract(rules.cross_edge_rule, PARENT, [(0, 1, x, y)])


def any_cousins(copies: ints(6)):
    assert all(0 <= c <= 1 for c in copies[1:])
    parent, _, cousins = hierarchy(((0, 1), (2, 3)), K4)
    cross_edges = [edge for edge, c in zip(cousins, copies) for _ in range(pick(range(3), c))]
    keeps_contract(rules.tree_rule, parent, cross_edges)


def any_leaders(leader: ints(3), x: Int):
    assert all(0 <= y < 3 for y in leader)
    keeps_contract(rules.find, [pick(range(3), y) for y in leader], x)


def any_vertex_count(n: Int, m: Int):
    assert UNBOUNDED
    ends = [0, 1] * pick(range(8), m)
    keeps_contract(counts.single_vertex_rule, n, ends)
    keeps_contract(counts.too_few_edges_rule, n, ends)


def any_set_of_3(k: Int, vertices: ints(3)):
    assert UNBOUNDED
    keeps_contract(counts.overbraced_rule, 3, flat(DOUBLED), list(vertices[: pick(range(4), k)]))


def any_set_of_5(k: Int, vertices: ints(5)):
    assert UNBOUNDED
    listed = list(vertices[: pick(range(6), k)])
    keeps_contract(counts.overbraced_rule, 5, flat(K4_WITH_TAIL), listed)


def any_spanning_vertices(vertices: ints(2)):
    assert all(-1 <= v <= 3 for v in vertices)
    keeps_contract(counts.count_spanned, flat([*TRIANGLE, (1, 0)]), list(vertices))


def constructs(n, edges, steps, widths, values):
    steps = steps + rows(values, *(pick((2, 3), width) for width in widths))
    keeps_contract(henneberg.henneberg_rule, n, flat(edges), steps)


def any_steps_to_4(graph: Int, widths: ints(2), values: ints(6)):
    assert UNBOUNDED
    constructs(4, pick(combinations(K4, 5), graph), [], widths, values)


def any_steps_to_5(widths: ints(2), values: ints(6)):
    assert UNBOUNDED
    constructs(5, K4_WITH_TAIL, [[0, 1]], widths, values)


def any_basis(claimed: Int, size: Int, ends: ints(2)):
    assert UNBOUNDED
    cross_edges = [CROSS_EDGES[1], CROSS_EDGES[2], [*ends, *CROSS_EDGES[0][2:]]]
    size = pick(range(4), size)
    basis, braces = cross_edges[:size], cross_edges[size:]
    keeps_contract(rank.rank_at_least, 3, flat(PATH), claimed, PARENT, LEAF, basis, braces)


def any_cover(claimed: Int, size: Int, members: ints(5)):
    assert UNBOUNDED
    cover = rows(members, pick(range(4), size), 2)
    keeps_contract(rank.rank_at_most, 3, flat(DOUBLED), claimed, cover)


def any_rank(claimed: Int, graph: Int, expect: Int):
    assert UNBOUNDED
    edges = pick([PATH, TRIANGLE, TRIANGLE + EDGE], graph)
    certificate = {
        "format": "laman-certificate",
        "version": 1,
        "kind": "rank",
        "vertices": ["a", "b", "c"],
        "rank": claimed,
        "parent": PARENT,
        "leaf": LEAF,
        "basis": [edge for edge in CROSS_EDGES if tuple(edge[:2]) in edges],
        "braces": [edge for edge in CROSS_EDGES if tuple(edge[:2]) not in edges],
        "cover": PATH if edges == PATH else [[0, 1, 2]],
    }
    expected = pick([None, "laman", "not-laman"], expect)
    keeps_contract(judge.judge, certificate, TextGraph("abc", flat(edges)), expected)
