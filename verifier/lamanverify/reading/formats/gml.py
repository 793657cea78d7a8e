"""GML, the Graph Modelling Language.

It is not handed to networkx, which refuses legal files and is quadratic in ids of one hash.
"""

import html.entities
import re
from typing import NamedTuple

from lamanverify.reading.checks import check_size
from lamanverify.reading.formats.declared import assemble, without_groups
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.text import is_number
from lamanverify.strict import limits
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph

TOKEN = re.compile(r""""[^"]*"|#.*|[\[\]"]|[^\s\[\]"#]+""")
BARE_ID = r'(?m)^([ \t]*(?:id|source|target)[^\S\n])([^\s"][^"\n]*)$'
KEPT = {
    (): {"graph"},
    ("graph",): {"node", "edge", "directed", "multigraph"},
    ("graph", "node"): {"id", "label", "isGroup"},
    ("graph", "edge"): {"source", "target"},
}


class Block(NamedTuple):
    """A list in brackets, with those of its values and lists that say something of the graph."""

    at: int
    values: dict[str, str]
    blocks: dict[str, list["Block"]]


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph:
    """Return the graph. Its labels are the nodes' if each has its own, and else their ids."""
    # Gephi does not quote its ids, so they run to the end of the line.
    first = re.sub(BARE_ID, quote, text) if 'Creator "Gephi' in text else text
    try:
        values, nodes, ends = take_apart(first, name)
    except InputError as error:
        try:
            values, nodes, ends = take_apart(re.sub(BARE_ID, quote, text), name)
        except InputError:
            raise error from None
    groups = {k for k, node in enumerate(nodes) if node.values.get("isGroup") == "1"}
    shown = [as_text(node.values.get("label", node.values["id"])) for node in nodes]
    kept, ends = without_groups(name, shown, ends, groups, note)
    named = [shown[k] for k in kept if "label" in nodes[k].values]
    labels = named
    if len(set(named)) < len(kept):
        labels = [as_text(nodes[k].values["id"]) for k in kept]
        if named:
            note(f"{name}: not every node has a label of its own, so the ids name the vertices")
    directed, multigraph = (values.get(key, "0") != "0" for key in ("directed", "multigraph"))
    return assemble(
        name,
        labels,
        ends,
        directed=directed,
        multigraph=multigraph,
        repeated=options.repeated,
        note=note,
    )


def quote(found: re.Match[str]) -> str:
    """Return a line whose id is in quotes, unless it is a number or more keys follow it."""
    key, id = found[1], found[2].strip()
    is_whole = not (is_number(id) or re.search(r"\s(?:target|label)\s|\s\]$", id))
    return f'{key}"{id}"' if is_whole else found[0]


def take_apart(text: str, name: str) -> tuple[dict[str, str], list[Block], list[int]]:
    """Return the graph's own values, its nodes, and the ends of its edges."""
    graphs = parse(text, name).blocks.get("graph", [])
    if len(graphs) != 1:
        raise invalid(text, graphs[1].at if graphs else 0, name, "there must be one `graph [ ]`")
    _, values, blocks = graphs[0]
    nodes, edges = blocks.get("node", []), blocks.get("edge", [])
    check_size(name, len(nodes), len(edges))
    index: dict[str, int] = {}
    for k, node in enumerate(nodes):
        if "id" not in node.values or index.setdefault(node.values["id"], k) != k:
            raise invalid(text, node.at, name, "a node has no id of its own")
    ends = []
    for edge in edges:
        for key in ("source", "target"):
            if edge.values.get(key) not in index:
                raise invalid(text, edge.at, name, f"an edge's {key} is no node's id")
            ends.append(index[edge.values[key]])
    return values, nodes, ends


def parse(text: str, name: str) -> Block:
    """Return the top level of the file."""
    stack = [Block(0, {}, {})]
    path: tuple[str, ...] = ()
    key = None
    for found in TOKEN.finditer(text):
        token, at = found[0], found.start()
        if token[0] == "#":
            continue
        if key is None and token == "]" and path:
            stack.pop()
            path = path[:-1]
            continue
        if token in ("]", '"') or (key is None and not (token[0].isalpha() or token[0] == "_")):
            raise invalid(text, at, name, f"{show(token)} is out of place")
        if key is None:
            key = token
            continue
        kept = key in KEPT.get(path, ())
        if token == "[":
            if len(path) == limits.MAX_NESTING:
                limit = f"{limits.MAX_NESTING} levels"
                raise InputError(f"{name}: the GML is nested past the limit of {limit}")
            stack.append(Block(at, {}, {}))
            if kept:
                stack[-2].blocks.setdefault(key, []).append(stack[-1])
            elif key in ("node", "edge") and "graph" in path:
                raise invalid(text, at, name, f"this {key} is not directly in the graph")
            path += (key,)
        elif kept and (key in stack[-1].values or key in ("node", "edge")):
            raise invalid(text, at, name, f"{key} is given twice, or is no list")
        elif kept:
            stack[-1].values[key] = canonical(token)
        key = None
    if path or key:
        raise invalid(text, len(text.rstrip()), name, "it is cut short")
    return stack[0]


def canonical(token: str) -> str:
    """Return one spelling for a value. A string keeps its first quote, to differ from a number."""
    if token[0] == '"':
        joined = " ".join(map(str.strip, f"<{token[1:-1]}>".split("\n")))[1:-1]
        return '"' + re.sub(r"&(?:\w{1,40}|#\d{1,7}|#x[\da-fA-F]{1,6});", character, joined)
    if integer := re.fullmatch(r"([+-]?)([0-9]+)", token):
        digits = integer[2].lstrip("0")
        return "-" * (integer[1] == "-") + digits if digits else "0"
    if re.fullmatch(r"[+-]?(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?", token):
        return repr(float(token))
    return '"' + token


def character(entity: re.Match[str]) -> str:
    """Return what `&amp;` or `&#38;` stands for. `html.unescape` would change some characters."""
    word = entity[0][1:-1]
    if word[0] == "#":
        code = int(word[2:], 16) if word[1] == "x" else int(word[1:])
    else:
        code = html.entities.name2codepoint.get(word, -1)
    return chr(code) if 0 <= code <= 0x10FFFF else entity[0]


def as_text(value: str) -> str:
    """Return a value as a label."""
    return value.removeprefix('"')


def invalid(text: str, at: int, name: str, cause: str) -> InputError:
    """Return the refusal of what stands at a position."""
    line = text.count("\n", 0, at) + 1
    return InputError(f"{name}, line {line}: not valid GML: {cause}; mend it, or export it again")
