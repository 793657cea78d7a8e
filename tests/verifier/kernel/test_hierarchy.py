import pytest

from lamancert.definitions import ancestors
from lamanverify.kernel import hierarchy as rules
from lamanverify.kernel import trees
from support.packing import cross, ends_of, hierarchy_arrays, packed, parents
from support.samples import (
    K4,
    K4_LESS_ONE,
    LARGE,
    TRIANGLE,
    book,
    book_hierarchy,
    fresh,
    hierarchy,
    tree,
)

#          0
#        /   \
#       1     6
#      / \    |
#     2   4   7
#     |   |
#     3   5
PARENT = [None, 0, 1, 2, 1, 4, 0, 6]
LEAF = [3, 5, 7]
CROSS_EDGES = [[0, 1, 3, 5], [0, 2, 2, 7], [1, 2, 4, 7]]


def check(edges, parent, leaf, cross_edges):
    arrays = hierarchy_arrays(*fresh([parent, leaf, cross_edges]))
    return rules.check_hierarchy(len(leaf), ends_of(edges), *arrays)


def hierarchy_rule(n, parent, leaf, cross_edges):
    return rules.hierarchy_rule(n, *hierarchy_arrays(parent, leaf, cross_edges))


def root_rule(parent):
    return rules.root_rule(parents(parent), trees.count_children(parents(parent)))


def leaf_rule(parent):
    return rules.leaf_rule(parents(parent), trees.count_children(parents(parent)))


def cross_edge_rule(parent, cross_edges):
    return rules.cross_edge_rule(parents(parent), cross(cross_edges))


def tree_rule(parent, cross_edges):
    return rules.tree_rule(parents(parent), cross(cross_edges))


def changed(entries, index, value):
    return [*entries[:index], value, *entries[index + 1 :]]


def padded(parent):
    """The same tree under a long path, so that its nodes have large numbers."""
    above = [None, *range(LARGE - 1)]
    return fresh(above + [LARGE - 1 if p is None else LARGE + p for p in parent])


def test_the_triangle_is_accepted():
    assert check(TRIANGLE, PARENT, LEAF, CROSS_EDGES) is None


def test_numbering_order_and_direction_are_free():
    parent = [None if p is None else 7 - p for p in reversed(PARENT)]
    cross_edges = [[v, u, 7 - y, 7 - x] for u, v, x, y in reversed(CROSS_EDGES)]
    assert check(TRIANGLE, parent, [7 - x for x in LEAF], cross_edges) is None


@pytest.mark.parametrize(
    ("rule", "edges", "parent", "leaf", "cross_edges"),
    [
        ("graph", [(0, 1)], [None, None], [0, 1], []),
        ("hierarchy", [], [None, 0], [0], []),
        ("root", [], [None, 0, 1], [2], []),
        ("leaf", [(0, 1)], [None, 0, 0], [1, 2], [[0, 1, 1, 2]]),
        ("cross-edge", [(0, 1)], [None, 0, 0, 1, 2], [3, 4], [[0, 1, 1, 2]]),
        ("tree", K4, *hierarchy(((0, 1, 2), 3), K4)),
    ],
)
def test_the_first_rule_that_fails_is_named(rule, edges, parent, leaf, cross_edges):
    assert check(edges, parent, leaf, cross_edges).rule == rule


# The graph rule


def graph_fault(n, edges, mapped):
    return rules.graph_rule(n, ends_of(edges), cross([(u, v, 0, 0) for u, v in mapped]))


@pytest.mark.parametrize("pair", [(-1, 1), (1, -1), (3, 1), (1, 3), (4, 1), (1, 4)])
def test_a_vertex_out_of_range(pair):
    reason = "a cross edge has a vertex index that is out of range"
    assert graph_fault(3, TRIANGLE, [pair]) == ("graph", reason, (), ())


def test_a_pair_matches_only_itself_either_way_round():
    pairs = [(u, v) for u in range(5) for v in range(5) if u != v]
    for edge in pairs:
        for other in pairs:
            stranger = ("graph", "{v[0]}-{v[1]} has a cross edge but is no edge", (), other)
            assert graph_fault(5, [edge], [other]) == (None if {*edge} == {*other} else stranger)


@pytest.mark.parametrize("copies", [1, 2, 3])
def test_an_edge_is_mapped_as_often_as_it_occurs(copies):
    edges = [(4, 3)] * copies
    assert graph_fault(5, edges, edges) is None
    too_many = ("graph", "{v[0]}-{v[1]} has a cross edge too many", (), (4, 3))
    assert graph_fault(5, edges, [*edges, (4, 3)]) == too_many
    too_few = ("graph", "the edge {v[0]}-{v[1]} lacks a cross edge", (), (3, 4))
    assert graph_fault(5, edges, edges[1:]) == too_few


