"""The shapes that fill each part of the suite, for each sort of question."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from lamancert.algorithms.graph import Edge
from lamancert.audit import assemblies, extremes, flaws, specimens
from lamancert.audit.assemblies import any_body, braced, hinged_ring, overlapping, with_bars
from lamancert.audit.specimens import Shape, laman, overbraced, with_more
from lamancert.families import move_one_edge, strip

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
    graded: dict[str, flaws.Flaw]
    """Flaws that the suite gives exact sizes."""
    graded_within: float
    """Their graphs' share of the largest size: less where an answer costs more."""
    disconnected: dict[str, Shape]
    random: dict[str, Shape]
    deep: list[Pick]
    """Tried at the largest size: the longest searches."""
    largest: list[Pick]
    """Tried at the largest size: the extremes of all else that a program may have a limit on."""
    near_powers: list[Pick]
    """Tried at each size at or beside a power of two. The first two are a yes and a no."""

    @property
    def shapes(self) -> dict[str, Shape]:
        """Each shape that a pick may name."""
        drawn = self.families | self.near_misses | self.flawed | self.disconnected | self.random
        return PICKED | drawn


def of_each_size(name: str, flaw: flaws.Flaw) -> dict[str, Shape]:
    """Return a shape for each size of circuit. The name has {} where the size goes."""
    return {
        name.format(size): partial(flaw, share, flaws.any_circuit)
        for size, share in flaws.SHARES.items()
    }


def of_each_form(name: str, use: Callable[..., list[Edge]]) -> dict[str, Shape]:
    """Return a shape for each form of circuit. The name has {} where the form goes."""
    return {name.format(form): partial(use, circuit) for form, circuit in flaws.CIRCUITS.items()}


OPENED = of_each_form("{} less an edge", flaws.opened)
OVERBRACED = {
    **of_each_size("a {} circuit buried", flaws.buried),
    **of_each_size("a {} circuit on two bars", flaws.attached),
}
PROBED: dict[str, Shape] = {
    **{
        f"{name} with probes": partial(extremes.probed, 32, specimens.LAMAN[name])
        for name in ("regular", "strip", "fan", "grid")
    },
    "tree with probes": partial(extremes.probed, 32, extremes.tree),
    "strip with many probes": partial(extremes.probed, 512, strip),
}
PICKED: dict[str, Shape] = {
    **of_each_form("a huge {} buried", partial(flaws.buried, flaws.nearly_all)),
    **PROBED,
    **{f"{name}, then K4": partial(flaws.spoiled, body) for name, body in PROBED.items()},
    "ring": specimens.ring,
    "overbraced ring": specimens.overbraced_ring,
    "K4s on hinges": partial(assemblies.clique_chain, 1),
    "K4s on edges": partial(assemblies.clique_chain, 2),
    "K4s on one edge": extremes.clique_book,
    "circuit with many probes": partial(extremes.probed, 128, overbraced),
    "many edges less": extremes.thinned,
    "many spare edges": extremes.lopsided,
    "many isolated vertices": extremes.deserted,
    "a clique on two bars": partial(extremes.clique_on_bars, 2),
    "a clique on three bars": partial(extremes.clique_on_bars, 3),
    "a ring of small bodies": partial(extremes.necklace, 20),
    "a ring of large bodies": partial(extremes.necklace, 300),
    "windmill": extremes.windmill,
    "squares": extremes.squares,
}

LAMAN = Menu(
    telling=11,
    families={
        **specimens.LAMAN,
        **OPENED,
        "a Laman graph with probes": partial(extremes.probed, 32, laman),
        "many hubs": extremes.hubs,
    },
    near_misses=specimens.NEAR_MISSES,
    flawed=OVERBRACED,
    graded={"buried": flaws.buried, "on two bars": flaws.attached},
    graded_within=1,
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
        ("henneberg2", "shuffled"),
        ("a huge random circuit buried", "first edge last"),
        ("a tiny circuit buried", "mirrored"),
        ("a tiny circuit on two bars", "as built"),
        ("a tiny circuit on two bars", "turned to the middle"),
        ("a tiny circuit on two bars", "turned to the last third"),
        ("a small circuit on two bars", "turned to the first third"),
        ("a small circuit on two bars", "mirrored"),
        ("a middling circuit on two bars", "first edge last"),
        ("a middling circuit buried", "as built"),
        ("a large circuit on two bars", "as built"),
        ("a huge closed strip buried", "as built"),
        ("a huge closed tree buried", "as built"),
        ("a huge wheel buried", "first edge last"),
        *((name, "as built") for name in PROBED),
        *((f"{name}, then K4", "as built") for name in PROBED),
        ("strip with probes", "ends swapped"),
        ("strip with probes, then K4", "ends swapped"),
        ("book", "shuffled"),
        ("many hubs", "shuffled"),
        ("one edge more", "as built"),
        ("one edge less", "shuffled"),
        ("many edges less", "shuffled"),
        ("many spare edges", "shuffled"),
        ("2n-3 edges in two components", "shuffled"),
        ("2n-3 edges and an isolated vertex", "shuffled"),
        ("a Laman graph and an isolated vertex", "as built"),
    ],
    near_powers=[
        ("henneberg2", "shuffled"),
        ("a huge circuit buried", "shuffled"),
        ("a tiny circuit on two bars", "mirrored"),
        ("fan", "shuffled"),
    ],
)

