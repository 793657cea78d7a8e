"""A certificate's arrays as JSON, in pieces, so that a large one is never in memory twice."""

import json
from collections.abc import Callable, Iterator
from itertools import pairwise

from lamancert.algorithms.arrays import Ints, unpacked
from lamancert.algorithms.graph import NONE
from lamancert.answers.user_graph import UserGraph
from lamanverify.build import COMPILED
from lamanverify.checking import (
    FORMAT,
    KIND_OF_NUMBER,
    KINDS,
    VERSION,
    CrossEdges,
    FlatCertificate,
    Rows,
)

ENCODER = json.JSONEncoder(separators=(",", ":"), check_circular=False)
PIECE = 50_000

if COMPILED:
    from lamancert.answers.digits import lists, numbers, quadruples
else:

    def numbers(values: Ints) -> str:
        return ",".join(map(str, values)).replace(str(NONE), "null")

    def quadruples(u: Ints, v: Ints, x: Ints, y: Ints) -> str:
        return ",".join(map("[%d,%d,%d,%d]".__mod__, zip(u, v, x, y)))


def pieces_of(flat: FlatCertificate, graph: UserGraph) -> Iterator[str]:
    """Yield one line of JSON, without its end."""
    kind = KIND_OF_NUMBER[flat.kind]
    yield f'{{"format":"{FORMAT}","version":{VERSION},"kind":"{kind}"'
    for field in KINDS[kind]:
        yield f',"{field}":'
        yield from field_pieces(flat, graph, field)
    yield "}"


def field_pieces(flat: FlatCertificate, graph: UserGraph, field: str) -> Iterator[str]:
    """Return the pieces of one field's value."""
    value = getattr(owner(flat, field), "cross_edges" if field in ("basis", "braces") else field)
    if isinstance(value, int):
        return iter([str(value)])
    if field in ("inverses", "speeds", "forces"):  # too large for `numbers`, or negative
        return listed(0, len(value), lambda a, b: ENCODER.encode(value[a:b])[1:-1])
    if field == "bars":
        return listed(0, len(value) // 2, lambda a, b: pairs(value[2 * a : 2 * b]))
    if field == "vertices":
        return listed(0, len(value), lambda a, b: labels(graph, value[a:b]))
    if isinstance(value, Rows):
        return listed(0, len(value.start) - 1, lambda a, b: rows(value, a, b))
    if not isinstance(value, CrossEdges):
        return listed(0, len(value), lambda a, b: numbers(value[a:b]))
    u, v, x, y = value.u, value.v, value.x, value.y
    start, stop = flat.basis if field == "braces" else 0, flat.basis if field == "basis" else len(u)
    return listed(start, stop, lambda a, b: quadruples(u[a:b], v[a:b], x[a:b], y[a:b]))


def owner(flat: FlatCertificate, field: str) -> object:
    """Return the part of the certificate that holds a field."""
    return next((part for part in (flat.placed, flat.placed.plan) if hasattr(part, field)), flat)


def pairs(ends: Ints) -> str:
    """Return `[u,v],[u,v]` and so on."""
    values = unpacked(ends)
    return ",".join(map("[%d,%d]".__mod__, zip(values[0::2], values[1::2])))


def listed(start: int, stop: int, items: Callable[[int, int], str]) -> Iterator[str]:
    """Yield a JSON list of the items from `start` to before `stop`."""
    yield "["
    for first in range(start, stop, PIECE):
        yield ("," if first > start else "") + items(first, min(first + PIECE, stop))
    yield "]"


def labels(graph: UserGraph, vertices: Ints) -> str:
    """Return the labels of these vertices."""
    return ENCODER.encode(graph.json_labels(unpacked(vertices)))[1:-1]


def rows(table: Rows, first: int, stop: int) -> str:
    """Return the rows from `first` to before `stop`."""
    if COMPILED:
        return lists(table.start, table.entries, first, stop)
    starts = unpacked(table.start[first : stop + 1])
    entries = unpacked(table.entries[starts[0] : starts[-1]])
    cut = [entries[a - starts[0] : b - starts[0]] for a, b in pairwise(starts)]
    return ENCODER.encode(cut)[1:-1]
