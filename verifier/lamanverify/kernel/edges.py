"""Lists of edges, compared in linear time and with no hashing.

An edge is known here by the position p of its larger end, so that this end is ends[p]. The edges
with the same smaller end u form a chain: first[u], then following[p] after each p, up to NOBODY.
"""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.flat import CrossEdges


def chain_edges(ends: Ints, first: Ints) -> Ints:
    """Fill `first`, and return `following`.

    pre: is_graph(len(first), ends) and all(p == NOBODY for p in first)
    post[first]: sorted((u, ends[p]) for u, p in chained(first, _)) == undirected(pairs(ends))
    """
    following = ints(len(ends), NOBODY)
    for k in range(len(ends) // 2):
        u, v = ends[2 * k], ends[2 * k + 1]
        if u < v:
            following[2 * k + 1] = first[u]
            first[u] = 2 * k + 1
        else:
            following[2 * k] = first[v]
            first[v] = 2 * k
    return following


def surplus(n: int, these: Ints, those: Ints) -> int:
    """Return the index of an edge that `these` has more often than `those`, or NOBODY.

    pre: is_graph(n, these) and is_graph(n, those)
    post: (_ == NOBODY) == (not in_surplus(pairs(these), pairs(those)))
    post: _ == NOBODY or pairs(these)[_] in in_surplus(pairs(these), pairs(those))
    """
    first_here, first_there = ints(n, NOBODY), ints(n, NOBODY)
    next_here = chain_edges(these, first_here)
    next_there = chain_edges(those, first_there)
    # `those` has spare[v] unused copies of the edge from other[v] to v.
    other, spare = ints(n, NOBODY), ints(n, 0)
    for u in range(n):
        p = first_there[u]
        while p != NOBODY:
            v = those[p]
            spare[v] = spare[v] + 1 if other[v] == u else 1
            other[v] = u
            p = next_there[p]
        p = first_here[u]
        while p != NOBODY:
            v = these[p]
            if other[v] != u or spare[v] == 0:
                return p // 2
            spare[v] -= 1
            p = next_here[p]
    return NOBODY


def first_non_edge(n: int, these: Ints, those: Ints) -> int:
    """Return the index of an edge of `these` that `those` does not have at all, or NOBODY.

    pre: is_graph(n, these) and is_graph(n, those)
    post: (_ == NOBODY) == all(copies(pairs(those), u, v) for u, v in pairs(these))
    post: _ == NOBODY or not copies(pairs(those), *pairs(these)[_])
    """
    first_here, first_there = ints(n, NOBODY), ints(n, NOBODY)
    next_here = chain_edges(these, first_here)
    next_there = chain_edges(those, first_there)
    other = ints(n, NOBODY)
    for u in range(n):
        p = first_there[u]
        while p != NOBODY:
            other[those[p]] = u
            p = next_there[p]
        p = first_here[u]
        while p != NOBODY:
            if other[these[p]] != u:
                return p // 2
            p = next_here[p]
    return NOBODY


def mapped_ends(cross: CrossEdges, count: int) -> Ints:
    """Return the edges that the first `count` cross edges map.

    pre: 0 <= count <= len(cross.u)
    post: pairs(_) == mapped(quadruples(cross))[:count]
    """
    ends = ints(2 * count, 0)
    for k in range(count):
        ends[2 * k] = cross.u[k]
        ends[2 * k + 1] = cross.v[k]
    return ends


def has_edge(ends: Ints, u: int, v: int) -> bool:
    """Is u-v among the edges? This looks at them all, so it serves only to word a fault.

    post: _ == (copies(pairs(ends), u, v) > 0)
    """
    for k in range(len(ends) // 2):
        s, t = ends[2 * k], ends[2 * k + 1]
        if (s == u and t == v) or (s == v and t == u):
            return True
    return False
