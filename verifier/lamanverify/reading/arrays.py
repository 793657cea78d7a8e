"""Graphs in numpy arrays, pandas DataFrames and scipy's sparse matrices, known by duck type."""

import math
from collections.abc import Hashable
from itertools import chain
from typing import Any

from lamanverify.reading.checks import check_size
from lamanverify.reading.left_behind import suspects
from lamanverify.reading.records import Note
from lamanverify.reading.tables.column_names import any_ends, x_columns
from lamanverify.strict.display import show, show_list
from lamanverify.strict.errors import InputError

SAMPLE = 2_000
POINTS = "the rows look like points, and not edges; pass pairs of the points' numbers"
CHOOSE = "pass only the two columns of the ends, as in frame[['from', 'to']]"

Parts = tuple[list[Hashable], list[Hashable]]  # the listed vertices, and the ends of the edges


def rows_of(array: Any) -> list[list[Any]]:
    """Return the rows of an array. Points in space are refused as points, and not as triples."""
    rows: list[list[Any]] = array.tolist()
    if array.shape[1] == 3 != len(rows):
        as_vertices([cell for row in rows for cell in row[:2]])
    return rows


def cells_of(array: Any) -> list[Any]:
    """Return the cells of an array row by row, with no list for each row."""
    cells: list[Any] = array.ravel().tolist()
    return cells if array.ravel().ndim == 1 else cells[0]  # a numpy matrix stays one row


def as_vertices(cells: list[Any]) -> list[Hashable]:
    """Return the cells with whole floats as integers, since one weight makes floats of all."""
    if not any(issubclass(cls, float) for cls in set(map(type, cells))):
        return cells
    for k, cell in enumerate(cells):
        if isinstance(cell, float) and not math.isfinite(cell):
            raise InputError(f"edge {k // 2} (from 0) lacks an end; fill it in, or drop the row")
        if isinstance(cell, float) and not cell.is_integer():
            raise InputError(f"{cell} in row {k // 2} (from 0) is no whole number, so {POINTS}")
    return [int(cell) if isinstance(cell, float) else cell for cell in cells]


def from_sparse(matrix: Any) -> Parts:
    """Return the graph on 0..n-1 of an adjacency matrix."""
    n, width = matrix.shape
    if n != width:
        raise InputError(
            f"an adjacency matrix is square, and this one is {n} by {width}; "
            "for an incidence matrix, pass the two ends of each edge"
        )
    check_size("the matrix", vertices=n)
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    cells = zip(entries.row.tolist(), entries.col.tolist(), entries.data.tolist())
    return from_entries(list(range(n)), list(cells))


def from_entries(vertices: list[Hashable], entries: list[tuple[int, int, Any]]) -> Parts:
    """Return an edge wherever an entry on either side is neither 0 nor a gap."""
    arcs = [(u, v) for u, v, value in entries if value and math.isfinite(abs(value))]
    for u, v in arcs:
        if u == v:
            raise InputError(
                f"the diagonal is not 0, so {show(str(vertices[u]))} would have a loop; "
                "set it to 0, also in a Laplacian"
            )
    edges = dict.fromkeys((u, v) if u < v else (v, u) for u, v in arcs)
    return vertices, [vertices[v] for v in chain.from_iterable(edges)]


def from_frame(frame: Any, warn: Note) -> Parts:
    """Return the edges of a table, or of a square whose rows are named as its columns are."""
    keys = frame.columns.tolist()
    if len(keys) < 2:
        raise InputError(f"a DataFrame of edges has two columns or more; {CHOOSE}")
    if is_adjacency(frame):
        rows = frame.loc[keys].to_numpy(dtype=float, na_value=0).tolist()
        entries = [(u, v, x) for u, row in enumerate(rows) for v, x in enumerate(row) if x]
        return from_entries(keys, entries)
    names = list(map(str, keys))
    named = any_ends(names)
    i, j = named or (0, 1)
    if not named and {0, 1} & set(x_columns(names)):
        doubt = f"the columns {show_list(names)} name coordinates, so {POINTS}"
        if x_columns(names) != [0]:
            raise InputError(doubt)
        warn(doubt)
    missing = frame.iloc[:, [i, j]].isna().any(axis=1).tolist()
    if True in missing:
        k = missing.index(True)
        raise InputError(f"edge {k} (from 0) lacks an end; fill it in, or drop the row")
    ends = as_vertices(list(chain(*zip(frame.iloc[:, i].tolist(), frame.iloc[:, j].tolist()))))
    if len(keys) > 2 and ends:
        check_other_columns(frame, (i, j), set(map(str, ends)), warn)
    return [], ends


def is_adjacency(frame: Any) -> bool:
    """Has each row the name of a column? pandas' own numbers count only around a clear matrix."""
    keys, rows = frame.columns.tolist(), frame.index.tolist()
    if len(rows) != len(keys) or len(set(keys)) < len(keys) or set(rows) != set(keys):
        return False
    if not all(dtype.kind in "biuf" for dtype in frame.dtypes):
        return False
    if keys != list(range(len(keys))):
        return True
    filled = frame.loc[keys].to_numpy(dtype=float, na_value=0)
    looped = (filled[:, 0] == filled[:, 1]).any()
    is_clear = len(keys) > 3 or looped or (filled == filled.T).all()
    return bool(is_clear and not filled.diagonal().any())


def check_other_columns(frame: Any, ends: tuple[int, int], vertices: set[str], warn: Note) -> None:
    """Refuse or point out a skipped column that may hold vertices."""
    top = frame.iloc[:SAMPLE]
    columns = [top.iloc[:, k].tolist() for k in range(top.shape[1])]
    rows = [[str(cell).removesuffix(".0") for cell in row] for row in zip(*columns)]
    names = list(map(str, frame.columns))
    found = dict(suspects(rows, names, ends, vertices))
    taken = show_list([names[k] for k in ends])
    if found:
        k = max(found, key=found.__getitem__)
        doubt = f"the ends are {taken}, but column {show(names[k])} may hold vertices"
        if found[k]:
            raise InputError(f"{doubt}, as its name says; pass one row for each edge")
        warn(f"{doubt}; {CHOOSE}")
