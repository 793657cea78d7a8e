"""Graphs that callers hold as Python objects: networkx graphs, pairs and arrays of pairs."""

from collections.abc import Hashable, Iterable, Mapping
from itertools import chain
from typing import Any, Literal

from lamanverify.build import COMPILED
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_LABEL
from lamanverify.strict.text_graph import TextGraph

Repeated = Literal["merge", "keep"]


def from_objects(
    graph: Any, vertices: Iterable[Hashable], repeated: Repeated | None, *, count_all: bool = False
) -> tuple[list[Hashable], TextGraph]:
    """Return the caller's vertices in order, and the graph on their texts.

    With no `repeated`, a multigraph keeps its parallel edges, and a list with every edge once in
    each direction is one undirected graph. Other repeats are refused, unless `count_all`.
    """
    if repeated not in (None, "merge", "keep"):
        raise InputError('repeated must be "merge", "keep" or None')
    if isinstance(graph, str | bytes | Mapping) or not isinstance(graph, Iterable):
        raise InputError(
            f"cannot read a graph from {type(graph).__name__}; pass a networkx graph or pairs"
        )
    if isinstance(vertices, str | bytes) or not isinstance(vertices, Iterable):
        raise InputError("vertices must be a collection of vertices, such as range(n)")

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
    else:
        named = flatten(graph)

    try:
        objects = list(dict.fromkeys(chain(vertices, named)))
    except TypeError as error:
        raise InputError(f"a vertex must be hashable ({error}); use a tuple or a name") from None
    if not objects:
        raise InputError("the graph has no vertex; pass edges, or vertices= for isolated ones")
    labels = texts(objects)
    ends = list(map(dict(zip(objects, range(len(objects)))).__getitem__, named))
    for u, v in zip(ends[0::2], ends[1::2]):
        if u == v:
            raise InputError(f"the edge at {show(labels[u])} is a loop; remove it")
    if may_repeat and repeated != "keep":
        ends = settle_repeats(labels, ends, repeated == "merge", count_all)
    return objects, TextGraph(labels, ends)


def from_simple(networkx: Any) -> tuple[list[Hashable], TextGraph] | None:
    """Return what `from_objects` does, more quickly, if the graph is undirected and simple."""
    from lamanverify.lenient.fast.scan_networkx import scan_networkx

    if networkx.is_directed() or networkx.is_multigraph():
        return None
    objects = list(networkx.nodes)
    ends = scan_networkx(networkx.adjacency(), objects)
    return (objects, TextGraph(texts(objects), ends)) if ends else None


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
