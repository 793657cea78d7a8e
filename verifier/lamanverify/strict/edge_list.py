"""The strict form of a graph file: each line is an edge, a vertex, a comment, or blank."""

import re
from collections.abc import Iterator

from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_EDGES, MAX_LABEL, MAX_VERTICES
from lamanverify.strict.text_graph import TextGraph

COMMENT = re.compile("#( |$)")  # without the space, `#1 #2` might be meant as an edge
WAY_OUT = "`lamancert convert IN OUT.txt` writes the form that --strict reads, if the labels allow"


def read(text: str, name: str, keep_repeats: bool) -> TextGraph:
    """Return the graph, with its vertices in order of first appearance."""
    vertex_of: dict[str, int] = {}
    ends: list[int] = []
    seen: set[int] = set()
    for number, line in enumerate(lines(text), 1):
        labels = [] if COMMENT.match(line) else line.split()
        cause = flaw(line, labels)
        vertices = [vertex_of.setdefault(label, len(vertex_of)) for label in labels]
        if len(labels) == 2:
            edge = min(vertices) * MAX_VERTICES + max(vertices)  # a pair takes more memory
            if edge in seen and not keep_repeats:
                cause = "an edge is given twice (--repeated keep counts both)"
            seen.add(edge)
            ends += vertices
        if len(vertex_of) > MAX_VERTICES or len(ends) > 2 * MAX_EDGES:
            limit = f"{MAX_VERTICES:,} vertices or {MAX_EDGES:,} edges"
            raise InputError(f"{name}, line {number}: the graph is past the limit of {limit}")
        if cause:
            raise InputError(f"{name}, line {number}: {cause}; {WAY_OUT}")
    if not vertex_of:
        raise InputError(f"{name}: holds no graph, not even a vertex; is it the right file?")
    return TextGraph(list(vertex_of), ends)


def lines(text: str) -> Iterator[str]:
    """Yield one line at a time, without its LF or CRLF."""
    for found in re.finditer("^.*$", text.replace("\r\n", "\n"), re.MULTILINE):
        yield found[0]


def flaw(line: str, labels: list[str]) -> str | None:
    """Return why a line is not in the strict form, if it is not."""
    spaced = line.replace("\t", " ")
    if not spaced.isprintable():  # so there is no other white space
        return f"the character {next(c for c in spaced if not c.isprintable())!a} is not printable"
    if COMMENT.match(line):
        return "this declares another format" if re.match(r"(?i)# +format *:", spaced) else None
    if mark := re.search('[,;"#]', line):
        return f"a label may not hold {mark[0]!r}"
    if len(labels) > 2:
        return "there are more than two labels"
    if any(len(label) > MAX_LABEL for label in labels):
        return f"a label is past the limit of {MAX_LABEL:,} characters"
    return "the edge is a loop" if len(set(labels)) < len(labels) else None
