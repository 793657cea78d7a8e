"""The definitions: Laman graph, hierarchy, the four rules, and the other words of the contracts.

This is their one executable statement, for the contracts of the kernel and of the builder, for
CrossHair and for the property tests. It imports nothing of ours, and no answer depends on it.

`is_red_black_hierarchy` and its parts are quick enough for some thousand vertices. Most others take
any time that plainness needs. Integers are bounded before they are used as indices, sorted or
hashed, so that CrossHair can leave the others unknown.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import combinations, pairwise, product
from typing import Any

Ints = Sequence[int]
Edge = tuple[int, int]
Edges = Sequence[Edge]
CrossEdges = Sequence[Ints]
"""The paper's beta: (u, v, x, y) maps the edge u-v to the nodes x and y."""

NOBODY = -1
"""The parent of a root."""

# Graphs. The vertices are 0..n-1, and the edges are ends[0]-ends[1], ends[2]-ends[3], and so on.


def is_graph(n: int, ends: Ints) -> bool:
    """Loops and parallel edges are allowed."""
    return n >= 1 and len(ends) % 2 == 0 and all(0 <= v < n for v in ends)


def pairs(ends: Ints) -> list[Edge]:
    return [(ends[i], ends[i + 1]) for i in range(0, len(ends), 2)]


def undirected(edges: Iterable[Edge]) -> list[Edge]:
    """The edges in a form that is equal just for equal multisets of unordered pairs."""
    return sorted((min(u, v), max(u, v)) for u, v in edges)


def in_surplus(these: Edges, those: Edges) -> list[Edge]:
    """The edges that `these` has more often than `those`."""
    surplus = Counter(undirected(these)) - Counter(undirected(those))
    return [(u, v) for u, v in these if surplus[min(u, v), max(u, v)]]


def copies(edges: Edges, u: int, v: int) -> int:
    return sum(1 for a, b in edges if (a == u and b == v) or (a == v and b == u))


def within(edges: Edges, vertices: Collection[int]) -> list[Edge]:
    return [(u, v) for u, v in edges if u in vertices and v in vertices]


def is_vertex_set(n: int, vertices: Ints) -> bool:
    """Two or more different vertices."""
    return all(0 <= v < n for v in vertices) and len(set(vertices)) == len(vertices) >= 2


def is_overbraced_set(n: int, edges: Edges, vertices: Ints) -> bool:
    """k >= 2 different vertices that span more than 2k-3 edges."""
    return is_vertex_set(n, vertices) and len(within(edges, set(vertices))) > 2 * len(vertices) - 3


def is_independent(n: int, edges: Edges) -> bool:
    """No loop, and no overbraced set."""
    subsets = (subset for k in range(2, n + 1) for subset in combinations(range(n), k))
    return all(u != v for u, v in edges) and all(
        len(within(edges, subset)) <= 2 * len(subset) - 3 for subset in subsets
    )


def is_laman(n: int, ends: Ints) -> bool:
    """2n-3 independent edges, or a single vertex."""
    return len(pairs(ends)) == max(0, 2 * n - 3) and is_independent(n, pairs(ends))


def matroid_rank(n: int, ends: Ints) -> int:
    """The size of a largest independent set of edges."""
    sizes = reversed(range(len(pairs(ends)) + 1))
    subsets = (edges for size in sizes for edges in combinations(pairs(ends), size))
    return next(len(edges) for edges in subsets if is_independent(n, edges))


def reached(neighbours: Sequence[Ints], start: int) -> list[int]:
    """All that a search from `start` finds, each after the one that led to it."""
    found, seen = [start], {start}
    for x in found:
        for y in neighbours[x]:
            if y not in seen:
                seen.add(y)
                found.append(y)
    return found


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


# The other kinds of certificate


