"""`--scheduler`: the workers of a Dask cluster, which runs a lost worker's chunks elsewhere."""

import logging
import pickle
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Executor, Future, wait
from contextlib import contextmanager, suppress
from functools import partial
from pkgutil import resolve_name
from typing import Any

from lamancert.cli.dask_versions import blame_versions, blame_workers
from lamancert.cli.parallel import LOOK_SECONDS, Pool
from lamancert.errors import NoAnswerError
from lamanverify import InputError, __version__

CONNECT_SECONDS = 15


@contextmanager
def cluster(address: str, note: Callable[[str], None]) -> Iterator[Pool]:
    """Connect to the scheduler, and make sure that the cluster can do our work."""
    with connect(address) as client:
        workers = Workers(client)
        submit = partial(sealed_submit, client.get_executor(pure=False))
        tried = False
        try:
            check_release(f"scheduler at {address}", client.run_on_scheduler)
            if not workers.threads():
                note(f"waiting for a worker; start one with `dask worker {address}`")
            with workers.checked_on_failure():
                try_out(submit, workers)
                tried = True
                yield Pool(submit, lambda: max(1, workers.threads()))
        except InputError:
            raise
        except Exception as error:
            lost = is_lost(client, error)
            if lost or not tried:
                blame_versions(address, workers.versions)
            if lost:
                raise NoAnswerError(
                    f"lost the cluster at {address}; the output is incomplete"
                ) from None
            raise


def connect(address: str) -> Any:
    """Return a client of the scheduler."""
    try:
        import distributed
        from distributed.versions import VersionMismatchWarning
    except ImportError:
        raise InputError(
            '--scheduler needs Dask; in the checkout, run: pip install ".[cluster]"'
        ) from None
    # Dask and its libraries log a traceback for each broken connection, which is also raised.
    logging.disable()
    warnings.simplefilter("ignore", VersionMismatchWarning)
    client: Any = distributed.Client
    try:
        return client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"no Dask scheduler answers at {address} ({error}); start one with `dask scheduler`"
        ) from None
    except Exception:
        blame_versions(address, {})
        raise


def is_lost(client: Any, error: Exception) -> bool:
    """Which error a lost scheduler causes depends on the call that meets it first."""
    from distributed import KilledWorker
    from distributed.comm.core import CommClosedError

    losses = CancelledError, KilledWorker, CommClosedError
    return isinstance(error, losses) or client.status != "running"


class Workers:
    """The cluster's workers, each of which is checked when it is first seen."""

    def __init__(self, client: Any) -> None:
        self.client = client
        self.versions: dict[str, str] = {}
        """Of Dask, by address, also for the workers that have left."""

    def threads(self) -> int:
        """Return the number of their threads."""
        threads: dict[str, int] = self.client.nthreads()
        for worker in sorted(threads.keys() - self.versions.keys()):
            with suppress(OSError):  # it has just left, and Dask gives its chunks to others
                run = partial(self.run_on, worker)
                check_release(f"worker at {worker}", run)
                self.versions[worker] = run(resolve_name, "distributed:__version__")
        return sum(threads.values())

    @contextmanager
    def checked_on_failure(self) -> Iterator[None]:
        """Check once more if the block fails, as a worker that has just joined may be the cause."""
        try:
            yield
        except InputError:
            raise
        except Exception:
            self.threads()
            raise

    def run_on(self, worker: str, *call: Any) -> Any:
        """Return the result of a call on one worker."""
        return self.client.run(*call, workers=[worker])[worker]


def try_out(submit: Callable[..., Future[Any]], workers: Workers) -> None:
    """Run an empty task. A worker with another Dask may die of it, so one is checked first."""
    while not workers.versions:
        if not workers.threads():
            time.sleep(LOOK_SECONDS)
    trial = submit(int)
    while not wait([trial], LOOK_SECONDS).done:
        if not workers.threads():
            blame_workers(workers.versions)
    trial.result()


def sealed_submit(executor: Executor, *call: Any) -> Future[Any]:
    """Submit a call in a form that Dask does not look into."""
    return executor.submit(pickle.loads, pickle.dumps(Sealed(call)))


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
