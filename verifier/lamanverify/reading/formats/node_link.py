"""Node-link JSON, as networkx and D3 write it.

It is not handed to networkx, which would merge repeated nodes and edges and invent missing ones.
"""

from collections.abc import Sequence
from typing import Any

from lamanverify.reading import json_file
from lamanverify.reading.detection import certificate_as_graph
from lamanverify.reading.formats import literal
from lamanverify.reading.formats.declared import assemble
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

NODES = ("nodes", "vertices", "joints")
EDGES = ("edges", "links", "members", "bars")
EXAMPLE = '{"nodes": [{"id": 0}, {"id": 1}], "edges": [{"source": 0, "target": 1}]}'


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph:
    """Return the graph. An object with no list of nodes or edges is an adjacency dict."""
    # networkx writes a weight that is not a number as NaN.
    document = json_file.parse(text, name, constants=True)
    if not isinstance(document, dict):
        raise InputError(f"{name}: not node-link JSON, which is an object like {EXAMPLE}")
    if document.get("format") == "laman-certificate":
        raise certificate_as_graph(name)
    if not has_lists(document):
        wrapped = [value for value in document.values() if is_node_link(value)]
        if len(wrapped) == 1:
            document = wrapped[0]
        elif document and all(isinstance(value, list | dict) for value in document.values()):
            adjacency = literal.read(text, name, ReadOptions(repeated=options.repeated), note)
            assert adjacency is not None
            return adjacency
    nodes, edges = one_list(document, NODES, name), one_list(document, EDGES, name)
    pairs = [pair_of(edge, f"{name}: edge {k} (from 0)") for k, edge in enumerate(edges)]
    ids = ids_of(nodes, pairs)
    labels = [label(id, f"{name}: node {k} (from 0)") for k, id in enumerate(ids)]
    ends = look_up(pairs, ids, labels, name)
    directed, multigraph = (document.get(key) is True for key in ("directed", "multigraph"))
    return assemble(
        name,
        labels,
        ends,
        directed=directed,
        multigraph=multigraph,
        repeated=options.repeated,
        note=note,
    )


def has_lists(document: dict[str, Any]) -> bool:
    """Has an object a key of node-link JSON? `joints` and `members` may also be vertices."""
    return not document.keys().isdisjoint(NODES[:2] + EDGES[:2]) or is_node_link(document)


def is_node_link(value: Any) -> bool:
    """Is this an object with nodes, and with edges that are more than a list of neighbours?"""
    if not isinstance(value, dict) or value.keys().isdisjoint(NODES):
        return False
    lists = (value[key] for key in EDGES if isinstance(value.get(key), list))
    return any(all(isinstance(edge, list | dict) for edge in edges) for edges in lists)


def one_list(document: dict[str, Any], keys: tuple[str, ...], name: str) -> list[Any]:
    """Return the list under whichever key is there. A truss's words count if no other does."""
    found = [document[key] for key in keys[:2] if key in document]
    found = found or [document[key] for key in keys[2:] if key in document]
    if len(found) != 1 or not isinstance(found[0], list):
        needs = f'needs one list "{keys[0]}" or "{keys[1]}"'
        raise InputError(f"{name}: node-link JSON {needs}, as in {EXAMPLE}")
    return found[0]


def pair_of(edge: Any, place: str) -> list[Any]:
    """Return the two ends of an edge."""
    pair = [edge.get("source"), edge.get("target")] if isinstance(edge, dict) else edge
    if not isinstance(pair, list) or len(pair) != 2 or None in pair:
        raise InputError(f'{place} needs a "source" and a "target", as in {EXAMPLE}')
    return pair


def ids_of(nodes: list[Any], pairs: list[list[Any]]) -> Sequence[Any]:
    """Return the ids. Objects with none, and points, are known by their positions from 0."""
    are_points = pairs and all(type(end) in (int, float) for pair in pairs for end in pair)
    if all(isinstance(node, dict) and "id" not in node for node in nodes) or (
        are_points and all(isinstance(node, list) for node in nodes)
    ):
        return range(len(nodes))
    return [node.get("id") if isinstance(node, dict) else node for node in nodes]


def look_up(pairs: list[list[Any]], ids: Sequence[Any], labels: list[str], name: str) -> list[int]:
    """Return the vertex of each end. `3` and `3.0` are one number."""
    index = dict(zip(labels, range(len(labels))))
    for v, id in enumerate(ids):
        plain = label(whole(id), name)
        if index.setdefault(plain, v) != v and plain != labels[v]:
            raise InputError(f"{name}: two nodes have the id {show(plain)}; rename one")
    ends = []
    for k, pair in enumerate(pairs):
        place = f"{name}: edge {k} (from 0)"
        for end in pair:
            text = label(end, place)
            found = index[text] if text in index else index.get(label(whole(end), place))
            if found is None:
                raise InputError(
                    f"{place} ends at {show(text)}, which is no node's id; add the node"
                )
            ends.append(found)
    return ends


def whole(id: Any) -> Any:
    """Return an id with each whole number in it as an integer."""
    parts = id if isinstance(id, list) else [id]
    parts = [int(x) if isinstance(x, float) and x.is_integer() else x for x in parts]
    return parts if isinstance(id, list) else parts[0]


def label(id: Any, place: str) -> str:
    """Return an id as text. A list is a tuple that went through JSON."""
    parts = id if isinstance(id, list) else [id]
    if not all(type(part) in (str, int, float) for part in parts):
        raise InputError(f"{place} needs an id that is a string or a number")
    return str(tuple(id) if isinstance(id, list) else id)
