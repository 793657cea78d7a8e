"""Rooted trees, hierarchies and the four rules."""

from collections.abc import Sequence

from lamancert.definitions.graphs import Edge, Ints, pairs, reached, undirected

CrossEdges = Sequence[Ints]
"""The paper's beta: (u, v, x, y) maps the edge u-v to the nodes x and y."""

NOBODY = -1
"""The parent of a root."""

# Rooted trees. The nodes are the indices of `parent`.


def are_nodes(parent: Ints, *nodes: int) -> bool:
    return all(0 <= x < len(parent) for x in nodes)


def parents_are_nodes(parent: Ints) -> bool:
    return all(p == NOBODY or are_nodes(parent, p) for p in parent)


def positions(values: Ints, value: int) -> list[int]:
    return [i for i, other in enumerate(values) if other == value]


def families(parent: Ints) -> list[list[int]]:
    """The children of each node."""
    children: list[list[int]] = [[] for _ in parent]
    for x, p in enumerate(parent):
        if p != NOBODY:
            children[p].append(x)
    return children


def ancestors(parent: Ints, x: int) -> list[int]:
    """x, its parent, and so on, up to a root or once round a cycle."""
    path = []
    while x != NOBODY and x not in path:
        path.append(x)
        x = parent[x]
    return path


def top_down(parent: Ints) -> list[int]:
    """The first root and all its descendants, each after its parent."""
    return reached(families(parent), positions(parent, NOBODY)[0])


def is_tree(parent: Ints) -> bool:
    """Every node descends from one root."""
    return parents_are_nodes(parent) and NOBODY in parent and len(top_down(parent)) == len(parent)


def leaves(parent: Ints) -> list[int]:
    return [x for x, children in enumerate(families(parent)) if not children]


def only_children(parent: Ints) -> list[int]:
    return sorted(children[0] for children in families(parent) if len(children) == 1)


def sets_of_grandchildren(parent: Ints) -> list[list[int]]:
    children = families(parent)
    sets = [[z for y in family for z in children[y]] for family in children]
    return [nodes for nodes in sets if nodes]


def share_a_grandparent(parent: Ints, x: int, y: int) -> bool:
    p, q = parent[x], parent[y]
    return p != NOBODY and q != NOBODY and parent[p] == parent[q] != NOBODY


# Hierarchies, after section 2 of the paper. `leaf` is its alpha: the node of each vertex.


def mapped(cross_edges: CrossEdges) -> list[Edge]:
    return [(u, v) for u, v, _, _ in cross_edges]


def maps_vertices(n: int, cross_edges: CrossEdges) -> bool:
    return all(0 <= u < n and 0 <= v < n for u, v in mapped(cross_edges))


def maps_the_graph(n: int, ends: Ints, cross_edges: CrossEdges) -> bool:
    """Each edge has a cross edge of its own, and there are no others."""
    edges = mapped(cross_edges)
    return maps_vertices(n, cross_edges) and undirected(edges) == undirected(pairs(ends))


def maps_to_ancestors(parent: Ints, leaf: Ints, cross_edges: CrossEdges) -> bool:
    """In each (u, v, x, y), x is an ancestor of the leaf of u, and y of the leaf of v."""
    below = [0] * len(parent)  # the vertices under each node, as the bits of an integer
    for v, x in enumerate(leaf):
        below[x] |= 1 << v
    for x in reversed(top_down(parent)[1:]):
        below[parent[x]] |= below[x]
    return all(
        are_nodes(parent, x) and below[x] >> u & 1 and are_nodes(parent, y) and below[y] >> v & 1
        for u, v, x, y in cross_edges
    )


def is_hierarchy(n: int, parent: Ints, leaf: Ints, cross_edges: CrossEdges) -> bool:
    """A rooted tree whose leaves are the n vertices, with each edge mapped to ancestors."""
    return (
        is_tree(parent)
        and len(leaf) == n
        and are_nodes(parent, *leaf)
        and sorted(leaf) == leaves(parent)
        and maps_vertices(n, cross_edges)
        and maps_to_ancestors(parent, leaf, cross_edges)
    )


def obeys_root_rule(parent: Ints) -> bool:
    """The root has exactly two children."""
    return len(positions(parent, top_down(parent)[0])) == 2


def obeys_leaf_rule(parent: Ints) -> bool:
    """A node other than the root is an only child if and only if it is a leaf."""
    return only_children(parent) == [x for x in leaves(parent) if parent[x] != NOBODY]


def obeys_cross_edge_rule(parent: Ints, cross_edges: CrossEdges) -> bool:
    """The ends of each cross edge have the same grandparent but different parents."""
    return all(
        share_a_grandparent(parent, x, y) and parent[x] != parent[y] for _, _, x, y in cross_edges
    )


def obeys_tree_rule(parent: Ints, cross_edges: CrossEdges) -> bool:
    """The cross edges among each node's grandchildren connect them, and are one fewer than they."""
    neighbours: list[list[int]] = [[] for _ in parent]
    for _, _, x, y in cross_edges:
        if share_a_grandparent(parent, x, y):
            neighbours[x].append(y)
            neighbours[y].append(x)
    return all(
        len(reached(neighbours, nodes[0])) == len(nodes)
        and sum(len(neighbours[x]) for x in nodes) == 2 * (len(nodes) - 1)
        for nodes in sets_of_grandchildren(parent)
    )


def is_red_black(n: int, parent: Ints, leaf: Ints, cross_edges: CrossEdges) -> bool:
    """A hierarchy that obeys the four rules."""
    return (
        is_hierarchy(n, parent, leaf, cross_edges)
        and obeys_root_rule(parent)
        and obeys_leaf_rule(parent)
        and obeys_cross_edge_rule(parent, cross_edges)
        and obeys_tree_rule(parent, cross_edges)
    )


def is_red_black_hierarchy(
    n: int, ends: Ints, parent: Ints, leaf: Ints, cross_edges: CrossEdges
) -> bool:
    """A hierarchy of this graph that obeys the four rules."""
    return maps_the_graph(n, ends, cross_edges) and is_red_black(n, parent, leaf, cross_edges)
