"""Labels that betray a line split in the wrong place, or a file that is no edge list at all."""

import re
from collections.abc import Iterable
from itertools import chain

from lamanverify.reading.detection import foreign
from lamanverify.reading.listing import Listing
from lamanverify.reading.records import Note
from lamanverify.reading.tables.cells import Splitter
from lamanverify.reading.tables.separator import LINK, NAMES, split_link
from lamanverify.reading.text import is_number, lines
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError

QUOTE = 'put it in "quotes" if it is one label'


def refuse_bad_splits(listing: Listing, splitter: Splitter, further: Iterable[str]) -> None:
    """Refuse a label that is more likely two, or a part of one."""
    if "".join(listing.index).replace("_", "").replace(".", "").isalnum():
        return
    bare = [label for label in listing.index if not (label.isalnum() or label in splitter.quoted)]
    # The two halves of `(0, 1)` are in different cells.
    halves = [cell for cell in chain(bare, further) if cell.endswith((")", "]", "}"))]
    torn = [pair for pair in ("()", "[]", "{}") if any(is_open(h, pair[::-1]) for h in halves)]
    for label in bare:
        if cause := flaw(label, listing, splitter, torn):
            raise InputError(f"{listing.place_of(label)}: {show(label)} {cause}, or {QUOTE}")
    if listing.ends:
        refuse_edges_as_labels(listing, splitter)


def is_open(cell: str, pair: str) -> bool:
    """Has a cell more of the first bracket of a pair than of the second?"""
    return cell.count(pair[0]) > cell.count(pair[1])


def flaw(label: str, listing: Listing, splitter: Splitter, torn: list[str]) -> str | None:
    """Return what is wrong with a label, and the cure."""
    words = label.split()
    if len(words) > 1 and all(is_number(word.strip(",;:")) for word in words):
        return "is several numbers; write one edge a line, with one kind of separator"
    if torn and any(is_open(label, pair) for pair in torn):
        return "opens a bracket that it does not close; write one edge a line"
    if label[-1] in ",;:" and (label[:-1] in listing.index or is_number(label[:-1])):
        if label[-1] == ":":
            return "ends in a colon; use --format adjlist for a vertex and its neighbours"
        return "ends in a separator; use one kind of separator on all lines"
    if splitter.mark == LINK and re.search(r"[,;:]|\s\[", label):
        return "holds a separator; write one edge a line, with nothing after it"
    return None


def refuse_edges_as_labels(listing: Listing, splitter: Splitter) -> None:
    """Refuse `1,2` alone on a line among lines like `0 1`, and `a-b 2.5` on every line."""
    isolated = listing.isolated()
    alone = {label for label, _ in isolated}
    spaces = any(" " in label for label in listing.index if label not in alone)
    for label, line in isolated:
        parts = split_link(label) or []
        linked = not is_number(label) and any(p in listing.index or p.isdigit() for p in parts)
        parts = re.split(r"[\s,;]", label)
        is_name = spaces and not any(part in listing.index for part in parts)
        if (linked or (len(parts) > 1 and not is_name)) and label not in splitter.quoted:
            raise InputError(
                f"{listing.name}, line {line}: {show(label)} is not split as the other lines "
                f"are; use one kind of separator, start a remark with #, or {QUOTE}"
            )
    labels = list(listing.index)
    for u, v in zip(listing.ends[0::2], listing.ends[1::2]):
        first = labels[u]
        splits = len(first.split()) > 1 or split_link(first)
        if not splits or is_number(first) or first in splitter.quoted or not is_number(labels[v]):
            return
    first = labels[listing.ends[0]]
    raise InputError(
        f"{listing.place_of(first)}: {show(first)} may be an edge with a weight after it; "
        f"use one kind of separator, or {QUOTE}"
    )