BARS = [(0, 0), (1, 1), (2, 2), (3, 3)]

COSTLY = {f"a {size} circuit buried" for size in ("tiny", "small", "middling")} | {"one edge less"}
"""Nearly each edge of these can be a component, and each component takes a search of the graph."""
AFFORDABLE = {name: shape for name, shape in OVERBRACED.items() if name not in COSTLY}

RIGIDITY = Menu(
    telling=11,
    families={
        **LAMAN.families,
        "circuit": overbraced,
        "a crowded graph": extremes.crowded,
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
    flawed=AFFORDABLE,
    graded={"on two bars": flaws.attached},
    graded_within=0.5,
    disconnected=specimens.DISCONNECTED,
    random={
        "a diluted lattice": partial(assemblies.lattice, 0.55, 0.85),
        "random edges": partial(assemblies.uniform, 1.5, 2.5),
        "random neighbours": partial(assemblies.choosing, 2, 2),
        "nearest neighbours": partial(assemblies.nearest, 3, 5),
    },
    deep=[*LAMAN.deep, ("K4s on hinges", "shuffled")],
    largest=[
        *(pick for pick in LAMAN.largest if pick[0] not in COSTLY),
        ("squares", "as built"),
        ("windmill", "shuffled"),
        ("K4s on edges", "as built"),
        ("a diluted lattice", "shuffled"),
        ("many isolated vertices", "shuffled"),
        ("a clique on two bars", "shuffled"),
        ("a clique on three bars", "as built"),
        ("a ring of small bodies", "shuffled"),
        ("a ring of large bodies", "shuffled"),
    ],
    near_powers=LAMAN.near_powers,
)

REDUNDANCY = Menu(
    telling=12.5,
    families={
        "circuit": overbraced,
        "a circuit and more edges": lambda n, rng: with_more(n // 2, n, overbraced(n, rng), rng),
        "wheel": assemblies.wheel,
        "closed tree": extremes.closed_tree,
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
        "a circuit with an ear": flaws.eared,
        "an overbraced set": specimens.NEAR_MISSES["an overbraced set"],
        "two bodies and three bars": partial(with_bars, BARS[:3], braced),
        "four bars from two vertices": partial(with_bars, [(0, 0), (0, 1), (1, 2), (1, 3)], braced),
        "two bodies and a hinge": partial(overlapping, 1, braced),
        "two bodies on two vertices": partial(overlapping, 2, braced),
        "a circuit that two vertices part": assemblies.two_sum,
        "a ring of three bodies": partial(hinged_ring, 3, braced),
        "many bodies on hinges": assemblies.hinged_tree,
        "cliques and bars": assemblies.barred_cliques,
        "a crowded graph": extremes.crowded,
    },
    flawed={
        **AFFORDABLE,
        **of_each_size("a {} circuit on three bars", flaws.bridged),
        **of_each_size("a {} circuit on a locked hinge", flaws.locked),
        **of_each_size("a {} circuit on two vertices", flaws.parted),
    },
    graded={"on three bars": flaws.bridged, "on two vertices": flaws.parted},
    graded_within=0.5,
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
        ("a tiny circuit on two bars", "mirrored"),
        ("a huge circuit buried", "first edge last"),
        ("a circuit that two vertices part", "shuffled"),
        ("complete bipartite", "shuffled"),
        ("K4s on hinges", "shuffled"),
        ("K4s on one edge", "shuffled"),
        ("a large circuit on a locked hinge", "turned to the middle"),
        ("a middling circuit on a locked hinge", "as built"),
        ("a tiny circuit on a locked hinge", "first edge last"),
        ("circuit with many probes", "as built"),
        ("a clique on three bars", "as built"),
        ("a body and an isolated vertex", "as built"),
    ],
    near_powers=[
        ("circuit", "shuffled"),
        ("a middling circuit on three bars", "mirrored"),
        ("a huge circuit on two vertices", "mirrored"),
        ("wheel", "shuffled"),
    ],
)
