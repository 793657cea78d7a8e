"""Certificates as the commands write them: one a line, and none that `verify` would refuse."""

from collections.abc import Iterable

from lamanverify import InputError
from lamanverify.console import Output
from lamanverify.reading import limits


def write_certificate(output: Output, pieces: Iterable[str]) -> None:
    """Write one certificate, whose JSON is ASCII, and the end of its line."""
    size = 1
    for piece in pieces:
        size += len(piece)
        if size > limits.MAX_BYTES:
            raise InputError(
                f"{output.name}: the certificate would pass the limit of "
                f"{limits.MAX_BYTES / 1024**3:g} GiB that `verify` reads; use shorter labels, or "
                "ask for the answer without a certificate"
            )
        output.write(piece)
    output.write("\n")
