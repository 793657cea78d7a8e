"""DIMACS: `c` comments, one line `p edge n m`, and m lines `e u v` on the vertices 1 to n."""

from array import array

from lamanverify.reading.checks import check_size, natural, numbered, settle_edges
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.text import content_lines, is_number
from lamanverify.strict.display import counted, show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

PROBLEMS = ("edge", "edges", "col")
NO_EDGES = ("n", "d", "v", "x")  # a vertex's weight, the geometry, a point, a parameter


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph, or None if there is nothing but comments."""
    n = m = start = 0
    ends: list[int] = []
    lines = array("q")
    for number, line in content_lines(text):
        tag, *fields = line.split(None, 4)
        if tag == "e" and start:
            u, v = (natural(fields[0]), natural(fields[1])) if len(fields) > 1 else (None, None)
            if u is None or v is None or (len(fields) > 2 and not is_weight(fields[2:])):
                cause = "an edge must be `e u v`, with two vertex numbers and at most a weight"
            elif not (0 < u <= n and 0 < v <= n):
                cause = f"the vertices are 1 to {n}, by line {start}; renumber this edge"
            elif len(lines) == m:
                cause = f"more edges than the {m} that line {start} promises; mend the count"
            else:
                ends += (u - 1, v - 1)
                lines.append(number)
                continue
        elif tag[0] == "c" or (tag in NO_EDGES and start):
            continue
        elif tag == "p" and not start:
            n, m = problem(fields, f"{name}, line {number}")
            start = number
            continue
        elif tag in ("e", "p"):
            cause = "there must be one line `p edge n m`, before the edges"
        else:
            cause = f"a DIMACS line starts with c, p, e, n, d, v or x, not {show(tag)}; mend it"
        raise InputError(f"{name}, line {number}: {cause}")
    if not start:
        return None
    if len(lines) < m:
        raise InputError(
            f"{name}, line {start}: promises {counted(m, 'edge')}, but the file has {len(lines)}; "
            "if it is not cut short, mend the count"
        )
    return settle_edges(
        TextGraph(numbered(n, 1), ends), options.repeated, name, lines.__getitem__, note
    )


def problem(fields: list[str], place: str) -> tuple[int, int]:
    """Return the numbers of vertices and edges that a `p` line claims."""
    n, m = map(natural, fields[1:]) if len(fields) == 3 else (None, None)
    if n is None or m is None or fields[0] not in PROBLEMS:
        raise InputError(f"{place}: the line must be `p edge n m`; no other problem is read")
    if n == 0:
        raise InputError(f"{place}: the graph has no vertex; n must be 1 or more")
    check_size(place, n, m)
    return n, m


def is_weight(fields: list[str]) -> bool:
    """Is this what may follow the ends of an edge?"""
    return len(fields) == 1 and is_number(fields[0])
