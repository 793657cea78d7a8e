"""Progress on standard error, when that is a terminal, and nothing when it is not."""

import sys
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from lamancert.algorithms.decide import Announce, silently

Item = TypeVar("Item")

LARGE = 20_000
"""Vertices from which one graph takes long enough to show its stages."""


def bar(**options: Any) -> Any:
    """Return a progress bar that leaves no trace."""
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # its thread would be running when the workers are forked
    return tqdm(file=sys.stderr, leave=False, **options)


def counting(
    items: Iterable[Item], printing: bool, size: Callable[[Item], int]
) -> Generator[Item, None, None]:
    """Count graphs as they pass, unless each is `printing` to the terminal anyway."""
    items = iter(items)
    if not sys.stderr.isatty() or (printing and sys.stdout.isatty()):
        yield from items
        return
    # One graph is no stream, and should not wait for the bar's import.
    done = 0
    for item in items:
        yield item
        done += size(item)
        if done > 1:
            with bar(initial=done, unit=" graphs") as shown:
                for later in items:
                    yield later
                    shown.update(size(later))


@contextmanager
def stages(n: int) -> Iterator[Announce]:
    """Yield a function that shows which stage a graph of n vertices is in."""
    if n < LARGE or not sys.stderr.isatty():
        yield silently
        return
    with bar(bar_format=f"{n} vertices: {{desc}} [{{elapsed}}]", desc="read") as shown:
        yield shown.set_description_str
