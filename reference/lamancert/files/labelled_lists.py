"""Writers for edge lists and adjacency lists, which keep any label."""

import json
import re
from collections.abc import Iterator, Sequence

from lamanverify import InputError
from lamanverify.checking import TextGraph, look_up
from lamanverify.console import show
from lamanverify.reading import DECLARATION, HEAD, Account, ReadOptions, detect, read_text

Rows = list[tuple[str, ...]]
BARE = r"\w[\w.+#-]*|-\d[\d.]*"


def edge_list(graph: TextGraph, multigraph: bool, separator: str = " ") -> str:
    """Return the plainest edge list that reads back as the graph, with no question.

    With spaces, it is in the strict form if the labels allow. The reader itself is asked, so the
    two cannot drift apart.
    """
    labels, ends = graph
    pairs = zip(ends[0::2], ends[1::2])
    # An edge once in each direction would count once.
    edges = [(min(pair), max(pair)) for pair in pairs] if multigraph else pairs
    rows: Rows = [(labels[u], labels[v]) for u, v in edges]
    rows += [(labels[v],) for v in sorted(set(range(len(labels))).difference(ends))]
    if separator == " " and all(map(is_strict, labels)):
        plain = (text for text in orders(rows, separator) if reads_back(text, graph, quietly=True))
        return next(plain, None) or DECLARATION + join(rows, separator)
    for text in spellings(rows, separator, all(map(is_quotable, labels))):
        if reads_back(text, graph):
            return text
    raise InputError("an edge list cannot hold these labels; write JSON")


def spellings(rows: Rows, separator: str, quotable: bool) -> Iterator[str]:
    """Yield ways to write the rows, the plainest first."""
    if quotable:
        odd = {label for row in rows for label in row if not label.isalnum()}
        if odd:
            if separator != " ":
                refuse_formulas(odd)
            cells = {label: cell(label) for label in odd}
            written = [tuple(cells.get(label, label) for label in row) for row in rows]
        else:
            written = rows
        if separator == " ":
            yield from orders(written, separator)
        header = join([("source", "target")], separator)
        yield header + join(written, separator)
        yield header + join([tuple(map(quoted, row)) for row in rows], separator)
    if separator == " ":
        items = (f" [{', '.join(map(literal, row))}]" for row in rows)
        yield "[\n" + ",\n".join(items) + "\n]\n"


def orders(rows: Rows, separator: str) -> Iterator[str]:
    """Yield the rows as they are, and with a first edge that cannot pass for the header `n m`."""
    first, rest = rows[0], join(rows[1:], separator)
    yield join([first], separator) + rest
    yield join([first[::-1]], separator) + rest
    yield rest + join([first], separator)


def reads_back(text: str, graph: TextGraph, quietly: bool = False) -> bool:
    """Is the text read as the graph, with no warning about a header, or `quietly` with none?"""
    notes: list[str] = []
    try:
        if detect(text[:HEAD], "", "") != "edgelist":
            return False
        read = read_text(text, "", "edgelist", ReadOptions(repeated="keep"), notes.append)
    except InputError:
        return False
    doubts = [x for x in notes if not isinstance(x, Account) and (quietly or "header" in x)]
    return read is not None and not doubts and is_same(read, graph)


def is_same(one: TextGraph, other: TextGraph) -> bool:
    """Have both the same labels, and the same edges between them, in any order?"""
    if set(one.labels) != set(other.labels):
        return False
    renamed = list(map(look_up(one.labels, other.labels).__getitem__, one.ends))
    n = len(other.labels)
    return renamed == list(other.ends) or edge_keys(n, renamed) == edge_keys(n, other.ends)


def edge_keys(n: int, ends: Sequence[int]) -> list[int]:
    """Return a number for each edge, in ascending order."""
    return sorted([min(u, v) * n + max(u, v) for u, v in zip(ends[0::2], ends[1::2])])


def adjacency_list(graph: TextGraph) -> str:
    """Return each vertex with its later neighbours, as networkx writes them."""
    labels, ends = graph
    for label in labels:
        if not is_quotable(label):
            raise InputError(f"an adjacency list cannot hold the label {show(label)}; write JSON")
    rows = [[cell(label)] for label in labels]
    for u, v in zip(ends[0::2], ends[1::2]):
        rows[min(u, v)].append(rows[max(u, v)][0])
    return "# format: adjlist\n" + "".join([" ".join(row) + "\n" for row in rows])


def refuse_formulas(labels: set[str]) -> None:
    """Refuse what a spreadsheet would run. Quotes do not stop it, and a prefix would rename."""
    for label in sorted(labels):
        if label.lstrip().startswith(("=", "+", "-", "@")) and not re.fullmatch(r"-[\d.]+", label):
            raise InputError(
                f"a spreadsheet would run the label {show(label)} as a formula; "
                "write an edge list with the extension .txt"
            )


def join(rows: Rows, separator: str) -> str:
    """Return the lines of the rows."""
    return "\n".join([*map(separator.join, rows), ""])


def is_strict(label: str) -> bool:
    """May this label stand in the strict form?"""
    return label.isalnum() or (is_quotable(label) and not re.search('[ ,;"#]', label))


def is_quotable(label: str) -> bool:
    """Do quotes alone keep this label whole, and harmless on a terminal?"""
    return bool(label) and label.isprintable()


def cell(label: str) -> str:
    """Return a label, in quotes unless it is a plain word or number."""
    return label if label.isalnum() or re.fullmatch(BARE, label) else quoted(label)


def quoted(label: str) -> str:
    """Return a label in quotes, as CSV has them."""
    return '"' + label.replace('"', '""') + '"'


def literal(label: str) -> str:
    """Return a label as a JSON string."""
    return json.dumps(label, ensure_ascii=not label.isprintable())
