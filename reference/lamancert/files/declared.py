"""What GraphML, GML and node-link JSON share: vertices are declared, and edges refer to them."""

from collections import Counter

from lamanverify import InputError
from lamanverify.checking import TextGraph
from lamanverify.console import printable, show
from lamanverify.reading import Note, check_label, check_size, settle_edges


def assemble(
    name: str,
    labels: list[str],
    ends: list[int],
    *,
    directed: bool,
    multigraph: bool,
    repeated: str | None,
    note: Note,
) -> TextGraph:
    """Return the undirected graph. A file that declares a multigraph keeps its parallel edges."""
    if not labels:
        raise InputError(f"{name}: the graph has no vertex; is it the right file?")
    check_size(name, len(labels), len(ends) // 2)
    check_label(name, max(labels, key=len))
    if len(set(labels)) < len(labels):
        twice = Counter(labels).most_common(1)[0][0]
        raise InputError(f"{name}: two vertices are both named {show(twice)}; rename one")
    if directed:
        note(f"{name}: the graph is directed; directions are ignored")
    elif multigraph:
        repeated = repeated or "keep"
    return settle_edges(TextGraph(labels, ends), repeated, name, None, note if directed else None)


def unreadable(name: str, format: str, error: Exception) -> InputError:
    """Return the refusal for whatever networkx raised."""
    cause = printable(" ".join(str(error)[:200].split())) or type(error).__name__
    return InputError(f"{name}: not valid {format} ({cause}); mend it, or export it again")
