"""What the commands that work through many graphs share: their flags, and the loop."""

import argparse
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from itertools import islice
from typing import TYPE_CHECKING, TypeVar

from lamancert.answers.user_graph import UserGraph
from lamancert.cli.progress import counting
from lamanverify import InputError, console
from lamanverify.reading import Account, Line, ReadOptions, Record, decode, read_records

if TYPE_CHECKING:
    from lamancert.cli.parallel import Pool

Item = TypeVar("Item")
Result = TypeVar("Result")

MOST_JOBS = 1024


def add_stream_flags(parser: console.Parser) -> None:
    """Add `--jobs` and `--scheduler`."""
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--jobs", type=jobs, default=1, metavar="N", help="use N processes")
    where.add_argument("--scheduler", metavar="ADDRESS", help="use the workers of a Dask cluster")


def add_graph_flags(parser: console.Parser) -> None:
    """Add the flags for reading a file of graphs, and for working through it."""
    console.add_reading_flags(parser)
    add_stream_flags(parser)


def positive(text: str) -> int:
    """Parse a count."""
    if not (text.isascii() and text.isdigit() and int(text) > 0):
        raise argparse.ArgumentTypeError("it must be a whole number, 1 or more")
    return int(text)


def jobs(text: str) -> int:
    """Parse a number of processes."""
    if positive(text) > MOST_JOBS:
        raise argparse.ArgumentTypeError(f"it must be at most {MOST_JOBS}; try the number of cores")
    return int(text)


def records(args: argparse.Namespace, path: str, *, among_many: bool = False) -> Iterator[Record]:
    """Yield a file's graphs, still undecoded, as the reading flags say."""

    def note(text: str) -> None:
        console.note(text.of(path) if among_many and isinstance(text, Account) else text)

    return read_records(path, console.read_options(args), note)


def only(graphs: Iterable[Item], path: str, user: str, way_out: str = "save one by itself") -> Item:
    """Return the one graph of a file, for a `user` (a command, flag or format) of no more."""
    first, *more = islice(graphs, 2)
    if more:
        raise InputError(f"{path}: holds several graphs, but {user} takes one graph; {way_out}")
    return first


def labelled(record: Record, options: ReadOptions) -> UserGraph:
    """Decode one graph."""
    return UserGraph.from_file(decode(record, options))


def weight(record: Record) -> int:
    """Roughly the characters that a graph took in its file."""
    return len(record.text) if isinstance(record, Line) else len(record.ends)


@contextmanager
def working(
    args: argparse.Namespace,
    work: Callable[[Item], Result],
    items: Iterable[Item],
    weigh: Callable[[Item], int],
    *,
    printing: bool = True,
    size: Callable[[Result], int] = lambda result: 1,
) -> Iterator[Iterator[Result]]:
    """Yield the results of `work` in the items' order, computed where the flags say.

    Each result is counted as `size` graphs.
    """
    if args.jobs == 1 and args.scheduler is None:
        with closing(counting(map(work, items), printing, size)) as results:
            yield results
        return
    with (
        pool_for(args) as pool,
        closing(pool.map(work, items, weigh)) as ordered,
        closing(counting(ordered, printing, size)) as results,
    ):
        yield results


def pool_for(args: argparse.Namespace) -> AbstractContextManager["Pool"]:
    """Return the pool that the flags ask for. Both modules are slow to load."""
    if args.scheduler is None:
        from lamancert.cli.workers import processes

        return processes(args.jobs)
    from lamancert.cli.cluster import cluster

    return cluster(args.scheduler, console.note)
