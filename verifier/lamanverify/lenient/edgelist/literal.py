"""A list of edges as Python, numpy, Sage, PyRigi and Mathematica print it."""

import re
from typing import NamedTuple

from lamanverify.lenient.checks import check_label, settle_edges
from lamanverify.lenient.edgelist.further import Further
from lamanverify.lenient.listing import Listing
from lamanverify.lenient.records import Note, ReadOptions
from lamanverify.lenient.text import LITERAL_START, content_start
from lamanverify.strict import limits
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

TOKEN = re.compile(
    r"""(?P<newline>\n)
      | (?P<skip>[^\S\n]+ | (?<!\S)(?:\#|%|//|```).* | [,;] | and\ edges(?=\ \[)
            | (?:UndirectedEdge|frozenset)(?=[\[(]))
      | (?P<string>"[^"\\\n]*(?:\\.[^"\\\n]*)*" | '[^'\\\n]*(?:\\.[^'\\\n]*)*')
      | (?P<link><->|->|\\\[UndirectedEdge\]|\uf3d4)
      | (?P<open>[\[({]) | (?P<close>[\])}]) | (?P<colon>:)
      | np\.u?int\d+\((?P<numpy>-?\d+)\)
      | (?P<word>(?:[^\s,;:"'\[\](){}<>\\\uf3d4-]|-(?!>))+)
      | (?P<other>.)""",
    re.VERBOSE,
)
ESCAPES = {"n": "\n", "r": "\r", "t": "\t", "b": "\b", "f": "\f"}
CLOSERS = {"[": "]", "(": ")", "{": "}"}
EXAMPLE = "write a list of pairs, such as [(0, 1), (1, 2)]"


class String(str):
    """A label that stood in quotes."""

    __slots__ = ()


class Group(NamedTuple):
    """What stands between two brackets, or on both sides of a link."""

    line: int
    opener: str
    items: list["Group | str"]


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph, or None if there is no vertex."""
    start = content_start(text)
    prefix = re.compile(LITERAL_START).match(text, start)
    assert prefix is not None
    top = parse(text, prefix.end(), name)
    vertices, edges = take_apart(top, "Graph" in prefix[0], name)
    listing, further = Listing(name), Further()
    for vertex in vertices:
        listing.add_vertex(top.line, label(vertex, name))
    for edge in edges:
        if isinstance(edge, str):
            raise InputError(f"{name}, line {top.line}: {show(edge)} is in no pair; {EXAMPLE}")
        cells = [label(item, name) for item in edge.items]
        if len(cells) == 1 and isinstance(edge.items[0], String):
            listing.add_vertex(edge.line, cells[0])
            continue
        nested = len(cells) == 3 and isinstance(edge.items[2], Group)
        if len(cells) not in (2, 3) or nested:
            raise InputError(f"{name}, line {edge.line}: an item is not a pair; {EXAMPLE}")
        listing.add_edge(edge.line, cells[0], cells[1])
        if cells[2:] not in ([], ["None"]):
            further.add(edge.line, cells)
    if not listing.index:
        return None
    listing.check_labels()
    further.check(listing, False, options.format is not None, note)
    listing.note_lookalikes(note)
    return settle_edges(listing.graph(), options.repeated, name, listing.line_of, note)


def parse(text: str, start: int, name: str) -> Group:
    """Return all that stands at the top level, as one group."""
    line = text.count("\n", 0, start) + 1
    stack = [Group(line, "", [])]
    mappings: set[int] = set()
    for token in TOKEN.finditer(text, start):
        kind = token.lastgroup
        if kind == "skip":
            continue
        if kind == "newline":
            line += 1
            continue
        item: Group | str | None = None
        items = stack[-1].items
        if kind in ("word", "numpy"):
            item = token[kind]
        elif kind == "string":
            item = String(unescape(token[0][1:-1]))
        elif kind == "open":
            if len(stack) > limits.MAX_NESTING:
                nested = f"nested past the limit of {limits.MAX_NESTING} levels"
                raise InputError(f"{name}, line {line}: the brackets are {nested}")
            stack.append(Group(line, token[0], []))
        elif kind == "close" and CLOSERS.get(stack[-1].opener) == token[0]:
            item = stack.pop()
            if len(stack) in mappings or (len(stack) > 2 and token[0] == "}" and not items):
                mappings.discard(len(stack))
                item = "{}"  # the attributes of an edge
        elif kind == "link" and items and stack[-1].opener != "-":
            stack.append(Group(line, "-", [items.pop()]))
        elif kind == "colon" and stack[-1].opener == "{" and len(stack) > 2:
            mappings.add(len(stack) - 1)
        else:
            raise InputError(f"{name}, line {line}: {show(token[0])} is out of place; {EXAMPLE}")
        if item is not None:
            stack[-1].items.append(item)
            if stack[-1].opener == "-":
                link = stack.pop()
                stack[-1].items.append(link)
    if len(stack) > 1:
        raise InputError(
            f"{name}, line {stack[-1].line}: a bracket is not closed; is it cut short?"
        )
    return stack[0]


def take_apart(
    top: Group, is_graph: bool, name: str
) -> tuple[list[Group | str], list[Group | str]]:
    """Return the listed vertices and the edges."""
    items = top.items
    if is_graph and len(items) == 1 and isinstance(items[0], Group):
        items = items[0].items  # the arguments of Graph(...)
    groups = [item for item in items if isinstance(item, Group)]
    lists = [not group.items or any(isinstance(x, Group) for x in group.items) for group in groups]
    if len(groups) < len(items):
        return [], items
    if is_graph and len(groups) == 2 and lists[1]:
        return groups[0].items, groups[1].items
    if lists == [True]:
        edges = groups[0].items
        if len(edges) == 1 and isinstance(edges[0], Group) and groups[0].opener == "(":
            inner = edges[0].items  # as in EdgeView([...])
            if all(isinstance(item, Group) for item in inner):
                return [], inner
        return [], edges
    # `(0, 0) (0, 1)` on each line is more likely one edge of a grid than two edges.
    if any(lists) or len({group.line for group in groups}) not in (0, 1, len(groups)):
        raise InputError(
            f"{name}, line {groups[1].line}: one list of edges should hold them all; {EXAMPLE}, "
            'or one edge a line with labels in "quotes"'
        )
    return [], items


def label(item: Group | str, name: str) -> str:
    """Return a vertex's text. That of a flat tuple is the one Python prints."""
    if isinstance(item, str):
        return str(item)
    place = f"{name}, line {item.line}"
    if item.opener != "(" or any(isinstance(part, Group) for part in item.items):
        raise InputError(f"{place}: a list stands where a vertex is due; {EXAMPLE}")
    parts = [repr(part) if isinstance(part, String) else str(part) for part in item.items]
    text = f"({', '.join(parts)}{',' * (len(parts) == 1)})"
    check_label(place, text)
    return text


def unescape(text: str) -> str:
    """Undo the backslashes of Python and JSON."""
    if "\\" not in text:
        return text

    def character(found: re.Match[str]) -> str:
        code = found[1]
        if len(code) > 1:
            return chr(min(int(code[1:], 16), 0x10FFFF))
        return ESCAPES.get(code, code if code in "\\/'\"" else found[0])

    text = re.sub(r"\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)", character, text)
    # JSON spells a character past U+FFFF as two halves.
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