def test_the_edge_that_lacks_a_cross_edge_is_named():
    edges = [(v, v + 1) for v in range(0, 10, 2)]
    for edge in edges:
        others = [other for other in edges if other != edge]
        assert graph_fault(10, edges, others) == ("graph", rules.LACKS_ONE, (), edge)


# The hierarchy rule


def hierarchy_fault(parent=PARENT, leaf=LEAF, cross_edges=CROSS_EDGES):
    fault = hierarchy_rule(3, parent, leaf, cross_edges)
    assert fault.rule == "hierarchy"
    return fault[1:]


@pytest.mark.parametrize("parent", [[], changed(PARENT, 0, 7), changed(PARENT, 6, None)])
def test_no_root_or_two(parent):
    assert hierarchy_fault(parent) == ("exactly one node must have no parent", (), ())


@pytest.mark.parametrize("p", [-2, 8, 9])
def test_a_parent_out_of_range(p):
    reason = "the parent of node {x[0]} is out of range"
    assert hierarchy_fault(changed(PARENT, 5, p)) == (reason, (5,), ())


@pytest.mark.parametrize(("x", "p"), [(4, 4), (1, 5)])
def test_a_cycle_of_parents(x, p):
    reason = "the parents of node {x[0]} lead back to it"
    assert hierarchy_fault(changed(PARENT, x, p)) == (reason, (x,), ())


@pytest.mark.parametrize("leaf", [LEAF[:2], [*LEAF, 7]])
def test_a_leaf_too_few_or_too_many(leaf):
    reason = "there must be as many entries in leaf as vertices"
    assert hierarchy_fault(leaf=leaf) == (reason, (), ())


@pytest.mark.parametrize("x", [-1, 8, 9])
def test_a_leaf_out_of_range(x):
    assert hierarchy_fault(leaf=[3, 5, x]) == ("the leaf of {v[0]} is out of range", (), (2,))


@pytest.mark.parametrize("x", [0, 6])
def test_a_leaf_with_a_child(x):
    reason = "node {x[0]}, the leaf of {v[0]}, has a child"
    assert hierarchy_fault(leaf=[3, 5, x]) == (reason, (x,), (2,))


def test_a_shared_leaf():
    reason = "{v[0]} shares node {x[0]} with another vertex"
    assert hierarchy_fault(leaf=[3, 5, 3]) == (reason, (3,), (2,))


def test_a_spare_leaf():
    assert hierarchy_fault([*PARENT, 1]) == ("node {x[0]} is the leaf of no vertex", (8,), ())


@pytest.mark.parametrize("nodes", [(-1, 5), (3, -1), (8, 5), (3, 8), (9, 5), (3, 9)])
def test_a_cross_edge_out_of_range(nodes):
    reason = "the cross edge of {v[0]}-{v[1]} is out of range"
    assert hierarchy_fault(cross_edges=[[0, 1, *nodes]]) == (reason, (), (0, 1))


def test_each_end_of_a_cross_edge_may_be_just_the_ancestors():
    for v, leaf in enumerate(LEAF):
        u = (v + 1) % 3
        for x in range(8):
            fault = ("hierarchy", rules.NOT_AN_ANCESTOR, (x,), (v, u))
            expected = None if x in ancestors(parents(PARENT), leaf) else fault
            assert hierarchy_rule(3, PARENT, LEAF, [[v, u, x, 0]]) == expected
            assert hierarchy_rule(3, PARENT, LEAF, [[u, v, 0, x]]) == expected


@pytest.mark.parametrize(("v", "x"), [(0, 2), (1, 1)])
def test_a_sibling_is_no_ancestor(v, x):
    fault = ("hierarchy", rules.NOT_AN_ANCESTOR, (x,), (v, 1 - v))
    assert hierarchy_rule(2, [None, 0, 0], [1, 2], [[v, 1 - v, x, 0]]) == fault
    assert hierarchy_rule(2, [None, 0, 0], [1, 2], [[1 - v, v, 0, x]]) == fault


def test_a_lone_node_is_its_own_ancestor():
    assert hierarchy_rule(1, [None], [0], [[0, 0, 0, 0]]) is None


# The paper's four rules


@pytest.mark.parametrize("children", [0, 1, 3])
def test_a_root_without_two_children(children):
    reason = "the root, node {x[0]}, does not have exactly two children"
    assert root_rule([children] * children + [None]) == ("root", reason, (children,), ())


