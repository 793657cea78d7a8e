"""Graphs that callers hold as Python objects: networkx graphs, adjacency dicts and pairs."""

import sys
from collections.abc import Hashable, Iterable, Mapping, Set
from itertools import chain, count, islice
from typing import Any, Literal

from lamanverify.build import COMPILED
from lamanverify.reading.checks import unanswered
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_LABEL
from lamanverify.strict.text_graph import TextGraph

Repeated = Literal["merge", "keep"]
NEIGHBOURS = "give each vertex a collection of its neighbours, with no weights or coordinates"


def from_objects(
    graph: Any, vertices: Iterable[Hashable], repeated: Repeated | None, *, count_all: bool = False
) -> tuple[list[Hashable], TextGraph]:
    """Return the caller's vertices in order, and the graph on their texts.

    With no `repeated`, a multigraph keeps its parallel edges, and a list with every edge once in
    each direction is one undirected graph. Other repeats are refused, unless `count_all`.
    """
    if repeated not in (None, "merge", "keep"):
        raise InputError('repeated must be "merge", "keep" or None')
    # A PyRigi framework is a graph with a placement. A networkx graph's `graph` is a dict.
    if hasattr(getattr(graph, "graph", None), "is_multigraph"):
        graph = graph.graph
    if isinstance(graph, str | bytes) or not isinstance(graph, Iterable):
        raise InputError(
            f"cannot read a graph from {type(graph).__name__}; "
            "pass a networkx graph or pairs, or an adjacency dict"
        )
    if isinstance(vertices, str | bytes) or not isinstance(vertices, Iterable):
        raise InputError("vertices must be a collection of vertices, such as range(n)")

    # The edge view of networkx is a mapping too, but also a set of pairs.
    is_dict = isinstance(graph, Mapping) and not isinstance(graph, Set)
    may_repeat = True
    if hasattr(graph, "is_multigraph"):
        networkx: Any = graph
        has_all = isinstance(vertices, tuple) and not vertices
        if COMPILED and has_all and (quick := from_simple(networkx)):
            return quick
        vertices = chain(networkx.nodes, vertices)
        named = list(chain.from_iterable(networkx.edges()))
        may_repeat = networkx.is_directed() or networkx.is_multigraph()
        if networkx.is_multigraph():
            count_all = True
    elif is_dict:
        vertices, named = chain(graph, vertices), arcs_of(graph)
    else:
        named = flatten(graph)

    objects, ends = number(list(vertices), named)
    if not objects:
        raise InputError("the graph has no vertex; pass edges, or vertices= for isolated ones")
    labels = texts(objects)
    if is_dict:
        ends = [ends[2 * k + end] for k in unanswered(ends) for end in (0, 1)]
    for u, v in zip(ends[0::2], ends[1::2]):
        if u == v:
            raise InputError(f"the edge at {show(labels[u])} is a loop; remove it")
    if may_repeat and repeated != "keep":
        ends = settle_repeats(labels, ends, repeated == "merge", count_all)
    return objects, TextGraph(labels, ends)


def from_simple(networkx: Any) -> tuple[list[Hashable], TextGraph] | None:
    """Return what `from_objects` does, more quickly, if the graph is undirected and simple."""
    from lamanverify.reading.fast.scan_networkx import scan_networkx

    if networkx.is_directed() or networkx.is_multigraph():
        return None
    objects = list(networkx.nodes)
    ends = scan_networkx(networkx.adjacency(), objects)
    return (objects, TextGraph(texts(objects), ends)) if ends else None


def number(vertices: list[Any], named: list[Any]) -> tuple[list[Hashable], list[int]]:
    """Return the distinct vertices in order, and the number of each in `named`."""
    everything = keys = vertices + named
    # Integers a multiple of the modulus apart have one hash, and would make a dict quadratic.
    if set(map(type, keys)) == {int} and max(max(keys), -min(keys)) >= sys.hash_info.modulus:
        keys = list(map(hex, everything))
    try:
        index = dict(zip(dict.fromkeys(keys), count()))
    except TypeError as error:
        raise InputError(f"a vertex must be hashable ({error}); use a tuple or a name") from None
    objects = list(index if keys is everything else dict(zip(keys, everything)).values())
    return objects, list(map(index.__getitem__, islice(keys, len(vertices), None)))


