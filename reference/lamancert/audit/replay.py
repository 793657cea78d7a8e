"""Running a failure again: the shell line that does it, and the graphs that the line names."""

import os
import shlex
import shutil
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain

from lamancert.algorithms.graph import Graph
from lamancert.audit.case import EXTENSIONS, Case
from lamancert.audit.suite import Specimen
from lamancert.files.outputs import numbering
from lamanverify import InputError
from lamanverify.console import counted, printable, show_list
from lamanverify.reading import Note, ReadOptions, read_graphs

COMPANIONS = (".json", ".sh", ".xml", ".md")
"""What lies beside the graphs in a folder of counterexamples."""


def replayed(paths: list[str], format: str, min_vertices: int, note: Note) -> list[Specimen]:
    """Return the graphs of some files and folders as a suite."""
    entries: list[Specimen] = []
    for path in graph_files(paths, note):
        # An edge list is only the default, and a folder may hold what other audits have saved.
        is_told = format != "edgelist" and (path in paths or path.endswith(EXTENSIONS[format]))
        options = ReadOptions(format if is_told else None, repeated="merge")
        entries += of_file(path, options, format, note)
    kept = [entry for entry in entries if entry.n >= min_vertices]
    if not kept:
        raise InputError("each graph to replay is smaller than --min-size; lower that")
    if len(kept) < len(entries):
        note(f"--min-size leaves out {counted(len(entries) - len(kept), 'graph')}")
    return kept


def graph_files(paths: list[str], note: Note) -> list[str]:
    """Return each file once, with a folder's graph files in place of the folder."""
    found = (in_folder(path, note) if is_folder(path) else [path] for path in paths)
    return list(dict.fromkeys(chain.from_iterable(found)))


def is_folder(path: str) -> bool:
    """Does the path name a folder, and not standard input?"""
    return path != "-" and os.path.isdir(path)


def in_folder(folder: str, note: Note) -> list[str]:
    """Return a folder's graph files. Whatever else might be a graph is named in a note."""
    try:
        names = sorted(name for name in os.listdir(folder) if not name.startswith("."))
    except OSError as error:
        raise InputError(
            f"{folder}: cannot list the folder ({error.strerror}); check its permissions"
        ) from None
    paths = [os.path.join(folder, name) for name in names]
    graphs = [path for path in paths if not path.endswith(COMPANIONS) and not os.path.isdir(path)]
    if not graphs:
        raise InputError(f"{folder}: the folder holds no graph file; name the files to replay")
    stems = {os.path.splitext(path)[0] for path in graphs}
    saved = {stem + end for stem in stems for end in (".json", ".rejected.json", ".sh")}
    if others := sorted(set(paths).difference(graphs, saved)):
        note(f"not replayed, unless named by a --replay of its own: {show_list(others)}")
    return graphs


def of_file(path: str, options: ReadOptions, format: str, note: Note) -> Iterator[Specimen]:
    """Yield the graphs of a file, with their numbering and order of edges intact."""
    renumbered = f"the program gets the vertices numbered from {int(format == 'dimacs')}"
    source = "standard input" if path == "-" else path
    for index, graph in enumerate(read_graphs(path, options, note), start=1):
        n, number = len(graph.labels), numbering(graph, format, lambda _: note(renumbered))
        edges = list(Graph(n, [number[v] for v in graph.ends]).edges())
        yield Specimen("replay", f"{source}, graph {index}", n, partial(Case.of, n, edges))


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
