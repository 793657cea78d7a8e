"""`certify` and `verify` as whole processes: against a floor, at start-up and in memory."""

import sys
from pathlib import Path

from benchmarks.graphs import LAMAN, write
from benchmarks.measure import BIN, in_turns, process, table
from lamancert.families import FAMILIES

LAMANCERT, VERIFY = BIN / "lamancert", BIN / "verify"
PLAIN = ["env", "LAMANCERT_PLAIN=1"]
FLOOR = [
    sys.executable,
    "-c",
    "import json, sys; certificate = json.load(open(sys.argv[1])); "
    "edges = [line.split() for line in open(sys.argv[2])]",
]
IN_FLOORS = [
    "Floor, in seconds",
    "`certify`, in floors",
    "`verify`, in floors",
    "Plain `certify`, in floors",
    "Plain `verify`, in floors",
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
    rows = [[family, *in_floors(*write_graph(folder, family, 100_000))] for family in FAMILIES]
    return table(["Family", *IN_FLOORS], rows)


def with_names(folder: Path) -> str:
    """The same, with labels such as p17."""
    rows = []
    for family in "type II", "strip", "glued":
        graph = write(folder / "graph.txt", LAMAN[family](100_000), prefix="p")
        rows.append([family, *in_floors(folder / "certificate.json", graph)])
    return table(["Family", *IN_FLOORS], rows)


def in_floors(certificate: Path, graph: Path) -> list[float]:
    """Return the columns of `IN_FLOORS`."""
    certify = [LAMANCERT, "certify", graph, "-o", certificate]
    verify = [VERIFY, certificate, graph, "--expect", "laman"]
    *compiled, floor = in_turns([certify, verify, [*FLOOR, certificate, graph]], rounds=5)
    plain = in_turns([[*PLAIN, *certify], [*PLAIN, *verify]], rounds=1)
    return [floor, *[seconds / floor for seconds in [*compiled, *plain]]]


def start_up(folder: Path) -> str:
    """On a triangle, against a Python that does nothing."""
    certificate, graph = write_graph(folder, "strip", 3)
    process(LAMANCERT, "certify", graph, "-o", certificate)
    nothing, verify, check = in_turns(
        [[sys.executable, "-c", "pass"], [VERIFY, certificate, graph], [LAMANCERT, "check", graph]],
        rounds=40,
    )
    header = ["Idle Python, in seconds", "`verify`, times as long", "`check`, times as long"]
    return table(header, [[nothing, verify / nothing, check / nothing]])


def memory(folder: Path) -> str:
    """Peak resident memory, up to the largest graph that a file may hold."""
    rows = []
    for family, n in ("henneberg", 10**6), ("strip", 10**6), ("book", 10**6), ("strip", 10**7):
        certificate, graph = write_graph(folder, family, n)
        certify = process(LAMANCERT, "certify", graph, "-o", certificate)
        verify = process(VERIFY, certificate, graph, "--expect", "laman")
        rows.append(
            [family, n, certify.megabytes, verify.megabytes, certify.seconds, verify.seconds]
        )
    columns = [
        f"`{name}`, in {unit}" for unit in ("MB", "seconds") for name in ("certify", "verify")
    ]
    return table(["Family", "Vertices", *columns], rows)


def strict_memory(folder: Path) -> str:
    """What the plain Python of `verify --strict` costs, beside the default path."""
    certificate, graph = write_graph(folder, "henneberg2", 300_000)
    process(LAMANCERT, "certify", graph, "-o", certificate)
    rows = []
    for flags in [], ["--strict"]:
        usage = process(VERIFY, certificate, graph, *flags)
        rows.append([f"`{' '.join(['verify', *flags])}`", usage.megabytes, usage.seconds])
    return table(["Command", "MB", "Seconds"], rows)
