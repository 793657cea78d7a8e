"""The first row, held against the whole file: was it right to skip it, or to read it?"""

from itertools import islice

from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.source import SHEETS, extension
from lamanverify.reading.tables.cells import Row, Splitter
from lamanverify.reading.tables.column_names import STARTS, any_ends, core
from lamanverify.reading.tables.count_line import both_ways
from lamanverify.reading.tables.header_row import Layout, is_unnamed
from lamanverify.reading.text import is_number
from lamanverify.strict.display import show_list
from lamanverify.strict.errors import InputError

ASK = "use --header yes to skip it, or --header no to read it as part of the graph"
LETTERS = ("xy", "ij", "st")


def confirm(layout: Layout, listing: Listing) -> None:
    """Refuse to skip a row that speaks of the graph's own vertices."""
    for row in layout.skipped:
        cells = row.cells[:2]
        if row is layout.skipped[-1]:
            if is_unnamed([cell for cell in row.cells if cell]):
                return
            if layout.width > 2 and row.cells[layout.columns[0]][-1:].isdigit():
                return  # `node1,node2,weight` is a header even if there is a vertex node1
            cells = [cell for k in layout.columns for cell in row.cells[k : k + 1]]
        words = [cell for cell in cells if not is_number(cell)]
        if len(cells) > 1 and (not words or any(word in listing.index for word in words)):
            raise InputError(
                f"{listing.name}, line {row.line}: {show_list(cells)} may be an edge, or belong "
                f"to the column names on line {layout.skipped[-1].line}; {ASK}"
            )


def refuse_second_header(layout: Layout, listing: Listing) -> None:
    """Refuse the column names where they come again, as they do in files that were joined."""
    names = [layout.skipped[-1].cells[k] for k in layout.columns]
    if all(name in listing.index for name in names) and core(names[0].lower()) in STARTS:
        u, v = (listing.index[name] for name in names)
        pairs = zip(listing.ends[0::2], listing.ends[1::2])
        if all(pair == (u, v) for pair in pairs if u in pair or v in pair):
            raise InputError(f"{listing.place_of(names[0])}: the column names again; remove them")


def refuse_possible_header(first: list[str], line: int, listing: Listing) -> None:
    """Ask about a first row that has nothing to do with the rest of the graph."""
    words = [cell for cell in first if not is_number(cell)]
    if not words or any(listing.occurrences(word) > first.count(word) for word in words):
        return
    others = [label for label in listing.index if label not in first]
    edges = len(listing.ends) // 2 - (len(first) == 2)
    if not edges or not others:
        return
    if not all(map(is_number, others)):
        if len(words) < len(first) or len(others) >= 2 * edges:
            return
        if len(first) == 1 and len(listing.lone) > 1 and listing.lone[1][1] < listing.line_of(0):
            return  # the file starts with a list of its vertices
        shapes = set(map(shape, others))
        if all(shape(word) in shapes for word in words) and "".join(words).lower() != "uv":
            return
    what = "an edge that touches no other" if len(first) == 2 else "a vertex with no edge"
    if len(words) < len(first):
        what = "an edge"
    raise InputError(
        f"{listing.name}, line {line}: {show_list(first)} may be a title or column names, "
        f"or {what}; {ASK}"
    )


def note_lone_row(
    first: Row, listing: Listing, splitter: Splitter, options: ReadOptions, note: Note
) -> None:
    """Point out a first row like `x,y`, or any words in chosen columns, that no edge touches."""
    cells = first.cells[:2]
    usual = "".join(cells).lower() in LETTERS or (not splitter.spaced and any_ends(cells))
    words = (usual or options.columns) and not any(map(is_number, cells))
    own = 1 + options.has_faces
    if words and len(listing.ends) > 2 and all(listing.occurrences(cell) == own for cell in cells):
        note(
            f"{listing.name}, line {first.line}: {show_list(cells)} is read as an edge that "
            "touches no other; use --header yes if these are column names"
        )


def shape(label: str) -> str:
    """Return what labels of one series share: `p` for `p12`, and nothing for a single letter."""
    return label.rstrip("0123456789") if len(label) > 1 else ""


def note_pandas(
    layout: Layout, body: list[Row], listing: Listing, splitter: Splitter, note: Note
) -> str:
    """Point out a first edge that may be pandas' header. Return a clause for any refusal."""
    top = [cell.removesuffix(".0") for cell in body[0].cells if cell]
    if len(body) < 2 or not is_unnamed(top) or any(len(row.cells) > 1 for row in layout.skipped):
        return ""
    is_sheet = splitter.mark in ",;|" or extension(listing.name) in SHEETS
    if not (is_sheet or speaks_against_0_1(body, listing, splitter.mark == "\t")):
        return ""
    line = body[0].line
    # Under a title, --header would speak of the title.
    flag = f"--lines {line + 1}:" if layout.skipped else "--header yes"
    note(
        f"{listing.name}, line {line}: 0,1 is read as an edge; use {flag} if these are column "
        f"names, as pandas writes them{'' if layout.skipped else ', or --header no if not'}"
    )
    return f"; if line {line} is pandas' column names, use {flag}"


def speaks_against_0_1(rows: list[Row], listing: Listing, tabs: bool) -> bool:
    """Is `0 1` an odd first edge? Among spaces, it is the commonest of all."""
    stray = any(listing.occurrences(label) == 1 for label in rows[0].cells[:2])
    named = not any(map(is_number, islice(listing.index, 2, None)))
    again = any(set(row.cells[:2]) == {"0", "1"} for row in rows[1:])
    return (stray and (named or tabs)) or (again and not both_ways(listing.ends))
