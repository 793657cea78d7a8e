"""A file of certificates: one a line, or each spread over many lines."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lamanverify.reading import json_file
from lamanverify.reading.source import Pile, Source
from lamanverify.strict import json_text
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError

SWAPPED = "if this is the graph, the arguments are swapped: the certificate comes first"


class Entry(NamedTuple):
    """The text of one certificate, not yet parsed, and the line where it starts."""

    text: str
    name: str
    line: int

    @property
    def place(self) -> str:
        """Where it stands, for a message."""
        return f"{self.name}, line {self.line}"


def read_entries(path: str) -> Iterator[Entry]:
    """Yield each certificate of a file. Its braces show where it ends, so nothing is parsed."""
    source = Source(path)
    check_start(source)
    pile = Pile(source.name)
    start = depth = 0
    for first, block in source.blocks():
        if depth and "{" not in block and "}" not in block:
            pile.add(block + "\n")
            continue
        for number, line in enumerate(block.split("\n"), first):
            if depth and number == start + 1 and line.startswith('{"format"'):
                # The line before was cut short. Waiting for its end would take in the whole stream.
                yield Entry(pile.take(), source.name, start)
                depth = 0
            if not depth:
                if not line or line.isspace():
                    continue
                start = number
            depth = max(0, depth + opened(line))
            if depth:
                pile.add(line + "\n")
            else:
                yield Entry(pile.take() + line, source.name, start)
    if depth:
        yield Entry(pile.take(), source.name, start)
    if not start:
        raise InputError(f"{source.name}: holds no certificate; `lamancert certify` writes one")


def parse_entry(entry: Entry) -> object:
    """Return the JSON value of a certificate, whatever its shape."""
    document = json_file.parse(entry.text, entry.name, entry.line)
    if isinstance(document, dict) and "nodes" in document and "kind" not in document:
        raise InputError(f"{entry.place}: not a certificate, but node-link JSON; {SWAPPED}")
    return document


def opened(line: str) -> int:
    """Return how many more objects a line opens than it closes."""
    if "{" not in line and "}" not in line:
        return 0
    if line.rfind("{") == 0 and line.find("}") == len(line) - 1:
        return 0
    found = json_text.brackets(line)
    return found.count(b"{") - found.count(b"}")


def check_start(source: Source) -> None:
    """Refuse at once a file that cannot be a certificate."""
    head = source.head
    if not head or (head[0] == "{" and head[1:].lstrip()[:1] in '"}'):
        return
    if re.match(r"\{\s*'?(format|version|kind)\b", head):
        cause = "not valid JSON: keys need double quotes; in Python, write it with json.dump"
    elif re.match(r'\[\s*\{\s*"', head):
        cause = "a JSON list, not a certificate; write each certificate on a line of its own"
    elif head.startswith(("```", "//", "/*", "#")) and '"format"' in head:
        cause = "not valid JSON, which has no comments or code fences; remove them"
    else:
        start = show(head.partition("\n")[0][:20])
        cause = f"not a certificate, which is a JSON object: it starts with {start}; {SWAPPED}"
    raise InputError(f"{source.name}: {cause}")
