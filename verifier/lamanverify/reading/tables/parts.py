"""The parts of a file with several tables, such as joints and then members, as `--lines` offers."""

from collections import Counter
from collections.abc import Iterable
from functools import partial
from itertools import groupby

from lamanverify.reading.tables.cells import Row
from lamanverify.reading.tables.offers import offers_in
from lamanverify.reading.text import is_number
from lamanverify.strict.errors import InputError


def offer_parts(rows: Iterable[Row], repeated: str | None) -> str:
    """Return a clause that offers each part that could be a graph, or nothing for one table."""
    try:
        rows = list(rows)
    except InputError:
        return ""
    tags = Counter(row.cells[0] for row in rows)
    runs = [list(run) for _, run in groupby(rows, partial(shape, tags))]
    tables = [run for run in runs if len(run) > 2]
    if not 1 < len(tables) < 10:
        return ""
    offers = [offers_in([row.cells for row in table[:200]]) for table in tables]
    later = (run[0] for run in runs if run[0].line > tables[0][0].line)
    # A damaged line also cuts a table in two, but no heading follows and no part holds points.
    if all(offers) and not any(cells[0].strip("*[]:_")[:1].isalpha() for _, cells in later):
        return ""
    flags = [
        f"--lines {table[0].line}:{table[-1].line} {offer.text(repeated)}"
        for table, found in zip(tables, offers)
        for offer in found
        if offer.linked
    ]
    return f"; if the file holds several tables, {'; '.join(flags[-8:])}" if flags else ""


def shape(tags: Counter[str], row: Row) -> tuple[object, ...]:
    """Return what the rows of a table share: where the numbers are, and a tag such as `EDGE`."""
    tag, numbers = row.cells[0], list(map(is_number, row.cells))
    return (tag if tags[tag] > 2 and not numbers[0] else "", *numbers)
