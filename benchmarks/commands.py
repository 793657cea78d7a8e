"""The commands as whole processes: against a floor, at start-up, in memory and in parallel."""

import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from benchmarks.measure import BIN, best_time, in_turns, process, table
from lamancert.families import FAMILIES

LAMANCERT, VERIFY = BIN / "lamancert", BIN / "verify"
PLAIN = ["env", "LAMANCERT_PLAIN=1"]
FLOOR = [
    sys.executable,
    "-c",
    "import json, sys; certificate = json.load(open(sys.argv[1])); "
    "edges = [line.split() for line in open(sys.argv[2])]",
]
LONG_STRIP = """
import sys, numpy
n, rng = int(sys.argv[1]), numpy.random.default_rng(0)
label = rng.permutation(n)
edges = numpy.vstack([numpy.column_stack([label[:-gap], label[gap:]]) for gap in (1, 2)])
with open(sys.argv[2], "w") as file:
    for part in numpy.array_split(edges[rng.permutation(len(edges))], 100):
        file.write("%d %d\\n" * len(part) % tuple(part.ravel().tolist()))
"""
"""`lamancert generate` would take several times the time and memory of what is measured."""


def write_graph(folder: Path, family: str, n: int) -> tuple[Path, Path]:
    """Write a graph, and return where its certificate goes and where it is."""
    if family == "strip" and n > 10**6:
        process(sys.executable, "-c", LONG_STRIP, n, folder / "graph.txt")
    else:
        process(LAMANCERT, "generate", family, n, "-o", folder / "graph.txt")
    return folder / "certificate.json", folder / "graph.txt"


def against_the_floor(folder: Path) -> str:
    """At n = 100,000, against a process that only reads both files."""
    rows = []
    for family in FAMILIES:
        certificate, graph = write_graph(folder, family, 100_000)
        certify = [LAMANCERT, "certify", graph, "-o", certificate]
        verify = [VERIFY, certificate, graph, "--expect", "laman"]
        *compiled, floor = in_turns([certify, verify, [*FLOOR, certificate, graph]], rounds=5)
        plain = in_turns([[*PLAIN, *certify], [*PLAIN, *verify]], rounds=1)
        rows.append([family, floor, *[seconds / floor for seconds in [*compiled, *plain]]])
    ratios = ["certify / floor", "verify / floor", "plain certify / floor", "plain verify / floor"]
    return table(["family", "floor, seconds", *ratios], rows)


def start_up(folder: Path) -> str:
    """On a triangle, against a Python that does nothing."""
    certificate, graph = write_graph(folder, "strip", 3)
    process(LAMANCERT, "certify", graph, "-o", certificate)
    nothing, verify, check = in_turns(
        [[sys.executable, "-c", "pass"], [VERIFY, certificate, graph], [LAMANCERT, "check", graph]],
        rounds=40,
    )
    header = ["`python -c pass`, seconds", "verify / `python -c pass`", "check / `python -c pass`"]
    return table(header, [[nothing, verify / nothing, check / nothing]])


def memory(folder: Path) -> str:
    """Peak resident memory, up to the largest graph that a file may hold."""
    rows = []
    for family, n in ("henneberg", 10**6), ("strip", 10**6), ("book", 10**6), ("strip", 10**7):
        certificate, graph = write_graph(folder, family, n)
        certify = process(LAMANCERT, "certify", graph, "-o", certificate)
        verify = process(VERIFY, certificate, graph, "--expect", "laman")
        rows.append(
            [family, n, certify.gigabytes, verify.gigabytes, certify.seconds, verify.seconds]
        )
    return table(["family", "n", "certify, GB", "verify, GB", "certify, s", "verify, s"], rows)


def strict_memory(folder: Path) -> str:
    """What the plain Python of `verify --strict` costs, beside the default path."""
    certificate, graph = write_graph(folder, "henneberg2", 300_000)
    process(LAMANCERT, "certify", graph, "-o", certificate)
    rows = []
    for flags in [], ["--strict"]:
        usage = process(VERIFY, certificate, graph, *flags)
        rows.append([f"`{' '.join(['verify', *flags])}`", 1000 * usage.gigabytes, usage.seconds])
    return table(["command", "MB", "seconds"], rows)


def jobs(folder: Path, lines: list[bytes]) -> str:
    """`filter` in both builds, with two processes, and as two separate runs for comparison."""
    stream = folder / "graphs.g6"
    stream.write_bytes(b"\n".join(lines) + b"\n")
    command = [LAMANCERT, "filter", stream, "--count"]
    one, two = in_turns([command, [*command, "--jobs", 2]], rounds=3)
    with ThreadPoolExecutor(2) as pool:
        both = best_time(lambda: list(pool.map(lambda _: process(*command), "12")), 30, most=3)
    columns = {
        "graphs": len(lines),
        "graphs per second": len(lines) / one,
        "plain / compiled": process(*PLAIN, *command).seconds / one,
        "gain of `--jobs 2`": one / two,
        "gain of two separate runs": 2 * one / both,
    }
    return table(list(columns), [list(columns.values())])
