"""The graph as the algorithms see it: vertices 0..n-1, with no labels."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

NONE = -1
"""No vertex: the parent of a root, or a place that no arc has taken."""

Edge = tuple[int, int]


class Graph(NamedTuple):
    """A loopless graph whose edges are ends[0]-ends[1], ends[2]-ends[3], and so on."""

    n: int
    ends: Sequence[int]

    @classmethod
    def of(cls, n: int, edges: Iterable[Edge]) -> "Graph":
        """Return the graph with these edges."""
        return cls(n, list(chain.from_iterable(edges)))

    @property
    def m(self) -> int:
        """The number of edges."""
        return len(self.ends) // 2

    def edges(self) -> Iterator[Edge]:
        """Yield each edge as often as it occurs."""
        ends = iter(self.ends)
        return zip(ends, ends)

    def neighbours(self) -> list[list[int]]:
        """Return each vertex's neighbours, one entry an edge."""
        neighbours: list[list[int]] = [[] for _ in range(self.n)]
        for u, v in self.edges():
            neighbours[u].append(v)
            neighbours[v].append(u)
        return neighbours

    def induced(self, vertices: Sequence[int]) -> "Graph":
        """Return the subgraph on `vertices`, each renamed to its place among them."""
        place = {v: i for i, v in enumerate(vertices)}
        edges = ((place[u], place[v]) for u, v in self.edges() if u in place and v in place)
        return Graph.of(len(vertices), edges)
