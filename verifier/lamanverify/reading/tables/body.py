"""The rows under the header, each of which gives an edge, a face or a vertex."""

from collections.abc import Iterable

from lamanverify.reading.checks import check_size
from lamanverify.reading.listing import Listing
from lamanverify.reading.tables.cells import Row, Splitter
from lamanverify.reading.tables.further import Further
from lamanverify.reading.tables.header_row import Layout
from lamanverify.reading.tables.separator import LINK
from lamanverify.reading.text import blocks, is_number, lines
from lamanverify.strict import limits
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError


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
    """List the edge, the face or the vertex of each row."""
    i, j, *more = layout.columns
    for line, cells in rows:
        width = len(cells)
        u, v = cells[i] if i < width else "", cells[j] if j < width else ""
        cause = None
        if splitter.mark == LINK and (width > 2 or has_weight(u, v)):
            cause = 'this is more than one edge; write `a-b` alone, and put names in "quotes"'
        elif width > layout.width > 0:
            cause = f'{width} cells stand under {layout.width} names; put names in "quotes"'
        elif not (layout.width or layout.named) and any(cells[:i]):
            cause = "the row starts in an earlier column than the rows above; move it"
        elif more:
            listing.add_face(line, ["".join(cells[k : k + 1]) for k in layout.columns])
            further.widths.add(width)
        elif u and v:
            listing.add_edge(line, u, v)
            if width - cells.count("") > 2:
                further.add(line, cells)
        elif u and width - cells.count("") == 1:
            listing.add_vertex(line, u)
        elif v and width == 1:
            listing.add_vertex(line, v)
        elif layout.named and is_remark(cells, max(i, j)):
            splitter.skipped.add(line)
        else:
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
