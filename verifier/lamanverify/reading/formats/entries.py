"""The rows of a matrix, and what each of their cells says."""

import re
from collections.abc import Iterator

from lamanverify.reading.tables.cells import Row, Splitter
from lamanverify.reading.tables.separator import LINK, SPACE, Separator, find_separator
from lamanverify.reading.text import (
    content_lines,
    first_lines,
    is_number,
    lines,
    looks_like_literal,
)

GAPS = {"", "-", "--", "–", "—", "∞", "inf", "infinity", "nan", "na", "n/a", "none", "null"}


class MatrixSplitter(Splitter):
    """Yields rows that are lines, nested lists or runs of digits.

    `blanks` gathers the rows of empty cells, with how many cells each has.
    """

    def __init__(self, text: str, name: str) -> None:
        self.text, self.is_literal = text, looks_like_literal(text)
        super().__init__(name, Separator(SPACE if self.is_literal else mark_of(text)))
        self.blanks: dict[int, int] = {}

    def all_rows(self) -> Iterator[Row]:
        """Yield the rows that have a cell."""
        if self.is_literal:
            cells = ((k, line.replace(",", " ").split()) for k, line in bracketed(self.text))
            yield from (Row(*row) for row in cells if row[1])
            return
        packed = None
        for number, row in self.rows(self.counting_blanks()):
            digits = len(row) == 1 and not row[0].strip("01")
            if packed is None:
                packed = digits and row[0][0] == "0" and len(row[0]) > 1
            yield Row(number, list(row[0]) if packed and digits else row)

    def counting_blanks(self) -> Iterator[tuple[int, str]]:
        """Yield the lines."""
        for number, line in lines(self.text):
            if line[:1] == self.mark != SPACE and not line.strip(self.mark + " "):
                self.blanks[number] = line.count(self.mark) + 1
            yield number, line


def mark_of(text: str) -> str:
    """Return the separator. With many empty cells, it may split few lines in two."""
    mark = find_separator(text).mark
    if mark not in (SPACE, LINK):
        return mark
    top = first_lines(text, 10)
    marks = (mark for mark in "\t;," if all(mark in line and SPACE not in line for line in top))
    return next(marks, SPACE)


def bracketed(text: str) -> Iterator[tuple[int, str]]:
    """Yield what stands between one bracket and the next, which numpy wraps over lines."""
    inside: list[str] = []
    start = 0
    for number, line in content_lines(text):
        for part in re.split(r"([\[\](){};])", line):
            if part and part in "[](){};":
                yield start, " ".join(inside)
                inside, start = [], number
            elif start:  # what stands before the first bracket is a name, as in `A = [`
                inside.append(part)
    yield start, " ".join(inside)


def is_gap(cell: str) -> bool:
    """Does a cell say that nothing was measured?"""
    return cell.lower().removeprefix("np.") in GAPS


def value(cell: str) -> float | None:
    """Return the number in a cell, with a decimal point or comma. A gap is 0."""
    if is_gap(cell):
        return 0
    cell = cell.replace(",", ".")
    # 01 is a label: the vertices of a hypercube are named so.
    padded = len(cell) > 1 and cell.isdigit() and cell[0] == "0"
    return float(cell) if cell.isascii() and is_number(cell) and not padded else None


def are_entries(cells: list[str]) -> bool:
    """Is each cell a number or a gap?"""
    return None not in map(value, set(cells))


def are_bits(cells: list[str]) -> bool:
    """Is each cell 0 or 1, however it is spelled?"""
    return all(is_number(cell) and value(cell) in (0, 1) for cell in set(cells))
