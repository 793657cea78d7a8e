"""Output files, which are replaced whole or not at all."""

import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from io import TextIOWrapper
from typing import IO, Any

from lamanverify import InputError


@contextmanager
def replacing(
    path: str, inputs: Iterable[str | None] = (), *, binary: bool = False
) -> Iterator[Any]:
    """Yield a file that takes the place of `path` if the block ends well. `-` is standard output.

    A path that is one of the command's `inputs` is refused.
    """
    if path == "-":
        yield sys.stdout.buffer if binary else sys.stdout
        return
    if not os.path.basename(path):
        raise InputError(f'"{path}": cannot write there, as it names no file; add a file name')
    exists = os.path.exists(path)
    if os.path.isfile(path) and any(source and reads(source, path) for source in inputs):
        raise InputError(f"{path}: that is an input, and would be lost; name another file")
    if exists and not os.path.isfile(path):  # a device or a pipe cannot be replaced
        with create(path, "w", path, binary) as file:
            yield file
        return
    if exists and not os.access(path, os.W_OK):
        raise InputError(f"{path}: the file is read-only; name another")
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".lamancert-{os.urandom(6).hex()}.tmp")
    try:
        with create(draft, "x", path, binary) as file:
            yield file
        with open(draft, "ab") as written:
            os.fsync(written.fileno())
        if exists:
            os.chmod(draft, stat.S_IMODE(os.stat(target).st_mode))
        os.replace(draft, target)
    finally:
        with suppress(OSError):
            os.remove(draft)


def reads(source: str, path: str) -> bool:
    """Is this input that file, under any name or as standard input?"""
    try:
        return os.path.samestat(os.stat(0 if source == "-" else source), os.stat(path))
    except OSError:
        return False


@contextmanager
def create(path: str, mode: str, name: str, binary: bool) -> Iterator[IO[Any]]:
    """Open a file to write, gzipped if its `name` says so, or say why that cannot be done."""
    with ExitStack() as stack:
        try:
            file: Any = stack.enter_context(open(path, mode + "b"))
        except OSError as error:
            cause = f"cannot write there ({error.strerror})"
            raise InputError(f"{name}: {cause}; name another file") from None
        if name.lower().endswith(".gz"):
            import gzip

            file = stack.enter_context(gzip.GzipFile("", "wb", 6, file, mtime=0))
        yield file if binary else stack.enter_context(TextIOWrapper(file, "utf-8", newline="\n"))
