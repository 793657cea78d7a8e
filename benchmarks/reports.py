"""`rigidity`, `henneberg`, `stress` and `global`, on large graphs and against PyRigi."""

from functools import partial
from importlib import import_module
from pathlib import Path
from random import Random

import networkx as nx

import lamancert
from benchmarks.commands import FLOOR, LAMANCERT, PLAIN, VERIFY
from benchmarks.graphs import LAMAN, ORDINARY, geometric, lattice, write
from benchmarks.measure import apart, best_time, in_turns, process, table
from benchmarks.methods import Call
from lamancert.families import shuffled

PATIENCE = 20.0


def ordinary_graphs(folder: Path) -> str:
    """Each command with its certificate written, against `certify` on a graph of type II."""
    certificate, rows = folder / "certificate.json", []
    unit = write(folder / "unit.txt", LAMAN["type II"](100_000))
    for family, make in ORDINARY.items():
        graph = write(folder / "graph.txt", make(100_000))
        names = ["henneberg"] * (family in LAMAN) + ["rigidity", "stress"]
        commands = [[LAMANCERT, "certify", unit, "-o", certificate]]
        commands += [[LAMANCERT, name, graph, "-o", certificate] for name in names]
        certify, *times = in_turns(commands, rounds=3, codes=(0, 1))
        ratios = {name: seconds / certify for name, seconds in zip(names, times)}
        megabytes = certificate.stat().st_size / 1e6
        rows.append(
            [family, ratios["rigidity"], ratios.get("henneberg", ""), ratios["stress"], megabytes]
        )
    header = ["Graph", "`rigidity`", "`henneberg`", "`stress`", "Certificate of `stress`, in MB"]
    return table(header, rows)


def large_graphs(folder: Path) -> str:
    """Each command with its certificate written, in both builds, and the check of that."""
    cases = [
        ("rigidity", "triangular lattice, 70% of its bonds", partial(lattice, 100_000, 0.7)),
        ("stress", "the same", partial(lattice, 100_000, 0.7)),
        ("global", "geometric, mean degree 20", partial(geometric, 100_000, 20)),
        ("global", "the same, with another seed", partial(geometric, 100_000, 20, 1)),
        ("henneberg", "type II", partial(LAMAN["type II"], 100_000)),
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
    ratios = ["Plain build, times as long", "Command, in floors", "`verify`, in floors"]
    return table(["Command", "Graph", "Kind of certificate", "Seconds", *ratios], rows)


def growth(folder: Path) -> str:
    """What ten times the graph costs the verifier, against what it does to the certificate."""
    rows, certificate = [], folder / "certificate.json"
    for name, share in ("stress", 0.7), ("global", 1.0):
        sizes, times = [], []
        for sites in 40_000, 400_000:
            core = nx.convert_node_labels_to_integers(nx.k_core(nx.Graph(lattice(sites, share)), 3))
            graph = write(folder / "graph.txt", shuffled(len(core), list(core.edges), Random(0)))
            process(LAMANCERT, name, graph, "-o", certificate)
            sizes.append(certificate.stat().st_size)
            times += in_turns([[VERIFY, certificate, graph]], rounds=3)
        rows.append([f"`{name}`", sizes[1] / 1e6, sizes[1] / sizes[0], times[1] / times[0]])
    header = ["Certificate of", "Larger one, in MB", "Times as large", "`verify`, times as long"]
    return table(header, rows)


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
    return table(["Graph", "`stress`, times as fast", "`global_rigidity`, times as fast"], rows)


def lead(theirs: Call, ours: Call) -> float | str:
    """Return their time over ours, or a bound on that if they take too long."""
    seconds, found = best_time(ours), apart(partial(best_time, theirs, most=1), PATIENCE)
    if isinstance(found, float):
        return found / seconds
    return found if found == "overflow" else f"> {PATIENCE / seconds:,.0f}"
