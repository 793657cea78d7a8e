"""`--jobs`: a pool of processes on this machine.

Each worker has a pipe of its own, so its death shows as the end of that pipe. In a pool whose
workers share one, as in `ProcessPoolExecutor` and loky, half a result is waited on for ever.
"""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any

from lamancert.cli.parallel import Pool
from lamancert.signals import FATAL, uninterrupted
from lamanverify.console import NoAnswerError


@contextmanager
def processes(jobs: int) -> Iterator[Pool]:
    """Start the workers, and kill them at the end of the block."""
    idle: SimpleQueue[Connection] = SimpleQueue()
    threads = ThreadPoolExecutor(jobs)

    def submit(*call: Any) -> Future[Any]:
        with starting(jobs):  # the executor starts its threads as calls come in
            return threads.submit(ask, idle, call)

    with ExitStack() as pipes, threads, ExitStack() as workers:
        # All are forked before the first thread starts. Their death is what frees the threads.
        for _ in range(jobs):
            with starting(jobs), uninterrupted():
                ours, theirs = multiprocessing.Pipe()
                idle.put(pipes.enter_context(ours))
                with theirs:
                    worker = multiprocessing.Process(target=serve, args=(theirs,), daemon=True)
                    worker.start()
                workers.callback(worker.join)
                workers.callback(worker.kill)
        yield Pool(submit, lambda: jobs)


@contextmanager
def starting(jobs: int) -> Iterator[None]:
    """Turn a want of files, processes or threads into one message."""
    try:
        yield
    except (OSError, RuntimeError) as error:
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
        raise NoAnswerError("a worker was killed, perhaps for want of memory") from None
    finally:
        idle.put(pipe)
    if error is not None:
        raise error
    return result


def serve(pipe: Connection) -> None:
    """Be a worker. The main process does all the talking, and alone heeds Ctrl-C."""
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        for number in FATAL:
            if signal.getsignal(number) != signal.SIG_IGN:
                signal.signal(number, signal.SIG_DFL)
        threading.Thread(target=follow_parent, daemon=True).start()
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


def follow_parent() -> None:
    """Do not outlive the main process if that is killed."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
