"""What every command does alike: errors and exit codes."""

import io
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from typing import IO, Any

from lamanverify.strict.display import printable
from lamanverify.strict.errors import InputError, NoAnswerError

YES, NO, UNUSABLE, OUR_FAULT, INTERRUPTED, PIPE_CLOSED = 0, 1, 2, 3, 130, 141


def run(command: Callable[[], int]) -> int:
    """Run a command, and turn whatever stops it into one message and an exit code."""
    for name in "stdout", "stderr":
        if getattr(sys, name) is None:  # the caller closed it, and so wants only the exit code
            setattr(sys, name, open(os.devnull, "w"))  # noqa: SIM115
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        with redirect_stdout(Output(sys.stdout, "standard output")) as output:
            try:
                return command()
            finally:
                output.flush()
    except BrokenPipeError:
        return PIPE_CLOSED
    except KeyboardInterrupt:
        return INTERRUPTED
    except InputError as error:
        return fail(str(error), UNUSABLE)
    except OSError as error:
        return fail(f"{error.filename or 'input or output'}: {error.strerror or error}", UNUSABLE)
    except NoAnswerError as error:
        return fail(str(error), OUR_FAULT)
    except MemoryError:
        return fail("out of memory; there is no answer", OUR_FAULT)
    except Exception as error:
        cause = f"{type(error).__name__}: {str(error)[:300]}"
        return fail(f"a fault of ours, not an answer; please report it ({cause})", OUR_FAULT)
    finally:
        for stream in sys.stdout, sys.stderr:
            try:
                stream.flush()
            except OSError:  # Python would try again at exit, and change the exit code
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def fail(message: str, code: int) -> int:
    """Print an error if that can be done, and return its exit code in any case."""
    with suppress(OSError):
        print(f"error: {printable(message)}", file=sys.stderr)
    return code


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Put a file's name on the block's errors. Python does that only where it opens a file."""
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
        with naming(self.name):
            return self.file.write(data)

    def writelines(self, lines: Iterable[Any]) -> None:
        """Write each in turn."""
        for line in lines:
            self.write(line)

    def flush(self) -> None:
        """Write what waits in the buffer."""
        with naming(self.name):
            self.file.flush()

    def __getattr__(self, attribute: str) -> Any:
        return getattr(self.file, attribute)
