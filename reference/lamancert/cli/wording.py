"""Vertices, edges and lists of them, as the reports print them."""

import json
from collections.abc import Hashable, Sequence

from lamancert.answers.user_graph import Pair, UserGraph
from lamanverify.console import LONGEST_LIST, counted, cut_short, show


def name(vertex: Hashable) -> str:
    """Return a vertex as it is printed."""
    return show(str(vertex))


def pair(edge: Sequence[Hashable]) -> str:
    """Return an edge as it is printed."""
    return "-".join(map(name, edge))


def size_of(graph: UserGraph) -> str:
    """Return `6 vertices, 9 edges`."""
    return f"{counted(len(graph.objects), 'vertex')}, {counted(len(graph.text.ends) // 2, 'edge')}"


def vertices_row(title: str, vertices: Sequence[Hashable]) -> list[str]:
    """Return a line with the first few vertices, or no line if there are none."""
    return row(title, [name(vertex) for vertex in vertices[:LONGEST_LIST]], len(vertices))


def edges_row(title: str, edges: Sequence[Pair]) -> list[str]:
    """Return a line with the first few edges, or no line if there are none."""
    return row(title, [pair(edge) for edge in edges[:LONGEST_LIST]], len(edges))


def sets_row(title: str, sets: Sequence[Sequence[Hashable]]) -> list[str]:
    """Return a line with the first few sets of vertices, or no line if there are none."""
    shown = [
        "{" + cut_short([name(v) for v in members[:LONGEST_LIST]], len(members)) + "}"
        for members in sets[:LONGEST_LIST]
    ]
    return row(title, shown, len(sets))


def row(title: str, shown: list[str], total: int) -> list[str]:
    """Return a line with the `shown` first items of a list, unless the list is empty."""
    return [f"  {title} ({total}): {cut_short(shown, total)}"] if total else []


def as_json(graph: UserGraph, fields: dict[str, object]) -> str:
    """Return the object that `--json` prints: the counts, and the fields but the certificate."""
    counts = {"vertices": len(graph.objects), "edges": len(graph.text.ends) // 2}
    return json.dumps(counts | {key: fields[key] for key in fields if key != "certificate"})
