"""The three claims that counting settles: `single-vertex`, `too-few-edges` and `overbraced`."""

from collections.abc import Sequence

from lamanverify.kernel.fault import Fault


def single_vertex_rule(n: int, ends: Sequence[int]) -> Fault | None:
    """The graph is one vertex and no edge, which is Laman by convention.

    pre: is_graph(n, ends)
    post: (_ is None) == (n == 1 and is_laman(n, ends))
    """
    if n != 1 or len(ends) != 0:
        return Fault("single-vertex", "the graph is not a single vertex")
    return None


def too_few_edges_rule(n: int, ends: Sequence[int]) -> Fault | None:
    """The graph has fewer than 2n-3 edges, which takes n >= 2.

    pre: is_graph(n, ends)
    post: (_ is None) == (n >= 2 and len(pairs(ends)) < 2 * n - 3)
    post: _ is not None or not is_laman(n, ends)
    """
    m = len(ends) // 2
    if m >= 2 * n - 3:
        return Fault("too-few-edges", f"{m} edges are not fewer than 2n-3 = {2 * n - 3}")
    return None


def overbraced_rule(n: int, ends: Sequence[int], vertices: Sequence[int]) -> Fault | None:
    """`vertices` are k >= 2 distinct vertices that span more than 2k-3 edges.

    pre: is_graph(n, ends)
    post: (_ is None) == (is_vertex_set(n, vertices) and is_overbraced(pairs(ends), vertices))
    post: _ is not None or not is_laman(n, ends)
    """
    listed = [False] * n
    for v in vertices:
        if not 0 <= v < n:
            return Fault("graph", "a vertex index is out of range")
        if listed[v]:
            return Fault("overbraced", "{v[0]} is listed twice", (), (v,))
        listed[v] = True
    k = len(vertices)
    if k < 2:
        return Fault("overbraced", "it takes at least two vertices", (), tuple(vertices))
    spanned = count_spanned(ends, vertices)
    if spanned <= 2 * k - 3:
        reason = f"the {k} vertices span {spanned} edges, and {2 * k - 3} are allowed"
        return Fault("overbraced", reason, (), tuple(vertices))
    return None


def count_spanned(ends: Sequence[int], vertices: Sequence[int]) -> int:
    """Count the edges with both ends among `vertices`.

    post: _ == len(within(pairs(ends), vertices))
    """
    inside = set(vertices)
    spanned = 0
    for u, v in zip(ends[0::2], ends[1::2]):
        if u in inside and v in inside:
            spanned += 1
    return spanned
