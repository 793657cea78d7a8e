"""Supports and anchors, against `rigidity` on the same graph."""

from functools import partial
from pathlib import Path
from random import Random

import networkx as nx

import lamancert
from benchmarks.commands import LAMANCERT
from benchmarks.graphs import ORDINARY, Family, geometric, write
from benchmarks.measure import in_turns, table

SUPPORTED = [
    "type II",
    "strip, 5 edges moved",
    "braced grid",
    "square lattice",
    "triangular lattice, 66% of its bonds",
    "geometric, mean degree 10",
]


def supports(folder: Path) -> str:
    """`rigidity` with a pin and a roller, and with ten of each, over `rigidity` with none."""
    certificate, rows = folder / "certificate.json", []
    for family in SUPPORTED:
        ratios = []
        for n in 10_000, 100_000:
            edges = ORDINARY[family](n)
            command = [LAMANCERT, "rigidity", write(folder / "graph.txt", edges), "-o", certificate]
            joints = [str(v) for v in Random(0).sample(range(max(map(max, edges))), 20)]
            few = ["--pin", joints[0], "--roller", joints[1]]
            many = ["--pin", ",".join(joints[:10]), "--roller", ",".join(joints[10:])]
            bare, *held = in_turns([command, [*command, *few], [*command, *many]], rounds=7)
            ratios += [seconds / bare for seconds in held]
        rows.append([family, *ratios])
    header = [f"n = {n}, {k} supports" for n in ("10,000", "100,000") for k in (2, 20)]
    return table(["Graph", *header], rows)


def anchors(folder: Path) -> str:
    """`locate` on 10,000 nodes, with anchors from the largest stressed region."""
    networks: dict[str, Family] = {
        f"geometric, mean degree {degree}": partial(geometric, degree=degree)
        for degree in (6, 8, 12, 20)
    }
    for family in "ladder with both diagonals", "triangular lattice, 66% of its bonds":
        networks[family] = ORDINARY[family]
    certificate, rows = folder / "certificate.json", []
    for title, make in networks.items():
        edges = make(10_000)
        graph, network = write(folder / "graph.txt", edges), nx.Graph(edges)
        chosen = Random(0).sample(lamancert.stress(network).regions[0], 4)
        flags = ["--anchors", ",".join(map(str, chosen))]
        rigidity, locate = in_turns(
            [
                [LAMANCERT, "rigidity", graph, "-o", certificate],
                [LAMANCERT, "locate", graph, *flags, "-o", certificate],
            ],
            rounds=5,
            codes=(0, 1),
        )
        located = len(lamancert.locate(network, chosen).located)
        rows.append([title, located, locate, locate / rigidity])
    return table(["Network", "Nodes located", "Seconds", "Times as long as `rigidity`"], rows)
