"""The three claims that counting settles: `single-vertex`, `too-few-edges` and `overbraced`."""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.matching import first_repeat


def single_vertex_rule(n: int, ends: Ints) -> Fault | None:
    """The graph is one vertex and no edge, which is Laman by convention.

    pre: is_graph(n, ends)
    post: (_ is None) == (n == 1 and is_laman(n, ends))
    """
    if n != 1 or len(ends) != 0:
        return Fault("single-vertex", "the graph is not a single vertex")
    return None


def too_few_edges_rule(n: int, ends: Ints) -> Fault | None:
    """The graph has fewer than 2n-3 edges, which takes n >= 2.

    pre: is_graph(n, ends)
    post: (_ is None) == (n >= 2 and len(pairs(ends)) < 2 * n - 3)
    post: _ is not None or not is_laman(n, ends)
    """
    m = len(ends) // 2
    if m >= 2 * n - 3:
        return Fault("too-few-edges", f"{m} edges are not fewer than 2n-3 = {2 * n - 3}")
    return None


def overbraced_rule(n: int, ends: Ints, vertices: Ints, spanned: Ints) -> Fault | None:
    """`vertices` are k >= 2 distinct vertices that span more than 2k-3 edges: spanned[0] of them.

    pre: is_graph(n, ends) and all(0 <= v < n for v in vertices) and len(spanned) == 1
    post[spanned]: (_ is None) == is_overbraced_set(n, pairs(ends), vertices)
    post[spanned]: _ is not None or spanned == [len(within(pairs(ends), vertices))]
    post[spanned]: _ is not None or not is_laman(n, ends)
    """
    place = ints(n, NOBODY)
    i = first_repeat(vertices, place)
    if i != NOBODY:
        return Fault("overbraced", "{v[0]} is listed twice", (), (i,))
    k = len(vertices)
    if k < 2:
        return Fault("overbraced", "it takes at least two vertices", (), tuple(range(k)))
    count = count_spanned(ends, place)
    if count <= 2 * k - 3:
        return Fault(
            "overbraced",
            f"the {k} vertices span {count} edges, and {2 * k - 3} are allowed",
            (),
            tuple(range(k)),
        )
    spanned[0] = count
    return None


def count_spanned(ends: Ints, place: Ints) -> int:
    """Count the edges whose ends both have a place.

    pre: is_graph(len(place), ends)
    post: _ == len(within(pairs(ends), [v for v, i in enumerate(place) if i != NOBODY]))
    """
    count = 0
    for k in range(len(ends) // 2):
        if place[ends[2 * k]] != NOBODY and place[ends[2 * k + 1]] != NOBODY:
            count += 1
    return count
