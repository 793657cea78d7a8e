"""What holds in every format: the limits, no loop, and no repeated edge without a meaning."""

from collections.abc import Callable, Sequence
from operator import eq

from lamanverify.build import COMPILED
from lamanverify.kernel.arrays import packed
from lamanverify.reading.records import Note
from lamanverify.strict import limits
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph


def check_size(place: str, vertices: int = 0, edges: int = 0) -> None:
    """Refuse a size past the limits, whether it is counted or only claimed."""
    if vertices > limits.MAX_VERTICES:
        raise InputError(
            f"{place}: the graph is past the limit of {limits.MAX_VERTICES:,} vertices"
        )
    if edges > limits.MAX_EDGES:
        raise InputError(f"{place}: the graph is past the limit of {limits.MAX_EDGES:,} edges")


def check_label(place: str, label: str) -> None:
    """Refuse a label past the limit."""
    if len(label) > limits.MAX_LABEL:
        raise InputError(
            f"{place}: the label {show(label)} is past the limit of {limits.MAX_LABEL:,} characters"
        )


def natural(text: str) -> int | None:
    """Return the value of plain digits, or None. A very long number is just past every limit."""
    if not (text.isdigit() and text.isascii()):
        return None
    return int(text if len(text) < 20 else text.lstrip("0")[:20] or "0")


def numbered(n: int, first: int = 0) -> list[str]:
    """Return the labels of n vertices that are known by their numbers."""
    return list(map(str, range(first, first + n)))


def settle_edges(
    graph: TextGraph,
    repeated: str | None,
    name: str,
    line_of: Callable[[int], int] | None = None,
    note: Note | None = None,
) -> TextGraph:
    """Refuse loops, and merge, keep or refuse repeated edges.

    `line_of` gives the line of an edge. A `note` is given if edges have a direction in this format,
    so that listing each once in each direction is a way to write an undirected graph.
    """
    labels, ends = graph
    check_size(name, len(labels), len(ends) // 2)
    if is_surely_simple(graph):
        return graph
    n, us, vs = len(labels), ends[0::2], ends[1::2]
    if any(map(eq, us, vs)):
        k = list(map(eq, us, vs)).index(True)
        place = f"{name}, line {line_of(k)}" if line_of else name
        raise InputError(f"{place}: the edge at {show(labels[us[k]])} is a loop; remove it")
    if repeated == "keep":
        return graph
    keys = [u * n + v if u < v else v * n + u for u, v in zip(us, vs)]
    distinct = len(set(keys))
    if distinct == len(keys):
        return graph
    if repeated == "merge":
        return TextGraph(labels, merged(keys, n))
    if note and 2 * distinct == len(keys) == len({u * n + v for u, v in zip(us, vs)}):
        note(f"{name}: every edge is listed once in each direction, and counts once")
        return TextGraph(labels, merged(keys, n))
    j, k = first_repeat(keys)
    place, earlier = name, ""
    if line_of:
        place = f"{name}, line {line_of(k)}"
        earlier = f", first on line {line_of(j)}"
    raise InputError(
        f"{place}: the edge {show(labels[us[k]])}-{show(labels[vs[k]])} is given twice{earlier}; "
        "use --repeated merge to count it once, or --repeated keep for parallel edges"
    )


def is_surely_simple(graph: TextGraph) -> bool:
    """Does the compiled scan find no loop and no repeated edge? The plain build does not look."""
    if not COMPILED:
        return False
    from lamanverify.reading.fast.scan_edges import is_simple

    return is_simple(len(graph.labels), packed(graph.ends))


def unanswered(ends: Sequence[int]) -> list[int]:
    """Return the arcs of an adjacency dict, less those that list an edge from its other end."""
    waiting: dict[tuple[int, int], int] = {}
    kept = []
    for k, (u, v) in enumerate(zip(ends[0::2], ends[1::2])):
        if waiting.get((v, u)):
            waiting[v, u] -= 1
        else:
            waiting[u, v] = waiting.get((u, v), 0) + 1
            kept.append(k)
    return kept


def merged(keys: Sequence[int], n: int) -> list[int]:
    """Return the ends of the distinct edges, in order of first appearance."""
    return [end for key in dict.fromkeys(keys) for end in divmod(key, n)]


def first_repeat(keys: Sequence[int]) -> tuple[int, int]:
    """Return the two positions of the first key that occurs again."""
    first: dict[int, int] = {}
    return next((first[key], k) for k, key in enumerate(keys) if first.setdefault(key, k) != k)
