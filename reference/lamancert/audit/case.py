"""One graph as the audited program meets it."""

from collections.abc import Iterable
from typing import NamedTuple

from lamancert.algorithms.graph import Edge, Graph
from lamancert.answers.certifying import prove
from lamancert.answers.user_graph import UserGraph
from lamancert.files import format_graph
from lamancert.files.labelled_lists import reads_back
from lamanverify.checking import TextGraph

EXTENSIONS = {
    "edgelist": ".txt",
    "graph6": ".g6",
    "sparse6": ".s6",
    "dimacs": ".col",
    "matrix": ".txt",
}
"""The formats that a program can be given."""


class Case(NamedTuple):
    """A simple graph on 0..n-1. The order of the edges and of their ends is part of the case."""

    n: int
    edges: tuple[Edge, ...]

    @classmethod
    def of(cls, n: int, edges: Iterable[Edge]) -> "Case":
        """Return the case with these edges."""
        return cls(n, tuple(edges))

    def bare(self) -> Graph:
        """Return the graph as the algorithms take it."""
        return Graph.of(self.n, self.edges)

    def labelled(self, format: str = "edgelist") -> UserGraph:
        """Return the graph with the labels that a file in this format gives it."""
        first = int(format == "dimacs")
        labels = range(first, first + self.n)
        return UserGraph(labels, TextGraph(list(map(str, labels)), self.bare().ends))

    def isolated(self) -> list[int]:
        """Return the vertices that are in no edge."""
        return sorted(set(range(self.n)).difference(self.bare().ends))

    def is_laman(self) -> bool:
        """Is it Laman, by a verified certificate?"""
        return prove(self.labelled()).is_laman

    def is_plain(self) -> bool:
        """Is the edge list safe from being read as one that starts with a header `n m`?"""
        return len(self.edges) > self.n or reads_back(self.text("edgelist"), self.labelled().text)

    def text(self, format: str) -> str:
        """Return the bare file, with none of the headers or comments that our own writers add."""
        if format != "edgelist":
            text = format_graph(self.labelled(format).text, format)
            return text.removeprefix("# format: matrix\n")
        return "".join([f"{u} {v}\n" for u, v in self.edges] + [f"{v}\n" for v in self.isolated()])
