"""A file or standard input as text, within the limit on bytes."""

import os
import stat
from tempfile import SpooledTemporaryFile
from typing import IO

from lamanverify.strict import limits
from lamanverify.strict.errors import InputError


def name_of(path: str) -> str:
    """Return a file's name for messages."""
    return "standard input" if path == "-" else path


def read_text(path: str) -> str:
    """Return the text of a file that is UTF-8, with no byte-order mark."""
    name = name_of(path)
    try:
        with open(0 if path == "-" else path, "rb", closefd=path != "-") as file:
            data = read_bytes(file, name)
    except OSError as error:
        raise InputError(f"{name}: {error.strerror}") from None
    if data.startswith((b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff")):
        raise InputError(f"{name}, line 1: a byte-order mark; save the file as UTF-8 without one")
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{name}, line {line}: not UTF-8 text; save it as plain UTF-8") from None


def read_bytes(file: IO[bytes], name: str) -> bytes:
    """Read to the end. A long stream waits on disk, so that an endless one meets the limit."""
    status = os.fstat(file.fileno())
    if stat.S_ISREG(status.st_mode):
        limits.check_bytes(status.st_size, name)
        return file.read()
    with SpooledTemporaryFile(limits.IN_MEMORY) as pile:
        while piece := file.read(1 << 20):
            pile.write(piece)
            limits.check_bytes(pile.tell(), name)
        pile.seek(0)
        return pile.read()
