"""The graphs of a file as networkx graphs, with the notes as warnings."""

import os
import warnings
from collections.abc import Iterator
from contextlib import suppress

import networkx

from lamanverify import InputError
from lamanverify.checking import TextGraph
from lamanverify.console import printable
from lamanverify.reading import (
    FORMATS,
    Account,
    ReadOptions,
    parse_columns,
    parse_lines,
    read_graphs,
)


def networkx_graphs(
    path: str | os.PathLike[str], options: ReadOptions, columns: object, lines: object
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
        options = options._replace(columns=columns_of(columns))
    if lines is not None:
        options = options._replace(lines=lines_of(lines))
    return with_warnings(os.fspath(path), options)


def columns_of(columns: object) -> tuple[str, ...]:
    """Take a sequence, or the text that `--columns` takes."""
    match columns:
        case str() if "," in columns:
            return parse_columns(columns)
        case [_, _, *_] if all(isinstance(column, str | int) for column in columns):
            return tuple(map(str, columns))
    raise InputError('columns must be two names or positions, such as ("from", "to"), or more')


def lines_of(lines: object) -> tuple[int, int | None]:
    """Take a pair, or the text that `--lines` takes."""
    match lines:
        case (int() | None as first, int() | None as last):
            lines = f"{first}:{last}".replace("None", "")
    with suppress(InputError):
        if isinstance(lines, str):
            return parse_lines(lines)
    raise InputError("lines must be the first and the last from 1, such as (5, 20) or (5, None)")


def with_warnings(path: str, options: ReadOptions) -> Iterator["networkx.Graph[str]"]:
    """Yield the graphs. Notes wait until here, where a warning can name the caller's line."""
    notes: list[str] = []
    attributes: dict[str, str] = {}

    def warn() -> None:
        while notes:
            text = notes.pop(0)
            if isinstance(text, Account):
                attributes["reading"] = printable(text)
            else:
                warnings.warn(printable(text), stacklevel=3)

    for graph in read_graphs(path, options, notes.append):
        warn()
        result = to_networkx(graph)
        result.graph.update(attributes)
        yield result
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
