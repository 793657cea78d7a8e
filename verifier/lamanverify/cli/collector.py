"""Python's garbage collector, tuned for the length of a command."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collecting_seldom() -> Iterator[None]:
    """A large graph is millions of lists and no cycles: the default collects far too often."""
    thresholds = gc.get_threshold()
    gc.set_threshold(2_000_000)
    atexit.register(gc.freeze)  # the last collection would be a tenth of a short run
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
