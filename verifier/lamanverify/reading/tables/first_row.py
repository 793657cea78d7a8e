"""The first row, held against the whole file: was it right to skip it, or to read it?"""

from itertools import islice

from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note
from lamanverify.reading.source import SHEETS, extension
from lamanverify.reading.tables.cells import Row, Splitter
from lamanverify.reading.tables.column_names import STARTS, any_ends, core
from lamanverify.reading.tables.count_line import both_ways
from lamanverify.reading.tables.header_row import Layout, is_unnamed
from lamanverify.reading.text import is_number
from lamanverify.strict.display import show_list
from lamanverify.strict.errors import InputError

ASK = "use --header yes to skip it, or --header no to read it as part of the graph"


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


def check_unknown(first: Row, listing: Listing, spaced: bool, note: Note) -> None:
    """Ask about a first row that has nothing to do with the rest of the graph."""
    cells = first.cells[:2]
    words = [cell for cell in cells if not is_number(cell)]
    if not words or any(listing.occurrences(word) > cells.count(word) for word in words):
        return
    said = f"{listing.name}, line {first.line}: {show_list(cells)}"
    if is_foreign(cells, words, listing):
        raise InputError(f"{said} may be a title or column names, or a part of the graph; {ASK}")
    usual = "".join(words).lower() in ("xy", "ij", "st") or (not spaced and any_ends(words))
    if usual and len(listing.ends) > 2:
        note(f"{said} is read as an edge that touches no other; use --header yes to skip it")


def is_foreign(cells: list[str], words: list[str], listing: Listing) -> bool:
    """Are the `words` among the first cells unlike all other vertices?"""
    others = [label for label in listing.index if label not in cells]
    edges = len(listing.ends) // 2 - (len(cells) == 2)
    if all(map(is_number, others)):
        return edges > 0
    if len(words) < len(cells) or len(others) >= 2 * edges:
        return False
    if len(listing.lone) > 1 and listing.lone[1][1] < listing.line_of(0):
        return False  # the file starts with a list of its vertices
    return not set(map(shape, words)) <= set(map(shape, others)) or "".join(words).lower() == "uv"


def shape(label: str) -> str:
    """Return what labels of one series share: `p` for `p12`, and nothing for a single letter."""
    return label.rstrip("0123456789") if len(label) > 1 else ""


def note_pandas(rows: list[Row], listing: Listing, splitter: Splitter, note: Note) -> str:
    """Point out a first edge that may be pandas' header. Return a clause for any refusal."""
    if len(rows) < 2 or not is_unnamed([x.removesuffix(".0") for x in rows[0].cells if x]):
        return ""
    is_sheet = splitter.mark in ",;|" or extension(listing.name) in SHEETS
    if not (is_sheet or speaks_against_0_1(rows, listing, splitter.mark == "\t")):
        return ""
    line = rows[0].line
    # Under a title, --header would speak of the title.
    flag = "--header yes" if line == 1 else f"--lines {line + 1}:"
    hint = f"; if line {line} is pandas' column names, use {flag}"
    note(f"{listing.name}, line {line}: 0,1 is read as an edge{hint}")
    return hint


def speaks_against_0_1(rows: list[Row], listing: Listing, tabs: bool) -> bool:
    """Is `0 1` an odd first edge? Among spaces, it is the commonest of all."""
    stray = any(listing.occurrences(label) == 1 for label in rows[0].cells[:2])
    named = not any(map(is_number, islice(listing.index, 2, None)))
    again = any(set(row.cells[:2]) == {"0", "1"} for row in rows[1:])
    return (stray and (named or tabs)) or (again and not both_ways(listing.ends))
