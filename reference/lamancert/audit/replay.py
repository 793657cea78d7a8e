"""Running a failure again: the shell line that does it, and the graphs that the line names."""

import os
import shlex
import shutil
import sys
import sysconfig
from collections.abc import Iterable
from functools import partial

from lamancert.algorithms.graph import Graph
from lamancert.audit.case import Case
from lamancert.audit.suite import Specimen
from lamancert.files.outputs import numbering
from lamanverify.console import printable
from lamanverify.reading import Note, ReadOptions, read_graphs


def replayed(path: str, format: str, note: Note) -> list[Specimen]:
    """Return the graphs of a file as a suite, with their numbering and order of edges intact."""
    entries = []
    # An edge list is only the default, so the file may well be in another format.
    options = ReadOptions(None if format == "edgelist" else format, repeated="merge")
    renumbered = f"the program gets the vertices numbered from {int(format == 'dimacs')}"
    for index, graph in enumerate(read_graphs(path, options, note), start=1):
        n, number = len(graph.labels), numbering(graph, format, lambda _: note(renumbered))
        edges = list(Graph(n, [number[v] for v in graph.ends]).edges())
        entries.append(Specimen("replay", f"graph {index}", n, partial(Case.of, n, edges)))
    return entries


def launcher() -> list[str]:
    """Return the words that start this very installation, whose Python sees the same modules."""
    ours = os.path.join(sysconfig.get_path("scripts"), "lamancert")
    found = shutil.which("lamancert")
    if found and os.path.realpath(found) == os.path.realpath(ours):
        return ["lamancert"]
    return [sys.executable, "-m", "lamancert"]


def shell_line(words: Iterable[str]) -> str:
    """Quote words for a POSIX shell, on one line that is safe to print."""
    return " ".join(
        shlex.quote(word) if printable(word) == word else f'"$({printf(word)})"' for word in words
    )


def printf(text: str) -> str:
    """Return a shell command that prints the text."""
    escaped = "".join(
        "\\n" if c == "\n" else c if " " <= c <= "~" and c not in "'\\%-!V" else f"\\{ord(c):03o}"
        for c in os.fsencode(text).decode("latin-1")
    )
    return f"printf '{escaped}'"
