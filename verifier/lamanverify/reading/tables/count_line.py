"""A first line `n m`, which may give the size of the graph or be its first edge."""

from collections.abc import Callable
from itertools import count, islice

from lamanverify.reading.checks import check_size, natural, numbered
from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note
from lamanverify.reading.tables.cells import Row
from lamanverify.strict.display import counted, show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

Reading = tuple[TextGraph, Callable[[int], int]]


def apply_counts(
    listing: Listing, first: Row, header: bool | None, skipped: list[Row], note: Note
) -> Reading | None:
    """Return the graph and the line of each edge if the first row, as listed, was a header."""
    numbers = [natural(cell) for cell in first.cells]
    place = f"{listing.name}, line {first.line}"
    n, m = (*numbers, None)[:2]
    if not n or None in numbers or len(numbers) > 2:
        if header:
            raise InputError(f"{place}: this is no header `n m`; remove it, or leave out --header")
        return None
    skip = len(numbers) - 1
    edges = len(listing.ends) // 2 - skip
    cells, lone = first.cells, listing.lone[1 - skip :]
    if not header and (len(listing.index) > n + 3 or cells == ["1"]):
        return None
    two_lines = m is None and edges and len(lone) == 1 and lone[0][1] < listing.line_of(0)
    if two_lines and lone[0][0] == str(edges):
        cells, m, lone = [*cells, lone[0][0]], edges, []

    new = [cell for cell in cells if listing.occurrences(cell) == cells.count(cell)]
    rest = [label for label in listing.index if label not in new]
    labels = filled_up(rest, n)
    edges_fit = m in (None, edges) or (2 * (m or 0) == edges and both_ways(listing.ends[2:]))
    odd = bool(new) or (skip == 1 and is_loop_or_repeat(listing.ends))
    said = " ".join(cells)
    size = counted(n, "vertex") + ("" if m is None else f" and {counted(m, 'edge')}")
    found = f"{counted(edges, 'edge')} on {counted(len(rest), 'vertex')}"
    otherwise = "an edge" if skip else "a vertex"
    yes, no = flags_under(skipped)

    if labels is None or not edges_fit:
        if header:
            raise InputError(
                f"{place}: the header promises {size}, numbered from 0 or from 1, but what "
                f"follows is {found}; mend it, or use --header no"
            )
        near = labels is not None or (m == edges and len(rest) <= n + 1)
        if odd and near and edges > 1:
            note(
                f"{place}: {said} is read as {otherwise}. If it is a header, it is wrong: "
                f"it promises {size}, and what follows is {found}"
            )
        return None
    if m is None and not new and len(rest) == n and not header:
        return None  # the same graph either way
    # A number alone may also count the edges, or start a list of the vertices.
    doubt = m is None and (bool(lone) or len(rest) < n == edges)
    # As many vertices as promised but numbered otherwise is weak evidence against a hanging edge.
    hangs = skip == 1 and len(set(cells)) == 2 and len(new) == 1
    doubt = doubt or (hangs and first_number(rest, n) is None)
    if not header and (doubt or not odd):
        raise InputError(
            f"{place}: {said} fits as a header ({size}) and as {otherwise} alike; "
            f"use {no} for {otherwise}, or {yes}"
        )
    check_size(place, vertices=n)
    names = labels()
    if not header:
        added = f", {n - len(rest)} of them with no edge" if n > len(rest) else ""
        what = counted(n, "vertex") + added
        note(f"{place}: {said} is read as a header: {what}; {no} makes it {otherwise}")
    position = dict(zip(names, range(n)))
    moved = [position.get(label, -1) for label in listing.index]
    ends = list(map(moved.__getitem__, islice(listing.ends, 2 * skip, None)))
    return TextGraph(names, ends), lambda k: listing.line_of(k + skip)


def flags_under(skipped: list[Row]) -> tuple[str, str]:
    """Return how to say that a row is `n m`, and that it is not. --header is about the top row."""
    if not skipped:
        return "--header yes for a header", "--header no"
    names = skipped[-1].cells
    usable = len(names) == 2 and all(name.isidentifier() for name in names)
    no = f"--columns {','.join(map(show, names))}" if usable else "a row `source target` above it"
    return "remove the lines above it and use --header yes", no


def filled_up(labels: list[str], n: int) -> Callable[[], list[str]] | None:
    """Return a way to make n labels of these, or None if they do not fit. n is only a claim yet."""
    if len(labels) > n:
        return None
    if (first := first_number(labels, n)) is not None:
        return lambda: numbered(n, first)
    if len(labels) < n and any(natural(label) is not None for label in labels):
        return None
    taken = set(labels)
    fresh = (label for label in map(str, count(1)) if label not in taken)
    return lambda: labels + list(islice(fresh, n - len(labels)))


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
