"""The kinds `globally-rigid`, `cut` and `bridge`.

By Jackson and Jordán's theorem, a graph of four or more vertices is globally rigid just when it is
3-connected, and stays rigid whichever one edge is removed, together with its copies.
"""

from typing import Final

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.circuits import circuits_rule, mark_region, width
from lamanverify.kernel.edges import first_non_edge
from lamanverify.kernel.fault import Fault, as_part_of
from lamanverify.kernel.flat import FlatCertificate, Rows
from lamanverify.kernel.matching import first_repeat, first_stranger
from lamanverify.kernel.rank import rank_at_most

TOO_SMALL: Final = "the graph must have four or more vertices, and more than 2n-3 edges"
NO_STEP: Final = "a path takes the step {v[0]}-{v[1]}, which is no edge"


def globally_rigid_rule(n: int, ends: Ints, flat: FlatCertificate) -> Fault | None:
    """One region holds every vertex, with no help from parallel edges, and the fans are right.

    pre: is_graph(n, ends)
    post: (_ is None) == shows_global_rigidity(n, ends, flat)
    post: _ is not None or is_globally_rigid(n, ends)
    """
    if not is_overcounted(n, ends):
        return Fault("globally-rigid", TOO_SMALL)
    return one_region_rule(n, ends, flat) or fan_rule(n, ends, flat.fans, n)


def one_region_rule(n: int, ends: Ints, flat: FlatCertificate) -> Fault | None:
    """The circuits are right, none is a pair of parallel edges, and the last region is everything.

    pre: is_graph(n, ends)
    post: (_ is None) == shows_one_region(n, ends, flat)
    post: _ is not None or matroid_components(n, ends) == [set(range(n))]
    """
    first = ints(len(flat.circuits.start) - 1, 0)
    fault = circuits_rule(n, ends, flat, first)
    if fault is not None:
        return fault
    for c in range(len(first)):
        if width(flat.circuits, c) == 2:
            return Fault("globally-rigid", f"circuit {c} is a pair of parallel edges")
    inside = ints(n, 0)
    if len(first) > 0:
        mark_region(flat.circuits, first, len(first) - 1, inside, 1)
    for v in range(n):
        if inside[v] == 0:
            return Fault("globally-rigid", "{v[0]} is not in the last region", (), (v,))
    return None


def is_overcounted(n: int, ends: Ints) -> bool:
    """Is the graph large enough for the theorem, and shown not to be Laman by its count?

    pre: is_graph(n, ends)
    post: _ == has_edges_to_spare(n, ends)
    """
    return n >= 4 and len(ends) // 2 > 2 * n - 3


def fan_rule(n: int, ends: Ints, fans: Rows, count: int) -> Fault | None:
    """No two vertices part the first `count`: the rows 3v to 3v+2 are disjoint paths from v.

    A row leaves out v itself. The paths end at earlier vertices, except that those from 0, 1 and 2
    all end at 1, 2 and 0, and share that end.

    pre: is_graph(n, ends) and 4 <= count <= n
    post: (_ is None) == are_first_fans(n, ends, lists(fans), count)
    post: _ is not None or all(has_three_paths(n, pairs(ends), v, (0, 1, 2)) for v in range(count))
    post: _ is not None or count < n or is_3_connected(n, ends)
    """
    if len(fans.start) - 1 != 3 * count or fans.start[0] != 0:
        return Fault("fan", "there must be three paths for each vertex")
    if first_stranger(n, fans.entries) != NOBODY:
        return Fault("fan", "a path has a vertex index that is out of range")
    steps = ints(2 * len(fans.entries), 0)
    taken_by = ints(n, NOBODY)
    for path in range(3 * count):
        v = path // 3
        at = v
        for i in range(fans.start[path], fans.start[path + 1]):
            w = fans.entries[i]
            if taken_by[w] == v:
                return Fault("fan", "the paths from {v[0]} meet {v[1]} twice", (), (v, w))
            taken_by[w] = v
            steps[2 * i] = at
            steps[2 * i + 1] = w
            at = w
        if v >= 3 and at >= v:
            return Fault("fan", "a path from {v[0]} ends at no earlier vertex", (), (v,))
        if v < 3:
            goal = 0 if v == 2 else v + 1
            if at != goal:
                return Fault("fan", "a path from {v[0]} does not end at {v[1]}", (), (v, goal))
            taken_by[goal] = NOBODY
    k = first_non_edge(n, steps, ends)
    if k != NOBODY:
        return Fault("fan", NO_STEP, (), (steps[2 * k], steps[2 * k + 1]))
    return None


def cut_rule(n: int, ends: Ints, vertices: Ints) -> Fault | None:
    """The first two of `vertices` part the others from all that are not listed.

    pre: is_graph(n, ends) and all(0 <= v < n for v in vertices)
    post: (_ is None) == (has_edges_to_spare(n, ends) and is_cut(n, ends, vertices))
    post: _ is not None or not is_3_connected(n, ends)
    """
    if not is_overcounted(n, ends):
        return Fault("cut", TOO_SMALL)
    place = ints(n, NOBODY)
    i = first_repeat(vertices, place)
    if i != NOBODY:
        return Fault("cut", "{v[0]} is listed twice", (), (i,))
    if not 2 < len(vertices) < n:
        return Fault("cut", "it takes at least three listed vertices, and one that is not listed")
    for k in range(len(ends) // 2):
        i, j = place[ends[2 * k]], place[ends[2 * k + 1]]
        if min(i, j) == NOBODY and max(i, j) >= 2:
            return Fault("cut", "an edge leads from {v[0]} past the cut", (), (max(i, j),))
    return None


def bridge_rule(n: int, ends: Ints, cover: Rows) -> Fault | None:
    """A cover adds up to 2n-3, and its first set is {0, 1}: with no edge 0-1 the graph moves.

    pre: is_graph(n, ends)
    post: (_ is None) == (has_edges_to_spare(n, ends) and is_bridge_cover(n, ends, lists(cover)))
    post: _ is not None or not is_globally_rigid(n, ends)
    """
    if not is_overcounted(n, ends):
        return Fault("bridge", TOO_SMALL)
    fault = rank_at_most(n, ends, 2 * n - 3, cover)
    if fault is not None:
        return as_part_of("bridge", "with 2n-3 as the rank, the sets", fault)
    at = cover.start[0]
    if width(cover, 0) != 2 or cover.entries[at] != 0 or cover.entries[at + 1] != 1:
        return Fault("bridge", "the first set of the cover must be [0, 1]")
    return None
