"""Labels that betray a line split in the wrong place, or a file that is no edge list at all."""

import re
from collections.abc import Iterable
from itertools import chain, filterfalse, islice

from lamanverify.reading.listing import Listing
from lamanverify.reading.names import side_of_names
from lamanverify.reading.records import Note
from lamanverify.reading.tables.cells import Splitter
from lamanverify.reading.tables.further import Further
from lamanverify.reading.tables.separator import LINK, split_link
from lamanverify.reading.text import is_number
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError

ODD = re.compile(r"[\s()\[\]{},;:>→]")
QUOTE = 'put it in "quotes" if it is one label'
ADJLIST = "--format adjlist for a vertex and its neighbours"


def check_labels(
    listing: Listing, splitter: Splitter, further: Further, named: bool, note: Note
) -> None:
    """Refuse or point out the labels of a file that was not split as it was meant."""
    if not listing.ends and further.options.format is None and further.options.header is None:
        refuse_no_edge(listing)
    if "".join(listing.index).replace("_", "").replace(".", "").isalnum():
        return
    refuse_bad_splits(listing, splitter, further.values)
    if listing.ends:
        refuse_lone_edges(listing, splitter)
        if not named and side_of_names(listing.ends) is not None:
            refuse_whole_edges(listing, splitter)
        listing.note_lists(note)


def refuse_bad_splits(listing: Listing, splitter: Splitter, further: Iterable[str]) -> None:
    """Refuse a label that is more likely two, or a part of one."""
    bare = [x for x in filter(ODD.search, listing.index) if x not in splitter.quoted]
    # The two halves of `(0, 1)` are in different cells.
    halves = [cell for cell in chain(bare, further) if cell.endswith((")", "]", "}"))]
    torn = [pair for pair in ("()", "[]", "{}") if any(is_open(h, pair[::-1]) for h in halves)]
    for label in bare:
        if cause := flaw(label, listing, splitter, torn):
            raise InputError(f"{listing.place_of(label)}: {show(label)} {cause}, or {QUOTE}")


def is_open(cell: str, pair: str) -> bool:
    """Has a cell more of the first bracket of a pair than of the second?"""
    return cell.count(pair[0]) > cell.count(pair[1])


def flaw(label: str, listing: Listing, splitter: Splitter, torn: list[str]) -> str | None:
    """Return what is wrong with a label, and the cure."""
    words = label.split()
    if len(words) > 1 and all(is_number(word.strip(",;:")) for word in words):
        return "is several numbers; write one edge a line, with one kind of separator"
    if any(is_open(label, pair) for pair in torn):
        return "opens a bracket that it does not close; write one edge a line"
    if label[-1] in ",;:" and (label[:-1] in listing.index or is_number(label[:-1])):
        return f"ends in a separator; use one kind of separator, or {ADJLIST}"
    head, *neighbours = map(str.strip, re.split("--?>|=>|→|: ", label))
    if neighbours and (head.isdigit() or not listing.index.keys().isdisjoint([head, *neighbours])):
        return f"holds an arrow or a colon; use {ADJLIST}"
    several = len(words) > 1 and all(word in listing.index for word in words)
    if splitter.mark == LINK and (several or re.search(r"[,;:]|\s\[", label)):
        return f"holds a separator; write one edge a line, or use {ADJLIST}"
    return None


def refuse_lone_edges(listing: Listing, splitter: Splitter) -> None:
    """Refuse `1,2` alone on a line among lines like `0 1`."""
    isolated = listing.isolated()
    alone = {label for label, _ in isolated}
    spaces = any(" " in label for label in listing.index if label not in alone)
    a_graph = meet(list(alone))
    for label, line in isolated:
        parts = split_link(label) or []
        linked = any(p in listing.index or p.isdigit() for p in parts)
        parts = re.split(r"[\s,;]", label)
        is_name = spaces and not any(part in listing.index for part in parts)
        if (linked or a_graph or (len(parts) > 1 and not is_name)) and label not in splitter.quoted:
            raise InputError(
                f"{listing.name}, line {line}: {show(label)} is not split as the other lines "
                f"are; use one kind of separator, start a remark with #, or {QUOTE}"
            )


def refuse_whole_edges(listing: Listing, splitter: Splitter) -> None:
    """Refuse a column of whole edges, such as `N1-N3`, beside one of weights or other data."""
    labels = list(listing.index)
    columns = [[labels[v] for v in listing.ends[side::2]] for side in (0, 1)]
    for own, other in (columns, columns[::-1]):
        if own[0] not in splitter.quoted and not split_link(other[0]) and meet(own):
            raise InputError(
                f"{listing.place_of(own[0])}: {show(own[0])} may be a whole edge, beside a weight "
                f"or other data; write the two ends in two columns, or {QUOTE}"
            )


def meet(labels: list[str]) -> bool:
    """Are these distinct pairs that make one graph, as `a-b` and `b-c` do?"""
    pairs = [pair for label in set(labels) if len(pair := split_link(label) or label.split()) == 2]
    tails, heads = ({pair[k] for pair in pairs} for k in (0, 1))
    return len(tails | heads) - 1 <= len(pairs) == len(labels) and not tails.isdisjoint(heads)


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
    words = list(islice(filterfalse(is_number, filterfalse(str.isdigit, listing.index)), 3))
    if not 0 < len(words) < min(3, len(listing.index) / 2):
        return
    said = f"{listing.place_of(words[0])}: {show(words[0])}"
    if heads_a_table(words, listing):
        raise InputError(f"{said} may name a column of another table; choose one with --lines")
    note(f"{said} is read as a vertex, though the others are numbers; a remark starts with #")


def heads_a_table(words: list[str], listing: Listing) -> bool:
    """Are two words an edge that touches no other, with edges above and below it?"""
    u, v = (listing.index[word] for word in (words[0], words[-1]))
    pairs = zip(listing.ends[2:-2:2], listing.ends[3::2])
    return (u, v) in pairs and sum(map(listing.occurrences, words)) == 2
