"""Graphs that callers hold as Python objects: networkx graphs, dicts, pairs and arrays."""

import os
import sys
import warnings
from collections.abc import Hashable, Iterable, Mapping, Set
from itertools import chain, count, islice
from types import FrameType
from typing import Any, Literal, Protocol

from lamanverify.build import COMPILED
from lamanverify.reading.checks import is_surely_simple, unanswered
from lamanverify.reading.names import doubt_keys, doubt_stars
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_LABEL
from lamanverify.strict.text_graph import TextGraph


class Framework(Protocol):
    """A graph with a placement, as PyRigi has it."""

    @property
    def graph(self) -> Iterable[Any]:
        """The networkx graph."""


class Sparse(Protocol):
    """A sparse matrix or array of scipy."""

    def tocoo(self) -> Any:
        """Return the entries with their rows and columns."""


GraphLike = Iterable[Any] | Framework | Sparse
Repeated = Literal["merge", "keep"]
OURS = ("lamanverify.", "lamancert.")
LOOP = "remove it, or if the pairs are points, pass the edges between their numbers"
TEXT = (
    "read a file with lamancert.read(path), and a graph6 string with "
    "networkx.from_graph6_bytes(text.encode()), or pass a networkx graph or pairs"
)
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
    graph = in_the_plane(graph)
    if isinstance(vertices, str | bytes) or not isinstance(vertices, Iterable):
        raise InputError("vertices must be a collection of vertices, such as range(n)")
    further = list(vertices)
    is_networkx = hasattr(graph, "is_multigraph")
    if COMPILED and is_networkx and not further and (quick := from_simple(graph)):
        return quick
    # The edge view of networkx is a mapping too, but also a set of pairs.
    is_dict = isinstance(graph, Mapping) and not (isinstance(graph, Set) or hasattr(graph, "tocoo"))
    listed, named = (list(graph), arcs_of(graph)) if is_dict else take_apart(graph)
    objects, ends = number(listed + further, named)
    if not objects:
        raise InputError("the graph has no vertex; pass edges, or vertices= for isolated ones")
    labels = texts(objects)
    if is_dict:
        ends = [ends[2 * k + end] for k in unanswered(ends) for end in (0, 1)]
    if not is_surely_simple(TextGraph(labels, ends)):
        for u, v in zip(ends[0::2], ends[1::2]):
            if u == v:
                raise InputError(f"the edge at {show(labels[u])} is a loop; {LOOP}")
        is_multigraph = is_networkx and graph.is_multigraph()
        if repeated != "keep" and (not is_networkx or is_multigraph or graph.is_directed()):
            ends = settle_repeats(labels, ends, repeated == "merge", count_all or is_multigraph)
    text = TextGraph(labels, ends)
    if is_dict:
        warn(doubt_keys(text, range(len(listed))) or doubt_stars(text))
    elif not (listed or further or all(hasattr(vertex, "__index__") for vertex in objects)):
        warn(doubt_stars(text))
    return objects, text


def in_the_plane(graph: Any) -> Any:
    """Return the graph of a PyRigi framework, and anything else as it is."""
    # A networkx graph's `graph` is a dict.
    inner = graph.graph if hasattr(getattr(graph, "graph", None), "is_multigraph") else graph
    if hasattr(inner, "is_multigraph") and (dim := getattr(graph, "dim", 2)) != 2:
        warn(f"the framework has dimension {dim}, but the answer is for its graph in the plane")
    return inner


def take_apart(graph: Any) -> tuple[list[Hashable], list[Hashable]]:
    """Return the vertices that an object lists, and the ends of its edges in one list."""
    if hasattr(graph, "is_multigraph"):
        return list(graph.nodes), list(chain.from_iterable(graph.edges()))
    if isinstance(graph, str | bytes | os.PathLike):
        raise InputError(f"cannot read a graph from {type(graph).__name__}; {TEXT}")
    if hasattr(graph, "shape") and len(graph.shape) == 2:
        from lamanverify.reading import arrays

        if hasattr(graph, "tocoo"):
            return arrays.from_sparse(graph)
        if hasattr(graph, "iloc"):
            return arrays.from_frame(graph, warn)
        if hasattr(graph, "ravel") and graph.shape[1] == 2:
            return [], arrays.as_vertices(arrays.cells_of(graph))
        if hasattr(graph, "tolist"):
            return [], arrays.as_vertices(flatten(arrays.rows_of(graph)))
    if not isinstance(graph, Iterable):
        raise InputError(
            f"cannot read a graph from {type(graph).__name__}; "
            "pass a networkx graph or pairs, or an adjacency dict"
        )
    return [], flatten(graph)


def warn(doubt: str | None) -> None:
    """Give any doubt as a warning at the caller's own line, however deep the call."""
    if doubt is not None:
        frame: FrameType | None = sys._getframe()
        level = 1
        while frame and frame.f_globals.get("__name__", "").startswith(OURS):
            frame, level = frame.f_back, level + 1
        warnings.warn(doubt, stacklevel=level)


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
