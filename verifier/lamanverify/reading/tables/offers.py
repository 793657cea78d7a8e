"""The other pairs of columns that could be the ends, each offered with what it would read."""

from collections.abc import Iterable, Sequence
from itertools import combinations, islice
from operator import eq
from typing import NamedTuple

from lamanverify.reading.text import is_number
from lamanverify.strict.display import show

WIDEST = 8


class Offer(NamedTuple):
    """Two columns, counted from 0, and what stands in them."""

    i: int
    j: int
    us: Sequence[str]
    vs: Sequence[str]

    @property
    def linked(self) -> bool:
        """Is some label in both columns, as in most lists of edges?"""
        return not set(self.us).isdisjoint(self.vs)

    @property
    def repeats(self) -> bool:
        """Is an edge given twice, other than in a list of both directions?"""
        arcs = set(zip(self.us, self.vs))
        turned = sum((v, u) in arcs for u, v in arcs)
        return len(arcs) < len(self.us) or 0 < turned < len(arcs)

    @property
    def vertices(self) -> set[str]:
        """The labels in either column."""
        return {*self.us, *self.vs}

    def text(self, repeated: str | None) -> str:
        """Return the flag and the first edges that it reads."""
        merge = " --repeated merge" * (repeated is None and self.repeats)
        return f"--columns {self.i + 1},{self.j + 1}{merge} reads {preview(zip(self.us, self.vs))}"


def preview(edges: Iterable[tuple[str, str]]) -> str:
    """Return the first few edges."""
    shown = [f"{show(u[:20])}-{show(v[:20])}" for u, v in islice(edges, 4)]
    return ", ".join(shown[:3] + ["..."] * (len(shown) > 3))


def offers_in(rows: list[list[str]], indent: int) -> list[Offer]:
    """Return the pairs of full columns that hold one kind of label and no loop."""
    columns = list(islice(zip(*rows), WIDEST))
    kinds = [label_kinds(column) for column in columns]
    return [
        Offer(indent + i, indent + j, columns[i], columns[j])
        for i, j in combinations(range(len(columns)), 2)
        if kinds[i] & kinds[j] and not any(map(eq, columns[i], columns[j]))
    ]


def label_kinds(column: Sequence[str]) -> set[str]:
    """Return the kinds of a column's cells, or none if they cannot all be vertices."""
    cells = set(column)
    kinds = set(map(kind, cells))
    return set() if "" in cells or "attribute" in kinds or any(map(is_fraction, cells)) else kinds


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
