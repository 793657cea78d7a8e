"""`#`, `%` and `//`, which start comments but also stand in labels such as `Pin #1`."""

import re
from collections import Counter
from collections.abc import Container, Iterator
from typing import NamedTuple

from lamanverify.reading.records import Note
from lamanverify.reading.tables.cells import Row, Splitter
from lamanverify.reading.tables.column_names import any_ends, start_and_end
from lamanverify.reading.tables.header_row import LAST_ROW
from lamanverify.reading.tables.separator import LINK
from lamanverify.reading.text import blocks, is_number, lines
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError

MARK = re.compile(r"(?<!\S)(?:#|%|//)")


class Remark(NamedTuple):
    """A comment, seen as a row: its mark falls in `cells[column]`, between `stem` and `rest`."""

    line: int
    cells: list[str]
    column: int
    stem: str
    mark: str
    rest: str
    sentence: bool  # a space follows a separator in it
    spaced: bool  # its line is split at spaces

    @property
    def label(self) -> str:
        """The cell with the mark in it."""
        return self.cells[self.column]

    @property
    def whole_line(self) -> bool:
        """Does the mark start the line?"""
        return not (self.column or self.stem)

    @property
    def glued(self) -> bool:
        """Does text follow the mark with no space?"""
        return bool(self.rest[:1].strip())

    @property
    def prose(self) -> bool:
        """Does it read as words, and not as cells?"""
        return self.sentence or " " in self.rest.strip()


class Remarks:
    """The comments of one file that have the shape of a row.

    Making this tells the splitter which lines are rows after all. `top` holds the first rows.
    The ends are in the first two columns or where a header says, unless they may be `anywhere`.
    """

    def __init__(
        self, text: str, splitter: Splitter, top: list[Row], anywhere: bool, any_width: bool = False
    ) -> None:
        self.splitter = splitter
        self.first_row = top[0].line if top else 0
        found = list(remarks_in(text, splitter))
        self.above = next((r for r in reversed(found) if r.line < self.first_row), None)
        marked = {remark.line for remark in found}
        width = max((len(row.cells) for row in top if row.line not in marked), default=0)
        self.doubtful = [
            remark
            for remark in found
            if any_width or (len(remark.cells) > 1 and (len(remark.cells) <= width or width < 2))
        ]
        if any(remark.glued or not remark.spaced for remark in self.doubtful):
            heads = [row.cells for row in top[:LAST_ROW]] + [r.cells for r in found[:LAST_ROW]]
            last_end = max(max(any_ends(cells) or (1, 1 + (not cells[0]))) for cells in heads)
            rows = self.find_rows(text, top, len(text) if anywhere else last_end)
            splitter.uncommented.update(remark.line for remark in rows)
            splitter.skipped -= splitter.uncommented
            self.doubtful = [r for r in self.doubtful if r.line not in splitter.uncommented]

    def find_rows(self, text: str, top: list[Row], last_end: int) -> list[Remark]:
        """Return the remarks whose marks the rest of the file shows to be in labels."""
        inline = [r for r in self.doubtful if not r.whole_line and r.column <= last_end]
        leading = [remark for remark in self.doubtful if remark.whole_line]
        cut = {remark.line for remark in self.doubtful if remark.stem}
        bare: set[str] = set()
        if inline or not self.splitter.spaced:
            for line, cells in self.splitter.rows(lines(text)):
                bare.update(cells[: min(len(cells) - (line in cut), last_end + 1)])
        labels = labels_among([remark for remark in inline if not remark.spaced], bare)
        labels |= {r.label for r in leading if r.glued} & {r.label for r in inline}
        rows = [remark for remark in inline if remark.label in labels]
        bare.update(cell for remark in rows for cell in remark.cells[: last_end + 1])
        only_names = len(top) == 1 and start_and_end(top[0].cells) is not None
        return rows + [
            remark
            for remark in leading
            if any(cell in bare and cell.startswith(remark.mark) for cell in remark.cells[:2])
            or (only_names and remark.line > self.first_row and not remark.prose)
        ]

    def names(self) -> Row | None:
        """Return the comment above the first row as column names, as numpy writes them."""
        if self.above is None:
            return None
        first, rest = self.above.rest.strip(), self.above.cells[1:]
        return Row(self.above.line, rest if self.splitter.spaced and not first else [first, *rest])

    def report(self, last_end: int, vertices: Container[str], note: Note) -> None:
        """Point out a comment that may have held an edge, or a part of a vertex's label."""
        lost = [r for r in self.doubtful if r.column <= last_end and self.may_be_data(r, vertices)]
        for remark in lost:
            is_number_sign = remark.mark == "#" and remark.rest[:1].isdigit()
            if is_number_sign and not remark.whole_line and remark.column < 2:  # as in `Bolt #4`
                raise InputError(
                    f"{self.splitter.name}, line {remark.line}: the # may start a comment or be in "
                    'a label; put a space after it for a comment, or put the label in "quotes"'
                )
        if lost:
            note(
                f"{self.splitter.name}, line {lost[0].line}: {lost[0].mark} is taken to start a "
                f'comment; put {show(lost[0].label)} in "quotes" if it is a label'
            )

    def may_be_data(self, remark: Remark, vertices: Container[str]) -> bool:
        """Could a sensible author have meant the comment as cells?"""
        if not remark.whole_line:
            return remark.glued or not remark.stem
        if any(cell in vertices for cell in remark.cells[1:]):
            return not (remark.spaced and remark.label == "#")  # a comment even in the strict form
        return remark.glued and not remark.prose and remark.line > self.first_row


