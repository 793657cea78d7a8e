"""From a graph to the text of a file that reads back as the same graph."""

from lamanverify import InputError
from lamanverify.checking import TextGraph
from lamanverify.console import show
from lamanverify.reading import EXTENSIONS, Note, extension, numbered

NUMBERED = ("graph6", "sparse6", "dimacs", "integer", "matrix", "mtx")
SEPARATORS = {"edgelist": " ", "csv": ",", "tsv": "\t"}
BY_EXTENSION = {
    **EXTENSIONS,
    ".txt": "edgelist",
    ".edges": "edgelist",
    ".edgelist": "edgelist",
    ".csv": "csv",
    ".tsv": "tsv",
    ".json": "json",
}


def format_for(path: str) -> str | None:
    """Return what `format_graph` should write to a file of this name, if its extension tells."""
    return BY_EXTENSION.get(extension(path))


def format_graph(graph: TextGraph, format: str, note: Note | None = None) -> str:
    """Return the text of a graph, in one of `FORMATS` or as "csv" or "tsv".

    A format that only numbers its vertices loses other labels. That is said through `note`, and
    refused if there is none.
    """
    n, ends = len(graph.labels), graph.ends
    distinct = len({u * n + v if u < v else v * n + u for u, v in zip(ends[0::2], ends[1::2])})
    multigraph = 2 * distinct < len(ends)
    if multigraph and format in ("graph6", "integer", "matrix", "mtx"):
        raise InputError(
            f"the format {format} cannot hold parallel edges; write sparse6 or an edge list, "
            "or use --repeated merge"
        )
    if multigraph and note and format not in ("graphml", "gml", "json"):
        note("the graph has parallel edges, so read what is written with --repeated keep")

    # Each writer is imported only when it is needed, since a command should start quickly.
    if format in NUMBERED:
        from lamancert.files.numbered import WRITERS

        number = numbering(graph, format, note)
        pairs = ((number[u], number[v]) for u, v in zip(ends[0::2], ends[1::2]))
        return WRITERS[format](n, [(u, v) if u < v else (v, u) for u, v in pairs])
    if format in SEPARATORS or format == "adjlist":
        from lamancert.files import labelled_lists

        if format == "adjlist":
            return labelled_lists.adjacency_list(graph)
        return labelled_lists.edge_list(graph, multigraph, SEPARATORS[format])
    from lamancert.files import declared

    if format not in declared.WRITERS:
        raise InputError(f"there is no format {show(format)}")
    return declared.WRITERS[format](graph, multigraph)


def numbering(graph: TextGraph, format: str, note: Note | None) -> list[int]:
    """Return each vertex's number from 0: by label if those are 0..n-1 or 1..n, or in order."""
    labels, n = graph.labels, len(graph.labels)
    first = int(format in ("dimacs", "mtx"))
    for base in (first, 1 - first):
        if set(labels) == set(numbered(n, base)):
            if note and base != first:
                note(
                    f"{format} numbers the vertices from {first}, so vertex {base} becomes {first}"
                )
            return [int(label) - base for label in labels]
    if note is None:
        raise InputError(f"the format {format} cannot hold labels; write an edge list")
    note(
        f"the format {format} cannot hold labels, so the vertices are numbered from {first} in "
        f"order of appearance: {show(labels[0])} becomes {first}"
    )
    return list(range(n))
