"""The kernel: is this a red-black hierarchy of this graph?

One function a rule, after section 2 of Bereg, "Faster Algorithms for Rigidity in the Plane". Each
returns its first fault, or None, and may rely on the rules above it. Nothing here counts 2n-3 or
looks at a subset: that the rules imply the Laman count is the theorem.

    n             the graph's vertices are 0..n-1
    ends          its edges are ends[0]-ends[1], ends[2]-ends[3], and so on
    parent        the rooted tree T: parent[x] is the parent of node x, None at the root
    leaf          the paper's alpha: leaf[v] is the node of vertex v
    cross_edges   the paper's beta: (u, v, x, y) maps the edge u-v to the nodes x and y

The last three come from the certificate and may hold any integers. In the contracts (PEP 316), `_`
is the result, and the other words are defined in tests/kernel/definitions.py.
"""

from collections.abc import Sequence

from lamanverify.kernel.fault import Fault

Parents = Sequence[int | None]
Leaves = Sequence[int]
CrossEdges = Sequence[Sequence[int]]


def check_hierarchy(
    n: int, ends: Sequence[int], parent: Parents, leaf: Leaves, cross_edges: CrossEdges
) -> Fault | None:
    """Return the first rule that fails. If none does, the graph is Laman.

    pre: is_graph(n, ends)
    post: (_ is None) == is_red_black_hierarchy(n, ends, parent, leaf, cross_edges)
    post: _ is not None or is_laman(n, ends)
    """
    return (
        graph_rule(n, ends, cross_edges)
        or hierarchy_rule(n, parent, leaf, cross_edges)
        or root_rule(parent)
        or leaf_rule(parent)
        or cross_edge_rule(parent, cross_edges)
        or tree_rule(parent, cross_edges)
    )


def graph_rule(n: int, ends: Sequence[int], cross_edges: CrossEdges) -> Fault | None:
    """Beta maps exactly the graph's edges, each as often as it occurs.

    pre: is_graph(n, ends)
    post: (_ is None) == same_edges(pairs(ends), mapped(cross_edges))
    """
    unmapped: dict[int, int] = {}
    for u, v in zip(ends[0::2], ends[1::2]):
        edge = u * n + v if u < v else v * n + u
        unmapped[edge] = unmapped.get(edge, 0) + 1
    for u, v, _, _ in cross_edges:
        if not (0 <= u < n and 0 <= v < n):
            return Fault("graph", "a cross edge has a vertex index that is out of range")
        edge = u * n + v if u < v else v * n + u
        if edge not in unmapped:
            return Fault("graph", "{v[0]}-{v[1]} has a cross edge but is no edge", (), (u, v))
        if unmapped[edge] == 0:
            return Fault("graph", "{v[0]}-{v[1]} has a cross edge too many", (), (u, v))
        unmapped[edge] -= 1
    for edge, copies in unmapped.items():
        if copies != 0:
            return Fault("graph", "the edge {v[0]}-{v[1]} lacks a cross edge", (), divmod(edge, n))
    return None


def hierarchy_rule(n: int, parent: Parents, leaf: Leaves, cross_edges: CrossEdges) -> Fault | None:
    """T is a rooted tree, alpha is one-to-one onto its leaves, and beta maps to ancestors.

    pre: all(0 <= u < n and 0 <= v < n for u, v in mapped(cross_edges))
    post: (_ is None) == is_hierarchy(n, parent, leaf, cross_edges)
    """
    nodes = len(parent)
    if parent.count(None) != 1:
        return Fault("hierarchy", "exactly one node must have no parent")
    for x, p in enumerate(parent):
        if p is not None and not 0 <= p < nodes:
            return Fault("hierarchy", "the parent of node {x[0]} is out of range", (x,))
    children = count_children(parent)
    order = bottom_up(parent, children)
    if len(order) != nodes:
        x = min(set(range(nodes)).difference(order))
        return Fault("hierarchy", "the parents of node {x[0]} lead back to it", (x,))

    if len(leaf) != n:
        return Fault("hierarchy", "there must be as many entries in leaf as vertices")
    taken = [False] * nodes
    for v, x in enumerate(leaf):
        if not 0 <= x < nodes:
            return Fault("hierarchy", "the leaf of {v[0]} is out of range", (), (v,))
        if children[x] != 0:
            return Fault("hierarchy", "node {x[0]}, the leaf of {v[0]}, has a child", (x,), (v,))
        if taken[x]:
            return Fault("hierarchy", "{v[0]} shares node {x[0]} with another vertex", (x,), (v,))
        taken[x] = True
    for x in range(nodes):
        if children[x] == 0 and not taken[x]:
            return Fault("hierarchy", "node {x[0]} is the leaf of no vertex", (x,))

    first, after = preorder_intervals(parent, order)
    for u, v, x, y in cross_edges:
        if not (0 <= x < nodes and 0 <= y < nodes):
            return Fault("hierarchy", "the cross edge of {v[0]}-{v[1]} is out of range", (), (u, v))
        if not first[x] <= first[leaf[u]] < after[x]:
            return Fault("hierarchy", NOT_AN_ANCESTOR, (x,), (u, v))
        if not first[y] <= first[leaf[v]] < after[y]:
            return Fault("hierarchy", NOT_AN_ANCESTOR, (y,), (v, u))
    return None


def root_rule(parent: Parents) -> Fault | None:
    """The root has exactly two children.

    pre: is_tree(parent)
    post: (_ is None) == (len(children_of(parent, parent.index(None))) == 2)
    """
    root = parent.index(None)
    if parent.count(root) != 2:
        return Fault("root", "the root, node {x[0]}, does not have exactly two children", (root,))
    return None


