"""An adjacency dict, as Python prints it and JSON saves it: `{0: [1, 2], 1: [2]}`."""

from lamanverify.reading.checks import unanswered
from lamanverify.reading.formats.brackets import COLON, Group, is_mapping, label
from lamanverify.reading.listing import Listing
from lamanverify.reading.names import doubt_keys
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
    place = f"{name}, line {mapping.line}"
    if not any(v in listing.index for _, _, v in arcs):
        refuse_other_dicts(mapping.items[2::3], list(listing.index), place)
    for k in unanswered([listing.index[end] for _, u, v in arcs for end in (u, v)]):
        listing.add_edge(*arcs[k])
    if doubt := doubt_keys(listing.graph(), range(len(keys))):
        note(f"{place}: {doubt}")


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


def refuse_other_dicts(values: list[Group | str], keys: list[str], place: str) -> None:
    """Refuse the columns of a table, and records, in a dict in which no neighbour is a key."""
    said = f"{place}: the keys {show_list(keys)}"
    if start_and_end(keys):
        raise InputError(f"{said} name the columns of a table; save it as CSV")
    dicts = filter(is_mapping, values)
    # networkx gives each neighbour a dict, which is empty or holds a weight.
    for data in (data for value in dicts for data in value.items[2::3]):
        if not is_mapping(data) or data.items[::3] not in ([], ["weight"]):
            raise InputError(f"{said} hold objects, and no lists of neighbours; {EXAMPLE}")
