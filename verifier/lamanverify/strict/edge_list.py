"""The strict form of a graph file: each line is an edge, a vertex, a `# ` comment, or blank."""

import re

from lamanverify.strict.errors import InputError
from lamanverify.strict.limits import MAX_EDGES, MAX_LABEL, MAX_VERTICES
from lamanverify.strict.text_graph import TextGraph

WAY_OUT = "`lamancert convert IN OUT.txt` writes the form that --strict reads, if the labels allow"


def read(text: str, name: str, keep_repeats: bool) -> TextGraph:
    """Return the graph, with its vertices in order of first appearance."""
    vertex_of: dict[str, int] = {}
    ends: list[int] = []
    seen: set[frozenset[str]] = set()
    for number, line in enumerate(text.replace("\r\n", "\n").split("\n"), 1):
        labels = [] if line.startswith("# ") else line.split()
        cause = flaw(line, labels)
        vertices = [vertex_of.setdefault(label, len(vertex_of)) for label in labels]
        if len(labels) == 2:
            if frozenset(labels) in seen and not keep_repeats:
                cause = "an edge is given twice (--repeated keep counts both)"
            seen.add(frozenset(labels))
            ends += vertices
        if len(vertex_of) > MAX_VERTICES or len(ends) > 2 * MAX_EDGES:
            limit = f"{MAX_VERTICES:,} vertices or {MAX_EDGES:,} edges"
            raise InputError(f"{name}, line {number}: the graph is past the limit of {limit}")
        if cause:
            raise InputError(f"{name}, line {number}: {cause}; {WAY_OUT}")
    if not vertex_of:
        raise InputError(f"{name}: holds no graph, not even a vertex; is it the right file?")
    return TextGraph(list(vertex_of), ends)


def flaw(line: str, labels: list[str]) -> str | None:
    """Return why a line is not in the strict form, if it is not."""
    spaced = line.replace("\t", " ")
    if not spaced.isprintable():  # so there is no other white space
        return f"the character {next(c for c in spaced if not c.isprintable())!a} is not printable"
    if line.startswith("# "):
        return "this declares another format" if re.match(r"(?i)# +format *:", spaced) else None
    if mark := re.search('[,;"#]', line):
        return f"a label may not hold {mark[0]!r}"
    if len(labels) > 2:
        return "there are more than two labels"
    if any(len(label) > MAX_LABEL for label in labels):
        return f"a label is past the limit of {MAX_LABEL:,} characters"
    return "the edge is a loop" if len(set(labels)) < len(labels) else None
