"""Matrix Market's `coordinate` form: a banner, the size, and a line `i j value` for each entry."""

import math
from array import array

from lamanverify.reading.account import account
from lamanverify.reading.checks import check_size, natural, numbered, settle_edges, unanswered
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.text import content_lines, lines
from lamanverify.strict.display import counted
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

VALUES = {"pattern": 0, "real": 1, "double": 1, "integer": 1, "unsigned-integer": 1, "complex": 2}
SYMMETRIES = ("general", "symmetric", "skew-symmetric", "hermitian")
BANNER = "%%MatrixMarket matrix coordinate pattern symmetric"


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph on 1..n, or None if the file has no size."""
    rows = content_lines(text)
    start, size = next(rows, (0, ""))
    if not start:
        return None
    values, is_general = read_banner(text, name)
    n, promised = read_size(size, f"{name}, line {start}")
    ends: list[int] = []
    places = array("q")
    diagonal = zeros = 0
    for number, line in rows:
        u, v, is_edge = read_entry(line, n, values, f"{name}, line {number}")
        if u == v:
            diagonal += 1
        elif not is_edge:
            zeros += 1
        else:
            ends += (u, v)
            places.append(number)
            check_size(name, edges=len(places) // 2)
    if (found := len(places) + diagonal + zeros) != promised:
        raise InputError(
            f"{name}, line {start}: promises {promised} entries, but the file has {found}; "
            "if it is not cut short, mend the count"
        )
    kept = unanswered(ends) if is_general else range(len(places))
    if len(places) > len(kept) > len(places) / 2:
        note(f"{name}: the matrix is not symmetric; an entry on either side is read as an edge")
    graph = TextGraph(numbered(n, 1), [ends[2 * k + end] for k in kept for end in (0, 1)])
    graph = settle_edges(graph, options.repeated, name, lambda k: places[kept[k]], note)
    on_diagonal = f"{counted(diagonal, 'value')} on the diagonal" * bool(diagonal)
    stored = counted(zeros, "stored zero") * bool(zeros)
    note(account(graph, f"a Matrix Market matrix of {counted(n, 'row')}", [on_diagonal, stored]))
    return graph


def read_banner(text: str, name: str) -> tuple[int, bool]:
    """Return how many numbers make a value, and whether both triangles may be listed."""
    number, line = next((number, line) for number, line in lines(text) if line.strip())
    match line.lower().split():
        case [_, "matrix", "coordinate", field, form] if field in VALUES and form in SYMMETRIES:
            return VALUES[field], form == "general"
        case [_, "matrix", "array", *_]:
            cause = "Matrix Market's `array` form is not read; save a sparse matrix, or plain rows"
        case _:
            cause = f"not the first line of Matrix Market; write one like `{BANNER}`"
    raise InputError(f"{name}, line {number}: {cause}")


def read_size(line: str, place: str) -> tuple[int, int]:
    """Return the numbers of vertices and of entries."""
    match list(map(natural, line.split(None, 3))):
        case [int(n), int(columns), int(entries)] if n == columns > 0:
            check_size(place, vertices=n)
            return n, entries
    raise InputError(
        f"{place}: the size must be `n n entries`, since an adjacency matrix is square; "
        "for an incidence matrix, save the two ends of each edge"
    )


def read_entry(line: str, n: int, values: int, place: str) -> tuple[int, int, bool]:
    """Return the row and the column from 0, and whether the value makes an edge."""
    cells = line.split(None, 4)
    u, v, *_ = (natural(cell) or 0 for cell in (*cells[:2], ""))
    try:
        value = [float(cell.lower().replace("d", "e")) for cell in cells[2:]]  # Fortran's 1d0
    except ValueError:
        value = None
    if value is None or len(value) != values or not (0 < u <= n and 0 < v <= n):
        raise InputError(
            f"{place}: an entry must be a row and a column from 1 to {n}, and then "
            f"{counted(values, 'number')}, as the first line says; mend it"
        )
    return u - 1, v - 1, not values or (any(value) and all(map(math.isfinite, value)))
