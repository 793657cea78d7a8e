"""Spread a stream over a pool of workers, in order and in bounded memory."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, wait
from typing import Any, TypeVar

from lamanverify import InputError

Item = TypeVar("Item")
Result = TypeVar("Result")

CHUNK_ITEMS = 1_000
CHUNK_WEIGHT = 200_000
"""Characters of input, so that large graphs travel a few at a time."""
LOOK_SECONDS = 1


class Pool:
    """A way to submit chunks, and how many can be worked on at once.

    A cluster's workers come and go, so `width` is asked again and again. It raises if it finds one
    that cannot do the work. The chunks pass through `read`, which may break off a wait for input.
    """

    def __init__(
        self,
        submit: Callable[..., Future[Any]],
        width: Callable[[], int],
        read: Callable[[Iterator[Any]], Iterator[Any]] = iter,
    ) -> None:
        self.submit, self.width, self.read = submit, width, read

    def map(
        self, work: Callable[[Item], Result], items: Iterable[Item], weigh: Callable[[Item], int]
    ) -> Generator[Result, None, None]:
        """Yield the results in order. Bad input raises after all results that precede it."""
        pending: deque[Future[tuple[list[Result], InputError | None]]] = deque()
        try:
            for chunk, unreadable in self.read(chunks(items, weigh)):
                pending.append(self.submit(work_on_chunk, work, chunk, unreadable))
                while len(pending) > 2 * self.width() + 1:
                    yield from self.unpack(pending.popleft())
            while pending:
                yield from self.unpack(pending.popleft())
        finally:
            for future in pending:
                future.cancel()

    def unpack(self, future: Future[tuple[list[Result], InputError | None]]) -> Iterator[Result]:
        """Wait for a chunk, yield its results, and then raise its error."""
        while not wait([future], LOOK_SECONDS).done:
            self.width()
        results, error = future.result()
        yield from results
        if error is not None:
            raise error


def chunks(
    items: Iterable[Item], weigh: Callable[[Item], int]
) -> Iterator[tuple[list[Item], InputError | None]]:
    """Yield the items in chunks. The last comes with the error that ended the reading, if any."""
    chunk: list[Item] = []
    weight = 0
    try:
        for item in items:
            chunk.append(item)
            weight += weigh(item)
            if len(chunk) == CHUNK_ITEMS or weight >= CHUNK_WEIGHT:
                yield chunk, None
                chunk, weight = [], 0
    except InputError as error:
        yield chunk, error
    else:
        yield chunk, None


def work_on_chunk(
    work: Callable[[Item], Result], chunk: list[Item], unreadable: InputError | None
) -> tuple[list[Result], InputError | None]:
    """Return the results up to the first bad item, and what is wrong with that."""
    results = []
    try:
        for item in chunk:
            results.append(work(item))
    except InputError as error:
        return results, error
    return results, unreadable
