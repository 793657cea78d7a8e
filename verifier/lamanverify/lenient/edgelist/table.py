"""An edge list with a row for each edge."""

from collections.abc import Iterable
from itertools import islice

from lamanverify.lenient.checks import check_size, settle_edges
from lamanverify.lenient.edgelist import doubts, header_row
from lamanverify.lenient.edgelist.cells import Row, Splitter
from lamanverify.lenient.edgelist.columns import chosen_layout
from lamanverify.lenient.edgelist.count_line import apply_counts
from lamanverify.lenient.edgelist.further import Further
from lamanverify.lenient.edgelist.header_row import SAMPLE, Layout
from lamanverify.lenient.edgelist.separator import LINK, find_separator
from lamanverify.lenient.listing import Listing
from lamanverify.lenient.records import Note, ReadOptions
from lamanverify.lenient.text import blocks, is_number, lines, looks_like_literal
from lamanverify.strict import limits
from lamanverify.strict.display import show, show_list
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph, or None if there is no vertex."""
    if looks_like_literal(text):
        from lamanverify.lenient.edgelist import literal

        return literal.read(text, name, options, note)
    splitter = Splitter(name, find_separator(text))
    rows = list(islice(splitter.rows(lines(text)), SAMPLE))
    if not rows:
        return None
    if options.columns:
        layout = chosen_layout(rows, options, splitter.spaced, name)
    else:
        layout = header_row.find_layout(rows, options.header, splitter.spaced)
    listing, further = Listing(name), Further()
    body = rows[len(layout.skipped) :]
    if body and header_row.is_units(body[0].cells, layout):
        del body[0]
    if not body:
        header_row.confirm(layout, listing)
        return None
    first = body[0]
    read_body(text, first.line, splitter, layout, listing, further)
    listing.check_labels()

    first = Row(first.line, first.cells[layout.columns[0] :])
    if options.columns:
        return settle_edges(listing.graph(), options.repeated, name, listing.line_of, note)
    header = settle_top(layout, first, listing, options.header, note)
    if not listing.ends and options.format is None and options.header is None:
        doubts.refuse_no_edge(listing)
    doubts.refuse_bad_splits(listing, splitter, further.values)
    further.check(listing, splitter.spaced, options.format is not None, note)
    counted = None if header is False else apply_counts(listing, first, header, note)
    graph, line_of = counted or (listing.graph(), listing.line_of)
    doubts.note_stray_words(listing, note)
    doubts.note_single_cells(listing, splitter, note)
    listing.note_lookalikes(note)
    return settle_edges(graph, options.repeated, name, line_of, note)


def settle_top(
    layout: Layout, first: Row, listing: Listing, header: bool | None, note: Note
) -> bool | None:
    """Check what was skipped, or was not. Return whether the next row is `n m`, if known."""
    if not layout.skipped:
        if header is None:
            header_row.refuse_possible_header(first.cells[:2], first.line, listing)
        return header
    if layout.width:
        header_row.refuse_second_header(layout, listing)
    if header is None:
        header_row.confirm(layout, listing)
        if not layout.width or len(layout.skipped) > 1:
            top = layout.skipped[0]
            note(
                f"{listing.name}: skipped as a title or column names: all above line "
                f"{first.line}, starting with {show_list([cell for cell in top.cells if cell])}"
            )
    return False if layout.width else None


def read_body(
    text: str, start: int, splitter: Splitter, layout: Layout, listing: Listing, further: Further
) -> None:
    """List the rows from line `start` on, a block at a time wherever the lines are plain."""
    if text.count("\n") >= limits.MAX_EDGES:
        plain = (block for _, block in blocks(text, start) if splitter.is_plain(block))
        # Less one, which may be the header `n m`.
        check_size(listing.name, edges=sum(block.count("\n") + 1 for block in plain) - 1)
    if layout.columns != (0, 1) or '"' in text:  # a quoted cell may run into the next block
        add_rows(splitter.rows(lines(text, start)), splitter, layout, listing, further)
        return
    for number, block in blocks(text, start):
        if ends := splitter.plain_ends(block):
            listing.add_edges(number, ends)
        else:
            rows = splitter.rows(enumerate(block.split("\n"), number))
            add_rows(rows, splitter, layout, listing, further)


def add_rows(
    rows: Iterable[Row], splitter: Splitter, layout: Layout, listing: Listing, further: Further
) -> None:
    """List the edge or the vertex of each row."""
    i, j = layout.columns
    for line, cells in rows:
        width = len(cells)
        u, v = cells[i] if i < width else "", cells[j] if j < width else ""
        cause = None
        if splitter.mark == LINK and (width > 2 or has_weight(u, v)):
            cause = 'this is more than one edge; write `a-b` alone, and put names in "quotes"'
        elif width > layout.width > 0:
            cause = f'{width} cells stand under {layout.width} names; put names in "quotes"'
        elif not layout.width and i and any(cells[:i]):
            cause = "the row starts in an earlier column than the rows above; move it"
        elif u and v:
            listing.add_edge(line, u, v)
            if width > j + 1 and not layout.width:
                further.add(line, cells[i:])
        elif u and width - cells.count("") == 1:
            listing.add_vertex(line, u)
        elif v and width == 1:
            listing.add_vertex(line, v)
        elif not (layout.width and is_remark(cells, max(i, j))):
            shown = show(next(cell for cell in (u, v, *cells) if cell))
            cause = f"an end is missing in the row with {shown}; fill it in, or remove the row"
        if cause:
            raise InputError(f"{listing.name}, line {line}: {cause}")


def is_remark(cells: list[str], last_end: int) -> bool:
    """Is this only words, to the right of both ends? A number may belong to an unfinished edge."""
    return not any(cells[: last_end + 1]) and not any(map(str.isdigit, "".join(cells)))


def has_weight(u: str, v: str) -> bool:
    """Is this `a - b 2.5`, and not `Joint 1 - Joint 2`?"""
    return " " in v and is_number(v.rpartition(" ")[2]) and " " not in u
