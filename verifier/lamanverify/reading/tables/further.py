"""The columns beside the two ends: weights, or more vertices?"""

from collections.abc import Sequence
from itertools import chain, islice

from lamanverify.reading.left_behind import suspects
from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.tables.offers import Table, adjacency_offer, kind, offers_in
from lamanverify.reading.tables.separator import SPACE
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError

ENOUGH = 50_000
SAMPLE = 2_000
QUOTE = 'put a name with a space in "quotes"; '


class Further:
    """What the rows with more cells than those in `columns` have shown so far.

    `mark` separates the cells. A list in brackets or in memory has none.
    """

    def __init__(
        self, listing: Listing, options: ReadOptions, columns: Sequence[int], mark: str = ""
    ) -> None:
        self.listing, self.options, self.columns = listing, options, columns
        self.mark, self.spaced = mark, mark == SPACE
        self.values: dict[str, int] = {}  # the cells after the ends, each with its first line
        self.rows = self.first_line = 0
        self.sample: Table = []
        self.table = self.sample  # what offers are made from; a file puts its first rows here
        self.widths: set[int] = set()
        self.names_an_end = False

    def add(self, line: int, cells: list[str]) -> None:
        """Take in a row."""
        self.rows += 1
        self.widths.add(len(cells))
        if self.rows <= SAMPLE:
            self.first_line = self.first_line or line
            self.sample.append(cells)
        if len(self.values) < ENOUGH:
            i, j = self.columns[:2]
            for cell in cells[j + 1 : ENOUGH]:
                self.values.setdefault(cell, line)
                if cell == cells[i] or cell == cells[j]:
                    self.names_an_end = True

    def check(self, note: Note, names: Sequence[str] = (), named: bool = False) -> None:
        """Refuse to skip what may well be vertices, and point out what might be.

        `names` stand over the columns, and `named` tells that they picked the ends.
        """
        if not self.rows:
            return
        found = dict(suspects(self.sample, names, self.columns, self.listing.index))
        k = max(found, key=found.__getitem__, default=self.columns[1] + 1)
        column = show(names[k]) if any(names[k : k + 1]) else k + 1
        place = f"{self.listing.name}, line {self.first_line}"
        if any(found.values()):
            cause = f"column {column} is named as the ends are, so it holds vertices too"
            raise InputError(f"{place}: {cause}; {self.ways_out()}")
        doubt = None if named else self.doubt()
        if doubt is not None and self.options.format is None:
            place = f"{self.listing.name}, line {self.values[doubt]}"
            quote = QUOTE * (self.spaced and kind(doubt) == "word")
            cause = f"{show(doubt)} may be a weight or a vertex"
            raise InputError(f"{place}: {cause}; {quote}{self.ways_out()}")
        if found or doubt is not None:
            note(f"{place}: column {column} is skipped, but may hold vertices; {self.ways_out()}")

    @property
    def under_size(self) -> bool:
        """Is the first row narrower than the next, and two numbers, as the header `n m` is?"""
        labels = "".join(islice(self.listing.index, 2))
        return self.listing.line_of(0) < self.first_line and labels.isdigit()

    @property
    def ends(self) -> tuple[list[int], list[int]]:
        """The two columns of ends, less any header `n m`."""
        start = 2 * self.under_size
        return self.listing.ends[start::2], self.listing.ends[start + 1 :: 2]

    def flags(self) -> list[str]:
        """Return the flags that would read the table, less a first row that is not of it."""
        if not self.rows or self.options.columns:
            return []
        rows, start = self.table[self.under_size :], self.listing.line_of(0) + 1
        are_names = set(map(kind, rows[0])) == {"word"} and len(rows) > 2
        are_names = are_names and set(rows[0]).isdisjoint(chain(*rows[1:]))
        counts = self.under_size and next(iter(self.listing.index)) == str(self.rows)
        lines = f"--lines {start}: " * (are_names or counts)
        return [lines + offer.text(self.options.repeated) for offer in offers_in(rows[are_names:])]

    def ways_out(self) -> str:
        """Return every way to say what the columns are."""
        ways = self.flags() + adjacency_offer(self.table[self.under_size :]) * bool(self.mark)
        return "; ".join([*ways, "or " * bool(ways) + "save only the two ends of each edge"])

    def otherwise(self) -> str:
        """Return a clause for a refusal that offers other columns, if there are any."""
        return f"; if other columns are meant, {self.ways_out()}" if self.flags() else ""

    def doubt(self) -> str | None:
        """Return a cell after the ends that may well be a vertex, if there is one."""
        labels = list(self.listing.index)
        firsts, seconds = self.ends
        left, right = ({kind(labels[v]) for v in set(column)} for column in (firsts, seconds))
        ragged = len(self.widths) > 1 or self.rows < len(firsts)
        # In `a b` and `a Gate 3`, the 3 is no weight.
        kinds = left | right | ({"integer"} if ragged and self.spaced else set())
        alike = [value for value in self.values if value[:1] not in "{" and kind(value) in kinds]
        if ragged or not left & right or not alike:
            return next(iter(alike), None)
        return self.doubt_among(alike)

    def doubt_among(self, alike: list[str]) -> str | None:
        """Return one of the cells that look like the ends, unless they are plainly weights."""
        firsts, seconds = self.ends
        vertices = [value for value in alike if value in self.listing.index]
        if "word" in map(kind, alike) and (self.spaced or vertices):
            return alike[0]
        if len(self.values) == 1 and self.names_an_end:
            return None  # one weight for all
        # Row numbers and adjacency lists start each row anew; a tag such as `e` never changes.
        if len(set(firsts)) in (1, len(firsts)) or len(set(seconds)) == 1:
            return alike[0]
        # Triangles of a mesh name vertices too, but never one twice in a row.
        return vertices[0] if not self.names_an_end and 2 * len(vertices) >= len(alike) else None
