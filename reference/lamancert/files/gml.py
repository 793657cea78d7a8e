"""GML, the Graph Modelling Language, read by networkx."""

import re
from itertools import accumulate

from lamancert.files.declared import assemble, unreadable
from lamanverify import InputError
from lamanverify.checking import TextGraph
from lamanverify.reading import Note, check_size, limits

STRING_OR_COMMENT = r'"[^"]*"|#.*'


def read(text: str, name: str, repeated: str | None, note: Note) -> TextGraph:
    """Return the graph. Its labels are the nodes' if each has its own, and else their ids."""
    bare = re.sub(STRING_OR_COMMENT, lambda found: " " * len(found[0]), text)
    steps = (1 if found[0] == "[" else -1 for found in re.finditer(r"[][]", bare))
    if max(accumulate(steps), default=0) > limits.MAX_NESTING:
        raise InputError(f"{name}: the GML is nested past the limit of {limits.MAX_NESTING} levels")
    check_size(name, *(len(re.findall(rf"\b{key}\s*\[", bare)) for key in ("node", "edge")))
    multigraph = re.search(r"\bmultigraph\s+1\b", bare) is not None
    # As a multigraph, networkx hands over repeated edges for --repeated to settle.
    if not multigraph and (start := re.search(r"\bgraph\s*\[", bare)):
        text = f"{text[: start.end()]} multigraph 1 {text[start.end() :]}"
    import networkx

    try:
        # A list of lines, since networkx would also end a line at a form feed inside a label.
        graph = networkx.parse_gml(text.split("\n"), label="id")
    except MemoryError:
        raise
    except Exception as error:  # networkx raises many types on bad input
        raise unreadable(name, "GML", error) from None
    named = [fields["label"] for fields in graph.nodes.values() if "label" in fields]
    labels = list(map(str, named))
    if len(set(labels)) < len(graph):
        labels = list(map(str, graph))
        if named:
            note(f"{name}: not every node has a label of its own, so the ids name the vertices")
    index = dict(zip(graph, range(len(graph))))
    ends = [index[end] for edge in graph.edges() for end in edge]
    directed = graph.is_directed()
    return assemble(
        name, labels, ends, directed=directed, multigraph=multigraph, repeated=repeated, note=note
    )


def write(graph: TextGraph, multigraph: bool) -> str:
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
