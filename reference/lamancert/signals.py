"""Signals that ask us to stop, and what must be done or finished first."""

import os
import signal
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

# Batch systems announce a job's end with any of the last four. Windows has only the first.
FATAL = [
    getattr(signal, name)
    for name in ("SIGTERM", "SIGHUP", "SIGXCPU", "SIGALRM", "SIGUSR1", "SIGUSR2")
    if hasattr(signal, name)
]


@contextmanager
def on_stop_signals(
    handler: Callable[[int, Any], None], numbers: Iterable[int] = (signal.SIGINT, *FATAL)
) -> Iterator[None]:
    """Handle the signals that ask us to stop, other than those that we were told to ignore."""
    before = {}
    try:
        with suppress(ValueError):  # only the main thread may set a handler
            for number in numbers:
                if signal.getsignal(number) not in (signal.SIG_IGN, None):
                    before[number] = signal.signal(number, handler)
        yield
    finally:
        for number, earlier in before.items():
            signal.signal(number, earlier)


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Put off Ctrl-C, which in the midst of a start or a kill would lose track of a child."""
    caught: list[int] = []
    try:
        with on_stop_signals(lambda number, frame: caught.append(number)):
            yield
    finally:
        if caught:
            signal.raise_signal(caught[0])


@contextmanager
def finally_even_if_killed(clean_up: Callable[[], None]) -> Iterator[None]:
    """Clean up at the end of the block, or just before a signal ends the process."""
    owner = os.getpid()

    def die(number: int, frame: object) -> None:
        if os.getpid() == owner:  # a forked worker inherits the handler, but not the duty
            clean_up()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    unhandled = [number for number in FATAL if signal.getsignal(number) == signal.SIG_DFL]
    with on_stop_signals(die, unhandled):
        try:
            yield
        finally:
            clean_up()