def check_links(listing: Listing, splitter: Splitter, note: Note) -> None:
    """Refuse a column of whole edges, `N1-N3`, beside a column of something else."""
    labels = list(listing.index)
    for k in (0, 1) if listing.ends and splitter.mark != LINK else ():
        if not split_link(labels[listing.ends[k]]) or split_link(labels[listing.ends[1 - k]]):
            continue
        column = listing.ends[k::2]
        parts = [split_link(labels[v]) or [] for v in column if not is_number(labels[v])]
        if len(parts) < len(column) or any(len(pair) != 2 for pair in parts):
            continue
        if len(set(column)) < len(column) or not set(column).isdisjoint(listing.ends[1 - k :: 2]):
            continue
        tails, heads = map(set, zip(*parts))
        if len(tails | heads) > len(column) + 1 or len(column) < 2:
            continue
        label = labels[column[0]]
        doubt = f"{listing.place_of(label)}: {show(label)} may be a whole edge, beside other data"
        if not tails.isdisjoint(heads) and label not in splitter.quoted:
            raise InputError(f"{doubt}; write the two ends in two columns, or {QUOTE}")
        if not tails.isdisjoint(heads) or min(len(tails), len(heads)) > 1:
            note(f"{doubt}, but is read as one vertex; write the ends in two columns if it is one")


def check_lgl(text: str, name: str, note: Note) -> None:
    """Refuse igraph's LGL, where `# a` is a vertex and each line under it a neighbour."""
    if not re.match(r"# \S+\n", text):
        return
    heads, neighbours, weights, head = set(), set(), set(), ""
    loop = False
    for _, line in lines(text):
        cells = line.split()
        if len(cells) == 2 and cells[0] == "#":
            head = cells[1]
            heads.add(head)
        elif len(cells) > 2 or head in cells[:1] or line.startswith("#"):
            return
        elif cells:
            neighbours.add(cells[0])
            weights.update(cells[1:])
            loop = loop or cells[:1] == cells[1:]
    numbers = all(is_number(cell) or cell.lstrip("-") in ("NaN", "Inf") for cell in weights)
    if heads.isdisjoint(neighbours) or not numbers:
        return
    if weights and not loop and all(map(str.isdigit, weights | neighbours)):
        note(
            f"{name}: the lines with # are skipped as comments, which is wrong if this is "
            "igraph's LGL; export an edge list or GraphML then"
        )
        return
    raise foreign(name, "igraph's LGL")


def refuse_no_edge(listing: Listing) -> None:
    """Refuse a file with no edge, unless it is plainly a list of vertices.

    A damaged graph6 line or an integer code would otherwise be one vertex, which is Laman.
    """
    labels = set(listing.index)
    if any(labels == set(map(str, range(first, first + len(labels)))) for first in (0, 1)):
        return
    for label, line in listing.lone:
        if label.isdigit():
            cure = "--format integer for an integer code, --header yes for a number of vertices, "
            cure += "or --header no for a vertex"
        elif re.fullmatch(r"[^\W\d]|[^\W\dA-Z_]\w{1,11}", label):
            continue
        else:
            cure = "--format graph6 for graph6, or --format edgelist for a list of vertices; "
            cure += "an edge is two labels split by a space, tab, comma or semicolon"
        raise InputError(
            f"{listing.name}, line {line}: {show(label)} is no edge, and nor is any other line; "
            f"use {cure}"
        )


def note_stray_words(listing: Listing, note: Note) -> None:
    """Point out a word or two among numbered vertices: `END`, `Total`, a missing value."""
    if "".join(listing.index).isdigit():
        return
    words = []
    for label in listing.index:
        if not label.isdigit() and not is_number(label):
            words.append(label)
            if len(words) > 2:
                return
    if words and len(listing.index) > 2 * len(words):
        note(
            f"{listing.place_of(words[0])}: {show(words[0])} is read as a vertex, though the "
            "others are numbers; start the line with # if it is a remark"
        )


def note_single_cells(listing: Listing, splitter: Splitter, note: Note) -> None:
    """Point out a row with one label where a cell, or a whole column, may have been lost."""
    if listing.lone and len(listing.index) > 1 and not (splitter.spaced and listing.ends):
        label, line = listing.lone[0]
        more = f" (as do {len(listing.lone) - 1} more)" * (len(listing.lone) > 1)
        note(
            f"{listing.name}, line {line}: {show(label)} stands alone{more}, "
            "so the row gives a vertex and no edge"
        )


def note_rival_separator(splitter: Splitter, note: Note) -> None:
    """Point out a second separator that makes as much sense of the lines."""
    if splitter.rival:
        way = 'put the labels in "quotes"'
        if splitter.rival in ",;":
            way += f", or add a first line sep={splitter.rival}"
        note(
            f"{splitter.name}: the lines are split at {NAMES[splitter.mark]}; to split them at "
            f"{NAMES[splitter.rival]}, {way}"
        )
