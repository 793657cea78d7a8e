"""What every command does alike: errors and exit codes."""

import io
import os
import sys
from collections.abc import Callable
from contextlib import suppress

from lamanverify.strict.display import printable
from lamanverify.strict.errors import InputError

YES, NO, UNUSABLE, OUR_FAULT, INTERRUPTED, PIPE_CLOSED = 0, 1, 2, 3, 130, 141


def run(command: Callable[[], int]) -> int:
    """Run a command, and turn whatever stops it into one message and an exit code."""
    for name in "stdout", "stderr":
        if getattr(sys, name) is None:  # the caller closed it, and so wants only the exit code
            setattr(sys, name, open(os.devnull, "w"))  # noqa: SIM115
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        try:
            return command()
        finally:
            sys.stdout.flush()  # also after --help, which ends in SystemExit
    except BrokenPipeError:
        return PIPE_CLOSED
    except KeyboardInterrupt:
        return INTERRUPTED
    except InputError as error:
        return fail(str(error), UNUSABLE)
    except OSError as error:  # a command puts its name on the error of any other file
        return fail(f"{error.filename or 'standard output'}: {error.strerror or error}", UNUSABLE)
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