@pytest.mark.parametrize("parent", [[None, 0, 1], [None, 0, 1, 1]])
def test_an_only_child_that_is_no_leaf(parent):
    assert leaf_rule(parent) == ("leaf", "node {x[0]} is an only child but no leaf", (1,), ())


@pytest.mark.parametrize("parent", [[None, 0, 0], [None, 0, 0, 0]])
def test_a_leaf_with_a_sibling(parent):
    assert leaf_rule(parent) == ("leaf", "node {x[0]} is a leaf but has a sibling", (1,), ())


def test_a_cross_edge_may_join_just_the_cousins():
    for x in range(8):
        for y in range(8):
            if {x, y} in ({3, 5}, {2, 7}, {4, 7}):
                expected = None
            elif x not in (0, 1, 6) and (x == y or {x, y} == {2, 4}):
                expected = ("cross-edge", rules.SAME_PARENT, (x, y), (1, 2))
            else:
                expected = ("cross-edge", rules.NO_COMMON_GRANDPARENT, (x, y), (1, 2))
            assert cross_edge_rule(PARENT, [[1, 2, x, y]]) == expected


@pytest.mark.parametrize("first", [[0, 1, 3, 5], [1, 0, 5, 3]])
def test_two_cross_edges_on_one_pair_are_a_cycle(first):
    fault = tree_rule(PARENT, [first, *CROSS_EDGES[1:], [1, 0, 5, 3]])
    assert fault == ("tree", rules.CYCLE, (1, 5, 3), (1, 0))


def test_a_longer_cycle():
    parent, _, cross_edges = hierarchy(((0, 1), (2, 3)), [(0, 2), (1, 3), (0, 3), (1, 2)])
    assert tree_rule(parent, cross_edges) == ("tree", rules.CYCLE, (0, 4, 7), (1, 2))


@pytest.mark.parametrize(("dropped", "nodes"), [(0, (1, 3, 5)), (1, (0, 2, 4)), (2, (0, 2, 4))])
def test_grandchildren_left_unconnected(dropped, nodes):
    cross_edges = CROSS_EDGES[:dropped] + CROSS_EDGES[dropped + 1 :]
    assert tree_rule(PARENT, cross_edges) == ("tree", rules.DISCONNECTED, nodes, ())


def test_a_tree_joins_one_that_is_no_smaller():
    """Union by size keeps the time linear. It shows in the leader that a fault names."""
    parent, leaf = tree((tuple(range(10)),))
    for first in range(1, 9):
        for second in range(1, 10 - first):
            stars = [(0, v) for v in range(1, first)]
            stars += [(first, first + v) for v in range(1, second)]
            cross_edges = [(u, v, leaf[u], leaf[v]) for u, v in [*stars, (0, first)]]
            # With the root's grandchildren joined up, the first fault is among the leaves.
            cross_edges += [(0, 0, leaf[0] - 1, x - 1) for x in leaf[1:]]
            leader = leaf[0 if first >= second else first]
            assert tree_rule(parent, cross_edges).nodes == (1, leader, leaf[first + second])


def test_find_halves_the_way():
    leader = packed([0, 0, 1, 2, 3])
    assert trees.find(leader, 4) == 0
    assert list(leader) == [0, 0, 0, 2, 2]


def test_preorder_numbers_are_0_and_up_without_gaps():
    parent, first, after = parents(PARENT), packed([0] * 8), packed([1] * 8)
    order = trees.bottom_up(parent, trees.count_children(parent))
    trees.preorder_intervals(parent, order, first, after)
    assert sorted(first) == list(range(8))
    assert [b - a for a, b in zip(first, after)] == [8, 5, 2, 1, 2, 1, 2, 1]


def test_k4_less_an_edge_is_accepted():
    assert check(K4_LESS_ONE, *hierarchy((0, (1, 2, 3)), K4_LESS_ONE)) is None


# Large numbers


def test_large_nodes_are_compared_by_value():
    parent = padded(PARENT)
    assert cross_edge_rule(parent, [[0, 1, LARGE + 2, LARGE + 7]]) is None
    assert cross_edge_rule(parent, [[0, 1, LARGE + 2, LARGE + 4]]).reason == rules.SAME_PARENT
    twice = fresh([[0, 1, LARGE + 3, LARGE + 5]] * 2)
    assert tree_rule(parent, twice).reason == rules.CYCLE
    assert tree_rule(parent, []).nodes == (LARGE, LARGE + 2, LARGE + 4)


def test_a_large_graph_is_accepted():
    assert check(book(LARGE), *book_hierarchy(LARGE)) is None
