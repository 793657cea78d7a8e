"""Tables of points and of segments, which look like edge lists and are none."""

import re
from operator import eq

from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note
from lamanverify.reading.tables.cells import Row
from lamanverify.reading.tables.column_names import x_columns
from lamanverify.reading.tables.further import Further
from lamanverify.reading.tables.offers import is_fraction, kind
from lamanverify.strict.display import show, show_list
from lamanverify.strict.errors import InputError

NUMBER_THEM = "number the points, and save the two numbers of each edge"


def check_names(names: Row, indent: int, name: str, note: Note) -> None:
    """Refuse a header such as `x1,y1,x2,y2` or `id,x,y`. `x,y` alone may also name two ends."""
    columns = x_columns(names.cells)
    if not columns or columns[0] > indent + 1:
        return
    said = f"{name}, line {names.line}: {show_list([cell for cell in names.cells if cell])}"
    if len(columns) > 1 or columns[0] > indent:
        raise InputError(f"{said} name coordinates, and an edge needs two vertices; {NUMBER_THEM}")
    note(f"{said} are read as the two ends of an edge; if they are coordinates, {NUMBER_THEM}")


def check_numbers(listing: Listing, further: Further, told: bool, note: Note) -> None:
    """Refuse rows that are points or segments, and point out those that may be."""
    if not listing.ends:
        return
    place = f"{listing.name}, line {listing.line_of(0)}"
    if are_segments(further.sample):
        doubt = (
            f"{place}: each row looks like the coordinates of two points; {NUMBER_THEM}, or add "
            "a header that names `source` and `target` if two of the columns are vertices"
        )
        if not told:
            raise InputError(doubt)
        note(doubt)
    joined = "".join(listing.index)
    if "." not in joined and "," not in joined and "e-" not in joined:
        return
    labels = list(listing.index)
    numeric = [
        column
        for column in ([labels[v] for v in dict.fromkeys(listing.ends[k::2])] for k in (0, 1))
        if all(kind(label) in ("integer", "decimal") for label in column)
    ]
    decimals = [x for column in numeric for x in column if kind(x) == "decimal"]
    fraction = next(filter(is_fraction, decimals), None)
    edges = len(listing.ends) // 2
    scattered = edges > 2 and len(labels) > edges + 1
    loop = any(map(eq, listing.ends[0::2], listing.ends[1::2]))
    # Vertices may be numbered as sections are: 1.1, 1.2, 2.1.
    outline = len(labels) < 2 * edges and all(re.fullmatch(r"[1-9]\d*\.[1-9]", x) for x in labels)
    no_graph = len(numeric) == 2 and (loop or (scattered and not outline))
    # numpy saves whole numbers with a decimal point too.
    if not fraction and not (decimals and no_graph):
        return
    label = fraction or decimals[0]
    place = listing.place_of(label)
    if no_graph and not told and (fraction or (loop and len(labels) > edges)):
        raise InputError(
            f"{place}: {show(label)} looks like a coordinate or a weight, and an edge needs two "
            f"vertices; {NUMBER_THEM}{further.otherwise()}"
        )
    note(
        f"{place}: {show(label)} is read as the label of a vertex; if it is a coordinate or a "
        f"weight, {NUMBER_THEM}"
    )


def are_segments(rows: list[list[str]]) -> bool:
    """Do rows of two points, perhaps after a number of their own, meet as the bars of a frame?"""
    width = len(rows[0]) if len(rows) > 2 else 0
    if width < 4 or any(len(cells) != width for cells in rows):
        return False
    for start, size in ((0, 2), (1, 2), (0, 3), (1, 3)):
        middle, end = start + size, start + 2 * size
        if end <= width and all(kind(cell) != "word" for cell in rows[0][start:end]):
            segments = [(tuple(cells[start:middle]), tuple(cells[middle:end])) for cells in rows]
            tails, heads = map(set, zip(*segments))
            distinct = len(set(map(frozenset, segments))) == len(rows)
            meet = len(tails | heads) <= len(rows) and not tails.isdisjoint(heads)
            if meet and distinct and all(a != b for a, b in segments):
                return True
    return False