def leaf_rule(parent: Parents) -> Fault | None:
    """A node other than the root is an only child if and only if it is a leaf.

    pre: is_tree(parent)
    post: (_ is None) == (only_children(parent) == leaves(parent) - {parent.index(None)})
    """
    children = count_children(parent)
    for x, p in enumerate(parent):
        if p is None:
            continue
        if children[p] == 1 and children[x] != 0:
            return Fault("leaf", "node {x[0]} is an only child but no leaf", (x,))
        if children[p] != 1 and children[x] == 0:
            return Fault("leaf", "node {x[0]} is a leaf but has a sibling", (x,))
    return None


def cross_edge_rule(parent: Parents, cross_edges: CrossEdges) -> Fault | None:
    """The ends of each cross edge have the same grandparent but different parents.

    pre: is_tree(parent) and all(are_nodes(parent, x, y) for u, v, x, y in cross_edges)
    post: (_ is None) == all(are_cousins(parent, x, y) for u, v, x, y in cross_edges)
    """
    for u, v, x, y in cross_edges:
        p, q = parent[x], parent[y]
        if p is None or q is None or parent[p] is None or parent[p] != parent[q]:
            return Fault("cross-edge", NO_COMMON_GRANDPARENT, (x, y), (u, v))
        if p == q:
            return Fault("cross-edge", SAME_PARENT, (x, y), (u, v))
    return None


def tree_rule(parent: Parents, cross_edges: CrossEdges) -> Fault | None:
    """The cross edges among the grandchildren of each node form a tree on all of them.

    Cross edges count with multiplicity: two on the same pair of nodes are a cycle.

    pre: is_tree(parent) and all(are_cousins(parent, x, y) for u, v, x, y in cross_edges)
    post: (_ is None) == all(form_a_tree(cross_edges, g) for g in sets_of_grandchildren(parent))
    """
    nodes = len(parent)
    # Union-find: the nodes that cross edges have joined so far lead to one leader.
    leader = list(range(nodes))
    size = [1] * nodes
    for u, v, x, y in cross_edges:
        a, b = find(leader, x), find(leader, y)
        if a == b:
            return Fault("tree", CYCLE, (grandparent(parent, x), x, y), (u, v))
        if size[a] < size[b]:
            a, b = b, a
        leader[b] = a
        size[a] += size[b]
    # No cycle, so each leader stands for a tree. A grandparent may have only one.
    tree_under = [NOBODY] * nodes
    for x in range(nodes):
        if leader[x] == x and (g := grandparent(parent, x)) != NOBODY:
            if tree_under[g] != NOBODY:
                return Fault("tree", DISCONNECTED, (g, tree_under[g], x))
            tree_under[g] = x
    return None


def count_children(parent: Parents) -> list[int]:
    """Return the number of children of each node.

    pre: parents_are_nodes(parent)
    post: _ == [len(children_of(parent, x)) for x in range(len(parent))]
    """
    children = [0] * len(parent)
    for p in parent:
        if p is not None:
            children[p] += 1
    return children


def bottom_up(parent: Parents, children: list[int]) -> list[int]:
    """List the nodes, each after all its children. Those on a cycle of parents are left out.

    pre: parents_are_nodes(parent) and children == count_children(parent)
    post: is_bottom_up(parent, _)
    """
    waiting = children.copy()
    order = [x for x in range(len(parent)) if children[x] == 0]
    for x in order:
        p = parent[x]
        if p is not None:
            waiting[p] -= 1
            if waiting[p] == 0:
                order.append(p)
    return order


def preorder_intervals(parent: Parents, order: list[int]) -> tuple[list[int], list[int]]:
    """Number the nodes so that x is an ancestor of y just when first[x] <= first[y] < after[x].

    pre: is_tree(parent) and is_bottom_up(parent, order)
    post: all((x in ancestors(parent, y)) == (_[0][x] <= _[0][y] < _[1][x]) for x, y in two(order))
    """
    size = [1] * len(parent)
    for x in order:
        p = parent[x]
        if p is not None:
            size[p] += size[x]
    first = [0] * len(parent)
    after = [1] * len(parent)
    # From the top down, each node takes the next free numbers of its parent's interval.
    for x in reversed(order):
        p = parent[x]
        if p is not None:
            first[x] = after[p]
            after[x] = first[x] + 1
            after[p] += size[x]
    return first, after


def grandparent(parent: Parents, x: int) -> int:
    """Return the grandparent of x, or NOBODY.

    pre: is_tree(parent) and are_nodes(parent, x)
    post: _ == [*ancestors(parent, x), NOBODY, NOBODY][2]
    """
    p = parent[x]
    g = None if p is None else parent[p]
    return NOBODY if g is None else g


def find(leader: list[int], x: int) -> int:
    """Return the leader of x, and halve the way there for the next time.

    pre: are_nodes(leader, x, *leader) and None not in leaders(leader)
    post[leader]: _ == leaders(leader)[x] and leaders(leader) == leaders(__old__.leader)
    """
    while leader[x] != x:
        leader[x] = leader[leader[x]]
        x = leader[x]
    return x


NOBODY = -1

NOT_AN_ANCESTOR = "the cross edge of {v[0]}-{v[1]} ends at node {x[0]}, no ancestor of {v[0]}"
NO_COMMON_GRANDPARENT = (
    "the cross edge of {v[0]}-{v[1]} joins nodes {x[0]} and {x[1]}, which share no grandparent"
)
SAME_PARENT = "the cross edge of {v[0]}-{v[1]} joins nodes {x[0]} and {x[1]}, of the same parent"
CYCLE = "under node {x[0]}, the cross edge of {v[0]}-{v[1]} closes a cycle"
DISCONNECTED = "under node {x[0]}, no cross edges lead from node {x[1]} to node {x[2]}"
