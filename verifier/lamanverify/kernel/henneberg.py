"""The `henneberg` kind: replay a Henneberg construction, whose every step keeps a graph Laman.

A step joins its new vertex to at most three earlier ones. So each vertex v has three slots,
built[3v], built[3v+1] and built[3v+2], for the earlier ends of its edges. An empty one has NOBODY.
"""

from typing import Final

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.flat import Rows

NOT_EARLIER: Final = "the step that adds {v[0]} names a vertex that does not come before it"
NOT_PRESENT: Final = (
    "the step that adds {v[0]} removes {v[1]}-{v[2]}, which is no edge at that time"
)
NOT_BUILT: Final = "the steps do not build the edge {v[0]}-{v[1]}"
LEFT_OVER: Final = "the steps build {v[0]}-{v[1]}, which is no edge"


def henneberg_rule(n: int, ends: Ints, steps: Rows) -> Fault | None:
    """From the edge 0-1, the steps add the vertices 2..n-1 in turn and end with the graph.

    A step (i, j) joins the new vertex to i and j. A step (i, j, l) also removes the edge i-j.

    pre: is_graph(n, ends) and all(len(step) in (2, 3) for step in lists(steps))
    post: (_ is None) == is_henneberg_construction(n, ends, lists(steps))
    post: _ is not None or is_laman(n, ends)
    """
    if n < 2 or len(steps.start) - 1 != n - 2:
        return Fault("henneberg", "there must be one step for each vertex after the first two")
    built = ints(3 * n, NOBODY)
    built[3] = 0
    for new in range(2, n):
        at = steps.start[new - 2]
        is_type_i = steps.start[new - 1] == at + 2
        i, j = steps.entries[at], steps.entries[at + 1]
        k = NOBODY if is_type_i else steps.entries[at + 2]
        if not (0 <= i < new and 0 <= j < new and (is_type_i or 0 <= k < new)):
            return Fault("henneberg", NOT_EARLIER, (), (new,))
        if i == j or i == k or j == k:
            return Fault(
                "henneberg", "{v[0]} is joined to {v[1]} twice", (), (new, j if i == j else k)
            )
        if not is_type_i:
            found = take_edge(built, min(i, j), max(i, j))
            if not found:
                return Fault("henneberg", NOT_PRESENT, (), (new, min(i, j), max(i, j)))
        built[3 * new] = i
        built[3 * new + 1] = j
        built[3 * new + 2] = k

    # Taking the graph's edges away must leave nothing.
    for e in range(len(ends) // 2):
        u, v = min(ends[2 * e], ends[2 * e + 1]), max(ends[2 * e], ends[2 * e + 1])
        found = take_edge(built, u, v)
        if not found:
            return Fault("henneberg", NOT_BUILT, (), (u, v))
    for slot in range(3 * n):
        if built[slot] != NOBODY:
            return Fault("henneberg", LEFT_OVER, (), (built[slot], slot // 3))
    return None


def take_edge(built: Ints, u: int, v: int) -> bool:
    """Remove the edge from v to the earlier vertex u, and say whether it was there.

    pre: 0 <= u <= v < len(built) // 3
    post[built]: _ == (u in __old__.built[3 * v : 3 * v + 3])
    post[built]: built.count(u) == __old__.built.count(u) - _
    """
    for slot in range(3 * v, 3 * v + 3):
        if built[slot] == u:
            built[slot] = NOBODY
            return True
    return False
