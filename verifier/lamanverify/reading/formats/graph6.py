"""graph6: one bit for each pair of vertices, in the order 01, 02, 12, 03, 13, 23, ..."""

import re
from functools import cache
from math import isqrt

from lamanverify.reading.checks import check_size, numbered
from lamanverify.reading.formats.nauty import damaged, split_size
from lamanverify.reading.records import Line
from lamanverify.strict import limits
from lamanverify.strict.display import counted
from lamanverify.strict.text_graph import TextGraph

SMALL = 32
BIT_COUNTS = bytes(value.bit_count() for value in range(256))


def decode(line: Line) -> TextGraph:
    """Return the graph of a line."""
    n, values = split_size(line, line.text.strip())
    pairs = n * (n - 1) // 2
    due = (pairs + 5) // 6
    if len(values) != due:
        needs = f"a graph of {counted(n, 'vertex')} needs {counted(due, 'character')} of edges"
        raise damaged(line, f"{needs}, and this has {len(values)}")
    if values and values[-1] & ((1 << -pairs % 6) - 1):
        raise damaged(line, "the last character has bits set beyond the last pair of vertices")
    ends: list[int] = []
    if n <= SMALL:
        labels, tables = small_tables(n)
        for table, value in zip(tables, values):
            ends += table[value]
        return TextGraph(labels.copy(), ends)
    if pairs > limits.MAX_EDGES:
        check_size(line.place, edges=sum(values.translate(BIT_COUNTS, b"\0")))
    for found in re.finditer(b"[^\0]", values):
        at = found.start()
        value = values[at]
        while value:
            length = value.bit_length()
            ends += pair(6 * at + 6 - length)
            value ^= 1 << length - 1
    return TextGraph(numbered(n), ends)


def pair(position: int) -> tuple[int, int]:
    """Return the two vertices of a bit."""
    v = (1 + isqrt(1 + 8 * position)) // 2
    return position - v * (v - 1) // 2, v


@cache
def small_tables(n: int) -> tuple[list[str], list[list[tuple[int, ...]]]]:
    """Return the labels and the tables for n vertices: streams hold millions of small graphs."""
    return numbered(n), [ends_by_value(at) for at in range((n * (n - 1) // 2 + 5) // 6)]


@cache
def ends_by_value(at: int) -> list[tuple[int, ...]]:
    """Return the ends that each of the 64 values stands for at one place in the line."""
    table: list[tuple[int, ...]] = [()]
    for position in reversed(range(6 * at, 6 * at + 6)):
        edge = pair(position)
        table += [edge + later for later in table]
    return table
