"""Where the lines of an adjacency list split: `New York,Boston` has two names, `a: b c` three."""

import re
from collections import Counter
from itertools import islice

from lamanverify.reading.records import Note
from lamanverify.reading.tables.cells import Row, Splitter
from lamanverify.reading.tables.remarks import Remarks
from lamanverify.reading.tables.separator import NAMES, SPACE, Separator
from lamanverify.reading.text import first_lines, is_number, lines
from lamanverify.strict.errors import InputError

SAMPLE = 2_000
ANY = r"[\s,;]+"


class ListSplitter(Splitter):
    """Splits at one separator, or with none at spaces, commas and semicolons alike."""

    def __init__(self, name: str, only: str) -> None:
        super().__init__(name, Separator(only or SPACE))
        self.only = only

    def split(self, line: str) -> list[str]:
        """Split a line that has no quote and no comment. A colon that ends a word splits too."""
        if not self.only:
            return re.sub(r"[,;]|:(?!\S)", " ", line).split()
        cells = re.sub(r":(?!\S)", self.only, line, count=1).split(
            None if self.spaced else self.only
        )
        return [cell for cell in map(str.strip, cells) if cell]


def remarks_of(text: str, splitter: Splitter) -> Remarks:
    """Return the comments that may be data, and tell the splitter of those that are."""
    top = list(islice(splitter.rows(lines(text)), SAMPLE))
    return Remarks(text, splitter, top, anywhere=True, any_width=True)


def sample(text: str, name: str, only: str) -> tuple[list[Row], set[str]]:
    """Return the first rows as one separator or all would split them, and the quoted cells."""
    splitter = ListSplitter(name, only)
    remarks_of(text, splitter)
    return list(islice(splitter.rows(lines(text)), SAMPLE)), splitter.quoted


def find_splitter(text: str, name: str, note: Note) -> ListSplitter:
    """Return a splitter for one separator if the names show that, and else one for all."""
    start = "\n".join(first_lines(text, SAMPLE))
    marks = [mark for mark in "\t,;" if mark in start]
    if re.search(r"(?m)^[^:,;\s\"]+ [^:,;\n]*[^:\s]:\s", start + "\n"):  # `New York: Boston`
        return ListSplitter(name, [*marks, ","][0])
    loose = ListSplitter(name, "")
    if not marks or not re.search(r"[^\d\s,;:]", start):
        return loose
    pieces, _ = sample(text, name, "")
    verdicts: dict[str, bool | None] = {}
    for mark in [*marks, SPACE]:
        try:
            rows, quoted = sample(text, name, mark)
        except InputError:
            continue
        if rows != pieces and is_list(rows):
            verdicts[mark] = are_names(rows, quoted, pieces)
            if verdicts[mark] and is_closed(rows):
                return ListSplitter(name, mark)
    if sure := next((mark for mark in verdicts if verdicts[mark]), None):
        return ListSplitter(name, sure)
    doubt = next((mark for mark in verdicts if verdicts[mark] is None), None)
    if doubt:
        note(
            f"{name}: the lines are split at spaces, commas and semicolons alike, and not only at "
            f'{NAMES[doubt]}; put a name that holds any of them in "quotes"'
        )
    return loose


def are_names(rows: list[Row], quoted: set[str], pieces: list[Row]) -> bool | None:
    """Are the cells that split further into `pieces` names, and not lists? None if in doubt."""
    cells = Counter(cell for row in rows for cell in row.cells)
    compound = {c: words for c in cells if c not in quoted and len(words := re.split(ANY, c)) > 1}
    if is_closed(rows) and any(len(row.cells) > 1 for row in rows):
        return None if is_list(pieces) and is_closed(pieces) else True
    if not compound or any(
        "" in words or all(map(is_number, words)) for words in compound.values()
    ):
        return False
    if is_list(pieces) and is_closed(pieces):
        return False
    known = [word in cells for words in compound.values() for word in words]
    if 2 * sum(known) > len(known) or all(len(row.cells) == 1 for row in rows):
        return False
    if not is_list(pieces) or any(
        row.cells[0] in compound and cells[row.cells[0]] > 1 for row in rows
    ):
        return True
    # Two separators are used as in `a<tab>b c`, or as in `a b,c,d`.
    shapes = [[cell in compound for cell in row.cells] for row in rows]
    last = all(len(shape) < 3 and not shape[0] for shape in shapes)
    first = all(shape[0] and not any(shape[1:]) for shape in shapes if len(shape) > 1)
    return None if last or first or 2 * sum(known) == len(known) else True


def is_list(rows: list[Row]) -> bool:
    """Does each row start with a vertex of its own, which it names once?"""
    heads = {row.cells[0] for row in rows}
    return len(heads) == len(rows) and not any(cells[0] in cells[1:] for _, cells in rows)


def is_closed(rows: list[Row]) -> bool:
    """Has every vertex a row, as it has in what networkx writes?"""
    return {cell for row in rows for cell in row.cells} == {row.cells[0] for row in rows}
