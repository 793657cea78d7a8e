"""Small graphs, and hierarchies drawn as nested tuples of vertices, made with no builder."""

import json
from itertools import combinations

from lamancert.definitions import NOBODY, ancestors

EDGE = [(0, 1)]
TRIANGLE = [(0, 1), (0, 2), (1, 2)]
K4 = list(combinations(range(4), 2))
K4_LESS_ONE = K4[:-1]
K4_WITH_TAIL = [*K4, (3, 4)]
"""The one graph with 5 vertices and 7 edges that is not Laman."""


def flat(edges):
    return [v for edge in edges for v in edge]


def tree(shape):
    """Return `parent` and `leaf`, in preorder. A vertex in `shape` is a node with one leaf."""
    parent, leaf = [], {}
    stack = [(shape, None)]
    while stack:
        part, above = stack.pop()
        node = len(parent)
        parent.append(above)
        if isinstance(part, tuple):
            stack += [(child, node) for child in reversed(part)]
        else:
            leaf[part] = node + 1
            parent.append(node)
    return parent, [leaf[v] for v in range(len(leaf))]


def hierarchy(shape, edges):
    """Return `parent`, `leaf`, and the only cross edges that the Cross-edge rule allows."""
    parent, leaf = tree(shape)
    paths = [ancestors([NOBODY, *parent[1:]], x)[::-1] for x in leaf]
    cross_edges = []
    for u, v in edges:
        fork = next(i for i, (x, y) in enumerate(zip(paths[u], paths[v])) if x != y)
        cross_edges.append([u, v, paths[u][fork + 1], paths[v][fork + 1]])
    return parent, leaf, cross_edges


# Up to numbering, these are all the trees on 4 and on 5 leaves that obey the Root and Leaf rules.
SHAPES_4 = [((0, 1), (2, 3)), ((0, 1, 2), 3), (((0, 1), 2), 3)]
SHAPES_5 = [
    ((0, 1, 2), (3, 4)),
    (((0, 1), 2), (3, 4)),
    ((0, 1, 2, 3), 4),
    (((0, 1), 2, 3), 4),
    *[(shape, 4) for shape in SHAPES_4],
]


LARGE = 300
"""Past 256, equal integers are no longer one object, and `is` differs from `==`."""


def book(n):
    """A Laman graph: the edge 0-1, and each other vertex joined to both its ends."""
    return [(0, 1), *((u, v) for v in range(2, n) for u in (0, 1))]


def book_hierarchy(n):
    """The root parts off vertex 0. All else is a star, whose edges join the leaves."""
    return hierarchy((0, tuple(range(1, n))), book(n))


def fresh(value):
    """An equal value made of new objects, as a parser would give."""
    return json.loads(json.dumps(value))


def certificate(kind, **fields):
    return fresh({"format": "laman-certificate", "version": 1, "kind": kind, **fields})
