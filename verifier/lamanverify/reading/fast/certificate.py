"""A certificate whose lists of integers go from the text straight into arrays."""

import re
from array import array
from collections.abc import Sequence
from typing import NamedTuple

from lamanverify.kernel.arrays import ints, packed
from lamanverify.kernel.entry import is_of_structure
from lamanverify.kernel.flat import CrossEdges, FlatCertificate, Rows
from lamanverify.kernel.question import Question
from lamanverify.reading.fast.scan_tables import Table
from lamanverify.strict import json_text
from lamanverify.strict.flatten import flatten, look_up
from lamanverify.strict.judge import judge_flat
from lamanverify.strict.shape import Document, check_shape, listed_labels
from lamanverify.strict.text_graph import TextGraph
from lamanverify.strict.verdict import Verdict

SPACE = r"[ \t\n\r]*"
KEY = re.compile(rf'{SPACE}([{{,]){SPACE}"([a-z_]+)"{SPACE}:{SPACE}')
SIMPLE_VALUE = re.compile(r'"[^"]*"|[0-9]+|\[[^]]*\]')
END = re.compile(rf"{SPACE}}}{SPACE}")
CROSS_EDGES = ("cross_edges", "basis", "braces")


class Scanned(NamedTuple):
    """A certificate of the right shape, but for its vertices, which only the graph can number."""

    flat: FlatCertificate
    listed: list[str]

    def judge(self, graph: TextGraph, expected: Sequence[str]) -> Verdict:
        """Check it against its graph."""
        if self.listed == graph.labels:
            self.listed[:] = graph.labels  # frees one copy of each label
            self.flat.vertices = packed(array("i", range(len(self.listed))))
        else:
            self.flat.vertices = packed(look_up(self.listed, graph.labels))
        return judge_flat(self.flat, self.listed, graph, Question(), expected)


def scan(text: str) -> Scanned | None:
    """Return the certificate that the text is, or None in any doubt."""
    tables: dict[str, Table] = {}
    try:
        document = check_shape(outline(text, tables))
        flat = flatten(document, [])
        if is_of_structure(flat.kind):
            return None
        return Scanned(filled(flat, tables), listed_labels(document))
    except (ValueError, IndexError):
        return None


def outline(text: str, tables: dict[str, Table]) -> Document | None:
    """Fill `tables`, and return the object with a short list of the same shape for each."""
    document: Document = {}
    at = 0
    while (found := KEY.match(text, at)) and (found[1] == ",") == bool(document):
        key, at = found[2], found.end()
        if key in document:
            return None
        if key != "vertices" and text[at] == "[":
            table = tables[key] = Table(text, at, text.find('"', at))
            if not table.read():
                return None
            document[key], at = stand_in(table), table.at
        elif value := SIMPLE_VALUE.match(text, at):
            document[key], at = json_text.load(value[0]), value.end()
        else:
            return None
    return document if END.fullmatch(text, at) else None


def stand_in(table: Table) -> list[object]:
    """Return a short list that is well shaped just when the table is. No row is held to over 4."""
    entry = None if table.has_null else 0
    if table.rows:
        return [[entry] * min(width, 5) for width in (table.narrowest, table.widest)]
    return [entry] * min(table.count, 1)


def filled(flat: FlatCertificate, tables: dict[str, Table]) -> FlatCertificate:
    """Put the tables in the place of their stand-ins."""
    flat.basis = tables["basis"].rows if "basis" in tables else 0
    join(flat.cross_edges, [tables.pop(field) for field in CROSS_EDGES if field in tables])
    for field, table in tables.items():
        value = getattr(flat, field)
        if isinstance(value, CrossEdges):
            join(value, [table])
        elif isinstance(value, Rows):
            value.start, value.entries = table.start[: table.rows + 1], table.entries[: table.count]
        else:
            setattr(flat, field, table.entries[: table.count])
    return flat


def join(cross: CrossEdges, parts: list[Table]) -> None:
    """Make the rows of the tables, one after another, the cross edges."""
    cross.u, cross.v, cross.x, cross.y = (ints(sum(t.rows for t in parts), 0) for _ in range(4))
    done = 0
    for table in parts:
        table.copy_into(cross, done)
        done += table.rows
