"""Node-link JSON, as networkx and D3 write it.

It is not handed to networkx, which would merge repeated nodes and edges and invent missing ones.
"""

from typing import Any

from lamanverify.reading import json_file
from lamanverify.reading.detection import certificate_as_graph
from lamanverify.reading.formats import literal
from lamanverify.reading.formats.declared import assemble
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

KEYS = {"nodes", "vertices", "edges", "links"}
EXAMPLE = '{"nodes": [{"id": 0}, {"id": 1}], "edges": [{"source": 0, "target": 1}]}'


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph:
    """Return the graph. An object with no list of nodes or edges is an adjacency dict."""
    # networkx writes a weight that is not a number as NaN.
    document = json_file.parse(text, name, constants=True)
    if not isinstance(document, dict):
        raise InputError(f"{name}: not node-link JSON, which is an object like {EXAMPLE}")
    if document.get("format") == "laman-certificate":
        raise certificate_as_graph(name)
    if (
        document
        and KEYS.isdisjoint(document)
        and all(isinstance(v, list | dict) for v in document.values())
    ):
        adjacency = literal.read(text, name, ReadOptions(repeated=options.repeated), note)
        assert adjacency is not None
        return adjacency
    nodes = one_list(document, ("nodes", "vertices"), name)
    edges = one_list(document, ("edges", "links"), name)

    # With no ids, D3 and networkx know a node by its position.
    by_position = all(isinstance(node, dict) and "id" not in node for node in nodes)
    ids = range(len(nodes)) if by_position else (field(node, "id") for node in nodes)
    labels = [label(id, f"{name}: node {k} (from 0)") for k, id in enumerate(ids)]
    index = dict(zip(labels, range(len(labels))))
    ends = []
    for k, edge in enumerate(edges):
        place = f"{name}: edge {k} (from 0)"
        pair = [edge.get("source"), edge.get("target")] if isinstance(edge, dict) else edge
        if not isinstance(pair, list) or len(pair) != 2 or None in pair:
            raise InputError(f'{place} needs a "source" and a "target", as in {EXAMPLE}')
        for end in (label(end, place) for end in pair):
            if end not in index:
                raise InputError(
                    f"{place} ends at {show(end)}, which is no node's id; add the node"
                )
            ends.append(index[end])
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


def one_list(document: dict[str, Any], keys: tuple[str, str], name: str) -> list[Any]:
    """Return the list under whichever of two keys is there."""
    found = [document[key] for key in keys if key in document]
    if len(found) != 1 or not isinstance(found[0], list):
        needs = f'needs one list "{keys[0]}" or "{keys[1]}"'
        raise InputError(f"{name}: node-link JSON {needs}, as in {EXAMPLE}")
    return found[0]


def field(node: Any, key: str) -> Any:
    """Return a field of an object. Anything else stands for itself."""
    return node.get(key) if isinstance(node, dict) else node


def label(id: Any, place: str) -> str:
    """Return an id as text. A list is a tuple that went through JSON."""
    parts = id if isinstance(id, list) else [id]
    if not all(type(part) in (str, int, float) for part in parts):
        raise InputError(f"{place} needs an id that is a string or a number")
    return str(tuple(id) if isinstance(id, list) else id)
