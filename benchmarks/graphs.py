"""Graphs of the sorts that people bring, for the benchmarks and for the tests that count steps."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from itertools import chain, count, product
from math import dist, isqrt, pi, sqrt
from pathlib import Path
from random import Random

from lamancert.algorithms.graph import Edge
from lamancert.families import FAMILIES, move_one_edge, shuffled

SQUARE = [(0, 1), (1, 0)]
TRIANGULAR = [*SQUARE, (1, 1)]
CROSSED = [*TRIANGULAR, (1, -1)]
BLOCKS = "Ac Bc de ef df Ad Be cf", "Ad Af cB cd cf eB ed ef"
"""The prism and K3,3, less the edge AB that they share with the graph so far."""


def write(path: Path, edges: list[Edge], prefix: str = "") -> Path:
    """Write an edge list, as `lamancert` would: vertices that have no edge come last."""
    used = {v for edge in edges for v in edge}
    lines = [f"{prefix}{u} {prefix}{v}\n" for u, v in edges]
    lines += [f"{prefix}{v}\n" for v in range(max(used)) if v not in used]
    path.write_text("".join(lines), encoding="ascii")
    return path


def lattice(sites: int, share: float, steps: list[Edge] = TRIANGULAR) -> list[Edge]:
    """A lattice of about so many sites, which keeps a share of its bonds."""
    side, rng = isqrt(sites), Random(0)
    bonds = [
        (x * side + y, (x + dx) * side + y + dy)
        for x, y in product(range(side), repeat=2)
        for dx, dy in steps
        if x + dx < side and 0 <= y + dy < side and rng.random() < share
    ]
    return shuffled(side * side, bonds, rng)


def random_edges(n: int, m: int) -> list[Edge]:
    """m different pairs of n vertices."""
    rng, edges = Random(0), dict[Edge, None]()
    while len(edges) < m:
        u, v = sorted(rng.sample(range(n), 2))
        edges[u, v] = None
    return list(edges)


def geometric(n: int, degree: float, seed: int = 0) -> list[Edge]:
    """Random points of a square, joined where they are near enough for this mean degree."""
    rng, side = Random(seed), sqrt(pi * n / degree)
    points = [(side * rng.random(), side * rng.random()) for _ in range(n)]
    cells = defaultdict[tuple[int, int], list[int]](list)
    edges = []
    for v, (x, y) in enumerate(points):
        for dx, dy in product((-1, 0, 1), repeat=2):
            near = cells[int(x) + dx, int(y) + dy]
            edges += [(u, v) for u in near if dist(points[u], (x, y)) < 1]
        cells[int(x), int(y)].append(v)
    return shuffled(n, edges, rng)


def kagome(sites: int) -> list[Edge]:
    """Triangles that meet at their corners: a triangular lattice less a quarter of its sites."""
    side = isqrt(4 * sites // 3)
    kept = [(x, y) for x, y in product(range(side), repeat=2) if x % 2 or y % 2]
    site = {point: v for v, point in enumerate(kept)}
    near = [(v, (x + dx, y + dy)) for (x, y), v in site.items() for dx, dy in TRIANGULAR]
    return shuffled(len(site), [(v, site[point]) for v, point in near if point in site], Random(0))


def glued(n: int) -> list[Edge]:
    """Laman, and long: each block brings four vertices, and shares one of the last twelve edges."""
    rng, edges, size = Random(0), [(0, 1)], 2
    for _ in range((n - 2) // 4):
        shared, block = rng.choice(edges[-12:]), rng.choice(BLOCKS)
        vertex = dict(zip("ABcdef", chain(shared, count(size))))
        edges += [(vertex[edge[0]], vertex[edge[1]]) for edge in block.split()]
        size += 4
    return shuffled(size, edges, rng)


def ladder(n: int) -> list[Edge]:
    """A row of posts, each of which makes a K4 with the next."""
    posts = [(v, v + 1) for v in range(0, n - 1, 2)]
    panels = [(u - 2, v) for post in posts[1:] for u, v in product(post, repeat=2)]
    return shuffled(2 * len(posts), posts + panels, Random(0))


def laman(family: str, n: int, less: int = 0, moved: int = 0) -> list[Edge]:
    """A Laman graph of a family, less some edges or with some moved."""
    rng = Random(0)
    edges = FAMILIES[family](n, rng)
    for _ in range(moved):
        edges = move_one_edge(n, edges, rng)
    return shuffled(n, edges, rng)[less:]


Family = Callable[[int], list[Edge]]
LAMAN: dict[str, Family] = {
    "type II": partial(laman, "henneberg2"),
    "thin": partial(laman, "thin"),
    "glued": glued,
    "nearly 4-regular": partial(laman, "regular"),
    "strip": partial(laman, "strip"),
    "braced grid": partial(laman, "grid"),
    "torus": partial(laman, "torus"),
}
ORDINARY: dict[str, Family] = {
    **LAMAN,
    "type II, less an edge": partial(laman, "henneberg2", less=1),
    "thin, less an edge": partial(laman, "thin", less=1),
    "torus, less an edge": partial(laman, "torus", less=1),
    "strip, 5 edges moved": partial(laman, "strip", moved=5),
    "braced grid, 5 edges moved": partial(laman, "grid", moved=5),
    "ladder with both diagonals": ladder,
    "square lattice": partial(lattice, share=1.0, steps=SQUARE),
    "kagome lattice": kagome,
    "triangular lattice": partial(lattice, share=1.0),
    "triangular lattice, 66% of its bonds": partial(lattice, share=0.66),
    "square lattice with diagonals, 50%": partial(lattice, share=0.5, steps=CROSSED),
    "geometric, mean degree 10": partial(geometric, degree=10),
    "random, mean degree 3.59": lambda n: random_edges(n, round(1.795 * n)),
    "random, mean degree 10": lambda n: random_edges(n, 5 * n),
}
"""Each makes a graph of about so many vertices. Labels and edges are shuffled, since the natural
order hides slow cases. A giant rigid component appears at the mean degree 3.59."""
