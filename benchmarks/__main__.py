"""Run the benchmarks, print their tables, and put them into docs/performance.md."""

import argparse
import os
import platform
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from benchmarks import (
    audit,
    baseline,
    calls,
    commands,
    frames,
    methods,
    reading,
    reports,
    streams,
    structures,
)
from lamanverify.build import COMPILED

DOCS = Path(__file__).resolve().parents[1] / "docs"
PARTS = [
    "start-up",
    "memory",
    "floor",
    "streams",
    "stages",
    "ordinary",
    "reports",
    "structures",
    "reading",
    "audit",
    "methods",
]
SIZES = [100, 1_000, 10_000, 100_000]


def main() -> None:
    """Only a whole run is written to the docs, so that their figures come from one run."""
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS, help="just print these")
    parser.add_argument("--largest", type=int, choices=SIZES[1:], default=SIZES[-1])
    args = parser.parse_args()
    if not COMPILED:
        parser.error("the tables compare the two builds; run `make compile` first")
    sizes = [n for n in SIZES if n <= args.largest]
    whole = args.only == PARTS and sizes == SIZES
    tables = {}
    with tempfile.TemporaryDirectory() as folder:
        for name, text in run(args.only, sizes, Path(folder), whole):
            print(f"{name}\n\n{text}\n", flush=True)
            tables[name] = text
    if whole:
        page = (DOCS / "performance.md").read_text(encoding="utf-8")
        page = re.sub(
            r"(<!-- (\S+) -->\n).*?(<!-- end -->)",
            lambda match: f"{match[1]}\n{tables.get(match[2], 'Not measured.')}\n\n{match[3]}",
            page,
            flags=re.DOTALL,
        )
        (DOCS / "performance.md").write_text(page, encoding="utf-8")


def run(parts: list[str], sizes: list[int], folder: Path, plot: bool) -> Iterator[tuple[str, str]]:
    """Yield each table under its name in the docs."""
    yield "machine", machine()
    # Whole processes come first: a child's peak memory starts from that of its parent.
    if "start-up" in parts:
        yield "start-up", commands.start_up(folder)
    if "memory" in parts:
        yield "memory", commands.memory(folder)
        yield "strict-memory", commands.strict_memory(folder)
    if "floor" in parts:
        yield "floor", commands.against_the_floor(folder)
        yield "names", commands.with_names(folder)
    if "streams" in parts:
        yield from on_streams(folder)
    if "stages" in parts:
        yield "stages", calls.stage_shares()
    if "ordinary" in parts:
        yield "ordinary", reports.ordinary_graphs(folder)
    if "reports" in parts:
        yield "reports", reports.large_graphs(folder)
        yield "growth", reports.growth(folder)
        if methods.PYRIGI in methods.METHODS:
            yield "stress", reports.against_pyrigi()
    if "structures" in parts:
        yield "supports", structures.supports(folder)
        yield "anchors", structures.anchors(folder)
        yield "frames", frames.against_rigidity(folder)
        yield "harder-frames", frames.harder_frames(folder)
        if methods.PYRIGI in methods.METHODS:
            yield "exact", frames.against_pyrigi()
    if "reading" in parts:
        yield "reading", reading.formats(folder)
    if "audit" in parts:
        yield "audit", audit.right_programs(folder)
    if "methods" in parts:
        times = methods.measure(sizes)
        yield "ratios", methods.ratios(times, sizes)
        if plot:
            methods.plot(times, sizes, DOCS / "images" / "performance.svg")


def on_streams(folder: Path) -> Iterator[tuple[str, str]]:
    """Yield the tables that need all graphs of a size."""
    geng = shutil.which("nauty-geng") or shutil.which("geng")
    if not geng:
        print("streams: skipped, since nauty's geng is not installed\n")
        return

    def all_graphs(n: int, m: int, part: str = "0/1") -> bytes:
        return subprocess.check_output([geng, "-q", str(n), f"{m}:{m}", part])

    long_streams = {"filter": all_graphs(11, 19, "0/4"), "stress": all_graphs(10, 19, "0/8")}
    yield "jobs", streams.jobs(folder, long_streams)
    if (baseline.BASELINE / "lamancert").exists():
        yield "baseline", baseline.against_the_baseline(folder, all_graphs(10, 17))
    yield "small", calls.small_graphs(all_graphs(9, 15).split())


def machine() -> str:
    """Describe the hardware and the versions."""
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    rival = (
        f"PyRigi {metadata.version('pyrigi')}" if methods.PYRIGI in methods.METHODS else "no PyRigi"
    )
    return (
        f"{model[1] if model else platform.processor()}, {os.cpu_count()} cores, "
        f"{platform.system()} {platform.machine()}, Python {platform.python_version()}, {rival}."
    )


if __name__ == "__main__":
    main()
