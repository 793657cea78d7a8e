"""Against an earlier commit, so that a gain is not lost unseen."""

from pathlib import Path

from benchmarks.commands import LAMANCERT
from benchmarks.graphs import lattice, write
from benchmarks.measure import BIN, in_turns, table

BASELINE = BIN.parent / "baseline" / "bin"
"""Where `make bench` installs that commit."""


def against_the_baseline(folder: Path, small_graphs: bytes) -> str:
    """The same commands in both."""
    stream, certificate = folder / "graphs.g6", folder / "certificate.json"
    stream.write_bytes(small_graphs)
    diluted = write(folder / "lattice.txt", lattice(100_000, 0.66))
    cases: dict[str, list[object]] = {
        "triangular lattice, 66% of its bonds": ["rigidity", diluted, "-o", certificate],
        "all with 10 vertices and 17 edges": ["filter", stream],
    }
    rows = []
    for title, words in cases.items():
        commands = [[program, *words] for program in (BASELINE / "lamancert", LAMANCERT)]
        then, now = in_turns(commands, rounds=5, codes=(0, 1))
        rows.append([f"`{words[0]}`", title, then, now, then / now])
    header = ["Baseline, in seconds", "This release, in seconds", "Times as fast"]
    return table(["Command", "Graphs", *header], rows)
