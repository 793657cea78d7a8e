"""How long each format takes to read, and how that grows at ten times the size."""

import gc
import gzip
import json
import random
import re
import sys
import time
from collections.abc import Callable
from math import isqrt
from pathlib import Path

from benchmarks.measure import table
from lamancert.files import format_graph
from lamanverify import InputError
from lamanverify.reading import read_graphs
from lamanverify.reading.certificate_file import parse_entry, read_entries
from lamanverify.reading.records import ReadOptions
from lamanverify.strict.text_graph import TextGraph


def strip(edges: int) -> list[tuple[int, int]]:
    """Return a strip of triangles with about so many edges, its labels and edges shuffled."""
    rng = random.Random(0)
    names = rng.sample(range(edges // 2), edges // 2)
    pairs = [pair for step in (1, 2) for pair in zip(names, names[step:])]
    rng.shuffle(pairs)
    return pairs


def rows(pattern: str, head: str = "", tail: str = "") -> Callable[[int], str]:
    """Return a maker of files with one filled-in pattern for each edge."""
    return lambda edges: head + "".join(pattern.format(u, v) for u, v in strip(edges)) + tail


def written(format: str, cells: int = 0) -> Callable[[int], str]:
    """Return a maker of files. A format with a cell for each pair gets `cells` for each edge."""

    def make(edges: int) -> str:
        pairs = strip(2 * isqrt(cells * edges) if cells else edges)
        ends = [end for pair in pairs for end in pair]
        return format_graph(TextGraph(list(map(str, range(max(ends) + 1))), ends), format)

    return make


def of_one_hash(number: re.Match[str]) -> str:
    """Return a multiple of the number that Python hashes to 0."""
    return str(int(number[0]) * sys.hash_info.modulus)


def certificate(indent: int | None) -> Callable[[int], str]:
    """Return a maker of JSON in the shape of a certificate."""
    return lambda edges: json.dumps(
        {"format": "", "cross_edges": [[*pair, *pair] for pair in strip(edges)]}, indent=indent
    )


CASES = {
    "numbers.txt": rows("{} {}\n"),
    "numbers.txt.gz": rows("{} {}\n"),
    "names.txt": rows("joint_{} joint_{}\n"),
    "header.csv": rows("P{},P{}\r\n", "source,target\r\n"),
    "weights.txt": rows("{} {} 2.5\n"),
    "quoted.csv": rows('"P {}","P {}"\n'),
    "one-line-literal.txt": rows("({}, {}), ", "[", "]"),
    "one-line-refused.txt": rows("{} {} "),
    "dimacs.col": written("dimacs"),
    "one-line.s6": written("sparse6"),
    "one-line.g6": written("graph6", 100),
    "one-line.int": written("integer", 5),
    "matrix.txt": written("matrix", 5),
    "one-line.json": written("json"),
    "graph.graphml": written("graphml"),
    "graph.gml": written("gml"),
    "one-hash.gml": lambda edges: re.sub(r"(?<= )\d+", of_one_hash, written("gml")(edges)),
    "one-line.certificate": certificate(None),
    "indented.certificate": certificate(1),
}


def read(path: Path) -> None:
    """Read a file to its end."""
    if path.suffix == ".certificate":
        list(map(parse_entry, read_entries(str(path))))  # the general reader
        return
    try:
        list(read_graphs(str(path), ReadOptions(), lambda note: None))
    except InputError:
        if "refused" not in path.name:
            raise


def seconds(job: Callable[[], object], runs: int) -> float:
    """Return the least processor time of several runs."""
    times = []
    for _ in range(runs):
        gc.collect()
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return min(times)


def measure(path: Path, text: str, runs: int) -> float:
    """Return the time to read a text from a file."""
    path.write_bytes(gzip.compress(text.encode(), 1) if path.suffix == ".gz" else text.encode())
    return seconds(lambda: read(path), runs)


def formats(folder: Path) -> str:
    """Return the table of seconds for 200,000 edges, and of what ten times the edges cost."""
    gc.disable()  # the commands all but switch it off too
    lines = []
    for name, make in CASES.items():
        small = measure(folder / name, make(20_000), 3)
        large = measure(folder / name, make(200_000), 2)
        lines.append([name, large, large / small])
    gc.enable()
    return table(["File", "Seconds", "Times as long as a tenth of it"], lines)
