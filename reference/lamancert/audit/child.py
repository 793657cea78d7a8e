"""A child process that cannot outlast its time, fill our memory or outlive us."""

import os
import selectors
import signal
import subprocess
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import IO

from lamancert.signals import uninterrupted

CHUNK = 2**16
TICK = 0.05


class Tail:
    """The last `limit` bytes of a stream."""

    def __init__(self, limit: int = CHUNK) -> None:
        self.clear(limit)

    def clear(self, limit: int = CHUNK) -> None:
        """Start again."""
        self.limit, self.data, self.cut = limit, bytearray(), False

    def add(self, more: bytes) -> None:
        """Append, and forget what is past the limit."""
        self.data += more
        if len(self.data) > self.limit:
            del self.data[: -self.limit]
            self.cut = True

    def text(self) -> str:
        """Return what is kept, whatever its encoding."""
        return self.data.decode("utf-8-sig", "backslashreplace")


class Child:
    """One process at a time, in a process group of its own. Always `end` it.

    `tell` is given the group's number at each start, and 0 at each end.
    """

    def __init__(self, tell: Callable[[int], None] = lambda group: None) -> None:
        self.tell = tell
        self.process: subprocess.Popen[bytes] | None = None
        self.out, self.err = Tail(), Tail()

    def start(self, command: Sequence[str], stdin: int | IO[bytes]) -> None:
        """Start the command, or raise OSError."""
        pipe = subprocess.PIPE
        with uninterrupted():
            self.pipes = selectors.PollSelector()
            self.process = subprocess.Popen(
                command, bufsize=0, stdin=stdin, stdout=pipe, stderr=pipe, start_new_session=True
            )
            self.tell(self.process.pid)
        for stream, tail in (self.process.stdout, self.out), (self.process.stderr, self.err):
            assert stream is not None
            self.pipes.register(stream, selectors.EVENT_READ, tail)

    def nudge(self) -> None:
        """Send a line to a child that was started on a pipe. If it is dead, `wait` will tell."""
        assert self.process is not None and self.process.stdin is not None
        with suppress(BrokenPipeError):
            self.process.stdin.write(b"\n")

    def wait(self, timeout: float, done: Callable[[], bool] = lambda: False) -> int | None:
        """Collect output until `done`, or return the exit status. Raise TimeoutError if neither."""
        assert self.process is not None
        deadline = time.monotonic() + timeout
        # The pipes' end is not the child's: a process that it started may hold them open.
        while not done() and self.process.poll() is None:
            left = deadline - time.monotonic()
            if left <= 0:
                raise TimeoutError
            if self.pipes.get_map():
                self.read(min(left, TICK))
            else:
                with suppress(subprocess.TimeoutExpired):
                    self.process.wait(left)
        for _ in range(32):  # more than a pipe holds, but not for ever
            if not self.read(0):
                break
        return None if done() else self.process.returncode

    def read(self, timeout: float) -> bool:
        """Take a chunk from each pipe that has one. Was there any?"""
        ready = self.pipes.select(timeout)
        for key, _ in ready:
            if chunk := os.read(key.fd, CHUNK):
                key.data.add(chunk)
            else:
                self.pipes.unregister(key.fileobj)
        return bool(ready)

    def end(self) -> None:
        """Kill the child and all that is left in its group."""
        with uninterrupted():
            if self.process is not None:
                with self.process as process, suppress(ProcessLookupError, PermissionError):
                    os.killpg(process.pid, signal.SIGKILL)
                self.tell(0)
                self.pipes.close()
                self.process = None


def hand_over(path: str, text: str) -> None:
    """Write a child's input to a new file: truncating one makes ext4 wait for the disk."""
    with suppress(FileNotFoundError):
        os.remove(path)
    with open(path, "w", encoding="ascii") as file:
        file.write(text)


def ending(status: int) -> str:
    """Say how a process ended."""
    if status >= 0:
        return f"exit status {status}"
    try:
        return f"killed by {signal.Signals(-status).name}"
    except ValueError:
        return f"killed by signal {-status}"
