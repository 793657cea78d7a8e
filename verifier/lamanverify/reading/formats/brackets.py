"""From the text of a Python, MATLAB or Mathematica literal to its nested groups."""

import re
from itertools import pairwise
from typing import NamedTuple, TypeGuard

from lamanverify.reading.checks import check_label
from lamanverify.strict import limits
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError

TOKEN = re.compile(
    r"""(?P<newline>\n) | (?P<comma>,) | (?P<semicolon>;(?:\ *\.\.\.)?)
      | (?P<skip>[^\S\n]+ | (?<!\S)(?:\#|%|//|```).* | and\ edges(?=\ \[)
            | (?:UndirectedEdge|frozenset|set)(?=[\[(]))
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
COLON = "\0:"  # no text holds a zero byte, so this is no label


class String(str):
    """A label that stood in quotes."""

    __slots__ = ()


class Group(NamedTuple):
    """What stands between two brackets, or on both sides of a link."""

    line: int
    opener: str
    items: list["Group | str"]


def parse(text: str, start: int, name: str) -> Group:
    """Return all that stands at the top level, as one group."""
    line = text.count("\n", 0, start) + 1
    stack = [Group(line, "", [])]
    breaks: list[tuple[int, int]] = []  # where rows start in an outermost bracket, and their lines
    kind: str | None = None
    for token in TOKEN.finditer(text, start):
        if token.lastgroup == "skip":
            continue
        before, kind = kind, token.lastgroup
        if kind in ("newline", "comma", "semicolon"):
            line += kind == "newline"
            if len(stack) == 2 and kind != "comma" and (kind == "semicolon" or before != "comma"):
                breaks.append((len(stack[1].items), line))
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
        elif CLOSERS.get(stack[-1].opener) == token[0]:
            item = stack.pop()
            if len(stack) == 1:
                item, breaks = in_rows(item, breaks, name) if token[0] == "]" else item, []
        elif kind == "link" and items and stack[-1].opener != "-":
            stack.append(Group(line, "-", [items.pop()]))
        elif kind == "colon" and stack[-1].opener == "{" and items:
            item = COLON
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


def in_rows(group: Group, breaks: list[tuple[int, int]], name: str) -> Group:
    """Return MATLAB's `[1 2; 2 3]` as a list of its rows, and any other group as it is."""
    if any(isinstance(item, Group) for item in group.items):
        return group
    cuts = pairwise([(0, group.line), *breaks, (len(group.items), 0)])
    rows = [Group(line, "[", group.items[a:b]) for (a, line), (b, _) in cuts if a < b]
    if len(rows) < 2 or len(rows[0].items) < 2:
        return group
    if len(rows) == 2 < len(rows[0].items) and all(str(item).isdigit() for item in group.items):
        raise InputError(
            f"{name}, line {group.line}: two long rows may hold an edge in each column; "
            "transpose the matrix if so, and save only the two ends of each edge"
        )
    return Group(group.line, "[", list(rows))


def is_mapping(item: Group | str) -> TypeGuard[Group]:
    """Is this a dict, with a colon after each key?"""
    return (
        isinstance(item, Group)
        and item.opener == "{"
        and (not item.items or COLON in item.items[1:2])
    )


def label(item: Group | str, name: str) -> str:
    """Return a vertex's text. That of a flat tuple is the one Python prints."""
    if isinstance(item, str):
        return str(item) if item is not COLON else ":"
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
