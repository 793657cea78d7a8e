"""A first line `n m`, which may give the size of the graph or be its first edge."""

from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

from lamanverify.reading.checks import check_size, natural, numbered
from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note
from lamanverify.reading.tables.cells import Row
from lamanverify.strict.display import counted
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph


class Sized(NamedTuple):
    """A graph less the `lines` that gave its size."""

    graph: TextGraph
    line_of: Callable[[int], int]
    lines: list[int]


def apply_counts(
    listing: Listing, first: Row, header: bool | None, skipped: list[Row], note: Note
) -> Sized | None:
    """Return the graph if the first row, as listed, was a header."""
    numbers = [natural(cell) for cell in first.cells]
    if not numbers[0] or None in numbers or len(numbers) > 2:
        if header:
            place = f"{listing.name}, line {first.line}"
            raise InputError(f"{place}: this is no header `n m`; {skip_flag(first)} skips it")
        return None
    if not header and (len(listing.index) > numbers[0] + 3 or first.cells == ["1"]):
        return None
    # --header is about the top row.
    return Claim(listing, first, f"--lines {first.line}: " * bool(skipped)).settle(header, note)


def skip_flag(row: Row) -> str:
    """Return the flag that reads only what follows a row."""
    return f"--lines {row.line + 1}:"


class Claim:
    """A first row `n m` or `n`, held against the rows below. `from_here` makes it the top row."""

    def __init__(self, listing: Listing, first: Row, from_here: str) -> None:
        self.listing, self.first, self.from_here = listing, first, from_here
        self.skip = len(first.cells) - 1  # the edges that the row was listed as
        self.edges = len(listing.ends) // 2 - self.skip
        self.cells, self.lines = first.cells, [first.line]
        self.lone = listing.lone[1 - self.skip :]
        if [label for label, _ in self.lone] == [str(self.edges)]:
            [(m, line)] = self.lone
            if line < listing.line_of(0):  # the two numbers have a line each
                self.cells, self.lines, self.lone = [*self.cells, m], [first.line, line], []
        self.n, *self.m = (natural(cell) or 0 for cell in self.cells)
        self.new = [x for x in self.cells if listing.occurrences(x) == self.cells.count(x)]
        self.rest = [label for label in listing.index if label not in self.new]
        self.odd = bool(self.new) or (self.skip == 1 and is_loop_or_repeat(listing.ends))

    def settle(self, header: bool | None, note: Note) -> Sized | None:
        """Return the graph if the row is a header, and refuse it if that cannot be told."""
        listing, n, rest = self.listing, self.n, self.rest
        place = f"{listing.name}, line {self.first.line}"
        said, skip = f"{place}: {' '.join(self.cells)}", skip_flag(self.first)
        size = " and ".join([counted(n, "vertex"), *(counted(m, "edge") for m in self.m)])
        other = "an edge" if self.skip else "a vertex"
        labels = filled_up(rest, n)
        if labels is None or not self.edges_fit():
            found = f"{counted(self.edges, 'edge')} on {counted(len(rest), 'vertex')}"
            wrong = f"promises {size}, numbered from 0 or from 1, but what follows is {found}"
            if header:
                raise InputError(f"{place}: the header {wrong}; mend it, or {skip} skips it")
            if self.is_near(labels is not None):
                note(f"{said} is read as {other}. As a header, it {wrong}; {skip} skips it")
            return None
        if not (self.m or self.new or header) and len(rest) == n:
            return None  # the same graph either way
        ways = f"use {self.from_here}--header no for {other}, or {skip} to skip it"
        if not header and (self.in_doubt() or not self.odd):
            ways = f"use {self.from_here}--header yes for a header, {ways}"
            raise InputError(f"{said} fits as a header ({size}) and as {other} alike; {ways}")
        check_size(place, vertices=n)
        if not header or (not self.m and len(rest) < n == self.edges):
            note(f"{said} is read as a header ({size}); {ways}")
        names = labels()
        position = dict(zip(names, range(n)))
        moved = [position.get(label, -1) for label in listing.index]
        ends = list(map(moved.__getitem__, islice(listing.ends, 2 * self.skip, None)))
        return Sized(TextGraph(names, ends), lambda k: listing.line_of(k + self.skip), self.lines)

    def edges_fit(self) -> bool:
        """Are there as many edges as the row says, perhaps each in both directions?"""
        twice = [2 * m for m in self.m] == [self.edges] and both_ways(self.listing.ends[2:])
        return self.m in ([], [self.edges]) or twice

    def is_near(self, vertices_fit: bool) -> bool:
        """Is a row that does not fit still more like a header than like an edge?"""
        near = vertices_fit or (self.m == [self.edges] and len(self.rest) <= self.n + 1)
        return self.odd and near and self.edges > 1

    def in_doubt(self) -> bool:
        """Could a row that fits, and would be an odd edge or vertex, still be something else?"""
        if not self.m:  # it may count the edges, or start a list of the vertices
            return bool(self.lone) or len(self.rest) < self.n == self.edges
        # Vertices that are not numbered as promised are weak evidence against a hanging edge.
        hangs = self.skip == 1 and len(self.new) == 1
        return hangs and first_number(self.rest, self.n) is None


def filled_up(labels: list[str], n: int) -> Callable[[], list[str]] | None:
    """Return a way to make n labels of these, or None if they do not fit. n is only a claim yet."""
    if len(labels) > n:
        return None
    if (first := first_number(labels, n)) is not None:
        return lambda: numbered(n, first)
    if len(labels) < n and any(natural(label) is not None for label in labels):
        return None
    return lambda: labels + numbered(n - len(labels), 1)


def first_number(labels: list[str], n: int) -> int | None:
    """Return 0 if the labels lie in 0..n-1 and use 0, 1 if they lie in 1..n, and else None."""
    numbers = [number for number in map(natural, labels) if number is not None]
    first = int(bool(numbers) and min(numbers) > 0)
    fit = list(map(str, numbers)) == labels and max(numbers, default=0) < first + n
    return first if fit else None


def is_loop_or_repeat(ends: list[int]) -> bool:
    """Is the first edge a loop, or given again, other than in a list of both directions?"""
    u, v = ends[:2]
    later = zip(ends[2::2], ends[3::2])
    return u == v or (any(pair in ((u, v), (v, u)) for pair in later) and not both_ways(ends))


def both_ways(ends: list[int]) -> bool:
    """Is every edge listed once in each direction?"""
    arcs = set(zip(ends[0::2], ends[1::2]))
    return 2 * len(arcs) == len(ends) and all((v, u) in arcs for u, v in arcs)
