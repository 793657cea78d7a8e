"""Tables of points and of segments, which look like edge lists and are none."""

import re
from itertools import chain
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
SEGMENTS = (
    f"each row looks like the coordinates of two points; {NUMBER_THEM}, or add a header that "
    "names `source` and `target` if two of the columns are vertices"
)


def check_names(names: Row, indent: int, name: str) -> None:
    """Refuse a header such as `x1,y1,x2,y2` or `id,x,y`. `x,y` alone may also name two ends."""
    columns = x_columns(names.cells)
    if columns not in ([], [indent]) and columns[0] <= indent + 1:
        said = f"{name}, line {names.line}: {show_list(names.cells[indent:])}"
        raise InputError(f"{said} name coordinates, and an edge needs two vertices; {NUMBER_THEM}")


def check_numbers(listing: Listing, further: Further, note: Note) -> None:
    """Refuse rows that are points or segments, and point out those that may be."""
    doubt, sure = doubt_decimals(listing)
    if are_segments([cells[further.columns[0] :] for cells in further.sample]):
        doubt, sure = f"{listing.name}, line {further.first_line}: {SEGMENTS}", True
    elif sure:
        doubt += further.otherwise()
    if sure and further.options.format is None:
        raise InputError(doubt)
    if doubt:
        note(doubt)


def doubt_decimals(listing: Listing) -> tuple[str, bool]:
    """Return any doubt about ends with a decimal point, and whether they are surely no vertices."""
    joined = "".join(listing.index)
    if not any(mark in joined for mark in (".", ",", "e-")):
        return "", False
    labels, edges = list(listing.index), len(listing.ends) // 2
    columns = ([labels[v] for v in dict.fromkeys(listing.ends[k::2])] for k in (0, 1))
    numeric = [column for column in columns if set(map(kind, column)) <= {"integer", "decimal"}]
    decimals = [label for label in chain(*numeric) if kind(label) == "decimal"]
    fractions = list(filter(is_fraction, decimals))
    loop = any(map(eq, listing.ends[0::2], listing.ends[1::2]))
    no_graph = len(numeric) == 2 and (loop or are_scattered(labels, edges))
    # numpy saves whole numbers with a decimal point too.
    if not (fractions or (decimals and no_graph)):
        return "", False
    label = (fractions or decimals)[0]
    doubt = f"{show(label)} looks like a coordinate or a weight; if it is one, {NUMBER_THEM}"
    sure = no_graph and (bool(fractions) or (loop and len(labels) > edges))
    return f"{listing.place_of(label)}: {doubt}", sure


def are_scattered(labels: list[str], edges: int) -> bool:
    """Are there too many numbers for one graph? Vertices may be numbered 1.1, 1.2, 2.1."""
    outline = len(labels) < 2 * edges and all(re.fullmatch(r"[1-9]\d*\.[1-9]", x) for x in labels)
    return 2 < edges < len(labels) - 1 and not outline


def are_segments(rows: list[list[str]]) -> bool:
    """Do rows of two points, perhaps after a number of their own, meet as the bars of a frame?"""
    for start, size in ((0, 2), (1, 2), (0, 3), (1, 3)) if len(rows) > 2 else ():
        middle, end = start + size, start + 2 * size
        segments = [(tuple(cells[start:middle]), tuple(cells[middle:end])) for cells in rows]
        tails, heads = map(set, zip(*segments))
        distinct = len(set(map(frozenset, segments))) == len(rows)
        meet = len(tails | heads) <= len(rows) and not tails.isdisjoint(heads)
        if meet and distinct and all(a != b for a, b in segments):
            return True
    return False
