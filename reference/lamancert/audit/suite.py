"""The seeded suite: which graphs an audit tries, and in what order."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, count, cycle, islice, product
from random import Random
from typing import NamedTuple, TypeVar

from lamancert.audit.case import Case
from lamancert.audit.flaws import any_circuit, exactly
from lamancert.audit.menus import LAMAN, Menu, Pick
from lamancert.audit.orders import EARLY_TO_LATE, ORDERS, USUAL
from lamancert.audit.sizes import MODEST, Sizes
from lamancert.audit.specimens import SMALLEST, Shape
from lamancert.families import shuffled

T = TypeVar("T")


class Specimen(NamedTuple):
    """A graph of the suite, which is not built before its turn."""

    part: str
    name: str
    n: int
    build: Callable[[], Case]


def suite(seed: int, size: int, sizes: Sizes, menu: Menu = LAMAN) -> list[Specimen]:
    """Return at most `size` graphs, smallest first.

    The parts take turns, so that even a short suite has some of each. The atlas has every other
    turn for as long as it lasts.
    """
    roomy = Sizes(max(sizes.low, SMALLEST), sizes.high)
    parts: list[Iterator[Specimen]] = []
    for part, turns in PARTS.items() if roomy.low <= roomy.high else []:
        parts += [part(Random(f"{seed} {part.__name__}"), roomy, menu)] * turns
    chosen = islice(in_turns([small(Random(seed), sizes, menu), in_turns(parts)]), size)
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


def small(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """Every graph on up to seven vertices; first those that the edge count does not settle."""
    from networkx import graph_atlas_g

    def urgency(case: Case) -> tuple[bool, float]:
        telling = menu.telling - 2 * (7 - case.n)
        return case.n == 7, 0 if case.n <= 4 else abs(len(case.edges) - telling)

    atlas = [Case.of(len(graph), graph.edges) for graph in graph_atlas_g()]
    for index, case in sorted(enumerate(atlas), key=lambda item: urgency(item[1])):
        if sizes.low <= case.n <= sizes.high:
            build = partial(relabelled, case, rng.getrandbits(64))
            yield Specimen("small graphs", f"atlas G{index}", case.n, build)


def relabelled(case: Case, seed: int) -> Case:
    """Shuffle a small graph, until its first edge cannot be taken for a header."""
    rng = Random(seed)
    tries = (Case.of(case.n, shuffled(case.n, list(case.edges), rng)) for _ in range(100))
    return next(filter(Case.is_plain, tries), case)


def each(part: str, named: dict[str, Shape], ns: Iterable[int], rng: Random) -> Iterator[Specimen]:
    """Yield every shape at every size."""
    for n in ns if named else []:
        for name, shape in named.items():
            yield entry(part, name, n, shape, rng.getrandbits(64))


def dealt(items: Iterable[T], rng: Random) -> Iterator[T]:
    """Yield the items in a random order, again and again, so that none is long left out."""
    deck = list(items)
    while deck:
        rng.shuffle(deck)
        yield from deck


def modest(part: str, named: dict[str, Shape], sizes: Sizes, rng: Random) -> Iterator[Specimen]:
    """Yield every shape at growing sizes, at which any program is quick."""
    return each(part, named, sizes.capped(MODEST).growing(rng), rng)


def picked(
    part: str, picks: Iterable[tuple[Pick, int]], menu: Menu, rng: Random
) -> Iterator[Specimen]:
    """Yield each pick at its size."""
    shapes = menu.shapes
    for (name, order), n in picks:
        yield entry(part, name, n, shapes[name], rng.getrandbits(64), order)


def families(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """Graphs of each family."""
    return modest("families", menu.families, sizes, rng)


def near_misses(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """Graphs that an edge or two would give another answer."""
    return modest("near misses", menu.near_misses, sizes, rng)


def near_misses_again(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """More of them just past the atlas, where most faults show and a failure is easy to read."""
    low, high = sizes.capped(2 * SMALLEST)
    return each("near misses", menu.near_misses, cycle(range(low, high + 1)), rng)


def disconnected(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """Graphs with an isolated vertex, or with two components."""
    return modest("disconnected graphs", menu.disconnected, sizes, rng)


def networks(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """Random graphs near the density at which they turn rigid."""
    return modest("random graphs", menu.random, sizes, rng)


def orders(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """One graph after another, each under several labellings and orders of its edges."""
    for turn in count():
        name, shape = rng.choice(list((menu.near_misses if turn % 2 else menu.families).items()))
        n, seed = rng.randint(*sizes.capped(5 * SMALLEST)), rng.getrandbits(64)
        for order in USUAL:
            yield entry("labels and orders", name, n, shape, seed, order)


def deep(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """Long, thin graphs of the largest size."""
    return picked("deep graphs", product(menu.deep, [sizes.high]), menu, rng)


def largest(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """The other extremes at that size, since a limit that any graph passes is passed there."""
    even_and_odd = cycle([sizes.high, max(sizes.low, sizes.high - 1)])
    return picked("largest graphs", zip(menu.largest, even_and_odd), menu, rng)


def graded(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """A flaw of each size in a large graph, so that no range of sizes is left to chance."""
    steps = sizes.capped(round(sizes.high * menu.graded_within)).graded()
    draws = zip(steps, dealt(menu.graded.items(), rng), cycle(EARLY_TO_LATE))
    for (k, n), (name, flaw), order in draws:
        shape = partial(flaw, partial(exactly, k), any_circuit)
        yield entry(
            "graded flaws", f"a circuit of {k} {name}", n, shape, rng.getrandbits(64), order
        )


def near_powers(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """Both answers at each size where a word, a byte's count or a buffer is just full."""
    picks = chain(
        product(menu.near_powers, sizes.near_powers()),
        product(menu.near_powers[:2], sizes.last_multiples()),
    )
    return picked("powers of two", picks, menu, rng)


def all_sizes(rng: Random, sizes: Sizes, menu: Menu) -> Iterator[Specimen]:
    """Every shape in every order, all the way up. Each sort of shape has its own even spread."""

    def spread(named: dict[str, Shape]) -> Iterator[Specimen]:
        draws = zip(dealt(named.items(), rng), sizes.spread(rng), dealt(ORDERS, rng))
        for (name, shape), n, order in draws:
            yield entry("all sizes", name, n, shape, rng.getrandbits(64), order)

    others = menu.near_misses | menu.disconnected | menu.random
    flawed = spread(menu.flawed)
    return in_turns([flawed, spread(menu.families), flawed, spread(others)])


PARTS = {
    deep: 1,
    near_misses: 1,
    families: 1,
    disconnected: 1,
    near_misses_again: 1,
    orders: 1,
    networks: 1,
    largest: 1,
    graded: 1,
    near_powers: 3,
    all_sizes: 2,
}
"""The parts beside the atlas, and how many graphs each gives in a round."""
