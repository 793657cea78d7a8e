"""`--scheduler`: the workers of a Dask cluster, which runs a lost worker's chunks elsewhere."""

import logging
import pickle
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from functools import partial
from pkgutil import resolve_name
from typing import Any

from lamancert.cli.parallel import Pool
from lamanverify import InputError, __version__
from lamanverify.console import NoAnswerError

CONNECT_SECONDS = 15


@contextmanager
def cluster(address: str, note: Callable[[str], None]) -> Iterator[Pool]:
    """Connect to the scheduler, and make sure that the cluster can do our work."""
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
    threads = partial(checked_threads, client, set())
    with client:
        try:
            check_release(f"scheduler at {address}", client.run_on_scheduler)
            if not threads():
                note(f"waiting for a worker; start one with `dask worker {address}`")
            submit = partial(client.get_executor(pure=False).submit, pickle.loads)
            try:
                yield Pool(
                    lambda *call: submit(pickle.dumps(Sealed(call))), lambda: max(1, threads())
                )
            except InputError:
                raise
            except Exception:
                threads()  # a worker that has just joined may be the cause
                raise
        except Exception as error:
            # Which error a lost scheduler causes depends on the call that meets it first.
            lost = isinstance(error, CancelledError | distributed.KilledWorker | CommClosedError)
            if not lost and client.status == "running":
                raise
            raise NoAnswerError(
                f"lost the cluster at {address}; the output is incomplete"
            ) from None


class Sealed:
    """A call that is made by unpickling it, which a worker is given to do as its task.

    A worker may join and take a chunk before it is checked. If Dask did the unpickling, a missing
    module would kill that worker, and the run would wait for another with nothing said.
    """

    def __init__(self, call: tuple[Any, ...]) -> None:
        self.call = call

    def __reduce__(self) -> tuple[Any, ...]:
        return call_on_release, (__version__, *self.call)


def call_on_release(release: str, function: Callable[..., object], *args: object) -> object:
    """Make the call, unless this worker has another release than the sender."""
    if release != __version__:
        raise NoAnswerError(f"a Dask worker has lamancert {__version__}; install {release} there")
    return function(*args)


def checked_threads(client: Any, known: set[str]) -> int:
    """Return the number of the cluster's threads, after checking each worker not yet `known`."""
    threads: dict[str, int] = client.nthreads()
    for worker in sorted(threads.keys() - known):
        with suppress(OSError):  # it has just left, and Dask gives its chunks to others
            check_release(f"worker at {worker}", partial(run_on, client, worker))
            known.add(worker)
    return sum(threads.values())


def run_on(client: Any, worker: str, *call: Any) -> object:
    """Return the result of a call on one worker."""
    return client.run(*call, workers=[worker])[worker]


def check_release(who: str, run: Callable[..., object]) -> None:
    """Refuse a process that lacks this release. It is sent no code, only names to look up."""
    try:
        # Checkouts may share a version and still differ, so this very module must load too.
        for module in "lamancert", __name__:
            release = run(resolve_name, f"{module}:__version__")
            if release != __version__:
                problem = f"has lamancert {release}"
                break
        else:
            return
    except (ImportError, AttributeError) as error:
        absent = str(error) == "No module named 'lamancert'"
        problem = "has no lamancert" if absent else f"has another build of lamancert ({error})"
    raise InputError(
        f"the Dask {who} {problem}; install this release, {__version__}, there and restart it"
    )
