"""A right certificate for each row of the table of what the kinds prove, with its verdict."""

from typing import NamedTuple

from support import wheels
from support.samples import EDGE, K4, K4_WITH_TAIL, TRIANGLE, certificate
from support.wheels import braced_strip, ranked, stress, strip

WORDS = {
    "laman": "Laman",
    "not-laman": "not Laman",
    "rigid": "rigid",
    "not-rigid": "not rigid",
    "redundantly-rigid": "redundantly rigid",
    "not-redundantly-rigid": "not redundantly rigid",
    "globally-rigid": "globally rigid",
    "not-globally-rigid": "not globally rigid",
    "infinitesimally-rigid": "infinitesimally rigid",
    "not-infinitesimally-rigid": "not infinitesimally rigid",
    "all-located": "all located",
    "not-all-located": "not all located",
}


def in_words(answers):
    """`answers` has y, n or ? for Laman, rigid, redundantly rigid and globally rigid."""
    return tuple(list(WORDS)[2 * k + "yn".index(a)] for k, a in enumerate(answers) if a != "?")


class Case(NamedTuple):
    n: int
    edges: list
    certificate: dict
    answers: str
    message: str

    @property
    def proves(self):
        return in_words(self.answers)


def hierarchy(n):
    parent, leaf, edges, _ = braced_strip(range(n), strip(n))
    fields = {"parent": parent, "leaf": leaf, "cross_edges": edges}
    return n, strip(n), certificate("hierarchy", vertices=list(range(n)), **fields)


def henneberg(n):
    steps = [[v - 2, v - 1] for v in range(2, n)]
    return n, strip(n), certificate("henneberg", vertices=list(range(n)), steps=steps)


def rank(n, edges, basis, cover):
    return n, edges, certificate("rank", **ranked(n, basis), cover=cover)


ALL = [[0, 1, 2, 3]]
CASES = [
    Case(
        1,
        [],
        certificate("single-vertex"),
        "yyyy",
        "Laman (1 vertex, 0 edges; by convention); it is redundantly rigid and globally rigid",
    ),
    Case(*hierarchy(3), "yyny", "Laman (3 vertices, 3 edges; red-black hierarchy)"),
    Case(*hierarchy(4), "yynn", "Laman (4 vertices, 5 edges; red-black hierarchy)"),
    Case(*henneberg(2), "yyny", "Laman (2 vertices, 1 edge; Henneberg construction)"),
    Case(*henneberg(5), "yynn", "Laman (5 vertices, 7 edges; Henneberg construction)"),
    Case(
        3,
        EDGE,
        certificate("too-few-edges"),
        "nnnn",
        "not Laman (3 vertices, 1 edge, and 3 are needed)",
    ),
    Case(
        2,
        EDGE * 2,
        certificate("overbraced", vertices=[0, 1]),
        "n???",
        "not Laman (2 vertices span 2 edges, and at most 1 is allowed: 0, 1)",
    ),
    Case(
        *rank(4, strip(4), strip(4), ALL),
        "yynn",
        "Laman (4 vertices, 5 edges; rank 5, 0 degrees of freedom)"
        "; it is rigid and not globally rigid",
    ),
    Case(
        *rank(4, K4, strip(4), ALL),
        "ny??",
        "not Laman (4 vertices, 6 edges; rank 5, 0 degrees of freedom); it is rigid",
    ),
    Case(
        *rank(3, TRIANGLE + EDGE, TRIANGLE, [[0, 1, 2]]),
        "ny?y",
        "not Laman (3 vertices, 4 edges; rank 3, 0 degrees of freedom)"
        "; it is rigid and globally rigid",
    ),
    Case(
        *rank(5, K4_WITH_TAIL, [*strip(4), (3, 4)], [*ALL, [3, 4]]),
        "nnnn",
        "not Laman (5 vertices, 7 edges; rank 6, 1 degree of freedom)"
        "; it is not rigid and not globally rigid",
    ),
    Case(
        4,
        strip(4),
        stress(4, strip(4), [], []),
        "yynn",
        "Laman (4 vertices, 5 edges; rank 5, 5 bridges); it is not redundantly rigid",
    ),
    Case(
        *wheels.TAILED,
        "nnnn",
        "not Laman (5 vertices, 7 edges; rank 6, 1 bridge); it is not redundantly rigid",
    ),
    Case(
        *wheels.TRIPLED,
        "nnnn",
        "not Laman (3 vertices, 5 edges; rank 2, 0 bridges); it is not redundantly rigid",
    ),
    Case(
        5,
        [*K4, (2, 4), (3, 4)],
        stress(5, strip(5), ALL, ALL),
        "nynn",
        "not Laman (5 vertices, 8 edges; rank 7, 2 bridges); it is not redundantly rigid",
    ),
    Case(
        4,
        K4,
        stress(4, strip(4), ALL, ALL),
        "nyy?",
        "not Laman (4 vertices, 6 edges; rank 5, 0 bridges); it is redundantly rigid",
    ),
    Case(
        3,
        TRIANGLE + EDGE,
        stress(3, TRIANGLE, [[0, 1]], [[0, 1]]),
        "nyny",
        "not Laman (3 vertices, 4 edges; rank 3, 2 bridges); it is not redundantly rigid",
    ),
    Case(
        *wheels.COMPLETE,
        "nyyy",
        "globally rigid (4 vertices, 6 edges; 3-connected and redundantly rigid)",
    ),
    Case(
        *wheels.HINGED,
        "n??n",
        "not globally rigid (6 vertices, 11 edges; removing 2 and 3 disconnects the graph)",
    ),
    Case(
        *wheels.EARED,
        "n??n",
        "not globally rigid (5 vertices, 8 edges; it moves if no edge joins 0 and 1)",
    ),
]
