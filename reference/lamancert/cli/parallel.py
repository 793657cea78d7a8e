"""Work through a stream in order and in bounded memory: here, in processes, or on a cluster."""

import logging
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Future, ProcessPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

from lamanverify import InputError
from lamanverify.console import NoAnswerError

Item = TypeVar("Item")
Result = TypeVar("Result")

CHUNK_ITEMS = 1_000
CHUNK_WEIGHT = 200_000
"""Characters of input, so that large graphs travel a few at a time."""
CONNECT_SECONDS = 15


class Pool:
    """A way to submit chunks, and how many can be worked on at once."""

    def __init__(self, submit: Callable[..., Future[Any]], width: Callable[[], int]) -> None:
        self.submit, self.width = submit, width

    def map(
        self, work: Callable[[Item], Result], items: Iterable[Item], weigh: Callable[[Item], int]
    ) -> Generator[Result, None, None]:
        """Yield the results in order. Bad input raises after all results that precede it."""
        pending: deque[Future[tuple[list[Result], InputError | None]]] = deque()
        try:
            for chunk, unreadable in chunks(items, weigh):
                pending.append(self.submit(work_on_chunk, work, chunk, unreadable))
                while len(pending) > 2 * self.width() + 1:
                    yield from unpack(pending.popleft())
            while pending:
                yield from unpack(pending.popleft())
        finally:
            for future in pending:
                future.cancel()


def chunks(
    items: Iterable[Item], weigh: Callable[[Item], int]
) -> Iterator[tuple[list[Item], InputError | None]]:
    """Yield the items in chunks. The last comes with the error that ended the reading, if any."""
    chunk: list[Item] = []
    weight = 0
    try:
        for item in items:
            chunk.append(item)
            weight += weigh(item)
            if len(chunk) == CHUNK_ITEMS or weight >= CHUNK_WEIGHT:
                yield chunk, None
                chunk, weight = [], 0
    except InputError as error:
        yield chunk, error
    else:
        yield chunk, None


def work_on_chunk(
    work: Callable[[Item], Result], chunk: list[Item], unreadable: InputError | None
) -> tuple[list[Result], InputError | None]:
    """Return the results up to the first bad item, and what is wrong with that."""
    results = []
    try:
        for item in chunk:
            results.append(work(item))
    except InputError as error:
        return results, error
    return results, unreadable


def unpack(future: Future[tuple[list[Result], InputError | None]]) -> Iterator[Result]:
    """Wait for a chunk, yield its results, and then raise its error."""
    results, error = future.result()
    yield from results
    if error is not None:
        raise error


@contextmanager
def processes(jobs: int) -> Iterator[Pool]:
    """Processes on this machine."""
    executor = ProcessPoolExecutor(jobs, initializer=start_worker)
    try:
        yield Pool(lambda *call: executor.submit(interruptibly, *call), lambda: jobs)
    except BrokenExecutor:
        raise NoAnswerError("a worker was killed, perhaps for want of memory") from None
    finally:
        executor.shutdown(cancel_futures=True)


def interruptibly(work: Callable[..., object], *args: Any) -> object:
    """Heed Ctrl-C only while at work: a result that is cut off half sent would hang the pool."""
    try:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        return work(*args)
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)


def start_worker() -> None:
    """Leave Ctrl-C to the main process, and do not outlive that if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


@contextmanager
def cluster(address: str, note: Callable[[str], None]) -> Iterator[Pool]:
    """The workers of a Dask scheduler, which runs a lost worker's chunks again elsewhere."""
    try:
        import distributed
        from distributed.comm.core import CommClosedError
    except ImportError:
        raise InputError(
            '--scheduler needs Dask; in the checkout, run: pip install ".[cluster]"'
        ) from None
    # Dask and its libraries log a traceback for each broken connection, which is raised below.
    logging.disable()
    connect: Any = distributed.Client
    try:
        client = connect(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"no Dask scheduler answers at {address} ({error}); start one with `dask scheduler`"
        ) from None
    with client:
        try:
            if not client.nthreads():
                note(f"waiting for a worker; start one with `dask worker {address}`")
            # The width is asked anew for each chunk, since workers come and go.
            executor = client.get_executor(pure=False)
            yield Pool(executor.submit, lambda: max(1, sum(client.nthreads().values())))
        except Exception as error:
            # Which error a lost scheduler causes depends on the call that meets it first.
            lost = isinstance(error, CancelledError | distributed.KilledWorker | CommClosedError)
            if not lost and client.status == "running":
                raise
            raise NoAnswerError(
                f"lost the cluster at {address}; the output is incomplete"
            ) from None