def labels_among(remarks: list[Remark], bare: set[str]) -> set[str]:
    """Return the cells that are like `Pin #1` or `5 %`, and not like `b # a remark`."""
    series = Counter(key for key, _ in {((r.stem, r.mark, r.glued), r.label) for r in remarks})
    # One plain comment makes the other lines likelier to have comments too.
    commented = any(
        remark.stem in bare or (remark.mark == "#" and not remark.rest.strip().isdigit())
        for remark in remarks
        if not remark.glued and remark.column == len(remark.cells) - 1
    )
    labels = set()
    for remark in remarks:
        rest, cut_is_label = remark.rest.strip(), remark.stem in bare or is_number(remark.stem)
        in_series = series[remark.stem, remark.mark, remark.glued] > 1 and not commented
        if remark.column < len(remark.cells) - 1 and not remark.sentence:
            is_label = (
                remark.glued
                or not rest
                or not cut_is_label
                or not (remark.column or remark.stem in bare)
            )
        elif remark.mark == "%" and not rest:
            is_label = remark.stem[-1:].isdigit() and remark.stem not in bare
        elif remark.glued:
            is_label = not cut_is_label and (
                rest.isdigit() or (in_series and bool(remark.stem) and not remark.prose)
            )
        else:
            is_label = not cut_is_label and in_series and bool(remark.stem)
        if is_label:
            labels.add(remark.label)
    return labels


def remarks_in(text: str, splitter: Splitter) -> Iterator[Remark]:
    """Yield each comment that could be read as cells."""
    for first, block in blocks(text):
        if "#" in block or "%" in block or "//" in block:
            for number, line in enumerate(block.split("\n"), first):
                if MARK.search(line) and (remark := remark_in(number, line, splitter)):
                    yield remark


def remark_in(number: int, line: str, splitter: Splitter) -> Remark | None:
    """Return the comment of a line, if it has one and splits like a row."""
    try:
        cut, whole = (splitter.cells(number, line, iter(()), keep) for keep in (False, True))
    except InputError:
        return None
    column = next((k for k, cell in enumerate(whole) if [cell] != cut[k : k + 1]), None)
    if column is None:
        return None
    stem = "".join(cut[column:])
    found = re.fullmatch(r"\s*(#+|%+|//+)(.*)", whole[column].removeprefix(stem))
    if found is None or (splitter.mark == LINK and not found[2][:1].strip()):
        return None
    unquoted = re.sub(r'"[^"]*"', "", line.partition(found[1])[2])
    sentence = splitter.mark in ",;" and f"{splitter.mark} " in unquoted
    spaced = splitter.spaced or (splitter.or_spaces and "\t" not in line)
    return Remark(number, whole, column, stem, found[1], found[2], sentence, spaced)
