"""An edge list with a row for each edge."""

from itertools import islice

from lamanverify.reading.checks import settle_edges
from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.source import SHEETS, extension
from lamanverify.reading.tables import doubts, geometry, header_row
from lamanverify.reading.tables.body import add_rows, read_body
from lamanverify.reading.tables.cells import Row, Splitter
from lamanverify.reading.tables.column_names import any_ends
from lamanverify.reading.tables.count_line import apply_counts, both_ways
from lamanverify.reading.tables.further import Further
from lamanverify.reading.tables.header_row import SAMPLE, Layout
from lamanverify.reading.tables.offers import offers_in
from lamanverify.reading.tables.remarks import Remarks
from lamanverify.reading.tables.separator import find_separator
from lamanverify.reading.text import is_number, lines
from lamanverify.strict.display import show_list
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph, or None if there is no vertex."""
    return Table(text, name, options, note).read()


class Table:
    """One file on its way to a graph."""

    def __init__(self, text: str, name: str, options: ReadOptions, note: Note) -> None:
        self.text, self.name, self.options, self.note = text, name, options, note
        self.listing = Listing(name)
        self.splitter = Splitter(name, find_separator(text))
        self.rows = self.first_rows()
        self.remarks = Remarks(text, self.splitter, self.rows, anywhere=bool(options.columns))
        if self.splitter.uncommented:
            self.rows = self.first_rows()

    def first_rows(self) -> list[Row]:
        """Return the rows from which the layout is judged."""
        return list(islice(self.splitter.rows(lines(self.text)), SAMPLE))

    def read(self) -> TextGraph | None:
        """Return the graph, or None if there is no vertex."""
        listing, options, note = self.listing, self.options, self.note
        layout = self.find_layout() if self.rows else Layout([])
        body = self.rows[len(layout.skipped) :]
        if body and header_row.is_units(body[0].cells, layout):
            del body[0]
        if not body:
            header_row.confirm(layout, listing)
            self.remarks.report(layout.columns.__contains__, listing.index, note)
            return None
        further = Further(listing, options, self.splitter.spaced, layout.columns[0])
        first, header = self.list_rows(body[0], layout, further)
        self.remarks.report(lambda k: k <= max(layout.columns), listing.index, note)
        hint = self.note_pandas(layout, body, header)
        try:
            return self.settle(layout, further, body, first, header)
        except InputError as error:
            raise InputError(f"{error}{hint}") from None

    def settle(
        self, layout: Layout, further: Further, body: list[Row], first: Row, header: bool | None
    ) -> TextGraph:
        """Return the graph of the listed rows, unless they are in doubt."""
        listing, options, note = self.listing, self.options, self.note
        if options.format is None and not options.columns:
            doubts.check_lgl(self.text, self.name, note)
        if not layout.named:
            self.check_geometry(layout, further)
        header = self.settle_top(layout, first, header)
        if not options.columns:
            self.check_ends(layout, further, body)
        counted = header is not False and apply_counts(listing, first, header, layout.skipped, note)
        graph, line_of = counted or (listing.graph(), listing.line_of)
        doubts.note_stray_words(listing, note)
        doubts.note_single_cells(listing, self.splitter, note)
        doubts.note_rival_separator(self.splitter, note)
        listing.note_lookalikes(note)
        try:
            return settle_edges(graph, options.repeated, self.name, line_of, note)
        except InputError as error:
            raise InputError(f"{error}{further.otherwise()}") from None

    def find_layout(self) -> Layout:
        """Return the layout that the flags give, or else the one that the first rows suggest."""
        rows, options, spaced = self.rows, self.options, self.splitter.spaced
        comment = self.remarks.names()
        if options.columns:
            from lamanverify.reading.tables.columns import chosen_layout

            return chosen_layout(rows, comment, options.columns, options.header, spaced, self.name)
        layout = header_row.find_layout(rows, options.header, spaced)
        # In `#,from,to`, the mark is the name of the row numbers.
        if comment and self.splitter.mark in ",;" and options.header is not False:
            ends = any_ends(comment.cells)
            fits = all(len(row.cells) == len(comment.cells) for row in rows)
            if ends and max(ends) > 1 and fits and layout.skipped == rows[: bool(options.header)]:
                return Layout([], ends, len(comment.cells), True)
        return layout

    def list_rows(self, first: Row, layout: Layout, further: Further) -> tuple[Row, bool | None]:
        """List all rows. Return the first from its ends on, and whether it is a header."""
        start, header = first.line, self.options.header
        is_short = len(first.cells) <= min(2, max(layout.columns)) and max(layout.columns) > 1
        if self.options.columns and is_short and not layout.skipped and header is not False:
            add_rows([first], self.splitter, Layout([]), self.listing, further)  # `n m`
            start, header = start + 1, True
        elif layout.named and (layout.width or len(first.cells) > 2):
            ends = [cell for k in layout.columns for cell in first.cells[k : k + 1]]
            first = Row(start, [*ends, ""])  # with a third cell, it cannot pass for `n m`
        else:
            first = Row(start, first.cells[min(layout.columns) :])
        read_body(self.text, start, self.splitter, layout, self.listing, further)
        self.listing.check_labels()
        return first, header

    def settle_top(self, layout: Layout, first: Row, header: bool | None) -> bool | None:
        """Check what was skipped, or was not. Return whether the next row is `n m`, if known."""
        listing, by_name = self.listing, layout.named and layout.width > 0
        if not layout.skipped:
            if header is None and not by_name:
                header_row.refuse_possible_header(first.cells[:2], first.line, listing)
                chosen = bool(self.options.columns)
                header_row.note_lone_row(first, listing, self.splitter.spaced, chosen, self.note)
            return False if by_name else header
        if by_name:
            header_row.refuse_second_header(layout, listing)
        if header is None:
            if not (by_name and self.options.columns):
                header_row.confirm(layout, listing)
            if not by_name or len(layout.skipped) > 1:
                cells = [cell for cell in layout.skipped[0].cells if cell]
                self.note(
                    f"{self.name}: skipped as a title or column names: all above line "
                    f"{first.line}, starting with {show_list(cells)}; --header no would keep it"
                )
        return False if layout.width else None

    def check_geometry(self, layout: Layout, further: Further) -> None:
        """Refuse coordinates, by their names or by their numbers."""
        names = layout.skipped[-1] if layout.skipped else self.remarks.names()
        if names:
            geometry.check_names(names, layout.columns[0], self.name, self.note)
        geometry.check_numbers(self.listing, further, self.options.format is not None, self.note)

    def check_ends(self, layout: Layout, further: Further, body: list[Row]) -> None:
        """Refuse or point out what suggests that the ends are not where they were taken."""
        listing, options = self.listing, self.options
        if not listing.ends and options.format is None and options.header is None:
            doubts.refuse_no_edge(listing)
        doubts.refuse_bad_splits(listing, self.splitter, further.values)
        if not layout.named:
            doubts.check_links(listing, self.splitter, self.note)
            further.check(self.note)
        elif layout.skipped:
            self.note_rival_names(layout, body)

    def note_rival_names(self, layout: Layout, body: list[Row]) -> None:
        """Point out a second pair of columns that is named, and filled, as ends are."""
        line, names = layout.skipped[-1]
        taken = [names[k] for k in layout.columns]
        rival = any_ends(["" if k in layout.columns else cell for k, cell in enumerate(names)])
        if rival is None or taken[0].lower() == "source":
            return
        for offer in offers_in([row.cells for row in body], 0):
            if {offer.i, offer.j} == set(rival):
                self.note(
                    f"{self.name}, line {line}: the ends are taken from the columns "
                    f"{show_list(taken)}; {offer.text(self.options.repeated)}"
                )

    def note_pandas(self, layout: Layout, body: list[Row], header: bool | None) -> str:
        """Point out a first edge that may be pandas' header. Return a clause for any refusal."""
        titled = layout.skipped and all(len(row.cells) == 1 for row in layout.skipped)
        if not (titled or (header is None and not layout.skipped)) or not self.may_be_pandas(body):
            return ""
        # Under a title, --header would speak of the title, but names still pick the right row.
        flag = "--columns 0,1" if titled else "--header yes"
        self.note(
            f"{self.name}, line {body[0].line}: 0,1 is read as an edge; use {flag} if these are "
            f"column names, as pandas writes them{'' if titled else ', or --header no if not'}"
        )
        return f"; if line {body[0].line} is pandas' column names, use {flag}"

    def may_be_pandas(self, rows: list[Row]) -> bool:
        """Is the first row `0,1`, in a file of a kind that pandas writes?"""
        top = [cell for cell in rows[0].cells if cell]
        if len(rows) < 2 or not header_row.is_unnamed([cell.removesuffix(".0") for cell in top]):
            return False
        if self.splitter.mark in ",;|" or extension(self.name) in SHEETS:
            return True
        # Among spaces, `0 1` is the commonest first edge of all, and needs more against it.
        listing = self.listing
        stray = any(listing.occurrences(label) == 1 for label in top[:2])
        named = not any(map(is_number, islice(listing.index, 2, None)))
        again = any(set(row.cells[:2]) == {"0", "1"} for row in rows[1:])
        if stray and (named or self.splitter.mark == "\t"):
            return True
        return again and not both_ways(listing.ends)
