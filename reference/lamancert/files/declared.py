"""Writers of the formats that declare their vertices: GraphML, GML and node-link JSON."""

import json
import re

from lamanverify import InputError
from lamanverify.checking import TextGraph
from lamanverify.console import show

NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
NOT_XML = "[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]"


def graphml(graph: TextGraph, multigraph: bool) -> str:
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


def gml(graph: TextGraph, multigraph: bool) -> str:
    """Return the GML text, which is ASCII."""
    labels, ends = graph
    texts = (re.sub(r'[^ -~]|[&"]', lambda found: f"&#{ord(found[0])};", label) for label in labels)
    return "".join(
        [
            "graph [\n",
            "  multigraph 1\n" * multigraph,
            *(f'  node [ id {v} label "{text}" ]\n' for v, text in enumerate(texts)),
            *(f"  edge [ source {u} target {v} ]\n" for u, v in zip(ends[0::2], ends[1::2])),
            "]\n",
        ]
    )


def node_link(graph: TextGraph, multigraph: bool) -> str:
    """Return the JSON text, with a label such as `7` as a number."""
    labels, ends = graph
    ids = [int(x) if is_small_number(x) else x for x in labels]
    document = {
        "directed": False,
        "multigraph": multigraph,
        "graph": {},
        "nodes": [{"id": id} for id in ids],
        "edges": [{"source": ids[u], "target": ids[v]} for u, v in zip(ends[0::2], ends[1::2])],
    }
    return json.dumps(document) + "\n"


def is_small_number(label: str) -> bool:
    """Would JavaScript, too, give this label back as it is?"""
    return label.isdecimal() and len(label) < 16 and str(int(label)) == label


WRITERS = {"graphml": graphml, "gml": gml, "json": node_link}
