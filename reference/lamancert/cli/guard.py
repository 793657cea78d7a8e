"""How another's program dies with the main process, even when that gets SIGKILL.

Such a program follows no lifeline, so a small process does that in its place.
"""

import mmap
import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing.connection import Connection, wait

from lamancert.cli import lifeline
from lamancert.signals import uninterrupted


@contextmanager
def guarded() -> Iterator[Callable[[int], None]]:
    """Yield a function that names the process group to kill if we die, or 0 for none."""
    group = memoryview(mmap.mmap(-1, 8)).cast("q")  # shared, so that the guard need not wake

    def name(number: int) -> None:
        group[0] = number

    with lifeline.held() as followed, ExitStack() as running:
        guard = multiprocessing.get_context("fork").Process(target=keep, args=(followed, group))
        # The guard never leaves this block, and so never heeds a signal to stop.
        with uninterrupted():
            guard.start()
            running.callback(guard.join)
            running.callback(guard.kill)
        yield name


def keep(followed: Connection, group: memoryview) -> None:
    """Be the guard."""
    os.setsid()  # a SIGKILL for the main process's whole group must not reach us
    wait([followed])
    if group[0]:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(group[0], signal.SIGKILL)
