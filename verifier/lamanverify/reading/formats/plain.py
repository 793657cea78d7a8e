"""Files of plain `u v` lines that mean just what they say, and need no general reader."""

import re
from collections.abc import Sequence
from itertools import islice

from lamanverify.reading.checks import settle_edges
from lamanverify.reading.records import ReadOptions
from lamanverify.reading.source import SHEETS, extension
from lamanverify.strict import edge_list
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

DECLARATION = "# strict edge list\n"


def read_declared(text: str, name: str, options: ReadOptions) -> TextGraph:
    """Return the graph of a file that says that it is in the strict form."""
    try:
        graph = edge_list.read(text, name, keep_repeats=options.repeated is not None)
    except InputError as error:
        way_out = "mend the line, or remove line 1, which promises the strict form"
        raise InputError(str(error).replace(edge_list.WAY_OUT, way_out)) from None
    return settle_edges(graph, "merge", name) if options.repeated == "merge" else graph


def is_literal(graph: TextGraph, lone: int, name: str, options: ReadOptions) -> bool:
    """Would the general reader give this very graph, with no `note:`? False also when in doubt.

    Each line of the file is two labels of ASCII letters, digits and `_` with one space or tab
    between them, but the `lone` last lines are one new label each. There is an edge, no loop and no
    repeat, and labels are in order of appearance.
    """
    labels, ends = graph
    if lone:
        from lamanverify.reading.tables.header_row import SAMPLE

        if len(ends) < 2 * SAMPLE:  # they would have a say in the layout
            return False
    if options.header is not None or options.columns or extension(name) in SHEETS:
        return False
    if "".join(labels).isdigit():
        return are_plain_numbers(labels, ends)
    return are_plain_names(labels, ends)


def are_plain_numbers(labels: Sequence[str], ends: Sequence[int]) -> bool:
    """Has no number a leading zero, and is the first line neither `n m` nor pandas' `0 1`?"""
    if "\n".join(["", *labels]).count("\n0") != ("0" in labels):
        return False
    a, b = int(labels[0]), int(labels[1])
    if (a, b) != (0, 1) and (a == 0 or a < len(labels) - 3):
        return True
    return len(ends) // 2 - 1 not in (b, 2 * b) and first_ends_recur(ends)


def are_plain_names(labels: Sequence[str], ends: Sequence[int]) -> bool:
    """Is no label a number or another's lookalike, and no early line a row of column names?"""
    from lamanverify.reading.tables.cells import Row
    from lamanverify.reading.tables.header_row import SAMPLE, find_layout

    joined = "\n".join(["", *labels])
    if re.search(r"\n[0-9]", joined):
        return False
    is_one_case = joined in (joined.lower(), joined.upper())
    if not is_one_case and len(set(map(str.lower, labels))) < len(labels):
        return False
    top = [labels[v] for v in islice(ends, 2 * SAMPLE)]
    rows = [Row(k // 2 + 1, top[k : k + 2]) for k in range(0, len(top), 2)]
    return first_ends_recur(ends) and not find_layout(rows, None, True).skipped


def first_ends_recur(ends: Sequence[int]) -> bool:
    """Are both ends of the first edge in another edge too?"""
    return all(v in islice(ends, 2, None) for v in (0, 1))
