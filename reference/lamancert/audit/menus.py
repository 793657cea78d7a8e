"""The shapes that fill each part of the suite, for each sort of question."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from lamancert.algorithms.graph import Edge
from lamancert.audit import assemblies, flaws, specimens
from lamancert.audit.assemblies import any_body, braced, hinged_ring, overlapping, with_bars
from lamancert.audit.flaws import any_circuit, bridged, hidden, nearly_all, opened, parted
from lamancert.audit.specimens import Shape, laman, overbraced, with_more
from lamancert.families import move_one_edge

Pick = tuple[str, str]
"""The names of a shape and of an order. Which order is hard depends on the program's search."""


class Menu(NamedTuple):
    """What the parts of a suite draw on."""

    telling: float
    """The number of edges near which a graph on seven vertices is hardest to answer for."""
    families: dict[str, Shape]
    near_misses: dict[str, Shape]
    flawed: dict[str, Shape]
    """Near misses with a flaw of each size, for large graphs."""
    disconnected: dict[str, Shape]
    random: dict[str, Shape]
    deep: list[Pick]
    """Tried at the largest size: the longest searches."""
    largest: list[Pick]
    """Tried at the largest size: the extremes of all else that a program may have a limit on."""
    near_powers: list[Pick]
    """Tried at each size at or beside a power of two."""

    @property
    def shapes(self) -> dict[str, Shape]:
        """Each shape that a pick may name."""
        drawn = self.families | self.near_misses | self.flawed | self.disconnected | self.random
        return PICKED | drawn


def of_each_size(name: str, flaw: Callable[..., list[Edge]]) -> dict[str, Shape]:
    """Return a shape for each size of flaw. The name has {} where the size goes."""
    return {
        name.format(size): partial(flaw, share, any_circuit) for size, share in flaws.SHARES.items()
    }


OPENED: dict[str, Shape] = {
    f"{name} less an edge": partial(opened, circuit) for name, circuit in flaws.CIRCUITS.items()
}
HIDDEN = of_each_size("a {} circuit, hidden", hidden)
PICKED: dict[str, Shape] = {
    **specimens.LAMAN,
    **flaws.CIRCUITS,
    **OPENED,
    **{
        f"{name}, hidden": partial(hidden, nearly_all, circuit)
        for name, circuit in flaws.CIRCUITS.items()
    },
    "ring": specimens.ring,
    "overbraced ring": specimens.overbraced_ring,
    "K4s on hinges": partial(assemblies.clique_chain, 1),
    "K4s on edges": partial(assemblies.clique_chain, 2),
    "windmill": assemblies.windmill,
    "squares": assemblies.squares,
}

LAMAN = Menu(
    telling=11,
    families=specimens.LAMAN | OPENED,
    near_misses=specimens.NEAR_MISSES,
    flawed=HIDDEN,
    disconnected=specimens.DISCONNECTED,
    random={},
    deep=[
        ("strip", "shuffled"),
        ("ring", "as built"),
        ("strip", "as built"),
        ("overbraced ring", "backwards"),
        ("fan", "shuffled"),
    ],
    largest=[
        ("regular", "shuffled"),
        ("a tiny circuit, hidden", "mirrored"),
        ("random circuit, hidden", "first edge last"),
        ("henneberg2", "as built"),
        ("a tiny circuit, hidden", "as built"),
        ("closed tree less an edge", "as built"),
        ("closed tree, hidden", "as built"),
        ("closed strip, hidden", "as built"),
        ("wheel, hidden", "as built"),
        ("wheel less an edge", "as built"),
        ("book", "shuffled"),
        ("a middling circuit, hidden", "first edge last"),
        ("a middling circuit, hidden", "as built"),
        ("one edge more", "as built"),
        ("one edge less", "shuffled"),
    ],
    near_powers=[
        ("random circuit less an edge", "shuffled"),
        ("a huge circuit, hidden", "shuffled"),
        ("a tiny circuit, hidden", "mirrored"),
        ("fan", "shuffled"),
    ],
)

BARS = [(0, 0), (1, 1), (2, 2), (3, 3)]

