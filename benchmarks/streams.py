"""Streams of small graphs, on one core and on two."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from benchmarks.commands import LAMANCERT
from benchmarks.measure import best_time, in_turns, process, table


def jobs(folder: Path, streams: dict[str, bytes]) -> str:
    """Each command on its stream with one job and with two, and run twice side by side."""
    rows = []
    for name, lines in streams.items():
        stream = folder / "graphs.g6"
        stream.write_bytes(lines)
        command, graphs = [LAMANCERT, name, stream], lines.count(b"\n")
        one, two = in_turns([command, [*command, "--jobs", 2]], rounds=3, codes=(0, 1))
        rows.append([f"`{name}`", graphs, graphs / one, one / two, 2 * one / side_by_side(command)])
    header = ["Graphs a second", "Speed-up with `--jobs 2`", "Speed-up of two separate runs"]
    return table(["Command", "Graphs", *header], rows)


def side_by_side(command: list[object]) -> float:
    """Time two runs at once."""
    with ThreadPoolExecutor(2) as pool:
        return best_time(
            lambda: list(pool.map(lambda _: process(*command, codes=(0, 1)), range(2))), 30, most=3
        )
