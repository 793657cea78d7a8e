"""A list of edges as Python, numpy, Sage, PyRigi, MATLAB and Mathematica print it."""

import re

from lamanverify.reading.account import account, listed
from lamanverify.reading.checks import settle_edges
from lamanverify.reading.formats.brackets import EXAMPLE, Group, String, is_mapping, label, parse
from lamanverify.reading.formats.mapping import list_mapping
from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note, ReadOptions, refuse_table_flags
from lamanverify.reading.tables import geometry
from lamanverify.reading.tables.columns import positions
from lamanverify.reading.tables.further import Further
from lamanverify.reading.text import LITERAL_START, content_start
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph, or None if there is no vertex."""
    refuse_table_flags(options._replace(columns=None), name, "a list in brackets")
    prefix = re.compile(LITERAL_START).match(text, content_start(text))
    assert prefix is not None
    top = inner = parse(text, prefix.end(), name)
    while len(inner.items) == 1 and isinstance(inner.items[0], Group) and inner.opener in "(":
        inner = inner.items[0]  # as in Graph({...})
    listing = Listing(name)
    further = Further(listing, options, (0, 1))
    if is_mapping(inner):
        refuse_table_flags(options, name, "an adjacency dict")
        list_mapping(inner, listing, note)
    else:
        check_codes(inner, name, options.format is not None, note)
        vertices, edges = take_apart(top, "Graph" in prefix[0], name)
        for vertex in vertices:
            listing.add_vertex(top.line, label(vertex, name))
        if options.columns:
            width = max((len(edge.items) for edge in edges if isinstance(edge, Group)), default=0)
            further.columns = positions(options.columns, width, name)
        list_edges(edges, top.line, further)
    if not listing.index:
        return None
    listing.check_labels()
    if not options.columns:
        geometry.check_numbers(listing, further, note)
        further.check(note)
    listing.note_lookalikes(note)
    graph = settle_edges(listing.graph(), options.repeated, name, listing.line_of, note)
    source = "an adjacency dict" if is_mapping(inner) else "a list in brackets"
    rest = [str(k + 1) for k in range(max(further.widths, default=0)) if k not in further.columns]
    note(account(graph, "faces in " * options.has_faces + source, [listed("column", rest)]))
    return graph


def check_codes(group: Group, name: str, told: bool, note: Note) -> None:
    """Refuse to take `{415, 1016, 997}`, a list of integer codes, for one weighted edge."""
    if told or not all(isinstance(item, str) and item.isdigit() for item in group.items):
        return
    place, flag = f"{name}, line {group.line}", "use --format integer if they are integer codes"
    if len(group.items) == 2 and group.opener == "{":
        note(f"{place}: the two numbers are read as one edge; {flag}")
    elif len(group.items) not in (0, 2) and group.opener in ("{", "["):
        raise InputError(f"{place}: a list of numbers is not a pair; {flag}, or {EXAMPLE}")


def list_edges(edges: list[Group | str], line: int, further: Further) -> None:
    """List each edge, and each quoted label that stands alone."""
    listing, name = further.listing, further.listing.name
    for edge in edges:
        if isinstance(edge, str):
            raise InputError(f"{name}, line {line}: {show(edge)} is in no pair; {EXAMPLE}")
        place, items = f"{name}, line {edge.line}", edge.items
        if len(items) == 1 and isinstance(items[0], String):
            listing.add_vertex(edge.line, str(items[0]))
            continue
        if further.options.columns:
            further.widths.add(len(items))
            items = [item for k in further.columns for item in items[k : k + 1]]
        if further.options.has_faces:
            listing.add_face(edge.line, [label(item, name) for item in items])
            continue
        extra = ["{}" if is_mapping(item) else item for item in items[2:]]
        weights = [item for item in extra if isinstance(item, str)]
        if len(items) not in (2, 3) or weights != extra or is_mapping(edge):
            raise InputError(f"{place}: an item is not a pair; {EXAMPLE}")
        u, v = label(items[0], name), label(items[1], name)
        listing.add_edge(edge.line, u, v)
        if weights not in ([], ["None"]):
            further.add(edge.line, [u, v, *weights])


def take_apart(
    top: Group, is_graph: bool, name: str
) -> tuple[list[Group | str], list[Group | str]]:
    """Return the listed vertices and the edges."""
    items = top.items
    if is_graph and len(items) == 1 and isinstance(items[0], Group):
        items = items[0].items  # the arguments of Graph(...)
    groups = [item for item in items if isinstance(item, Group)]
    lists = [
        not group.items or any(isinstance(x, Group) and not is_mapping(x) for x in group.items)
        for group in groups
    ]
    if len(groups) < len(items):
        return [], items
    if is_graph and len(groups) == 2 and lists[1]:
        return groups[0].items, groups[1].items
    if lists == [True]:
        match groups[0]:
            case Group(_, "(", [Group(_, _, inner)]) if all(isinstance(x, Group) for x in inner):
                return [], inner  # as in EdgeView([...])
        return [], groups[0].items
    # `(0, 0) (0, 1)` on each line is more likely one edge of a grid than two edges.
    if any(lists) or len({group.line for group in groups}) not in (0, 1, len(groups)):
        raise InputError(
            f"{name}, line {groups[1].line}: one list of edges should hold them all; {EXAMPLE}, "
            'or one edge a line with labels in "quotes"'
        )
    return [], items
