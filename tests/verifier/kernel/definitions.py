"""The words of the verifier's contracts, each straight from its definition and at any cost.

Nothing here shares code with the verifier. Integers are bounded before they are used as indices or
hashed, so that CrossHair can leave the others unknown.
"""

from itertools import combinations, product

# Graphs


def is_graph(n, ends):
    return n >= 1 and len(ends) % 2 == 0 and all(0 <= v < n for v in ends)


def pairs(ends):
    return [(ends[i], ends[i + 1]) for i in range(0, len(ends), 2)]


def copies(edges, u, v):
    return sum(1 for a, b in edges if (a == u and b == v) or (a == v and b == u))


def same_edges(these, those):
    """Equal as multisets of unordered pairs."""
    return len(these) == len(those) and all(
        copies(these, u, v) == copies(those, u, v) for u, v in those
    )


def is_vertex_set(n, vertices):
    """Two or more different vertices."""
    return len(vertices) >= 2 and all(
        0 <= v < n and v not in vertices[:i] for i, v in enumerate(vertices)
    )


def within(edges, vertices):
    return [(u, v) for u, v in edges if u in vertices and v in vertices]


def is_overbraced(edges, vertices):
    return len(within(edges, vertices)) > 2 * len(vertices) - 3


def is_independent(n, edges):
    subsets = (subset for k in range(2, n + 1) for subset in combinations(range(n), k))
    return all(u != v for u, v in edges) and not any(is_overbraced(edges, s) for s in subsets)


def is_laman(n, ends):
    return len(pairs(ends)) == max(0, 2 * n - 3) and is_independent(n, pairs(ends))


def matroid_rank(n, ends):
    """The size of a largest independent set of edges."""
    sizes = reversed(range(len(pairs(ends)) + 1))
    subsets = (edges for size in sizes for edges in combinations(pairs(ends), size))
    return next(len(edges) for edges in subsets if is_independent(n, edges))


# Trees


def are_nodes(parent, *nodes):
    return all(0 <= x < len(parent) for x in nodes)


def parents_are_nodes(parent):
    return all(p is None or are_nodes(parent, p) for p in parent)


def ancestors(parent, x):
    """x, its parent, and so on, up to a root or once round a cycle."""
    path = []
    while x is not None and x not in path:
        path.append(x)
        x = parent[x]
    return path


def is_tree(parent):
    roots = [x for x, p in enumerate(parent) if p is None]
    return (
        len(roots) == 1
        and parents_are_nodes(parent)
        and all(ancestors(parent, x)[-1] == roots[0] for x in range(len(parent)))
    )


def children_of(parent, x):
    return [y for y, p in enumerate(parent) if p == x]


def leaves(parent):
    return {x for x in range(len(parent)) if not children_of(parent, x)}


def only_children(parent):
    return {x for x, p in enumerate(parent) if p is not None and children_of(parent, p) == [x]}


def are_cousins(parent, x, y):
    """The same grandparent, and different parents."""
    if not are_nodes(parent, x, y):
        return False
    left, right = ancestors(parent, x), ancestors(parent, y)
    return len(left) > 2 and len(right) > 2 and left[2] == right[2] and left[1] != right[1]


def sets_of_grandchildren(parent):
    sets = [
        [y for child in children_of(parent, x) for y in children_of(parent, child)]
        for x in range(len(parent))
    ]
    return [nodes for nodes in sets if nodes]


def is_bottom_up(parent, order):
    """Each node that is on no cycle comes once, and after all its children."""
    acyclic = [x for x, p in enumerate(parent) if x not in ancestors(parent, p)]
    return sorted(order) == acyclic and all(
        child in order[:i] for i, x in enumerate(order) for child in children_of(parent, x)
    )


def two(items):
    return product(items, items)


def leaders(leader):
    """The fixed point that each node leads to, or None where it leads into a cycle."""
    lasts = [ancestors(leader, x)[-1] for x in range(len(leader))]
    return [x if leader[x] == x else None for x in lasts]


# Hierarchies


def mapped(cross_edges):
    return [(u, v) for u, v, _, _ in cross_edges]


def is_hierarchy(n, parent, leaf, cross_edges):
    if not is_tree(parent) or len(leaf) != n:
        return False
    childless = sorted(leaves(parent))
    return (
        len(childless) == n
        and all(x in childless and x not in leaf[:v] for v, x in enumerate(leaf))
        and all(
            is_among(x, ancestors(parent, leaf[u])) and is_among(y, ancestors(parent, leaf[v]))
            for u, v, x, y in cross_edges
        )
    )


def is_among(x, nodes):
    """`x in nodes`, as one question for the solver rather than one a node."""
    return sum(x == y for y in nodes) > 0


def form_a_tree(cross_edges, nodes):
    """The cross edges among `nodes` connect them, and are one fewer than they."""
    links = within([(x, y) for _, _, x, y in cross_edges], nodes)
    reached = nodes[:1]
    for x in reached:
        reached += [y for y in nodes if y not in reached and copies(links, x, y)]
    return len(reached) == len(nodes) == len(links) + 1


def is_red_black_hierarchy(n, ends, parent, leaf, cross_edges):
    return (
        same_edges(pairs(ends), mapped(cross_edges))
        and is_hierarchy(n, parent, leaf, cross_edges)
        and len(children_of(parent, parent.index(None))) == 2
        and only_children(parent) == leaves(parent)
        and all(are_cousins(parent, x, y) for _, _, x, y in cross_edges)
        and all(form_a_tree(cross_edges, nodes) for nodes in sets_of_grandchildren(parent))
    )


# The other kinds of certificate


def is_henneberg_construction(n, ends, steps):
    if len(steps) != n - 2:
        return False
    edges = [(0, 1)]
    for new, step in enumerate(steps, start=2):
        if not is_vertex_set(new, step):
            return False
        if len(step) == 3:
            if not copies(edges, step[0], step[1]):
                return False
            edges = [edge for edge in edges if not copies([edge], step[0], step[1])]
        edges += [(old, new) for old in step]
    return same_edges(pairs(ends), edges)


def is_braced_basis(n, ends, rank, parent, leaf, basis, braces):
    """`rank` edges of the graph, which with the braces have this red-black hierarchy."""
    braced = [v for edge in mapped([*basis, *braces]) for v in edge]
    return (
        len(basis) == rank
        and is_graph(n, braced)
        and all(copies(pairs(ends), u, v) for u, v in mapped(basis))
        and is_red_black_hierarchy(n, braced, parent, leaf, [*basis, *braces])
    )


def is_cover(n, ends, cover):
    return all(is_vertex_set(n, members) for members in cover) and all(
        any(u in members and v in members for members in cover) for u, v in pairs(ends)
    )
