"""Columns after the first two, where no header names them: weights, or more vertices?"""

from functools import cached_property
from itertools import chain

from lamanverify.reading.checks import numbered
from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.tables.offers import Offer, kind, offers_in, preview
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError

ENOUGH = 50_000
SAMPLE = 5_000


class Further:
    """What the rows of one file have shown so far. The ends start in column `indent`, from 0."""

    def __init__(
        self, listing: Listing, options: ReadOptions, spaced: bool, indent: int = 0
    ) -> None:
        self.listing, self.options, self.spaced, self.indent = listing, options, spaced, indent
        self.values: dict[str, int] = {}  # each with its first line
        self.rows = 0
        self.sample: list[list[str]] = []
        self.widths: set[int] = set()
        self.names_an_end = False

    def add(self, line: int, cells: list[str]) -> None:
        """Take in a row of three or more cells."""
        self.rows += 1
        self.widths.add(len(cells))
        if self.rows <= SAMPLE:
            self.sample.append(cells)
        if len(self.values) < ENOUGH:
            for cell in cells[2:ENOUGH]:
                self.values.setdefault(cell, line)
                if cell == cells[0] or cell == cells[1]:
                    self.names_an_end = True

    def check(self, note: Note, adjacency: bool = True) -> None:
        """Refuse to ignore columns that may well be vertices, and point out those that might be."""
        if not self.rows:
            return
        doubt = self.doubt()
        if doubt is not None and self.options.format is None:
            ways = "; ".join(self.ways_out(doubt, adjacency))
            place = f"{self.listing.name}, line {self.values[doubt]}"
            raise InputError(f"{place}: {show(doubt)} may be a weight or a vertex; {ways}")
        if doubt is not None or self.rivals:
            value = self.sample[0][2] if doubt is None else doubt
            note(
                f"{self.listing.name}, line {self.values[value]}: {show(value)} is ignored, as "
                f"are all columns after the first two{self.otherwise()}; --columns "
                f"{self.indent + 1},{self.indent + 2} says that this is right"
            )

    def otherwise(self) -> str:
        """Return a clause that offers the likeliest other columns, if there are any."""
        texts = [offer.text(self.options.repeated) for offer in self.rivals[:2]]
        return f"; if the ends are in other columns, {' and '.join(texts)}" if texts else ""

    @cached_property
    def ends(self) -> tuple[list[int], list[int]]:
        """The first two columns, less a narrower first row, which is the header `n m`."""
        listing, labels = self.listing, list(self.listing.index)
        narrower = listing.line_of(0) < min(self.values.values())
        start = 2 * (narrower and labels[0].isdigit() and labels[listing.ends[1]].isdigit())
        return listing.ends[start::2], listing.ends[start + 1 :: 2]

    @cached_property
    def offers(self) -> list[Offer]:
        """The pairs of columns that could be the ends, the likeliest first."""
        if self.rows == 0 or self.rows < len(self.ends[0]):
            return []
        found = offers_in(self.sample, self.indent)
        if self.numbers_the_rows(found):
            found = [offer for offer in found if offer.i != self.indent]
        # Columns apart are offered only if they make a graph, or as in `a,joins,b`.
        one_link = len(set(self.ends[1])) == 1
        apart = one_link or len(set(self.ends[0])) < len(self.ends[0])
        found = [
            offer
            for offer in found
            if offer.j == offer.i + 1
            or (apart and (one_link or offer.linked) and not offer.repeats)
        ]
        return sorted(found, key=lambda offer: (offer.j - offer.i, not offer.linked, offer.repeats))

    def numbers_the_rows(self, offers: list[Offer]) -> bool:
        """Does the first column count up, past the vertices of two later columns?"""
        series = self.sample[0][0].rstrip("0123456789")
        column = [cells[0].removeprefix(series) for cells in self.sample]
        if not (column[0].isdecimal() and len(column[0]) < 20):
            return False
        counts = column == numbered(len(column), int(column[0]))
        firsts = {cells[0] for cells in self.sample}
        later = [offer.vertices for offer in offers if offer.i > self.indent]
        return counts and any(len(v) < len(firsts) or v.isdisjoint(firsts) for v in later)

    @cached_property
    def rivals(self) -> list[Offer]:
        """The offers that make as good a graph as the first two columns."""
        first = next((o for o in self.offers if o.j == self.indent + 1), None)
        others = [offer for offer in self.offers if offer is not first]
        if first is None or set(self.ends[0]).isdisjoint(self.ends[1]):
            return [
                offer for offer in others if len(set(offer.vs)) > 1 or first is None or offer.linked
            ]
        return [offer for offer in others if offer.j == offer.i + 1 and is_as_good(offer, first)]

    def ways_out(self, doubt: str, adjacency: bool) -> list[str]:
        """Return the flags that would read the file, none of which drops most of its numbers."""
        ways = ['put a name with a space in "quotes"'] * (self.spaced and kind(doubt) == "word")
        labels = list(self.listing.index)
        firsts, seconds = self.ends
        alike = sum(kind(cell) == kind(doubt) for cells in self.sample for cell in cells[2:])
        offers = self.offers
        if self.rows < len(firsts):
            offers = offers_in(
                [[labels[u], labels[v]] for u, v in zip(firsts, seconds)], self.indent
            )
            offers = [offer for offer in offers if not offer.repeats]
        if alike <= 2 * min(len(firsts), SAMPLE):
            ways += [offer.text(self.options.repeated) for offer in offers[:3]]
        if adjacency and self.may_be_adjacency():
            pairs = ((cells[0], cell) for cells in self.sample for cell in cells[1:])
            ways.append(f"--format adjlist reads a vertex and its neighbours: {preview(pairs)}")
        return [
            *ways,
            "or " * bool(ways)
            + "write one edge a row, under a header that names `source` and `target`",
        ]

    def may_be_adjacency(self) -> bool:
        """Could each row be a vertex of its own, and its neighbours?"""
        firsts = self.ends[0]
        kinds = set(map(kind, chain.from_iterable(self.sample)))
        if len(set(firsts)) < len(firsts) or kinds & {"decimal", "attribute"}:
            return False
        if any(len(set(cells)) < len(cells) for cells in self.sample):
            return False
        is_table = self.rows == len(firsts) and self.widths == {3}
        return not (is_table and self.numbers_the_rows(offers_in(self.sample, self.indent)))

    def doubt(self) -> str | None:
        """Return a further cell that may well be a vertex, if there is one."""
        listing, labels = self.listing, list(self.listing.index)
        firsts, seconds = self.ends
        left, right = ({kind(labels[v]) for v in set(column)} for column in (firsts, seconds))
        ragged = len(self.widths) > 1 or self.rows < len(firsts)
        # In `a b` and `a Gate 3`, the 3 is no weight.
        kinds = left | right | ({"integer"} if ragged and self.spaced else set())
        alike = [value for value in self.values if value[:1] not in "{" and kind(value) in kinds]
        if not alike:
            return None
        vertices = [value for value in alike if value in listing.index]
        if ragged or not left & right:
            return alike[0]
        if "word" in map(kind, alike) and (self.spaced or vertices):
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


def is_as_good(offer: Offer, first: Offer) -> bool:
    """Would two later columns make as likely a graph as the first two, which do make one?"""
    if kind(offer.vs[0]) != kind(first.us[0]) and not offer.linked:
        return False
    if offer.repeats and not first.repeats:
        return False
    # One side of a bipartite graph may stand in each column, and then the numbers leave no gap.
    vertices = offer.vertices
    return offer.linked or any(vertices == set(numbered(len(vertices), k)) for k in (0, 1))
