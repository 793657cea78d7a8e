"""The graphs of a file as networkx graphs, with the notes as warnings."""

import os
import warnings
from collections.abc import Iterator

import networkx

from lamanverify import InputError
from lamanverify.checking import TextGraph
from lamanverify.console import printable
from lamanverify.reading import FORMATS, ReadOptions, read_graphs


def networkx_graphs(
    path: str | os.PathLike[str], options: ReadOptions, columns: object
) -> Iterator["networkx.Graph[str]"]:
    """Check the options now, as a command's parser would, and read the file later."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"cannot read from {type(path).__name__}; pass the path of a file")
    for option, choices in [
        ("format", FORMATS),
        ("header", (True, False)),
        ("repeated", ("merge", "keep")),
    ]:
        if getattr(options, option) not in (None, *choices):
            raise InputError(f"{option} must be None or one of {', '.join(map(repr, choices))}")
    if columns is not None:
        options = options._replace(columns=two_columns(columns))
    return with_warnings(os.fspath(path), options)


def two_columns(columns: object) -> tuple[str, str]:
    """Take a pair, or the text that `--columns` takes."""
    match [part.strip() for part in columns.split(",")] if isinstance(columns, str) else columns:
        case (str() | int() as first, str() | int() as second):
            return str(first), str(second)
    raise InputError('columns must be two names or positions, such as ("from", "to")')


def with_warnings(path: str, options: ReadOptions) -> Iterator["networkx.Graph[str]"]:
    """Yield the graphs. Notes wait until here, where a warning can name the caller's line."""
    notes: list[str] = []

    def warn() -> None:
        while notes:
            warnings.warn(printable(notes.pop(0)), stacklevel=3)

    for graph in read_graphs(path, options, notes.append):
        warn()
        yield to_networkx(graph)
    warn()


def to_networkx(graph: TextGraph) -> "networkx.Graph[str]":
    """Return a Graph, or a MultiGraph if that is needed to keep every edge."""
    labels = list(graph.labels)
    edges = [(labels[u], labels[v]) for u, v in zip(graph.ends[0::2], graph.ends[1::2])]
    parallel = len(set(map(frozenset, edges))) < len(edges)
    result: networkx.Graph[str] = networkx.MultiGraph() if parallel else networkx.Graph()
    result.add_nodes_from(labels)
    result.add_edges_from(edges)
    return result
