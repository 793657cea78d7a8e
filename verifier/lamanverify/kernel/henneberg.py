"""The `henneberg` kind: replay a Henneberg construction, whose every step keeps a graph Laman."""

from collections.abc import Sequence

from lamanverify.kernel.fault import Fault

NOT_EARLIER = "the step that adds {v[0]} names a vertex that does not come before it"
NOT_PRESENT = "the step that adds {v[0]} removes {v[1]}-{v[2]}, which is no edge at that time"


def henneberg_rule(n: int, ends: Sequence[int], steps: Sequence[Sequence[int]]) -> Fault | None:
    """From the edge 0-1, the steps add the vertices 2..n-1 in turn and end with the graph.

    A step (i, j) joins the new vertex to i and j. A step (i, j, l) also removes the edge i-j.

    pre: is_graph(n, ends) and all(len(step) in (2, 3) for step in steps)
    post: (_ is None) == is_henneberg_construction(n, ends, steps)
    post: _ is not None or is_laman(n, ends)
    """
    if len(steps) != n - 2:
        return Fault("henneberg", "there must be one step for each vertex after the first two")
    built = {(0, 1)}
    for new, step in enumerate(steps, start=2):
        for old in step:
            if not 0 <= old < new:
                return Fault("henneberg", NOT_EARLIER, (), (new,))
            if (old, new) in built:
                return Fault("henneberg", "{v[0]} is joined to {v[1]} twice", (), (new, old))
            built.add((old, new))
        if len(step) == 3:
            removed = (min(step[:2]), max(step[:2]))
            if removed not in built:
                return Fault("henneberg", NOT_PRESENT, (), (new, *removed))
            built.remove(removed)
    for u, v in zip(ends[0::2], ends[1::2]):
        edge = (min(u, v), max(u, v))
        if edge not in built:
            return Fault("henneberg", "the steps do not build the edge {v[0]}-{v[1]}", (), edge)
        built.remove(edge)
    if built:
        return Fault("henneberg", "the steps build {v[0]}-{v[1]}, which is no edge", (), min(built))
    return None
