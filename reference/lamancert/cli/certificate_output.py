"""Certificates as the commands write them: one a line, and none that `verify` would refuse."""

from collections.abc import Iterable, Iterator

from lamancert.answers.certificate import Certificate, json_pieces
from lamanverify import InputError
from lamanverify.console import Output
from lamanverify.reading import limits


class Pieces:
    """A certificate's JSON, made as it is written. From a worker it arrives as a list."""

    def __init__(self, certificate: Certificate) -> None:
        self.certificate = certificate

    def __iter__(self) -> Iterator[str]:
        return json_pieces(self.certificate)

    def __reduce__(self) -> tuple[object, ...]:
        return list, (["".join(self)],)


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
