"""Errors in writing that name their file. Python names a file only where it opens it."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from typing import IO, Any

STANDARD_OUTPUT = "standard output"


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Put a file's name on the block's errors."""
    try:
        yield
    except OSError as error:
        error.filename = name
        raise


class Output:
    """An open file, whose errors in writing say which file it is."""

    def __init__(self, file: IO[Any], name: str) -> None:
        self.file, self.name = file, name

    def write(self, data: Any) -> int:
        """Write text or bytes, as the file takes them."""
        try:
            return self.file.write(data)
        except OSError:  # entering a block for each line of a stream would be slow
            with naming(self.name):
                raise

    def flush(self) -> None:
        """Write what waits in the buffer."""
        with naming(self.name):
            self.file.flush()

    def __getattr__(self, attribute: str) -> Any:
        return getattr(self.file, attribute)


@contextmanager
def telling_files_apart() -> Iterator[None]:
    """Keep the error of a temporary file or a pipe from passing for one of standard output."""
    try:
        with redirect_stdout(Output(sys.stdout, STANDARD_OUTPUT)):
            yield
    except OSError as error:
        error.filename = error.filename or "input or output"
        raise
