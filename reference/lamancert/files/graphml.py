"""GraphML, read by networkx after a first pass that guards it."""

import re
import warnings
from collections import Counter
from xml.parsers import expat

from lamancert.files.declared import assemble, unreadable
from lamanverify import InputError
from lamanverify.checking import TextGraph
from lamanverify.console import counted, show
from lamanverify.reading import Note, check_size, limits

NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
NEEDS = {"node": ["id"], "edge": ["source", "target"]}
NOT_XML = "[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]"


def read(text: str, name: str, repeated: str | None, note: Note) -> TextGraph:
    """Return the graph, with the nodes' ids as labels."""
    text = text.lstrip()
    tags = survey(text, name)
    import networkx

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about ports and attributes, which mean nothing here
            graph = networkx.parse_graphml(text, force_multigraph=True)
    except MemoryError:
        raise
    except Exception as error:  # networkx raises many types on bad input
        raise unreadable(name, "GraphML", error) from None
    labels = list(graph)
    index = dict(zip(labels, range(len(labels))))
    ends = [index[end] for edge in graph.edges() for end in edge]
    # networkx merges equal ids, adds unknown ends and skips nested graphs, all without a word.
    if (len(labels), len(ends)) != (tags["node"], 2 * tags["edge"]):
        raise InputError(
            f"{name}: has {counted(tags['node'], 'node')} and {counted(tags['edge'], 'edge')}, "
            f"which read as {len(labels)} and {len(ends) // 2}; give each an id of its own, and "
            "declare every end"
        )
    directed = graph.is_directed()
    multigraph = str(graph.graph.get("multigraph")) == "True"
    return assemble(
        name, labels, ends, directed=directed, multigraph=multigraph, repeated=repeated, note=note
    )


def survey(text: str, name: str) -> Counter[str]:
    """Count the elements, and refuse entities, deep nesting and what is not one plain graph."""
    parser = expat.ParserCreate()
    tags: Counter[str] = Counter()
    ids: set[str] = set()
    path: list[str] = []

    def refuse(cause: str) -> InputError:
        return InputError(f"{name}, line {parser.CurrentLineNumber}: {cause}")

    def start(tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if not path and tag != "graphml":
            raise refuse(f"this XML is {show(tag)}, not GraphML; export GraphML or an edge list")
        path.append(tag)
        if len(path) > limits.MAX_NESTING:
            raise refuse(f"the XML is nested past the limit of {limits.MAX_NESTING} levels")
        if "data" in path:
            return
        tags[tag] += 1
        if tags["graph"] > 1:
            raise refuse("a second or a nested graph; ungroup the nodes, and save one graph a file")
        for needed in NEEDS.get(tag, []):
            if needed not in attributes:
                raise refuse(f"this {tag} has no {needed}; give it one")
        if tag == "node":
            if attributes["id"] in ids:
                raise refuse(f"two nodes have the id {show(attributes['id'])}; rename one")
            ids.add(attributes["id"])
        check_size(name, tags["node"], tags["edge"])

    def doctype(_name: str, _system: str | None, _public: str | None, inner: bool) -> None:
        if inner:
            raise refuse(
                "the DOCTYPE may define entities, which can expand without bound; remove it"
            )

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: path.pop()
    parser.StartDoctypeDeclHandler = doctype
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = f"not valid XML: {expat.ErrorString(error.code)}; mend it, or export it again"
        raise InputError(f"{name}, line {error.lineno}: {cause}") from None
    return tags


def write(graph: TextGraph, multigraph: bool) -> str:
    """Return the GraphML text."""
    labels, ends = graph
    for label in labels:
        if re.search(NOT_XML, label):
            raise InputError(f"XML cannot hold the label {show(label)}; write an edge list or JSON")
    ids = [re.sub(r'[^ -~]|[&<>"]', lambda found: f"&#{ord(found[0])};", label) for label in labels]
    # GraphML has no word for a multigraph, so the graph gets an attribute.
    key = '  <key id="m" for="graph" attr.name="multigraph" attr.type="boolean"/>\n'
    return "".join(
        [
            f'<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="{NAMESPACE}">\n',
            key * multigraph,
            '  <graph edgedefault="undirected">\n',
            '    <data key="m">true</data>\n' * multigraph,
            *(f'    <node id="{id}"/>\n' for id in ids),
            *(
                f'    <edge source="{ids[u]}" target="{ids[v]}"/>\n'
                for u, v in zip(ends[0::2], ends[1::2])
            ),
            "  </graph>\n</graphml>\n",
        ]
    )
