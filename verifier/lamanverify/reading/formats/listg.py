"""A graph as nauty's `listg` prints it: `0 : 1 2;` for each vertex, or with -e, `0 1  0 2`."""

import re

from lamanverify.reading.account import account
from lamanverify.reading.checks import check_size, natural, numbered, settle_edges, unanswered
from lamanverify.reading.records import Note, ReadOptions
from lamanverify.reading.tables.count_line import first_number
from lamanverify.strict.errors import InputError
from lamanverify.strict.text_graph import TextGraph


def read(text: str, name: str, options: ReadOptions, note: Note) -> TextGraph | None:
    """Return the graph of a text for which `is_listg` holds, or None if it has an edge a line."""
    title = re.match(r"\s*Graph \d+, order (\d+)\.", text)
    body = text[title.end() :] if title else text
    if ":" in body:
        size, body = (title[1], body) if title else body.split(None, 1)
        *rows, rest = (row.partition(":") for row in body.split(";"))
        n = natural(size) or 0
        heads = [head.strip() for head, _, _ in rows]
        named = [x for head, row in zip(heads, rows) for v in row[2].split() for x in (head, v)]
        whole = len(heads) == n == len(set(heads)) and not "".join(rest).strip()
    else:
        top, *pairs = (line.split() for line in body.split("\n") if line.strip())
        n, m = (natural(cell) or 0 for cell in (top[0], top[-1]))
        widths = {len(cells) for cells in pairs}
        if widths == {2} or (len(widths) == 1 and len(pairs) == m):
            return None
        heads, named = [], [cell for cells in pairs for cell in cells]
        whole = n > 0 and len(top) == 2 and len(named) == 2 * m
    check_size(name, n, len(named) // 4)
    first = first_number(list({*heads, *named}), n)
    if not whole or first is None:
        raise InputError(
            f"{name}: this looks like the output of nauty's listg, but is not one whole graph "
            "of the size that it states; give the graph6 file itself, which may hold many"
        )
    ends = [int(label) - first for label in named]
    if heads:
        ends = [ends[2 * k + end] for k in unanswered(ends) for end in (0, 1)]
    graph = settle_edges(TextGraph(numbered(n, first), ends), options.repeated, name)
    note(account(graph, "the output of nauty's listg, which starts with the size of the graph"))
    return graph