RIGIDITY = Menu(
    telling=11,
    families={
        **LAMAN.families,
        "circuit": overbraced,
        "a crowded graph": assemblies.crowded,
        "a Laman graph and more edges": lambda n, rng: with_more(n // 2, n, laman(n, rng), rng),
    },
    near_misses={
        **specimens.NEAR_MISSES,
        "two bodies and three bars": partial(with_bars, BARS[:3], any_body),
        "three bars from one vertex": partial(with_bars, [(0, 0), (0, 1), (0, 2)], any_body),
        "a ring of three bodies": partial(hinged_ring, 3, any_body),
        "a ring of four bodies": partial(hinged_ring, 4, any_body),
        "many bodies on hinges": assemblies.hinged_tree,
        "cliques and bars": assemblies.barred_cliques,
    },
    flawed=HIDDEN,
    disconnected=specimens.DISCONNECTED,
    random={
        "a diluted lattice": partial(assemblies.lattice, 0.55, 0.85),
        "random edges": partial(assemblies.uniform, 1.5, 2.5),
        "random neighbours": partial(assemblies.choosing, 2, 2),
        "nearest neighbours": partial(assemblies.nearest, 3, 5),
    },
    deep=[*LAMAN.deep, ("K4s on hinges", "shuffled")],
    largest=[
        *LAMAN.largest,
        ("squares", "as built"),
        ("windmill", "shuffled"),
        ("K4s on edges", "as built"),
        ("a diluted lattice", "shuffled"),
    ],
    near_powers=LAMAN.near_powers,
)

REDUNDANCY = Menu(
    telling=12.5,
    families={
        "circuit": overbraced,
        "a circuit and more edges": lambda n, rng: with_more(n // 2, n, overbraced(n, rng), rng),
        "wheel": assemblies.wheel,
        "closed tree": flaws.closed_tree,
        "closed strip": assemblies.closed_strip,
        "squared cycle": assemblies.squared_cycle,
        "complete bipartite": assemblies.bipartite,
        "two bodies and four bars": partial(with_bars, BARS, braced),
        "two bodies on three vertices": partial(overlapping, 3, braced),
    },
    near_misses={
        "a Laman graph": laman,
        "a Laman graph and an edge": specimens.NEAR_MISSES["one edge more"],
        "a circuit with an edge moved": lambda n, rng: move_one_edge(n, overbraced(n, rng), rng),
        "a circuit with an ear": partial(flaws.eared, overbraced),
        "an overbraced set": specimens.NEAR_MISSES["an overbraced set"],
        "two bodies and three bars": partial(with_bars, BARS[:3], braced),
        "four bars from two vertices": partial(with_bars, [(0, 0), (0, 1), (1, 2), (1, 3)], braced),
        "two bodies and a hinge": partial(overlapping, 1, braced),
        "two bodies on two vertices": partial(overlapping, 2, braced),
        "a circuit that two vertices part": assemblies.two_sum,
        "a ring of three bodies": partial(hinged_ring, 3, braced),
        "many bodies on hinges": assemblies.hinged_tree,
        "cliques and bars": assemblies.barred_cliques,
        "a crowded graph": assemblies.crowded,
    },
    flawed={
        **HIDDEN,
        **of_each_size("a {} circuit on three bars", bridged),
        **of_each_size("a {} circuit on two vertices", parted),
    },
    disconnected={
        "a body and an isolated vertex": lambda n, rng: braced(n - 1, rng),
        "two bodies": partial(with_bars, [], braced),
        "2n-3 edges in two components": specimens.apart,
    },
    random={
        "a diluted lattice": partial(assemblies.lattice, 0.65, 1.0),
        "random edges": partial(assemblies.uniform, 1.8, 3.2),
        "random neighbours": partial(assemblies.choosing, 2, 4),
        "nearest neighbours": partial(assemblies.nearest, 3, 7),
    },
    deep=[
        ("closed strip", "as built"),
        ("squared cycle", "shuffled"),
        ("K4s on edges", "as built"),
        ("overbraced ring", "backwards"),
        ("wheel", "shuffled"),
    ],
    largest=[
        ("circuit", "shuffled"),
        ("a tiny circuit on two vertices", "mirrored"),
        ("a tiny circuit on three bars", "mirrored"),
        ("a large circuit on two vertices", "as built"),
        ("a large circuit on three bars", "as built"),
        ("closed tree", "as built"),
        ("a circuit with an ear", "mirrored"),
        ("a tiny circuit, hidden", "mirrored"),
        ("a huge circuit, hidden", "first edge last"),
        ("a circuit that two vertices part", "shuffled"),
        ("complete bipartite", "shuffled"),
        ("K4s on hinges", "shuffled"),
    ],
    near_powers=[
        ("circuit", "shuffled"),
        ("a middling circuit on three bars", "mirrored"),
        ("a huge circuit on two vertices", "mirrored"),
        ("wheel", "shuffled"),
    ],
)
