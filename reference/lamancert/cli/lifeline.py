"""How a worker dies with the main process, however that ends.

The lifeline is a pipe on which nothing is sent. The main process alone holds its writing end, so
the pipe ends when that process does, whichever process started the workers.
"""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from multiprocessing.util import register_after_fork

LOOK_SECONDS = 0.1


@contextmanager
def held() -> Iterator[Connection]:
    """Hold a lifeline until the end of the block, and yield the end that workers follow."""
    theirs, ours = multiprocessing.Pipe(duplex=False)
    with theirs, ours:
        register_after_fork(ours, type(ours).close)
        yield theirs


def follow(lifeline: Connection) -> None:
    """Have this process die when the lifeline ends, in the surest way that the system offers."""
    if not follow_by_kernel(lifeline):
        if hasattr(signal, "setitimer"):
            follow_by_timer(lifeline)
        else:
            follow_by_thread(lifeline)
    exit_if_ended(lifeline)  # the kernel tells only of an end that is still to come


def follow_by_kernel(lifeline: Connection) -> bool:
    """Ask Linux for a SIGKILL, which needs no help from Python. Say whether it agreed."""
    if sys.platform == "linux":
        import fcntl

        with suppress(OSError):
            # An open file signals one process only, so each worker opens the pipe anew.
            own = os.open(f"/proc/self/fd/{lifeline.fileno()}", os.O_RDONLY | os.O_NONBLOCK)
            fcntl.fcntl(own, fcntl.F_SETOWN, os.getpid())
            fcntl.fcntl(own, fcntl.F_SETSIG, signal.SIGKILL)
            fcntl.fcntl(own, fcntl.F_SETFL, os.O_ASYNC)
            return True
    return False


def follow_by_timer(lifeline: Connection) -> None:
    """Look again and again. Compiled loops let a signal's handler run, though no other thread."""
    signal.signal(signal.SIGALRM, lambda number, frame: exit_if_ended(lifeline))
    signal.setitimer(signal.ITIMER_REAL, LOOK_SECONDS, LOOK_SECONDS)


def follow_by_thread(lifeline: Connection) -> None:
    """Wait in a thread, which cannot act until a compiled loop has finished."""
    threading.Thread(target=exit_if_ended, args=(lifeline, None), daemon=True).start()


def exit_if_ended(lifeline: Connection, seconds: float | None = 0) -> None:
    """Exit if the lifeline ends within this time."""
    if wait([lifeline], seconds):
        os._exit(1)
