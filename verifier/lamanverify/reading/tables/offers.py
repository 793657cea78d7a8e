"""The flags that could read a table, each offered with the first edges that it would give."""

from collections.abc import Iterator, Sequence
from itertools import chain, combinations, islice, zip_longest
from operator import eq
from typing import NamedTuple

from lamanverify.reading.listing import sides
from lamanverify.reading.text import is_number
from lamanverify.strict.display import show

WIDEST = 8
Table = list[list[str]]


class Offer(NamedTuple):
    """Some columns, counted from 0, and the edges in them."""

    columns: tuple[int, ...]
    edges: list[tuple[str, str]]

    @property
    def linked(self) -> bool:
        """Is some label on both sides, as in most lists of edges?"""
        return not {u for u, _ in self.edges}.isdisjoint(v for _, v in self.edges)

    @property
    def repeats(self) -> bool:
        """Does a pair of columns give an edge twice, other than in a list of both directions?"""
        arcs = set(self.edges)
        turned = sum((v, u) in arcs for u, v in arcs)
        return len(self.columns) == 2 and (len(arcs) < len(self.edges) or 0 < turned < len(arcs))

    def text(self, repeated: str | None) -> str:
        """Return the flag and what it reads."""
        flag = "--columns " + ",".join(str(k + 1) for k in self.columns)
        merge = " --repeated merge" * (repeated is None and self.repeats)
        return f"{flag}{merge} reads {'faces: ' * (len(self.columns) > 2)}{preview(self.edges)}"


def preview(edges: Sequence[tuple[str, str]]) -> str:
    """Return the first few edges."""
    shown = [f"{show(u[:20])}-{show(v[:20])}" for u, v in edges[:3]]
    return ", ".join(shown + ["..."] * (len(edges) > 3))


def offers_in(rows: Table) -> list[Offer]:
    """Return the likeliest pairs of columns, and then the faces."""
    columns = list(islice(zip_longest(*rows, fillvalue=""), WIDEST))
    kinds = [label_kinds(column) for column in columns]
    varied = {k for k, column in enumerate(columns) if kinds[k] and len(set(column)) > 1}

    def drops_little(offer: Offer) -> bool:
        rest = varied.difference(offer.columns)
        return sum(bool(kinds[k] & kinds[offer.columns[0]]) for k in rest) < 3

    pairs = [pair for _, pair in sorted(pairs_in(columns, kinds, varied))]
    return list(filter(drops_little, chain(pairs[:3], faces_in(rows, kinds))))


def pairs_in(
    columns: list[tuple[str, ...]], kinds: list[set[str]], varied: set[int]
) -> Iterator[tuple[tuple[int, ...], Offer]]:
    """Yield the pairs of full columns that hold one kind of label and no loop, with their ranks."""
    for i, j in combinations(range(len(columns)), 2):
        us, vs = columns[i], columns[j]
        if kinds[i] & kinds[j] and all(us + vs) and not any(map(eq, us, vs)):
            offer = Offer((i, j), list(zip(us, vs)))
            # Columns apart are offered only if they make a graph, or as in `a,joins,b`.
            if offer.linked or varied.isdisjoint(range(i + 1, j)):
                yield (not varied >= {i, j}, j - i, not offer.linked, offer.repeats), offer


def faces_in(rows: Table, kinds: list[set[str]]) -> Iterator[Offer]:
    """Yield the longest run of corners from the first column, and that from the second."""
    for start in (0, 1):
        for stop in range(len(kinds), start + 2, -1):
            faces = [cells[start:stop] for cells in rows]
            alike = set.intersection(*kinds[start:stop])
            if alike and all(len(set(face) - {""}) == len(face) > 2 for face in faces):
                yield Offer(tuple(range(start, stop)), [e for face in faces for e in sides(face)])
                break


def adjacency_offer(rows: Table) -> list[str]:
    """Offer to read each row as a vertex of its own and its neighbours, if it could be that."""
    if len({cells[0] for cells in rows}) < len(rows):
        return []
    if len(label_kinds(list(chain(*rows)))) != 1 or any(len(set(r)) < len(r) for r in rows):
        return []
    pairs = [(cells[0], cell) for cells in rows for cell in cells[1:]]
    return [f"--format adjlist reads a vertex and its neighbours: {preview(pairs)}"]


def label_kinds(column: Sequence[str]) -> set[str]:
    """Return the kinds of a column's cells, or none if they cannot all be vertices."""
    cells = set(column) - {""}
    kinds = set(map(kind, cells))
    return set() if "attribute" in kinds or any(map(is_fraction, cells)) else kinds


def kind(cell: str) -> str:
    """Return what a cell looks like."""
    if cell.lstrip("+-").isdigit():
        return "integer"
    if is_number(cell.replace(",", ".")):
        return "decimal"
    return "attribute" if cell.startswith("{") or "=" in cell[1:] else "word"


def is_fraction(cell: str) -> bool:
    """Is this a number that is not whole, with a decimal point or comma?"""
    return kind(cell) == "decimal" and not float(cell.replace(",", ".")).is_integer()
