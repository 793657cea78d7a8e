"""Adjacency lists: on each line a vertex, perhaps a colon, and its neighbours."""

import re

from lamanverify.lenient.checks import settle_edges
from lamanverify.lenient.edgelist.cells import Splitter
from lamanverify.lenient.edgelist.separator import SPACE, Separator
from lamanverify.lenient.listing import Listing
from lamanverify.lenient.records import Note, ReadOptions
from lamanverify.lenient.text import lines
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph


class AnySeparator(Splitter):
    """Splits at spaces, commas and semicolons alike, and at a colon that ends a word."""

    def split(self, line: str) -> list[str]:
        """Split a line that has no quote and no comment."""
        return re.sub(r"[,;]|:(?!\S)", " ", line).split()


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph, or None if there is no vertex."""
    listing = Listing(name)
    seen: dict[str, int] = {}
    splitter = AnySeparator(name, Separator(SPACE))
    for line, (vertex, *neighbours) in splitter.rows(lines(text)):
        if seen.setdefault(vertex, line) != line:
            raise InputError(
                f"{name}, line {line}: {show(vertex)} also starts line {seen[vertex]}, so this is "
                "no adjacency list; join the two lines, or use --format edgelist"
            )
        listing.add_vertex(line, vertex)
        for neighbour in neighbours:
            listing.add_edge(line, vertex, neighbour)
    if not listing.index:
        return None
    listing.check_labels()
    for label in listing.index:
        if (
            not label.isalnum()
            and re.search(r"[\[\](){}:]", label)
            and label not in splitter.quoted
        ):
            raise InputError(
                f"{listing.place_of(label)}: {show(label)} holds a bracket or a colon; "
                'write the list as `0: 1 2`, and put such a label in "quotes"'
            )
    listing.note_lookalikes(note)
    return settle_edges(listing.graph(), options.repeated, name, listing.line_of, note)
