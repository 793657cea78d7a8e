"""The graph that a certificate is checked against."""

from collections.abc import Sequence
from typing import NamedTuple


class TextGraph(NamedTuple):
    """At least one vertex, and no loop.

    Vertex v is `labels[v]`, and no two labels are equal. The edges are ends[0]-ends[1],
    ends[2]-ends[3], and so on: one flat list, since an object an edge is dear in large graphs.
    """

    labels: Sequence[str]
    ends: Sequence[int]
