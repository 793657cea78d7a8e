"""`rigidity`, `henneberg`, `stress` and `global`, on large graphs and against PyRigi."""

from functools import partial
from importlib import import_module
from pathlib import Path

import networkx as nx

import lamancert
from benchmarks.commands import FLOOR, LAMANCERT, PLAIN, VERIFY
from benchmarks.graphs import geometric, lattice, random_edges
from benchmarks.measure import apart, best_time, in_turns, process, table
from benchmarks.methods import Call
from lamancert.algorithms.graph import Edge

PATIENCE = 20.0


def write(path: Path, edges: list[Edge]) -> Path:
    """Write an edge list."""
    path.write_text("".join(f"{u} {v}\n" for u, v in edges), encoding="ascii")
    return path


def large_graphs(folder: Path) -> str:
    """Each command with its certificate written, in both builds, and the check of that."""
    diluted = partial(lattice, 100_000)
    cases = [
        ("rigidity", "lattice, 66% of its bonds", partial(diluted, 0.66)),
        ("rigidity", "10,000 vertices, 18,000 random edges", partial(random_edges, 10_000, 18_000)),
        ("rigidity", "lattice, 70%", partial(diluted, 0.7)),
        ("stress", "lattice, 70%", partial(diluted, 0.7)),
        ("global", "geometric, mean degree 20", partial(geometric, 100_000, 20)),
        ("global", "the same, with another seed", partial(geometric, 100_000, 20, 1)),
        ("henneberg", "henneberg2, n = 50,000", partial(lamancert.generate, "henneberg2", 50_000)),
    ]
    rows, certificate = [], folder / "certificate.json"
    for name, title, make in cases:
        graph = write(folder / "graph.txt", make())
        command = [LAMANCERT, name, graph, "-o", certificate]
        ours, verify, floor = in_turns(
            [command, [VERIFY, certificate, graph], [*FLOOR, certificate, graph]], 3, codes=(0, 1)
        )
        plain = process(*PLAIN, *command, codes=(0, 1)).seconds
        kind = certificate.read_text(encoding="ascii")[:99].split('"')[9]
        rows.append([f"`{name}`", title, kind, ours, plain / ours, ours / floor, verify / floor])
    ratios = ["plain / compiled", "command / floor", "verify / floor"]
    return table(["command", "graph", "kind", "seconds", *ratios], rows)


def growth(folder: Path) -> str:
    """What ten times the graph costs the verifier, against what it does to the certificate."""
    rows, certificate = [], folder / "certificate.json"
    for name, share in ("stress", 0.7), ("global", 1.0):
        sizes, times = [], []
        for sites in 40_000, 400_000:
            edges = nx.k_core(nx.Graph(lattice(sites, share)), 3).edges
            graph = write(folder / "graph.txt", list(edges))
            process(LAMANCERT, name, graph, "-o", certificate)
            sizes.append(certificate.stat().st_size)
            times += in_turns([[VERIFY, certificate, graph]], rounds=3)
        rows.append([f"`{name}`", sizes[1] / 1e6, sizes[1] / sizes[0], times[1] / times[0]])
    return table(["certificate of", "MB", "growth of its size", "growth of `verify`'s time"], rows)


def against_pyrigi() -> str:
    """Calls at n = 200. The conversion to PyRigi's own class is not timed."""
    graphs = {
        "geometric, mean degree 20": nx.Graph(geometric(200, 20)),
        "whole lattice, less two corners": nx.k_core(nx.Graph(lattice(200, 1.0)), 3),
        "wheel": nx.wheel_graph(200),
    }
    rows = []
    for title, graph in graphs.items():
        theirs = import_module("pyrigi").Graph(graph)
        pairs: list[tuple[Call, Call]] = [
            (theirs.is_redundantly_rigid, partial(lamancert.stress, graph)),
            (theirs.is_globally_rigid, partial(lamancert.global_rigidity, graph)),
        ]
        rows.append([title, *[lead(*pair) for pair in pairs]])
    return table(["graph", "PyRigi / `stress`", "PyRigi / `global_rigidity`"], rows)


def lead(theirs: Call, ours: Call) -> float | str:
    """Return their time over ours, or a bound on that if they take too long."""
    seconds, found = best_time(ours), apart(partial(best_time, theirs, most=1), PATIENCE)
    if isinstance(found, float):
        return found / seconds
    return found if found == "overflow" else f"> {PATIENCE / seconds:,.0f}"
