"""Families of Laman graphs on any number of vertices, for tests and benchmarks.

Each is Laman by its construction, and none asks the builder.
"""

from collections.abc import Callable
from functools import partial
from math import isqrt
from random import Random

from lamancert.algorithms.graph import Edge


def strip(n: int, rng: Random) -> list[Edge]:
    """Triangles in a row: a deep hierarchy and long searches."""
    return [(v - back, v) for v in range(n) for back in (2, 1) if v >= back]


def fan(n: int, rng: Random) -> list[Edge]:
    """A path, and one vertex joined to all of it."""
    return [(0, v) for v in range(1, n)] + [(v - 1, v) for v in range(2, n)]


def book(n: int, rng: Random) -> list[Edge]:
    """Triangles on one common edge."""
    return [(0, 1)] + [(hub, v) for v in range(2, n) for hub in (0, 1)]


def henneberg(n: int, rng: Random, share: float, window: int | None = None) -> list[Edge]:
    """Random Henneberg steps, a `share` of them of type II, on the newest `window` vertices."""
    edges = [(0, 1)]
    for new in range(2, n):
        oldest = 0 if window is None else max(0, new - window)
        if new > 2 and rng.random() < share:
            index = rng.randrange(max(0, len(edges) - 2 * (new - oldest)), len(edges))
            joined = list(edges[index])
            edges[index] = edges[-1]
            edges.pop()
            wanted = 3
        else:
            joined, wanted = [], 2
        while len(joined) < wanted:
            if (v := rng.randrange(oldest, new)) not in joined:
                joined.append(v)
        edges += [(v, new) for v in joined]
    return edges


def grid(n: int, rng: Random) -> list[Edge]:
    """A square grid whose braces are a random spanning tree on its rows and columns of cells."""
    width = isqrt(n)
    height = n // width
    edges = [(v - 1, v) for v in range(n) if v % width] + [(v - width, v) for v in range(width, n)]
    if n % width:  # an unfinished last row needs a brace of its own
        edges.append(((height - 1) * width + 1, height * width))
    lines = [(0, row) for row in range(1, height - 1)] + [(1, col) for col in range(1, width - 1)]
    rng.shuffle(lines)
    cells, braced = [(0, 0)], ([0], [0])
    for axis, line in lines:
        across = rng.choice(braced[1 - axis])
        cells.append((across, line) if axis else (line, across))
        braced[axis].append(line)
    return edges + [(row * width + col, (row + 1) * width + col + 1) for row, col in cells]


def regular(n: int, rng: Random) -> list[Edge]:
    """A random 4-regular graph less three edges: each new vertex pinches two disjoint edges."""
    edges = strip(5, rng)
    for new in range(5, n):
        i = j = 0
        while len({*edges[i], *edges[j]}) < 4:
            i, j = rng.randrange(len(edges)), rng.randrange(len(edges))
        (s, t), (u, v) = edges[i], edges[j]
        edges[i], edges[j] = (s, new), (t, new)
        edges += [(u, new), (v, new)]
    return edges


def torus(n: int, rng: Random) -> list[Edge]:
    """A square grid wound round a torus, with a twist so that any n fits, less three edges."""
    width = isqrt(n)
    return [(v, (v + step) % n) for step in (1, width) for v in range(n)][3:]


def balanced(n: int, rng: Random) -> list[Edge]:
    """Two halves held by three bars, and so on within each: the worst case of stage 3."""
    edges = []
    parts = [(0, n)]
    for low, high in parts:
        if high - low < 4:
            edges += [(low + u, low + v) for u, v in strip(high - low, rng)]
        else:
            middle = (low + high) // 2
            s, t = rng.sample(range(low, middle), 2)
            u, v = rng.sample(range(middle, high), 2)
            edges += [(s, u), (t, v), (s, v)]
            parts += [(low, middle), (middle, high)]
    return edges


FAMILIES: dict[str, Callable[[int, Random], list[Edge]]] = {
    "henneberg": partial(henneberg, share=0.5),
    "henneberg1": partial(henneberg, share=0.0),
    "henneberg2": partial(henneberg, share=1.0),
    "thin": partial(henneberg, share=1.0, window=8),
    "strip": strip,
    "fan": fan,
    "book": book,
    "grid": grid,
    "regular": regular,
    "torus": torus,
    "balanced": balanced,
}


def family_edges(family: str, n: int, rng: Random) -> list[Edge]:
    """Return a family's graph in its natural order. Below five vertices there is just one."""
    return (strip if n < 5 else FAMILIES[family])(n, rng)


def move_one_edge(n: int, edges: list[Edge], rng: Random) -> list[Edge]:
    """Return a near miss: a random edge moved to a free pair. The result may still be Laman."""
    moved = edges.copy()
    present = {frozenset(edge) for edge in edges}
    while len(present) < n * (n - 1) // 2:
        u, v = rng.sample(range(n), 2)
        if frozenset((u, v)) not in present:
            moved[rng.randrange(len(moved))] = (u, v)
            break
    return moved


def shuffled(n: int, edges: list[Edge], rng: Random) -> list[Edge]:
    """Shuffle labels, edges and ends: the natural order hides the slow cases."""
    label = list(range(n))
    rng.shuffle(label)
    edges = [(label[u], label[v]) if rng.random() < 0.5 else (label[v], label[u]) for u, v in edges]
    rng.shuffle(edges)
    return edges
