"""Adjacency matrices as people measure them: a square or a triangle of lengths, with gaps."""

import re
from itertools import chain, islice
from operator import itemgetter
from typing import NamedTuple

from lamanverify.reading.account import account, skipped_lines
from lamanverify.reading.checks import check_label, check_size, numbered
from lamanverify.reading.formats import squares
from lamanverify.reading.formats.entries import MatrixSplitter, are_entries, is_gap, value
from lamanverify.reading.formats.squares import Frame
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.tables.cells import Row
from lamanverify.strict.display import counted, show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

ZERO, ONE, LENGTH, GAP, EMPTY = "0", "1", "2", "-", " "
MOST_NAMED = 1 << 22  # the characters of a refused file that is still searched for its kind


class Marks(NamedTuple):
    """A row with its own name, if it has one, and one character for each entry."""

    line: int
    name: str
    marks: str


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph, or None if there is no row."""
    splitter = MatrixSplitter(text, name)
    rest = splitter.all_rows()
    top = list(islice(rest, squares.TOP))
    if not top:
        return None
    cells, blanks = [row.cells for row in top], len(splitter.blanks)
    frame = squares.find_frame(cells, options.header, blanks, len(top) == squares.TOP)
    try:
        rows = [marks_of(row, frame, name) for row in chain(top[frame.skip :], rest)]
        rows = with_blanks(rows, splitter, frame)
        labels = labels_of(rows, frame, f"{name}, line {top[max(frame.skip - 1, 0)].line}")
        rows = in_order(rows, labels, name) if frame.side is not None else rows
        graph = TextGraph(
            labels, edges_of(squared(rows, len(labels), splitter), labels, name, note)
        )
    except InputError as error:
        again = MatrixSplitter(text * (len(text) < MOST_NAMED), name).all_rows()
        raise other_kind(list(again)[frame.skip :], frame, name) or error from None
    has_lengths = any(LENGTH in row.marks for row in rows)
    if has_lengths and options.repeated == "keep":
        cause = "each length is read as one edge, which --repeated keep cannot change"
        raise InputError(f"{name}: {cause}; save an edge list")
    source = f"a matrix of {'lengths with ' * has_lengths}{counted(len(labels), 'row')}"
    titles = {row.line for row in top[: max(frame.skip - bool(frame.names), 0)]} | splitter.skipped
    note(account(graph, source, skipped_lines(titles, splitter.commented - titles)))
    return graph


def marks_of(row: Row, frame: Frame, name: str) -> Marks:
    """Return what each entry of a row says."""
    entries = frame.entries(row.cells)
    marks = {}
    for cell in dict.fromkeys(entries):
        length = value(cell)
        if length is None or length < 0:
            raise InputError(
                f"{name}, line {row.line}: {show(cell)} is neither 0 nor a length; "
                "write 0 where there is no edge"
            )
        mark = ZERO if length == 0 else ONE if length == 1 else LENGTH
        marks[cell] = (GAP if cell else EMPTY) if is_gap(cell) else mark
    own = "" if frame.side is None else row.cells[frame.side]
    return Marks(row.line, own, "".join(map(marks.__getitem__, entries)))


def with_blanks(rows: list[Marks], splitter: MatrixSplitter, frame: Frame) -> list[Marks]:
    """Return the rows, with those of empty cells if they belong to the square."""
    lines = squares.blank_rows([(row.line, row.marks) for row in rows], splitter, frame)
    return sorted([*rows, *(Marks(line, "", "") for line in lines)], key=itemgetter(0))


def labels_of(rows: list[Marks], frame: Frame, place: str) -> list[str]:
    """Return the names of the columns, or else their numbers."""
    if frame.names is None:
        n = max(len(rows[0].marks), len(rows))
        check_size(place, vertices=n)
        return numbered(n)
    check_size(place, vertices=len(frame.names))
    if "" in frame.names or len(set(frame.names)) < max(len(frame.names), 1):
        raise InputError(f"{place}: each column needs a name of its own; rename them")
    check_label(place, max(frame.names, key=len))
    return frame.names


def in_order(rows: list[Marks], labels: list[str], name: str) -> list[Marks]:
    """Return named rows in the order of their columns."""
    free = dict(zip(labels, range(len(labels))))
    placed = {}
    for row in rows:
        if row.name not in free:
            raise InputError(
                f"{name}, line {row.line}: the row {show(row.name)} has no column of its own; "
                "give the rows and the columns the same names"
            )
        placed[free.pop(row.name)] = row
    return [placed[u] for u in sorted(placed)]


def squared(rows: list[Marks], n: int, splitter: MatrixSplitter) -> list[Marks]:
    """Return n rows whose entries stand in their columns. Those that are missing are gaps."""
    if len(rows) < n:
        raise InputError(
            f"{splitter.name}, line {rows[-1].line}: the matrix ends after {len(rows)} of its "
            f"{n} rows; if it is not cut short, use --format to name its format"
        )
    widths = [len(row.marks) for row in rows]
    starts_empty = not any(row.marks.startswith((ONE, LENGTH)) for row in rows)
    if squares.is_upper(widths, n, splitter.spaced, starts_empty):
        return [row._replace(marks=row.marks.rjust(n)) for row in rows]
    # Among spaces, no cell can be empty. Elsewhere, the last ones may be left out.
    least = n if splitter.spaced and not squares.is_lower(widths) else 0
    odd = [row for row in rows if not least <= len(row.marks) <= n]
    if odd or len(rows) > n or max(widths) < n - 1:
        line = (rows[-1] if len(odd) in (0, n) else odd[0]).line
        raise InputError(
            f"{splitter.name}, line {line}: a matrix must have as many rows as entries in every "
            "row; mend it, or use --format if the file is in another format"
        )
    return rows


def edges_of(rows: list[Marks], labels: list[str], name: str, note: Note) -> list[int]:
    """Return the ends. An edge needs a length on one side of the diagonal, and no 0 opposite."""
    arcs: list[tuple[int, int]] = []
    for u, row in enumerate(rows):
        if row.marks[u : u + 1] in (ONE, LENGTH):
            raise InputError(
                f"{name}, line {row.line}: the diagonal is not 0, so {show(labels[u])} would have "
                "a loop; make it 0"
            )
        arcs += ((u, found.start()) for found in re.finditer(f"[{ONE}{LENGTH}]", row.marks))
        check_size(f"{name}, line {row.line}", edges=len(arcs) // 2)
    opposite = [rows[v].marks[u : u + 1] for u, v in arcs]
    single = [(arc, mark) for arc, mark in zip(arcs, opposite) if mark not in (ONE, LENGTH)]
    if single and len({u < v for u, v in arcs}) > 1:
        (u, v), mark = max(single, key=lambda found: found[1] == ZERO)
        place, pair = f"{name}, line {rows[v].line}", f"{show(labels[v])} and {show(labels[u])}"
        if mark == ZERO:
            raise InputError(f"{place}: the matrix is not symmetric at {pair}; make it so")
        note(f"{place}: {pair} have a gap here and a length opposite, and are read as an edge")
    edges = {(u, v) if u < v else (v, u) for u, v in arcs}
    check_size(name, edges=len(edges))
    return list(chain.from_iterable(sorted(edges)))


def other_kind(rows: list[Row], frame: Frame, name: str) -> InputError | None:
    """Return the refusal of a matrix that holds a graph in another way."""
    body = [cells[not are_entries(cells) :] for cells in (frame.entries(r.cells) for r in rows)]
    if squares.is_laplacian(body):
        kind, way_out = "a Laplacian", "negate it, and set its diagonal to 0"
    elif squares.is_incidence(body) or squares.is_incidence(body[1:]):
        kind, way_out = "an incidence matrix", "save the two ends of each edge"
    else:
        return None
    return InputError(
        f"{name}, line {rows[0].line}: this looks like {kind}, and no adjacency matrix; {way_out}"
    )