def arcs_of(adjacency: Any) -> list[Hashable]:
    """Return each vertex with each of its neighbours, in one list."""
    named: list[Hashable] = []
    for vertex, value in adjacency.items():
        neighbours = value.tolist() if hasattr(value, "tolist") else value
        if isinstance(neighbours, str | bytes) or not isinstance(neighbours, Iterable):
            raise InputError(f"a value of the dict is {type(value).__name__}; {NEIGHBOURS}")
        for neighbour in neighbours:
            named += (vertex, neighbour)
    # Positions, weighted neighbours and the columns of a table come in dicts too.
    kinds = {kind_of(cls) for cls in set(map(type, adjacency))}
    for cls in set(map(type, named[1::2])):
        if kind_of(cls) not in kinds:
            raise InputError(f"a neighbour is {cls.__name__}, and no key is; {NEIGHBOURS}")
    if kinds == {"row"} and not named:
        raise InputError(f"the keys of the dict look like edges; pass list(keys), or {NEIGHBOURS}")
    if {"source", "target"} <= adjacency.keys() and "target" not in named[1::2]:
        raise InputError("source and target look like columns; pass zip(source, target)")
    return named


def kind_of(cls: type) -> str:
    """Return what tells a vertex from a coordinate, an attribute's name or a weighted neighbour."""
    kinds = {float: "float", str: "text", tuple: "row", list: "row"}
    return next((kind for base, kind in kinds.items() if issubclass(cls, base)), "other")


def flatten(pairs: Any) -> list[Hashable]:
    """Return the ends of the pairs in one list. An attribute dict after a pair is ignored."""
    named: list[Hashable] = []
    # tolist turns a numpy array into Python's own numbers, and does it quickly.
    for pair in pairs.tolist() if hasattr(pairs, "tolist") else pairs:
        if type(pair) is not tuple:
            is_row = isinstance(pair, Iterable) and not isinstance(pair, str | bytes | Mapping)
            pair = tuple(pair) if is_row else ()
        if len(pair) == 3 and isinstance(pair[2], Mapping):
            pair = pair[:2]
        if len(pair) != 2:
            raise InputError(
                f"edge {len(named) // 2} (from 0) is not a pair; give each as (u, v), with no "
                "weight, and turn a matrix into a graph with networkx.from_numpy_array"
            )
        named += pair
    return named


def texts(objects: list[Hashable]) -> list[str]:
    """Return the text of each vertex, by which a certificate knows it."""
    too_long = f"a vertex's text is past the limit of {MAX_LABEL:,} characters; relabel the graph"
    try:
        labels = list(map(str, objects))
    except ValueError:  # Python will not print an integer of thousands of digits
        raise InputError(too_long) from None
    if max(map(len, labels)) > MAX_LABEL:
        raise InputError(too_long)
    if len(set(labels)) < len(labels):
        first: dict[str, Hashable] = {}
        for label, vertex in zip(labels, objects):
            if label in first:
                kinds = f"{type(first[label]).__name__} and {type(vertex).__name__}"
                raise InputError(
                    f"two vertices ({kinds}) have the same text, {show(label)}; "
                    "a certificate cannot tell them apart, so relabel one"
                )
            first[label] = vertex
    return labels


def settle_repeats(labels: list[str], ends: list[int], merge: bool, count_all: bool) -> list[int]:
    """Return the ends with repeated edges merged or kept, or refuse to guess."""
    arcs = list(zip(ends[0::2], ends[1::2]))
    edges = dict.fromkeys([(u, v) if u < v else (v, u) for u, v in arcs])
    if len(edges) == len(arcs):
        return ends
    if merge or len(set(arcs)) == len(arcs) == 2 * len(edges):
        return list(chain.from_iterable(edges))
    if not count_all:
        for u, v in arcs:
            if edges.pop((min(u, v), max(u, v)), "seen"):
                raise InputError(
                    f"the edge {show(labels[u])}-{show(labels[v])} is given twice; pass "
                    'repeated="merge" to count it once, or repeated="keep" for parallel edges'
                )
    return ends
