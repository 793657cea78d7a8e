"""What GraphML, GML and node-link JSON share: vertices are declared, and edges refer to them."""

from collections import Counter

from lamanverify.reading.checks import check_label, check_size, settle_edges
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.strict.display import show, show_list
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph


def assemble(
    name: str,
    labels: list[str],
    ends: list[int],
    options: ReadOptions,
    note: Note,
    *,
    directed: bool,
    multigraph: bool,
) -> TextGraph:
    """Return the undirected graph. A file that declares a multigraph keeps its parallel edges."""
    if not labels:
        raise InputError(f"{name}: the graph has no vertex; is it the right file?")
    check_size(name, len(labels), len(ends) // 2)
    check_label(name, max(labels, key=len))
    if len(set(labels)) < len(labels):
        twice = Counter(labels).most_common(1)[0][0]
        raise InputError(f"{name}: two vertices are both named {show(twice)}; rename one")
    repeated = options.repeated
    if directed:
        note(f"{name}: the graph is directed; directions are ignored")
    elif multigraph:
        repeated = repeated or "keep"
    return settle_edges(TextGraph(labels, ends), repeated, name, None, note if directed else None)


def without_groups(
    name: str, labels: list[str], ends: list[int], groups: set[int], note: Note
) -> tuple[list[int], list[int]]:
    """Return the nodes that are vertices, and the ends by those. An editor's group is a frame."""
    joined = groups.intersection(ends)
    if joined:
        shown = show_list([labels[v] for v in sorted(joined)])
        note(f"{name}: a group that is the end of an edge is read as a vertex: {shown}")
    if frames := groups - joined:
        shown = show_list([labels[v] for v in sorted(frames)])
        note(f"{name}: a group is no vertex, and only its members are read: {shown}")
    kept = [v for v in range(len(labels)) if v not in frames]
    position = dict(zip(kept, range(len(kept))))
    return kept, [position[v] for v in ends]
