"""Output files, which are replaced whole or not at all."""

import os
import re
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from io import TextIOWrapper
from typing import Any

from lamanverify import InputError
from lamanverify.console import STANDARD_OUTPUT, Output, naming

WRITE = os.O_WRONLY | getattr(os, "O_BINARY", 0)
DESCRIPTOR = r"/(?:dev|proc/(\d+)(?:/task/\d+)?)/fd/(\d{1,9})"
MOST_LINKS = 40


@contextmanager
def replacing(
    path: str, inputs: Iterable[str | None] = (), *, binary: bool = False
) -> Iterator[Any]:
    """Yield a file that takes the place of `path` if the block ends well. `-` is standard output.

    A path that is one of the command's `inputs` is refused. A device, a pipe or a file that the
    caller holds open for us is not replaced, but written to.
    """
    if not os.path.basename(path):
        raise InputError(f'"{path}": cannot write there, as it names no file; add a file name')
    is_file = path != "-" and os.path.isfile(path)
    if is_file and any(is_at(0 if source == "-" else source, path) for source in inputs if source):
        raise InputError(f"{path}: that is an input, and would be lost; name another file")
    if path == "-" or (is_at(1, path) and not is_gzipped(path)):
        # Through the one buffer, so that what is printed and what is written stay in order.
        yield Output(sys.stdout.buffer, STANDARD_OUTPUT) if binary else sys.stdout
        return
    with in_place(path, binary) or drafted(path, binary) as file:
        yield file


def in_place(path: str, binary: bool) -> AbstractContextManager[Output] | None:
    """Return the output if it cannot be replaced, or if that would lose what others write to it."""
    if standard := [descriptor for descriptor in (1, 2) if is_at(descriptor, path)]:
        return writing(path, binary, lambda: os.dup(standard[0]))
    link = descriptor_link(path)
    if link and link[1] in (None, str(os.getpid())):
        return writing(path, binary, lambda: os.dup(int(link[2])))
    if link or (os.path.exists(path) and not os.path.isfile(path)):
        return writing(path, binary, lambda: os.open(path, WRITE | os.O_APPEND))
    return None


def descriptor_link(path: str) -> re.Match[str] | None:
    """Find the process and the descriptor, if the path leads to one as /dev/fd/3 does."""
    for _ in range(MOST_LINKS):
        folder, name = os.path.split(path)
        path = os.path.join(os.path.realpath(folder), name)
        if path.startswith(("/dev/", "/proc/")) and (link := re.fullmatch(DESCRIPTOR, path)):
            return link
        if not os.path.islink(path):
            break
        path = os.path.join(os.path.dirname(path), os.readlink(path))
    return None


@contextmanager
def drafted(path: str, binary: bool) -> Iterator[Output]:
    """Yield a hidden file beside `path`, and at the end rename it."""
    from lamancert.signals import finally_even_if_killed  # a run that only prints starts without it

    target = os.path.realpath(path)
    old = os.stat(target) if os.path.exists(target) else None
    if old and not os.access(target, os.W_OK):
        raise InputError(f"{path}: the file is read-only; name another")
    draft = os.path.join(os.path.dirname(target), f".lamancert-{os.urandom(6).hex()}.tmp")

    def discard() -> None:
        with suppress(OSError):
            os.remove(draft)

    with finally_even_if_killed(discard):
        with writing(path, binary, lambda: create(draft, old)) as file:
            yield file
        with naming(path):
            with open(draft, "ab") as written:
                os.fsync(written.fileno())
            os.replace(draft, target)


def create(draft: str, old: os.stat_result | None) -> int:
    """Create a file that is at no moment open to anyone whom the `old` one keeps out."""
    descriptor = os.open(draft, WRITE | os.O_CREAT | os.O_EXCL, 0o600 if old else 0o666)
    if old and sys.platform != "win32":
        mode = stat.S_IMODE(old.st_mode)
        for owner in -1, old.st_uid:  # only root may give a file away
            with suppress(OSError):
                os.fchown(descriptor, owner, old.st_gid)
        if os.fstat(descriptor).st_gid != old.st_gid:
            mode &= ~stat.S_IRWXG | (mode & stat.S_IRWXO) << 3  # our group was "others" to it
        os.fchmod(descriptor, mode)
    return descriptor


def is_at(file: str | int, path: str) -> bool:
    """Is the file with this name or descriptor the one at `path`?"""
    try:
        status = os.stat(file)
        # Windows gives every device the number 0.
        return status.st_ino != 0 and os.path.samestat(status, os.stat(path))
    except OSError:
        return False


def is_gzipped(path: str) -> bool:
    """Does the name ask for compression?"""
    return path.lower().endswith(".gz")


@contextmanager
def writing(name: str, binary: bool, descriptor: Callable[[], int]) -> Iterator[Output]:
    """Open a file to write, gzipped if its `name` says so, or say why that cannot be done."""
    stack = ExitStack()
    try:
        file: Any = stack.enter_context(open(descriptor(), "wb"))  # noqa: SIM115
    except OSError as error:
        cause = f"cannot write there ({error.strerror})"
        raise InputError(f"{name}: {cause}; name another file") from None
    try:
        if is_gzipped(name):
            import gzip

            file = stack.enter_context(gzip.GzipFile("", "wb", 6, file, mtime=0))
        if not binary:
            file = stack.enter_context(TextIOWrapper(file, "utf-8", newline="\n"))
        yield Output(file, name)
    finally:
        with naming(name):  # only the closing, since the caller's own errors are of other files
            stack.close()
