"""How the main process learns at once that a worker has died, whichever it is."""

import signal
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from multiprocessing import Process
from multiprocessing.connection import wait
from typing import TypeVar

from lamancert.errors import NoAnswerError
from lamancert.signals import on_stop_signals

Item = TypeVar("Item")

KILLED = "a worker was killed, perhaps for want of memory"
# Only a signal breaks off a read. This one does nothing if it comes late. Windows lacks it.
WAKE = [signal.SIGURG] if hasattr(signal, "SIGURG") else []
WAKE_SECONDS = 0.05


class Watch:
    """Kills all workers when one dies, which fails every call that is waited on."""

    def __init__(self, workers: Sequence[Process]) -> None:
        self.workers = workers
        self.reader = threading.get_ident()
        self.lost = self.reading = False
        self.over = threading.Event()

    @contextmanager
    def kept(self) -> Iterator[None]:
        """Watch until the end of the block, and then kill the workers."""
        thread = threading.Thread(target=self.await_a_death, daemon=True)
        with on_stop_signals(self.break_off_reading, WAKE):
            try:
                thread.start()
                yield
            finally:
                self.over.set()
                self.kill_all()
                if thread.is_alive():
                    thread.join()

    def await_a_death(self) -> None:
        """Be the watching thread."""
        wait([worker.sentinel for worker in self.workers])
        self.lost = True
        self.kill_all()
        # Repeated, since a signal that comes just before a read does not break it off.
        while not self.over.wait(WAKE_SECONDS):
            for number in WAKE:
                signal.pthread_kill(self.reader, number)

    def kill_all(self) -> None:
        """Kill the workers, without waiting for them."""
        for worker in self.workers:
            worker.kill()

    def read(self, items: Iterator[Item]) -> Iterator[Item]:
        """Yield the items, but stop waiting for the next one when a worker dies."""
        try:
            self.reading = True
            for item in items:
                self.reading = False
                yield item
                self.reading = True
        finally:
            self.reading = False

    def break_off_reading(self, number: int, frame: object) -> None:
        """Raise only in a read: anywhere else it could cut short a result or a clean-up."""
        if self.lost and self.reading:
            self.reading = False
            raise NoAnswerError(KILLED)
