"""Columns after the first two, where no header names them: weights, or more vertices?"""

from lamanverify.lenient.listing import Listing
from lamanverify.lenient.records import Note
from lamanverify.lenient.text import is_number
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError

ENOUGH = 50_000


class Further:
    """What the rows of one file have shown so far."""

    def __init__(self) -> None:
        self.values: dict[str, int] = {}  # each with its first line
        self.rows = 0
        self.widths: set[int] = set()
        self.names_an_end = False

    def add(self, line: int, cells: list[str]) -> None:
        """Take in a row of three or more cells."""
        self.rows += 1
        self.widths.add(len(cells))
        if len(self.values) < ENOUGH:
            for cell in cells[2:ENOUGH]:
                self.values.setdefault(cell, line)
                if cell == cells[0] or cell == cells[1]:
                    self.names_an_end = True

    def check(self, listing: Listing, spaced: bool, told: bool, note: Note) -> None:
        """Refuse to ignore the columns if they may be vertices, unless `told` the format."""
        doubt = self.doubt(listing, spaced) if self.rows else None
        if doubt is None:
            return
        place = f"{listing.name}, line {self.values[doubt]}"
        if told:
            note(f"{place}: {show(doubt)} is ignored, as are all columns after the first two")
            return
        raise InputError(
            f"{place}: {show(doubt)} may be a weight or a vertex; use --format edgelist if the "
            "first two columns are the ends, or --format adjlist for a vertex and its neighbours, "
            "or add a header row with `source` and `target`"
            + ('; a name with a space needs "quotes"' if spaced and kind(doubt) == "word" else "")
        )

    def doubt(self, listing: Listing, spaced: bool) -> str | None:
        """Return a further cell that may well be a vertex, if there is one."""
        labels = list(listing.index)
        # A narrower first row is the header `n m`.
        narrower = listing.line_of(0) < min(self.values.values())
        start = 2 * (narrower and labels[0].isdigit() and labels[listing.ends[1]].isdigit())
        firsts, seconds = listing.ends[start::2], listing.ends[start + 1 :: 2]
        left, right = ({kind(labels[v]) for v in set(column)} for column in (firsts, seconds))
        ragged = len(self.widths) > 1 or self.rows < len(firsts)
        # In `a b` and `a Gate 3`, the 3 is no weight.
        kinds = left | right | ({"integer"} if ragged and spaced else set())
        alike = [value for value in self.values if value and kind(value) in kinds]
        if not alike:
            return None
        vertices = [value for value in alike if value in listing.index]
        if ragged or not left & right:
            return alike[0]
        if "word" in map(kind, alike) and (spaced or vertices):
            return (vertices or alike)[0]
        if len(self.values) == 1 and self.names_an_end:
            return None  # one weight for all
        # Row numbers and adjacency lists start each row anew; a tag such as `e` never changes.
        if len(set(firsts)) in (1, len(firsts)) or len(set(seconds)) == 1:
            return alike[0]
        # Triangles of a mesh name vertices too, but never one twice in a row.
        if not self.names_an_end and 2 * len(vertices) >= len(alike):
            return vertices[0]
        return None


def kind(cell: str) -> str:
    """Return what a cell looks like."""
    if cell.lstrip("+-").isdigit():
        return "integer"
    if is_number(cell.replace(",", ".")):
        return "decimal"
    return "attribute" if cell.startswith("{") or "=" in cell[1:] else "word"