def built_by(steps: Sequence[Ints]) -> list[Edge] | None:
    """The edges that Henneberg steps build from the edge 0-1, or None if a step is illegal."""
    edges = [(0, 1)]
    for new, step in enumerate(steps, start=2):
        if not is_vertex_set(new, step):
            return None
        if len(step) == 3:
            removed = (min(step[:2]), max(step[:2]))
            if removed not in edges:
                return None
            edges.remove(removed)
        edges += [(old, new) for old in step]
    return edges


def is_henneberg_construction(n: int, ends: Ints, steps: Sequence[Ints]) -> bool:
    edges = built_by(steps) if len(steps) == n - 2 else None
    return edges is not None and undirected(edges) == undirected(pairs(ends))


def is_braced_basis(
    n: int, ends: Ints, size: int, parent: Ints, leaf: Ints, cross_edges: CrossEdges
) -> bool:
    """A red-black hierarchy whose first `size` cross edges map edges of the graph."""
    basis = mapped(cross_edges)[:size]
    return is_red_black(n, parent, leaf, cross_edges) and not in_surplus(basis, pairs(ends))


def is_cover(n: int, ends: Ints, cover: Sequence[Ints]) -> bool:
    """Sets of vertices, such that each edge lies within one."""
    return all(is_vertex_set(n, members) for members in cover) and all(
        any(u in members and v in members for members in cover) for u, v in pairs(ends)
    )


def cover_sum(cover: Sequence[Ints]) -> int:
    return sum(2 * len(members) - 3 for members in cover)


# The kernel's arrays as lists. Its classes are `Any` here, since this module cannot import them.


def quadruples(cross: Any) -> list[tuple[int, int, int, int]]:
    """The entries of a `CrossEdges`."""
    return list(zip(cross.u, cross.v, cross.x, cross.y, strict=True))


def lists(rows: Any) -> list[list[int]]:
    """The rows of a `Rows`."""
    return [list(rows.entries[start:end]) for start, end in pairwise(rows.start)]


def braced(flat: Any) -> tuple[int, Ints, Ints, CrossEdges]:
    """What `is_braced_basis` asks of a `FlatCertificate`."""
    return flat.basis, flat.parent, flat.leaf, quadruples(flat.cross_edges)


def is_well_shaped(flat: Any) -> bool:
    """What the shape of a certificate ensures of its `FlatCertificate`."""
    return 0 <= flat.basis <= len(quadruples(flat.cross_edges)) and all(
        len(step) in (2, 3) for step in lists(flat.steps)
    )


# The kernel's working structures


def chain(p: int, following: Ints) -> list[int]:
    """p, following[p], and so on, up to NOBODY."""
    return ancestors(following, p)


def chained(first: Ints, following: Ints) -> list[tuple[int, int]]:
    """Each (u, p) where p is in the chain from first[u]."""
    return [(u, p) for u, start in enumerate(first) for p in chain(start, following)]


def is_bottom_up(parent: Ints, order: Ints) -> bool:
    """Each node that is on no cycle comes once, after all its children. NOBODY fills the end."""
    acyclic = [x for x, p in enumerate(parent) if x not in ancestors(parent, p)]
    listed, rest = order[: len(acyclic)], order[len(acyclic) :]
    return (
        sorted(listed) == acyclic
        and list(rest) == [NOBODY] * (len(parent) - len(acyclic))
        and all(y in listed[:i] for i, x in enumerate(listed) for y in positions(parent, x))
    )


def tells_ancestors(parent: Ints, first: Ints, after: Ints) -> bool:
    """x is an ancestor of y just when first[x] <= first[y] < after[x]."""
    return all(
        (x in ancestors(parent, y)) == (first[x] <= first[y] < after[x])
        for x, y in product(range(len(parent)), repeat=2)
    )


def leaders(leader: Ints) -> list[int | None]:
    """The fixed point that each node leads to, or None where it leads into a cycle."""
    lasts = [ancestors(leader, x)[-1] for x in range(len(leader))]
    return [x if leader[x] == x else None for x in lasts]
