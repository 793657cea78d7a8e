"""The shapes of a hierarchy: a level a row, with the cross edges hanging below it."""

from itertools import accumulate
from math import copysign

from lamancert.drawing.model import TreeView
from lamancert.drawing.strokes import (
    RADIUS,
    Disc,
    Panel,
    Part,
    Shape,
    Stroke,
    Words,
    boxed,
    stretch_for,
    token,
)
from lamancert.drawing.tree_layout import place_nodes

DOT = 3.6
NUMBER = 7.5


def tree_panel(tree: TreeView, names: list[str]) -> Panel:
    """Draw inner nodes as dots, and each leaf as its vertex."""
    texts = [
        ", ".join(names[v] for v in held[:3]) + (", …" if held[3:] else "") for held in tree.held
    ]
    widths = [2 * (RADIUS + stretch_for(text)) for text in texts]
    across = place_nodes(tree, [width + 10 * tree.numbered for width in widths])

    sags = sags_for(tree, across)
    lowest = [RADIUS] * (max(tree.depth) + 1)
    for (x, *_), sag in zip(tree.crosses, sags):
        lowest[tree.depth[x]] = max(lowest[tree.depth[x]], sag)
    rows = [0.0, *accumulate(sag + RADIUS + 17 for sag in lowest)]
    at = [complex(x, rows[depth]) for x, depth in zip(across, tree.depth)]

    below = [frozenset(held) for held in tree.held]
    shapes: list[Shape] = []
    for x in sorted(range(len(at)), key=tree.depth.__getitem__, reverse=True):
        if (p := tree.parent[x]) is not None:
            below[p] |= below[x]
            # Branches fork only below the cross edges, so that the two never run side by side.
            fork = at[x].imag - RADIUS - 8
            corners = [at[p], complex(at[p].real, fork), complex(at[x].real, fork), at[x]]
            shapes.append(Stroke(corners, "branch"))
    for (x, y, ends, ink, marked), sag in zip(tree.crosses, sags):
        # Longer arcs leave more steeply, so those at one node do not cross.
        inward = copysign(1.5 * abs(at[y] - at[x]) ** 0.45, across[y] - across[x]) if x != y else 20
        # A forged cross edge may be a loop, or join two levels.
        drop = 4 / 3 * sag + 25 * (x == y) + abs(at[x].imag - at[y].imag) / 2
        low = 1j * (max(at[x].imag, at[y].imag) + drop)
        curve = [at[x], across[x] + inward + low, across[y] - inward + low, at[y]]
        shapes.append(Stroke(curve, ink, True, Part("edge", "", ends)))
        if marked:
            shapes.append(Stroke(curve, "mark", True))
    for x, text in enumerate(texts):
        part, marked = Part("node", f"node {x}", below[x]), x in tree.marked
        if tree.held[x]:
            shapes += token(at[x], text, marked, part)
        else:
            shapes.append(Disc(at[x], DOT, "node", part=part))
            if marked:
                shapes += [Disc(at[x], DOT + 6, "mark"), Disc(at[x], DOT + 2.5, "ring")]
        if tree.numbered:
            corner = complex(widths[x] / 2 - 1, -RADIUS - 1) if tree.held[x] else 6 - 7j
            shapes.append(Words(at[x] + corner, str(x), NUMBER, "number", centred=False))
    return boxed(shapes)


def sags_for(tree: TreeView, across: list[float]) -> list[float]:
    """Return how far each cross edge hangs: below the shorter ones that share much of its span."""
    spans = [sorted((across[x], across[y])) for x, y, *_ in tree.crosses]
    sags = [0.0] * len(spans)
    placed: dict[int, list[int]] = {}
    for i in sorted(range(len(spans)), key=lambda i: spans[i][1] - spans[i][0]):
        left, right = spans[i]
        row = placed.setdefault(tree.depth[tree.crosses[i].x], [])
        sags[i] = 4 + 1.2 * (right - left) ** 0.62
        for j in row:
            start, end = spans[j]
            if min(right, end) - max(left, start) >= 0.6 * (end - start):
                sags[i] = max(sags[i], sags[j] + (12 if spans[i] == spans[j] else 6))
        row.append(i)
    return sags
