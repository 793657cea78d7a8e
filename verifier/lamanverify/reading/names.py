"""The check that the names of edges were not taken for vertices, as in `AB = 6` or `1,1-2`."""

from collections.abc import Container, Sequence

from lamanverify.strict.display import show
from lamanverify.strict.text_graph import TextGraph

FEWEST = 3  # smaller stars are common, and too small to tell anything


def side_of_names(ends: Sequence[int]) -> int | None:
    """Return the side, 0 or 1, on which every edge has an end that occurs nowhere else."""
    for side in (0, 1):
        own = set(ends[side::2])
        if 2 * len(own) == len(ends) and own.isdisjoint(ends[1 - side :: 2]):
            return side
    return None


def doubt_stars(graph: TextGraph) -> str | None:
    """Return the doubt about a forest of stars, whose rigidity hardly anyone asks for."""
    labels, ends = graph
    if not FEWEST <= len(ends) // 2 < len(labels) or (side := side_of_names(ends)) is None:
        return None
    return (
        f"every edge has an end, such as {show(labels[ends[side]])}, that occurs nowhere else; "
        "if these are the names of edges or other data, give the two ends of each edge instead"
    )


def doubt_keys(graph: TextGraph, keys: Container[int]) -> str | None:
    """Return the doubt about lists of neighbours that never name one of their `keys`.

    The key is the first end of each edge. Stars are left to `doubt_stars`.
    """
    labels, ends = graph
    if any(v in keys for v in ends[1::2]) or side_of_names(ends) is not None:
        return None
    return (
        f"no neighbour has a list of its own, but {show(labels[ends[0]])} and the like are read as "
        "vertices; if they are the names of edges, give only the two ends of each edge"
    )
