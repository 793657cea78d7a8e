"""Is this a red-black hierarchy of this graph?

One function a rule, after section 2 of Bereg, "Faster Algorithms for Rigidity in the Plane". Each
may rely on the rules above it. Nothing here counts 2n-3 or looks at a subset: that the rules imply
the Laman count is the theorem.

    parent   the rooted tree T: parent[x] is the parent of node x, and NOBODY at the root
    leaf     the paper's alpha: leaf[v] is the node of vertex v
    cross    the paper's beta: the cross edges
"""

from typing import Final

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.edges import has_edge, mapped_ends, surplus
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.flat import CrossEdges
from lamanverify.kernel.matching import first_stranger
from lamanverify.kernel.trees import (
    bottom_up,
    count_children,
    find,
    first_missing,
    grandparent,
    preorder_intervals,
)

LACKS_ONE: Final = "the edge {v[0]}-{v[1]} lacks a cross edge"
NO_NODE: Final = "the cross edge of {v[0]}-{v[1]} is out of range"
NOT_AN_ANCESTOR: Final = (
    "the cross edge of {v[0]}-{v[1]} ends at node {x[0]}, no ancestor of {v[0]}"
)
NO_COMMON_GRANDPARENT: Final = (
    "the cross edge of {v[0]}-{v[1]} joins nodes {x[0]} and {x[1]}, which share no grandparent"
)
SAME_PARENT: Final = (
    "the cross edge of {v[0]}-{v[1]} joins nodes {x[0]} and {x[1]}, of the same parent"
)
CYCLE: Final = "under node {x[0]}, the cross edge of {v[0]}-{v[1]} closes a cycle"
DISCONNECTED: Final = "under node {x[0]}, no cross edges lead from node {x[1]} to node {x[2]}"


def check_hierarchy(
    n: int, ends: Ints, parent: Ints, leaf: Ints, cross: CrossEdges
) -> Fault | None:
    """Return the first rule that fails. If none does, the graph is Laman.

    pre: is_graph(n, ends)
    post: (_ is None) == is_red_black_hierarchy(n, ends, parent, leaf, quadruples(cross))
    post: _ is not None or is_laman(n, ends)
    """
    return graph_rule(n, ends, cross) or red_black_rules(n, parent, leaf, cross)


def red_black_rules(n: int, parent: Ints, leaf: Ints, cross: CrossEdges) -> Fault | None:
    """This is a red-black hierarchy of the graph that its own cross edges map.

    pre: maps_vertices(n, quadruples(cross))
    post: (_ is None) == is_red_black(n, parent, leaf, quadruples(cross))
    """
    fault = hierarchy_rule(n, parent, leaf, cross)
    if fault is not None:
        return fault
    children = count_children(parent)
    return (
        root_rule(parent, children)
        or leaf_rule(parent, children)
        or cross_edge_rule(parent, cross)
        or tree_rule(parent, cross)
    )


def graph_rule(n: int, ends: Ints, cross: CrossEdges) -> Fault | None:
    """Beta maps exactly the graph's edges, each as often as it occurs.

    pre: is_graph(n, ends)
    post: (_ is None) == maps_the_graph(n, ends, quadruples(cross))
    """
    beta = mapped_ends(cross, len(cross.u))
    if first_stranger(n, beta) != NOBODY:
        return Fault("graph", "a cross edge has a vertex index that is out of range")
    k = surplus(n, beta, ends)
    if k != NOBODY:
        u, v = cross.u[k], cross.v[k]
        if has_edge(ends, u, v):
            return Fault("graph", "{v[0]}-{v[1]} has a cross edge too many", (), (u, v))
        return Fault("graph", "{v[0]}-{v[1]} has a cross edge but is no edge", (), (u, v))
    if len(beta) != len(ends):
        k = surplus(n, ends, beta)
        u, v = ends[2 * k], ends[2 * k + 1]
        return Fault("graph", LACKS_ONE, (), (min(u, v), max(u, v)))
    return None


def hierarchy_rule(n: int, parent: Ints, leaf: Ints, cross: CrossEdges) -> Fault | None:
    """T is a rooted tree, alpha is one-to-one onto its leaves, and beta maps to ancestors.

    pre: maps_vertices(n, quadruples(cross))
    post: (_ is None) == is_hierarchy(n, parent, leaf, quadruples(cross))
    """
    nodes = len(parent)
    roots = 0
    for x in range(nodes):
        if parent[x] == NOBODY:
            roots += 1
        elif not 0 <= parent[x] < nodes:
            return Fault("hierarchy", "the parent of node {x[0]} is out of range", (x,))
    if roots != 1:
        return Fault("hierarchy", "exactly one node must have no parent")
    children = count_children(parent)
    order = bottom_up(parent, children)
    if order[nodes - 1] == NOBODY:
        x = first_missing(order)
        return Fault("hierarchy", "the parents of node {x[0]} lead back to it", (x,))
    return alpha_clause(n, children, leaf) or beta_clause(parent, order, leaf, cross)


