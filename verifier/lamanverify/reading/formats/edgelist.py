"""A table with a row for each edge, or for each face."""

from itertools import islice

from lamanverify.reading.account import account, listed, skipped_lines
from lamanverify.reading.checks import settle_edges
from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.tables import doubts, first_row, geometry, header_row
from lamanverify.reading.tables.body import add_rows, read_body
from lamanverify.reading.tables.cells import Row, Splitter
from lamanverify.reading.tables.column_names import any_ends
from lamanverify.reading.tables.columns import chosen_layout
from lamanverify.reading.tables.count_line import apply_counts
from lamanverify.reading.tables.further import Further
from lamanverify.reading.tables.header_row import SAMPLE, Layout
from lamanverify.reading.tables.remarks import Remarks
from lamanverify.reading.tables.separator import LINK, NAMES, find_separator
from lamanverify.reading.text import lines
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

MOST_ADVISED = 1 << 22  # the characters of a refused file that is still searched for its parts


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph, or None if there is no vertex."""
    table = Table(text, name, options, note)
    try:
        return table.read()
    except InputError as error:
        from lamanverify.reading.tables.parts import offer_parts

        rows = table.splitter.rows(lines(text * (len(text) < MOST_ADVISED)))
        raise InputError(f"{error}{table.hint}{offer_parts(rows, options.repeated)}") from None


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
        self.hint = ""  # a clause for any refusal

    def first_rows(self) -> list[Row]:
        """Return the rows from which the layout is judged."""
        return list(islice(self.splitter.rows(lines(self.text)), SAMPLE))

    def read(self) -> TextGraph | None:
        """Return the graph, or None if there is no vertex."""
        listing, options, note = self.listing, self.options, self.note
        layout = self.find_layout() if self.rows else Layout([])
        body = self.rows[len(layout.skipped) :]
        if body and header_row.is_units(body[0].cells, layout):
            self.splitter.skipped.add(body.pop(0).line)
        if not body:
            first_row.confirm(layout, listing)
            return None
        further = Further(listing, options, layout.columns, self.splitter.mark)
        further.table = [row.cells for row in body if len(row.cells) > layout.columns[1]]
        first, header = self.list_rows(body[0], layout, further)
        self.remarks.report(max(layout.columns), listing.index, note)
        only_titles = all(len(row.cells) == 1 for row in layout.skipped)
        if only_titles and (header is None or layout.skipped):
            self.hint = first_row.note_pandas(body, listing, self.splitter, note)
        names = layout.skipped[-1] if layout.skipped else self.remarks.names()
        if names and not layout.named:
            geometry.check_names(names, layout.columns[0], self.name)
        if not layout.named:
            geometry.check_numbers(listing, further, note)
        header = self.settle_top(layout, first, header)
        over = names.cells if names and (layout.width or len(names.cells) in further.widths) else []
        if not options.columns:
            doubts.check_labels(listing, self.splitter, further, layout.named, note)
            further.check(note, over, layout.named)
        graph = self.settle(first, header, layout, further)
        self.tell(graph, layout, over, max(further.widths, default=0))
        return graph

    def find_layout(self) -> Layout:
        """Return the layout that the flags give, or else the one that the first rows suggest."""
        rows, options, spaced = self.rows, self.options, self.splitter.spaced
        comment = self.remarks.names()
        if options.columns:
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
        is_short = len(first.cells) <= 2 <= max(layout.columns) and len(layout.columns) == 2
        if self.options.columns and is_short and not layout.skipped and header is not False:
            add_rows([first], self.splitter, Layout([]), self.listing, further)  # `n m`
            start, header = start + 1, True
        elif layout.named and len(first.cells) > 2:
            ends = [cell for k in layout.columns for cell in first.cells[k : k + 1]]
            first = Row(start, [*ends, ""])  # with a third cell, it cannot pass for `n m`
        else:
            first = Row(start, first.cells[min(layout.columns) :])
        read_body(self.text, start, self.splitter, layout, self.listing, further)
        self.listing.check_labels()
        return first, header

    def settle_top(self, layout: Layout, first: Row, header: bool | None) -> bool | None:
        """Check what was skipped, or was not. Return whether the next row is `n m`, if known."""
        listing, by_name = self.listing, layout.width > 0
        if not layout.skipped:
            if header is None and not by_name:
                first_row.check_unknown(first, listing, self.splitter.spaced, self.note)
            return False if by_name else header
        if by_name:
            first_row.refuse_second_header(layout, listing)
        if header is None and not (by_name and self.options.columns):
            first_row.confirm(layout, listing)
        return False if by_name else None

    def settle(
        self, first: Row, header: bool | None, layout: Layout, further: Further
    ) -> TextGraph:
        """Return the graph of the listed rows, less a first row that gives its size."""
        listing, note = self.listing, self.note
        counted = header is not False and apply_counts(listing, first, header, layout.skipped, note)
        graph, line_of, size_lines = counted or (listing.graph(), listing.line_of, [])
        self.splitter.skipped.update(size_lines)
        doubts.note_stray_words(listing, note)
        listing.note_lookalikes(note)
        try:
            return settle_edges(graph, self.options.repeated, self.name, line_of, note)
        except InputError as error:
            raise InputError(f"{error}{further.otherwise()}") from None

    def tell(self, graph: TextGraph, layout: Layout, names: list[str], width: int) -> None:
        """Say what was read, unless every line is just two labels."""
        splitter, columns = self.splitter, layout.columns
        shown = [show(name) if name else str(k) for k, name in enumerate(names, 1)]
        shown += map(str, range(len(names) + 1, max(width, *columns) + 2))
        whole = splitter.skipped.union(row.line for row in layout.skipped)
        skipped = [
            *skipped_lines(whole, splitter.commented - whole - splitter.uncommented),
            listed("column", [shown[k] for k in range(width) if k not in columns]),
        ]
        source = f"{'faces in ' * (len(columns) > 2)}columns {','.join(shown[k] for k in columns)}"
        if splitter.mark == LINK:
            self.note(account(graph, "lines like a-b", skipped))
        elif splitter.chosen:
            self.note(account(graph, f"{source} between {NAMES[splitter.mark]}", skipped))
        elif any(skipped) or self.listing.lone or len(columns) > 2:
            self.note(account(graph, source, skipped))
