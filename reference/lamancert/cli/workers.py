"""`--jobs`: a pool of processes on this machine.

Each worker has a pipe of its own, so its death shows as the end of that pipe. In a pool whose
workers share one, as in `ProcessPoolExecutor` and loky, half a result is waited on for ever.
"""

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from multiprocessing import Process, resource_tracker
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any

from lamancert.cli import lifeline
from lamancert.cli.parallel import Pool
from lamancert.cli.watch import KILLED, Watch
from lamancert.errors import NoAnswerError
from lamancert.signals import FATAL, uninterrupted


@contextmanager
def processes(jobs: int) -> Iterator[Pool]:
    """Start the workers, and kill them at the end of the block."""
    idle: SimpleQueue[Connection] = SimpleQueue()
    threads = ThreadPoolExecutor(jobs)

    def submit(*call: Any) -> Future[Any]:
        with starting(jobs):  # the executor starts its threads as calls come in
            return threads.submit(ask, idle, call)

    with ExitStack() as pipes, threads, ExitStack() as running:
        with starting(jobs):
            followed = pipes.enter_context(lifeline.held())
            # All are forked before the first thread starts. Their death is what frees the threads.
            workers = []
            for _ in range(jobs):
                with uninterrupted(), ctrl_c_blocked():
                    ours, theirs = multiprocessing.Pipe()
                    idle.put(pipes.enter_context(ours))
                    with theirs:
                        worker = Process(target=serve, args=(theirs, followed), daemon=True)
                        worker.start()
                    running.callback(worker.join)
                    running.callback(worker.kill)
                workers.append(worker)
            watch = Watch(workers)
            running.enter_context(watch.kept())
        yield Pool(submit, lambda: jobs, watch.read)


@contextmanager
def ctrl_c_blocked() -> Iterator[None]:
    """Block Ctrl-C in the processes that the block starts, where it would print a traceback."""
    if sys.platform == "win32":
        yield
        return
    if multiprocessing.get_start_method() != "fork":
        resource_tracker.ensure_running()  # now, since its start lifts the block
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextmanager
def starting(jobs: int) -> Iterator[None]:
    """Turn a want of files, processes or threads into one message."""
    try:
        yield
    except (OSError, RuntimeError, EOFError) as error:  # the last if a fork server dies
        cause = getattr(error, "strerror", None) or error
        raise NoAnswerError(
            f"cannot start {jobs} workers ({cause}); lower --jobs, or raise the limit with ulimit"
        ) from None


def ask(idle: SimpleQueue[Connection], call: tuple[Any, ...]) -> Any:
    """Have an idle worker make the call."""
    pipe = idle.get()
    try:
        pipe.send(call)
        result, error = pipe.recv()
    except (EOFError, OSError):
        # Raised below: as context, this keeps a buffer that Python 3.13 frees with a traceback.
        result, error = None, NoAnswerError(KILLED)
    finally:
        idle.put(pipe)
    if error is not None:
        raise error
    return result


def serve(pipe: Connection, followed: Connection) -> None:
    """Be a worker. The main process does all the talking, and alone heeds Ctrl-C."""
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        for number in FATAL:
            if signal.getsignal(number) != signal.SIG_IGN:
                signal.signal(number, signal.SIG_DFL)
        lifeline.follow(followed)
        while True:
            pipe.send(outcome(*pipe.recv()))
    finally:
        os._exit(1)


def outcome(function: Callable[..., object], *args: Any) -> tuple[object, Exception | None]:
    """Return what the call returns or raises."""
    try:
        return function(*args), None
    except Exception as error:
        return None, error