def alpha_clause(n: int, children: Ints, leaf: Ints) -> Fault | None:
    """Alpha takes the vertices one-to-one onto the nodes that have no child.

    post: (_ is None) == (len(leaf) == n and sorted(leaf) == positions(children, 0))
    """
    if len(leaf) != n:
        return Fault("hierarchy", "there must be as many entries in leaf as vertices")
    taken = ints(len(children), 0)
    for v in range(n):
        x = leaf[v]
        if not 0 <= x < len(children):
            return Fault("hierarchy", "the leaf of {v[0]} is out of range", (), (v,))
        if children[x] != 0:
            return Fault("hierarchy", "node {x[0]}, the leaf of {v[0]}, has a child", (x,), (v,))
        if taken[x] != 0:
            return Fault("hierarchy", "{v[0]} shares node {x[0]} with another vertex", (x,), (v,))
        taken[x] = 1
    for x in range(len(children)):
        if children[x] == 0 and taken[x] == 0:
            return Fault("hierarchy", "node {x[0]} is the leaf of no vertex", (x,))
    return None


def beta_clause(parent: Ints, order: Ints, leaf: Ints, cross: CrossEdges) -> Fault | None:
    """Each cross edge joins an ancestor of one end's leaf to an ancestor of the other's.

    pre: is_tree(parent) and is_bottom_up(parent, order) and are_nodes(parent, *leaf)
    pre: maps_vertices(len(leaf), quadruples(cross))
    post: (_ is None) == maps_to_ancestors(parent, leaf, quadruples(cross))
    """
    nodes = len(parent)
    first, after = ints(nodes, 0), ints(nodes, 1)
    preorder_intervals(parent, order, first, after)
    for k in range(len(cross.u)):
        u, v, x, y = cross.u[k], cross.v[k], cross.x[k], cross.y[k]
        if not (0 <= x < nodes and 0 <= y < nodes):
            return Fault("hierarchy", NO_NODE, (), (u, v))
        if not first[x] <= first[leaf[u]] < after[x]:
            return Fault("hierarchy", NOT_AN_ANCESTOR, (x,), (u, v))
        if not first[y] <= first[leaf[v]] < after[y]:
            return Fault("hierarchy", NOT_AN_ANCESTOR, (y,), (v, u))
    return None


def root_rule(parent: Ints, children: Ints) -> Fault | None:
    """The root has exactly two children.

    pre: is_tree(parent) and children == list(map(len, families(parent)))
    post: (_ is None) == obeys_root_rule(parent)
    """
    for x in range(len(parent)):
        if parent[x] == NOBODY and children[x] != 2:
            return Fault("root", "the root, node {x[0]}, does not have exactly two children", (x,))
    return None


def leaf_rule(parent: Ints, children: Ints) -> Fault | None:
    """A node other than the root is an only child if and only if it is a leaf.

    pre: is_tree(parent) and children == list(map(len, families(parent)))
    post: (_ is None) == obeys_leaf_rule(parent)
    """
    for x in range(len(parent)):
        p = parent[x]
        if p != NOBODY and (children[p] == 1) != (children[x] == 0):
            if children[x] == 0:
                return Fault("leaf", "node {x[0]} is a leaf but has a sibling", (x,))
            return Fault("leaf", "node {x[0]} is an only child but no leaf", (x,))
    return None


def cross_edge_rule(parent: Ints, cross: CrossEdges) -> Fault | None:
    """The ends of each cross edge have the same grandparent but different parents.

    pre: is_tree(parent) and are_nodes(parent, *cross.x, *cross.y)
    post: (_ is None) == obeys_cross_edge_rule(parent, quadruples(cross))
    """
    for k in range(len(cross.u)):
        x, y = cross.x[k], cross.y[k]
        p, q = parent[x], parent[y]
        if p == NOBODY or q == NOBODY or parent[p] == NOBODY or parent[p] != parent[q]:
            return Fault("cross-edge", NO_COMMON_GRANDPARENT, (x, y), (cross.u[k], cross.v[k]))
        if p == q:
            return Fault("cross-edge", SAME_PARENT, (x, y), (cross.u[k], cross.v[k]))
    return None


def tree_rule(parent: Ints, cross: CrossEdges) -> Fault | None:
    """The cross edges among the grandchildren of each node form a tree on all of them.

    Cross edges count with multiplicity: two on the same pair of nodes are a cycle.

    pre: is_tree(parent) and are_nodes(parent, *cross.x, *cross.y)
    pre: obeys_cross_edge_rule(parent, quadruples(cross))
    post: (_ is None) == obeys_tree_rule(parent, quadruples(cross))
    """
    nodes = len(parent)
    # Union-find: the nodes that cross edges have joined so far lead to one leader.
    leader, size = ints(nodes, 0), ints(nodes, 1)
    for x in range(nodes):
        leader[x] = x
    for k in range(len(cross.u)):
        x, y = cross.x[k], cross.y[k]
        a = find(leader, x)
        b = find(leader, y)
        if a == b:
            g = grandparent(parent, x)
            return Fault("tree", CYCLE, (g, x, y), (cross.u[k], cross.v[k]))
        if size[a] < size[b]:
            a, b = b, a
        leader[b] = a
        size[a] += size[b]
    # No cycle, so each leader stands for a tree. A grandparent may have only one.
    tree_under = ints(nodes, NOBODY)
    for x in range(nodes):
        g = grandparent(parent, x) if leader[x] == x else NOBODY
        if g != NOBODY:
            if tree_under[g] != NOBODY:
                return Fault("tree", DISCONNECTED, (g, tree_under[g], x))
            tree_under[g] = x
    return None
