"""A file or standard input, unpacked and decoded, to be read whole or as a stream of lines."""

import io
import os
import sys
from collections.abc import Iterator
from itertools import chain
from typing import IO

from lamanverify.reading.encoding import Decoder
from lamanverify.strict import limits
from lamanverify.strict.errors import InputError

CHUNK = 1 << 16
HEAD = 1 << 14
SHEETS = (".csv", ".tsv")


class Source:
    """One pass over an input, or some of its `lines`. Reading does not use up its `head`."""

    def __init__(
        self, path: str, lines: tuple[int, int | None] | None = None, flag: str = "--lines"
    ) -> None:
        self.name = "standard input" if path == "-" else path
        self.extension = extension(path)
        self.size_on_disk = 0
        self.decoder = Decoder(self.name)
        self.pieces = self.decoder.decode(self.read_bytes(path))
        self.first_line, self.last_line = lines or (1, None)
        if lines:
            self.pieces = self.only_lines(self.pieces, flag)
        self.start = ""
        for piece in self.pieces:
            self.start += piece
            # Blank lines tell nothing about the format, so they do not count.
            if len(self.start.lstrip()) > HEAD or len(self.start) > 16 * CHUNK:
                break
        # Of a fixed length, so that no reading depends on how a pipe cuts its input.
        self.head = self.start.lstrip()[:HEAD]

    def read_bytes(self, path: str) -> Iterator[bytes]:
        """Yield the unpacked bytes. The file closes when the generator ends or is dropped."""
        try:
            if path != "-":
                with open(path, "rb") as file:
                    self.size_on_disk = os.fstat(file.fileno()).st_size
                    yield from self.unpack(file)
            elif sys.stdin is None:
                raise InputError("standard input is closed; name a file")
            elif hasattr(sys.stdin, "buffer"):
                yield from self.unpack(sys.stdin.buffer)
            else:
                yield from self.unpack(io.BytesIO(sys.stdin.read().encode()))
        except OSError as error:
            raise InputError(f"{self.name}: {error.strerror or error}") from None

    def unpack(self, file: IO[bytes]) -> Iterator[bytes]:
        """Yield a file's bytes, gunzipped if need be."""
        magic = file.read(2)
        read = getattr(file, "read1", file.read)
        chunks = chain([magic], iter(lambda: read(CHUNK), b""))
        return gunzip(chunks, self.name) if magic == b"\x1f\x8b" else chunks

    def only_lines(self, pieces: Iterator[str], flag: str) -> Iterator[str]:
        """Yield the text of the chosen lines, and read no further."""
        first, last = self.first_line, self.last_line
        number, reached = 1, 0  # the line on which the next piece starts, and the last with text
        for piece in filter(None, pieces):
            following = number + piece.count("\n")
            reached = following - piece.endswith("\n")
            is_past = last is not None and following > last
            if last is not None and is_past:
                piece = "\n".join(piece.split("\n")[: last - number + 1]) + "\n"
            if following >= first:
                yield piece.split("\n", max(first - number, 0))[-1]
            if is_past:
                return
            number = following
        if reached < first:
            raise InputError(f"{self.name}: ends at line {reached}; let {flag} start earlier")

    def text(self) -> str:
        """Return the whole text. The lines before the chosen ones are blank, and so still count."""
        if self.last_line is None:
            limits.check_bytes(self.size_on_disk, self.name)
        whole = Pile(self.name)
        for left in range(self.first_line - 1, 0, -CHUNK):
            whole.add("\n" * min(left, CHUNK))
        for piece in chain([self.start], self.pieces):
            if "\0" in piece:
                raise InputError(
                    f"{self.name}: has zero bytes, so it is no text or mixes UTF-16 with another "
                    "encoding; save it as UTF-8 text"
                )
            whole.add(piece)
        return whole.take().rstrip("\x1a")  # DOS ends a file with Ctrl-Z

    def blocks(self) -> Iterator[tuple[int, str]]:
        """Yield runs of whole lines, less the last newline, each with its first line's number."""
        number = self.first_line
        line = Pile(self.name)
        for piece in chain([self.start], self.pieces):
            done, newline, rest = piece.rpartition("\n")
            if newline:
                line.add(done)
                yield number, line.take()
                number += done.count("\n") + 1
            line.add(rest)
        yield number, line.take().rstrip("\x1a")


class Pile:
    """The text of one graph or certificate as it arrives, up to the limit on bytes.

    A large pile waits on disk, so that an endless input is refused before it fills the memory.
    """

    def __init__(self, name: str) -> None:
        self.name = name
        self.size = 0
        self.pieces: list[str] = []
        self.file: IO[bytes] | None = None

    def add(self, piece: str) -> None:
        """Put a piece at the end."""
        self.size += len(piece) if piece.isascii() else len(piece.encode())
        if self.file and self.size > limits.MAX_BYTES:
            self.file.close()
        limits.check_bytes(self.size, self.name)
        if self.size <= limits.IN_MEMORY:
            self.pieces.append(piece)
            return
        if self.file is None:
            import tempfile

            self.file = tempfile.TemporaryFile()  # noqa: SIM115
        self.file.write(piece.encode())

    def take(self) -> str:
        """Return the text, and start afresh."""
        if self.file:
            with self.file:
                self.file.seek(0)
                self.pieces.append(self.file.read().decode())
        text = "".join(self.pieces)
        self.size, self.pieces, self.file = 0, [], None
        return text


def extension(path: str) -> str:
    """Return `.g6` for `graphs.G6` and for `graphs.g6.gz`."""
    return os.path.splitext(path.lower().removesuffix(".gz"))[1]


def gunzip(chunks: Iterator[bytes], name: str) -> Iterator[bytes]:
    """Unpack gzip members one after another, never much at a time."""
    import zlib

    member = zlib.decompressobj(31)
    try:
        for packed in chunks:
            while packed:
                if member.eof:
                    packed = packed.lstrip(b"\0")  # gzip allows padding after a member
                    if not packed:
                        break
                    member = zlib.decompressobj(31)
                yield member.decompress(packed, 4 * CHUNK)
                packed = member.unused_data if member.eof else member.unconsumed_tail
        yield member.flush()
    except zlib.error:
        raise InputError(f"{name}: the gzip data is damaged; fetch or pack it again") from None
    if not member.eof:
        raise InputError(f"{name}: the gzip data is cut short; fetch or pack it again")
