"""The shapes that fill each part of the suite, for each sort of question."""

from functools import partial
from typing import NamedTuple

from lamancert.audit import assemblies, specimens
from lamancert.audit.assemblies import any_body, braced, hinged_ring, overlapping, with_bars
from lamancert.audit.specimens import Shape, laman, overbraced, with_more
from lamancert.families import fan, move_one_edge, strip


class Menu(NamedTuple):
    """Each field but the first is a part of the suite."""

    telling: float
    """The number of edges near which a graph on seven vertices is hardest to answer for."""
    families: dict[str, Shape]
    near_misses: dict[str, Shape]
    disconnected: dict[str, Shape]
    random: dict[str, Shape]
    deep: list[tuple[str, Shape, str]]
    """Names, shapes and orders. Which order runs deep depends on the program's search."""


LAMAN = Menu(
    telling=11,
    families=specimens.LAMAN,
    near_misses=specimens.NEAR_MISSES,
    disconnected=specimens.DISCONNECTED,
    random={},
    deep=[
        ("strip", strip, "shuffled"),
        ("ring", specimens.ring, "as built"),
        ("strip", strip, "as built"),
        ("overbraced ring", specimens.overbraced_ring, "backwards"),
        ("fan", fan, "shuffled"),
    ],
)

BARS = [(0, 0), (1, 1), (2, 2), (3, 3)]

RIGIDITY = Menu(
    telling=11,
    families={
        **specimens.LAMAN,
        "circuit": overbraced,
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
    disconnected=specimens.DISCONNECTED,
    random={
        "a diluted lattice": partial(assemblies.lattice, 0.55, 0.85),
        "random edges": partial(assemblies.uniform, 1.5, 2.5),
        "random neighbours": partial(assemblies.choosing, 2, 2),
        "nearest neighbours": partial(assemblies.nearest, 3, 5),
    },
    deep=[*LAMAN.deep, ("K4s on hinges", partial(assemblies.clique_chain, 1), "shuffled")],
)

REDUNDANCY = Menu(
    telling=12.5,
    families={
        "circuit": overbraced,
        "a circuit and more edges": lambda n, rng: with_more(n // 2, n, overbraced(n, rng), rng),
        "wheel": assemblies.wheel,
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
        "a circuit with an ear": lambda n, rng: [*overbraced(n - 1, rng), (0, n - 1), (1, n - 1)],
        "an overbraced set": specimens.NEAR_MISSES["an overbraced set"],
        "two bodies and three bars": partial(with_bars, BARS[:3], braced),
        "four bars from two vertices": partial(with_bars, [(0, 0), (0, 1), (1, 2), (1, 3)], braced),
        "two bodies and a hinge": partial(overlapping, 1, braced),
        "two bodies on two vertices": partial(overlapping, 2, braced),
        "a circuit that two vertices part": assemblies.two_sum,
        "a ring of three bodies": partial(hinged_ring, 3, braced),
        "many bodies on hinges": assemblies.hinged_tree,
        "cliques and bars": assemblies.barred_cliques,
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
        ("closed strip", assemblies.closed_strip, "as built"),
        ("squared cycle", assemblies.squared_cycle, "shuffled"),
        ("K4s on edges", partial(assemblies.clique_chain, 2), "as built"),
        ("overbraced ring", specimens.overbraced_ring, "backwards"),
        ("wheel", assemblies.wheel, "shuffled"),
    ],
)
