"""A line on the terminal that shows a command to be at work, when it has been silent for long."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import IO, Any

SILENT_SECONDS = 2.0
TICK_SECONDS = 0.5
ERASE = b"\r\x1b[K"


class Ticker:
    """Its seconds of silence are those of the processor, so waiting for input shows nothing."""

    def __init__(self) -> None:
        self.started = time.monotonic()
        self.silence = 0.0
        self.is_shown = False

    def tick(self, number: int, frame: object) -> None:
        """Handle the timer's signal. Unlike a thread, that also runs within compiled loops."""
        self.silence += TICK_SECONDS
        if self.silence >= SILENT_SECONDS:
            self.is_shown = True
            draw(ERASE + f"working: {time.monotonic() - self.started:.0f} s".encode())

    def make_way(self) -> None:
        """Take the line off the screen, before anything else is written."""
        self.silence = 0.0
        if self.is_shown:
            self.is_shown = False
            draw(ERASE)


class SharedScreen:
    """A stream that goes to the ticker's terminal."""

    def __init__(self, file: IO[str], ticker: Ticker) -> None:
        self.file, self.ticker = file, ticker

    def write(self, text: str) -> int:
        """Write on a clean line."""
        self.ticker.make_way()
        return self.file.write(text)

    def flush(self) -> None:
        """Write what waits in the buffer."""
        self.file.flush()

    def __getattr__(self, attribute: str) -> Any:
        return getattr(self.file, attribute)


def draw(text: bytes) -> None:
    """Write past Python's buffer, which the interrupted code may be in the middle of using."""
    with suppress(OSError):
        os.write(2, text)


@contextmanager
def ticking() -> Iterator[None]:
    """Show the line during the block, if standard error is a terminal that can erase it."""
    if not sys.stderr.isatty() or sys.platform == "win32" or os.environ.get("TERM") == "dumb":
        yield
        return
    import signal

    ticker = Ticker()
    with ExitStack() as stack:
        stack.callback(ticker.make_way)
        stack.enter_context(redirect_stderr(SharedScreen(sys.stderr, ticker)))
        if sys.stdout.isatty():
            stack.enter_context(redirect_stdout(SharedScreen(sys.stdout, ticker)))
        with suppress(ValueError):  # only the main thread may take a signal
            before = signal.signal(signal.SIGVTALRM, ticker.tick)
            stack.callback(signal.signal, signal.SIGVTALRM, before)
            stack.callback(signal.setitimer, signal.ITIMER_VIRTUAL, 0)
            signal.setitimer(signal.ITIMER_VIRTUAL, TICK_SECONDS, TICK_SECONDS)
        yield
