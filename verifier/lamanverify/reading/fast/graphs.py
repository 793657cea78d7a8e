"""Graphs from the scanners, within the limits."""

import re
from array import array
from functools import cache
from typing import cast

from lamanverify.kernel.arrays import NOBODY, Ints
from lamanverify.reading.checks import numbered
from lamanverify.reading.fast.scan_edges import is_simple, scan_edges
from lamanverify.reading.fast.scan_nauty import graph6_ends, scan_size, scan_sparse6
from lamanverify.strict import limits
from lamanverify.strict.text_graph import TextGraph

SMALL = 62
few_labels = cache(numbered)  # streams hold millions of small graphs


def edge_list(text: str) -> tuple[TextGraph, int] | None:
    """Return the simple graph that the lines are, taken literally, and its vertices with no edge.

    Those must come last, each alone on its line.
    """
    stop = text.find("\n", max(text.rfind(" "), text.rfind("\t"))) + 1 or len(text)
    m = text.count("\n", 0, stop - 1) + 1
    # A line takes four characters, so a file of empty lines claims no memory.
    if m > min(limits.MAX_EDGES, (stop + 1) // 4) or not text.isascii():
        return None
    ends = room(2 * m)
    labels = scan_edges(text[:stop].encode(), limits.MAX_LABEL, ends)
    lone = text[stop:].removesuffix("\n").split("\n") if stop < len(text) else []
    if labels is None or (lone and not are_new_labels(lone, labels)):
        return None
    if len(labels) + len(lone) > limits.MAX_VERTICES or not is_simple(len(labels), ends):
        return None
    return TextGraph(labels + lone, ends), len(lone)


def are_new_labels(lines: list[str], labels: list[str]) -> bool:
    """Is each line one label of the sort that is scanned, and no label given before?"""
    label = re.compile(rf"\w{{1,{limits.MAX_LABEL}}}")
    new = set(lines)
    return len(new) == len(lines) and all(map(label.fullmatch, lines)) and new.isdisjoint(labels)


def graph6(code: str) -> TextGraph | None:
    """Return the graph of a line, if it has an edge."""
    n = scan_size(code, 0)
    ends = graph6_ends(code, n, limits.MAX_EDGES) if 0 < n <= limits.MAX_VERTICES else []
    if not ends:
        return None
    return TextGraph(few_labels(n).copy() if n <= SMALL else numbered(n), ends)


def sparse6(code: str) -> TextGraph | None:
    """Return the graph of a line, if it is simple."""
    n = scan_size(code, 1)
    k = (n - 1).bit_length()
    steps = 6 * len(code) // (k + 1)
    if code[:1] != ":" or not 0 < n <= limits.MAX_VERTICES or steps > limits.MAX_EDGES:
        return None
    ends = room(2 * steps)
    filled = scan_sparse6(code, n, k, ends)
    if filled in (NOBODY, 0):
        return None
    del ends[filled:]
    return TextGraph(numbered(n), ends) if is_simple(n, ends) else None


def room(size: int) -> Ints:
    """Return an array that compiled code can fill, and that Python can slice and pickle."""
    return cast(Ints, array("i", [0]) * size)
