"""Adjacency lists: on each line a vertex, perhaps a colon, and its neighbours."""

import re

from lamanverify.reading.account import account, skipped_lines
from lamanverify.reading.checks import check_size, natural, settle_edges
from lamanverify.reading.formats.adjlist_cells import find_splitter, remarks_of
from lamanverify.reading.listing import Listing
from lamanverify.reading.names import doubt_keys
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.tables.cells import Row
from lamanverify.reading.tables.column_names import any_ends, core, keys_of, start_and_end
from lamanverify.reading.tables.count_line import filled_up
from lamanverify.reading.text import first_lines, is_number, lines
from lamanverify.strict.display import counted, show, show_list
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

ARROW = "--?>|=>|→"


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph, or None if there is no vertex."""
    # What networkx and `lamancert convert` write has no header.
    text, by_networkx = re.subn(r"\A#.*\n# GMT .*\n#.*\n", "\n\n\n", text)
    by_program = by_networkx or text.startswith("# format: adjlist\n")
    # With two arrows on a line, they are in labels.
    if not by_program and not re.search(f"(?m)^[^>→\n]*[>→].*(?:{ARROW})", text):
        text = re.sub(f'(?m)^([^"#\n]+?) ?(?:{ARROW})', r"\1: ", text)
    splitter = find_splitter(text, name, note)
    remarks = remarks_of(text, splitter)
    rows = list(splitter.rows(lines(text)))
    listing, top_line = Listing(name), [row.line for row in rows[:1]]
    if rows and (options.header or (options.header is None and not by_program)):
        line, top = rows[0]
        if len(top) < 3 and "".join(top).isdigit() and natural(top[0]):
            for label in take_size(rows, text, name, options.header, note):
                listing.add_vertex(line, label)
        else:
            take_names(rows, name, options.header, note)
    seen: dict[str, int] = {}
    for line, (vertex, *neighbours) in rows:
        if seen.setdefault(vertex, line) != line:
            raise InputError(
                f"{name}, line {line}: {show(vertex)} also starts line {seen[vertex]}, so this is "
                'no adjacency list; join the two lines, put names with spaces in "quotes", or '
                "read it as an edge list"
            )
        listing.add_vertex(line, vertex)
        for neighbour in neighbours:
            listing.add_edge(line, vertex, neighbour)
    remarks.report(len(text), listing.index, note)
    if not listing.index:
        return None
    listing.check_labels()
    check_names(listing, splitter.quoted)
    listing.note_lists(note)
    listing.note_lookalikes(note)
    if doubt := doubt_keys(listing.graph(), {listing.index[vertex] for vertex in seen}):
        note(f"{name}: {doubt}")
    graph = settle_edges(listing.graph(), options.repeated, name, listing.line_of, note)
    whole = splitter.skipped.union(top_line, range(1, 1 + 3 * by_networkx)).difference(
        seen.values()
    )
    skipped = skipped_lines(whole, splitter.commented - whole - splitter.uncommented)
    note(account(graph, "an adjacency list", skipped))
    return graph


def check_names(listing: Listing, quoted: set[str]) -> None:
    """Refuse a name with a bracket or a colon, which is more likely syntax."""
    for label in listing.index:
        odd = not label.isalnum() and label not in quoted
        if odd and re.search(r"[\[\](){}:]", label):
            raise InputError(
                f"{listing.place_of(label)}: {show(label)} holds a bracket or a colon; "
                'write the list as `0: 1 2`, and put such a label in "quotes"'
            )


def take_names(rows: list[Row], name: str, header: bool | None, note: Note) -> None:
    """Remove a first row of column names, or point out one that may be."""
    (line, cells), rest = rows[0], {cell for row in rows[1:] for cell in row.cells}
    said = f"{name}, line {line}: {show_list(cells)}"
    if header is None and rest and rest.isdisjoint(cells) and not any(map(is_number, cells)):
        if are_names(cells) or (any_ends(cells) and all(map(is_number, rest))):
            header = True
        elif max(map(len, cells)) > 3 or all(map(is_number, rest)):
            note(f"{said} is read as a part of the graph; use --header yes if it is a title")
    if header:
        del rows[0]


def take_size(rows: list[Row], text: str, name: str, header: bool | None, note: Note) -> list[str]:
    """Remove a first row `n` or `n m` that gives the size, and return the n vertices."""
    (line, cells), rest = rows[0], {cell for row in rows[1:] for cell in row.cells}
    said = f"{name}, line {line}: {' '.join(map(show, cells))}"
    n, *m = (natural(cell) or 0 for cell in cells)
    edges = len({frozenset((row.cells[0], v)) for row in rows[1:] for v in row.cells[1:]})
    make_labels = filled_up(sorted(rest), n) if m in ([], [edges]) else None
    if make_labels is None:
        if header:
            found = f"{counted(edges, 'edge')} on {counted(len(rest), 'vertex')}"
            raise InputError(f"{said} is not the size of {found}; mend it, or use --header no")
        return []
    if header is None:
        top = first_lines(text, 2)
        again = any(row.cells[0] == cells[0] for row in rows[1:])
        if (
            not rest
            or ":" in top[0]
            or (not m and cells[0] in rest and len(rest) == n and not again)
        ):
            return []
        foreign = len(rest) == n and cells[-1] not in rest and min(m, default=n) >= n
        if not (":" in top[-1] or again or foreign or m == [n]):
            note(f"{said} is read as a part of the graph; use --header yes if it is its size")
            return []
        note(f"{said} is read as the size of the graph; --header no makes it a part of it")
    check_size(f"{name}, line {line}", vertices=n)
    del rows[0]
    return make_labels()


def are_names(cells: list[str]) -> bool:
    """Is this `node,neighbours` or the like?"""
    keys = keys_of(cells)
    lists = all(re.match("neighb|adjacen|connect|nachbar", key) for key in keys[1:])
    return bool(start_and_end(cells)) or (len(keys) > 1 and lists and not core(keys[0]))
