"""Clocks, for a call and for a whole process, and tables for what they read."""

import multiprocessing
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

BIN = Path(sys.executable).parent


def best_time(work: Callable[[], object], enough: float = 3.0, most: int = 7) -> float:
    """Return the least of up to `most` times, stopping once they add up to `enough` seconds."""
    times: list[float] = []
    while len(times) < most and sum(times) < enough:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def apart(measure: Callable[[], float], limit: float) -> float | str:
    """Measure in a forked process, so that nothing lingers. Returns the time, or why none."""
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def child() -> None:
        try:
            sender.send(measure())
        except RecursionError:
            sender.send("overflow")

    process = context.Process(target=child)
    process.start()
    sender.close()
    result: float | str = receiver.recv() if receiver.poll(limit) else f"> {limit:g}"
    process.kill()
    process.join()
    return result


class Usage(NamedTuple):
    """What a whole process took."""

    seconds: float
    megabytes: float


def process(*command: object, codes: Sequence[int] = (0,)) -> Usage:
    """Run a command, which must end with one of the exit codes."""
    start = time.perf_counter()
    child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - start
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in codes:
        raise subprocess.CalledProcessError(child.returncode, child.args)
    return Usage(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)


def in_turns(
    commands: Sequence[Sequence[object]], rounds: int, codes: Sequence[int] = (0,)
) -> list[float]:
    """Return each command's least time. They take turns, so a slow spell hits all alike."""
    times = [
        [process(*command, codes=codes).seconds for command in commands] for _ in range(rounds)
    ]
    return [min(column) for column in zip(*times)]


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Return a Markdown table, with numbers to three figures."""
    lines = [header, ["---"] + ["---:"] * (len(header) - 1), *rows]
    return "\n".join("| " + " | ".join(map(cell, line)) + " |" for line in lines)


def cell(value: object) -> str:
    """Return one entry of a table."""
    if isinstance(value, float) and value < 100:
        return f"{value:#.3g}" if value >= 0.01 else f"{value:.4f}"
    return f"{value:,.0f}" if isinstance(value, int | float) else str(value)
