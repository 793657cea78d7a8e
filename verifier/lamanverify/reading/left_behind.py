"""The check that no vertices were left behind in a skipped column."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import chain

from lamanverify.reading.checks import natural
from lamanverify.reading.tables.column_names import keys_of
from lamanverify.reading.tables.offers import Table, label_kinds

# Names that say that a column holds a weight, a type or the number of a row.
HARMLESS = (
    r"(?:w|unnamed0|.*(?:weight|length|cost|capacity|distance|value|count|time|type|kind|class"
    r"|group|section|material|member|bar|element|edge|link|frame|row|stab))?s?(?:id|index|no|number)?"
)


def suspects(
    rows: Table, names: Sequence[str], ends: Sequence[int], vertices: Collection[str]
) -> Iterator[tuple[int, bool]]:
    """Yield each skipped column that may hold vertices, and whether its name leaves no doubt."""
    keys = dict(enumerate(keys_of(names)))
    kinds = label_kinds([row[k] for row in rows for k in ends])
    for k in range(min(max(map(len, rows)), 100)):
        cells = [cell for row in rows for cell in row[k : k + 1] if cell]
        if k in ends or re.fullmatch(HARMLESS, keys.get(k, "?")):
            continue
        key, taken = keys.get(k, ""), [keys.get(end, "") for end in ends]
        alike = bool(label_kinds(cells) & kinds)
        own = 2 * sum(cell in vertices for cell in cells) > len(cells)
        if alike and stem(key) and stem(key) in map(stem, taken):
            yield k, True
        elif own or fill_the_numbering(cells, vertices):
            # `i,j,k` may also be springs, whose stiffness can equal an end's number.
            corners = not any(row[end] in row[k : k + 1] for row in rows for end in ends)
            yield k, corners and k == max(ends) + 1 and is_next_letter(key, taken)


def stem(key: str) -> str:
    """Return what `v1`, `v2` and `v3` share."""
    return re.sub(r"\d+", "", key)


def is_next_letter(key: str, taken: list[str]) -> bool:
    """Does a name go on from those of the ends, as `k` from `i`, `j`, or `nodec` from `nodeb`?"""
    steps = {(ord(b) - ord(a), ord(c) - ord(b)) for a, b, c in zip(*taken, key)}
    return key.isalpha() and steps - {(0, 0)} == {(1, 1)}


def fill_the_numbering(cells: list[str], vertices: Collection[str]) -> bool:
    """Are these and the vertices numbers with no gap? The hub of a mesh may be in one column."""
    if not all(map(str.isdigit, chain(cells, vertices))):
        return False
    numbers = {natural(label) or 0 for label in chain(cells, vertices)}
    return max(numbers) - min(numbers) < len(numbers) > len(vertices)
