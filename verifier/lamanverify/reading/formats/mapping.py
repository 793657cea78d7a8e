"""An adjacency dict, as Python prints it and JSON saves it: `{0: [1, 2], 1: [2]}`."""

from lamanverify.reading.checks import unanswered
from lamanverify.reading.formats.brackets import COLON, Group, is_mapping, label
from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note
from lamanverify.reading.tables.column_names import start_and_end
from lamanverify.strict.display import show, show_list
from lamanverify.strict.errors import InputError

EXAMPLE = "write each vertex with its neighbours, as in {0: [1, 2], 1: [2]}"


def list_mapping(mapping: Group, listing: Listing, note: Note) -> None:
    """List the vertices, and each edge once, whether it is given from one end or from both."""
    name = listing.name
    keys = keys_of(mapping, name)
    arcs: list[tuple[int, str, str]] = []
    for key, value in zip(keys, mapping.items[2::3]):
        vertex, line = label(key, name), value.line if isinstance(value, Group) else mapping.line
        if vertex in listing.index:
            raise InputError(f"{name}, line {line}: {show(vertex)} is a key twice; join the two")
        listing.add_vertex(line, vertex)
        neighbours = neighbours_in(value, name)
        # A tuple among plain vertices is a neighbour and its weight.
        if neighbours is None or (
            isinstance(key, str) and any(isinstance(v, Group) for v in neighbours)
        ):
            raise InputError(f"{name}, line {line}: {show(vertex)} has no plain list; {EXAMPLE}")
        arcs += [(line, vertex, label(v, name)) for v in neighbours]
    if arcs and not any(v in listing.index for _, _, v in arcs):
        check_keys(list(listing.index), f"{name}, line {mapping.line}", note)
    for k in unanswered([listing.index[end] for _, u, v in arcs for end in (u, v)]):
        listing.add_edge(*arcs[k])


def keys_of(mapping: Group, name: str) -> list[Group | str]:
    """Return the keys of a dict."""
    items = mapping.items
    if len(items) % 3 or not items.count(COLON) == items[1::3].count(COLON) == len(items) // 3:
        raise InputError(f"{name}, line {mapping.line}: a key lacks its one value; {EXAMPLE}")
    return items[0::3]


def neighbours_in(value: Group | str, name: str) -> list[Group | str] | None:
    """Return the items of a list, set or tuple, or the keys of a dict."""
    if isinstance(value, str) or value.opener == "-":
        return None
    inner = value.items[0] if value.opener == "(" and len(value.items) == 1 else ""
    if isinstance(inner, Group) and inner.opener != "(":
        value = inner  # as in frozenset({1, 2})
    return keys_of(value, name) if is_mapping(value) else value.items


def check_keys(keys: list[str], place: str, note: Note) -> None:
    """Doubt a dict in which no neighbour is a key: it may hold the columns of a table."""
    if start_and_end(keys):
        raise InputError(
            f"{place}: the keys {show_list(keys)} name the columns of a table; save it as CSV"
        )
    note(
        f"{place}: no neighbour is a key, but the dict is read as vertices and their neighbours; "
        "save an edge list if it holds anything else"
    )
