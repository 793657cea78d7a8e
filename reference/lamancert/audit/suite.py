"""The seeded suite: which graphs an audit tries, and in what order."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import count, cycle, islice
from random import Random
from typing import NamedTuple

from lamancert.algorithms.graph import Edge
from lamancert.audit.case import Case
from lamancert.audit.menus import LAMAN, Menu
from lamancert.audit.specimens import SMALLEST, Shape
from lamancert.families import shuffled

MODEST = 300
"""Up to here a quadratic program is quick. Few graphs are larger, since each may take seconds."""

Order = Callable[[int, list[Edge], Random], list[Edge]]

ORDERS: dict[str, Order] = {
    "as built": lambda n, edges, rng: edges,
    "backwards": lambda n, edges, rng: [(v, u) for u, v in reversed(edges)],
    "relabelled and sorted": lambda n, edges, rng: sorted(
        (min(edge), max(edge)) for edge in shuffled(n, edges, rng)
    ),
    "edges shuffled": lambda n, edges, rng: rng.sample(edges, len(edges)),
    "shuffled": shuffled,
}


class Specimen(NamedTuple):
    """A graph of the suite, which is not built before its turn."""

    part: str
    name: str
    n: int
    build: Callable[[], Case]


def suite(seed: int, size: int, max_vertices: int, menu: Menu = LAMAN) -> list[Specimen]:
    """Return at most `size` graphs, smallest first.

    The parts take turns, so that even a short suite has some of each. The atlas has every other
    turn for as long as it lasts.
    """
    parts = [
        part(Random(f"{seed} {part.__name__}"), max_vertices, menu)
        for part in (deep, near_misses, families, disconnected, near_misses_again, orders, networks)
        if max_vertices >= SMALLEST
    ]
    chosen = islice(in_turns([small(Random(seed), max_vertices, menu), in_turns(parts)]), size)
    return sorted(chosen, key=lambda entry: entry.n)


def in_turns(parts: list[Iterator[Specimen]]) -> Iterator[Specimen]:
    """Yield one of each part, again and again, until all have ended."""
    while turn := [entry for part in parts for entry in islice(part, 1)]:
        yield from turn


def entry(
    part: str, name: str, n: int, shape: Shape, seed: int, order: str = "shuffled"
) -> Specimen:
    """Return the entry for a shape. One seed gives one graph, in whichever order."""

    def build() -> Case:
        rng = Random(seed)
        case = Case.of(n, ORDERS[order](n, shape(n, rng), rng))
        return case if case.is_plain() else relabelled(case, seed)

    return Specimen(part, f"{name}, {order}", n, build)


def small(rng: Random, max_vertices: int, menu: Menu) -> Iterator[Specimen]:
    """Every graph on up to seven vertices; first those that the edge count does not settle."""
    from networkx import graph_atlas_g

    def urgency(case: Case) -> tuple[bool, float]:
        telling = menu.telling - 2 * (7 - case.n)
        return case.n == 7, 0 if case.n <= 4 else abs(len(case.edges) - telling)

    atlas = [Case.of(len(graph), graph.edges) for graph in graph_atlas_g()]
    for index, case in sorted(enumerate(atlas), key=lambda item: urgency(item[1])):
        if 1 <= case.n <= max_vertices:
            build = partial(relabelled, case, rng.getrandbits(64))
            yield Specimen("small graphs", f"atlas G{index}", case.n, build)


def relabelled(case: Case, seed: int) -> Case:
    """Shuffle a small graph, until its first edge cannot be taken for a header."""
    rng = Random(seed)
    tries = (Case.of(case.n, shuffled(case.n, list(case.edges), rng)) for _ in range(100))
    return next(filter(Case.is_plain, tries), case)


def sizes(rng: Random, max_vertices: int) -> Iterator[int]:
    """Yield sizes without end: a ladder first, then random ones that are mostly small."""
    top = max(min(max_vertices, MODEST), max_vertices // 10)
    n = SMALLEST
    while n < top:
        yield n
        n = n * 5 // 2
    yield top
    while True:
        yield round(SMALLEST * (min(top, MODEST) / SMALLEST) ** rng.random() ** 2)


def each(part: str, named: dict[str, Shape], ns: Iterable[int], rng: Random) -> Iterator[Specimen]:
    """Yield every shape at every size."""
    for n in ns if named else []:
        for name, shape in named.items():
            yield entry(part, name, n, shape, rng.getrandbits(64))


def families(rng: Random, max_vertices: int, menu: Menu) -> Iterator[Specimen]:
    """Graphs of each family, at growing sizes."""
    return each("families", menu.families, sizes(rng, max_vertices), rng)


def near_misses(rng: Random, max_vertices: int, menu: Menu) -> Iterator[Specimen]:
    """Graphs that an edge or two would give another answer, at growing sizes."""
    return each("near misses", menu.near_misses, sizes(rng, max_vertices), rng)


def near_misses_again(rng: Random, max_vertices: int, menu: Menu) -> Iterator[Specimen]:
    """More of them just past the atlas, where most faults show and a failure is easy to read."""
    ns = cycle(range(SMALLEST, min(max_vertices, 2 * SMALLEST) + 1))
    return each("near misses", menu.near_misses, ns, rng)


def disconnected(rng: Random, max_vertices: int, menu: Menu) -> Iterator[Specimen]:
    """Graphs with an isolated vertex, or with two components."""
    ns = sizes(rng, min(max_vertices, MODEST))
    return each("disconnected graphs", menu.disconnected, ns, rng)


def networks(rng: Random, max_vertices: int, menu: Menu) -> Iterator[Specimen]:
    """Random graphs near the density at which they turn rigid."""
    return each("random graphs", menu.random, sizes(rng, min(max_vertices, MODEST)), rng)


def orders(rng: Random, max_vertices: int, menu: Menu) -> Iterator[Specimen]:
    """One graph after another, each under several labellings and orders of its edges."""
    for turn in count():
        name, shape = rng.choice(list((menu.near_misses if turn % 2 else menu.families).items()))
        n, seed = rng.randint(SMALLEST, min(max_vertices, 5 * SMALLEST)), rng.getrandbits(64)
        for order in ORDERS:
            yield entry("labels and orders", name, n, shape, seed, order)


def deep(rng: Random, max_vertices: int, menu: Menu) -> Iterator[Specimen]:
    """Long, thin graphs of the largest size."""
    for name, shape, order in menu.deep:
        yield entry("deep graphs", name, max_vertices, shape, rng.getrandbits(64), order)
