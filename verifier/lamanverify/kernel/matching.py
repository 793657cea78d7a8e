"""The vertices that a certificate lists, matched to the graph's."""

from typing import Final

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.fault import Fault

NOT_LISTED: Final = "the vertex {v[0]} is not listed"
"""The one fault that names a vertex of the graph. All others name a place in the list."""


def listing_rule(n: int, vertices: Ints) -> Fault | None:
    """All that is listed is a vertex.

    post: (_ is None) == all(0 <= v < n for v in vertices)
    """
    i = first_stranger(n, vertices)
    if i != NOBODY:
        return Fault("graph", "{v[0]} is listed but is no vertex", (), (i,))
    return None


def matching_rule(vertices: Ints, place: Ints) -> Fault | None:
    """Each vertex v is listed once. Its place in the list goes into place[v].

    pre: all(0 <= v < len(place) for v in vertices) and all(i == NOBODY for i in place)
    post[place]: (_ is None) == (sorted(vertices) == list(range(len(place))))
    post[place]: _ is not None or all(vertices[i] == v for v, i in enumerate(place))
    """
    i = first_repeat(vertices, place)
    if i != NOBODY:
        return Fault("graph", "{v[0]} is listed twice", (), (i,))
    for v in range(len(place)):
        if place[v] == NOBODY:
            return Fault("graph", NOT_LISTED, (), (v,))
    return None


def renumbered(ends: Ints, place: Ints) -> Ints:
    """Return the edges, with each vertex named by its place.

    pre: all(0 <= v < len(place) for v in ends)
    post: _ == [place[v] for v in ends]
    """
    matched = ints(len(ends), 0)
    for p in range(len(ends)):
        matched[p] = place[ends[p]]
    return matched


def first_stranger(n: int, values: Ints) -> int:
    """Return where the first value outside 0..n-1 stands, or NOBODY.

    post: _ == next((i for i, v in enumerate(values) if not 0 <= v < n), NOBODY)
    """
    for i in range(len(values)):
        if not 0 <= values[i] < n:
            return i
    return NOBODY


def first_repeat(vertices: Ints, place: Ints) -> int:
    """Put each vertex's place into `place`. Return where one first comes again, or NOBODY.

    pre: all(0 <= v < len(place) for v in vertices) and all(i == NOBODY for i in place)
    post[place]: _ == next((i for i, v in enumerate(vertices) if v in vertices[:i]), NOBODY)
    """
    for i in range(len(vertices)):
        if place[vertices[i]] != NOBODY:
            return i
        place[vertices[i]] = i
    return NOBODY
