"""The largest input that is read, for each graph or certificate."""

from lamanverify.strict.errors import InputError

MAX_VERTICES = 10_000_000
MAX_EDGES = 30_000_000
MAX_BYTES = 2 * 1024**3
MAX_LABEL = 1_000
MAX_NESTING = 64
IN_MEMORY = 128 * 1024**2  # of a stream whose end has not come yet


def check_bytes(size: int, name: str) -> None:
    """Refuse an input of this many bytes, if that is too many."""
    if size > MAX_BYTES:
        limit = f"{MAX_BYTES / 1024**3:g} GiB"
        raise InputError(
            f"{name}: past the limit of {limit} for one graph or certificate, unpacked"
        )
