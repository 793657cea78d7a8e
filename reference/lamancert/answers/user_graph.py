"""A graph together with the caller's names for its vertices."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from lamancert.algorithms.graph import Edge, Graph
from lamanverify.checking import Repeated, TextGraph, from_objects

Pair = tuple[Hashable, Hashable]

LARGEST_EXACT = 2**53
"""Past this, readers of JSON in other languages round an integer."""


class UserGraph(NamedTuple):
    """Vertex v is the caller's `objects[v]`, and the verifier's `text.labels[v]`."""

    objects: Sequence[Hashable]
    text: TextGraph

    @classmethod
    def from_file(cls, text: TextGraph) -> "UserGraph":
        """A file's vertices are their labels."""
        return cls(text.labels, text)

    @classmethod
    def from_caller(
        cls, graph: Any, vertices: Iterable[Hashable], repeated: Repeated | None
    ) -> "UserGraph":
        """Read a networkx graph or pairs."""
        return cls(*from_objects(graph, vertices, repeated))

    def bare(self) -> Graph:
        """Return the graph without its labels, for the kernel to check a certificate against."""
        return Graph(len(self.objects), self.text.ends)

    def for_builder(self) -> Graph:
        """Return a copy of that, so that no fault of a builder can change what is checked."""
        return Graph(len(self.objects), self.text.ends[:])

    def named(self, edges: Iterable[Edge]) -> list[Pair]:
        """Return the edges in the caller's own vertices."""
        objects = self.objects
        return [(objects[u], objects[v]) for u, v in edges]

    def json_labels(self, vertices: Sequence[int]) -> list[int | str]:
        """Return labels for a certificate: integers stay integers, and all else becomes text."""
        objects, labels = self.objects, self.text.labels
        if objects is labels:
            return [labels[v] for v in vertices]
        return [
            x if type(x := objects[v]) is int and abs(x) < LARGEST_EXACT else labels[v]
            for v in vertices
        ]
