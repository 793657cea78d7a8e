"""From the text of a joints file to its names and its rows, less titles, units and footers."""

import re
from collections.abc import Callable, Iterator
from itertools import groupby, pairwise

from lamanverify.reading.joints.names import joined
from lamanverify.reading.joints.numerals import count_numerals
from lamanverify.reading.tables.cells import Row, Splitter
from lamanverify.reading.tables.separator import LINK, SPACE, Separator, find_separator
from lamanverify.reading.text import first_lines, lines
from lamanverify.strict.display import counted, show
from lamanverify.strict.errors import InputError

MAX_COLUMNS = 200
NEAR = 20  # the lines above the first joint that may hold the names
MARK = re.compile(r"\s*(?:#|%|//)[#%/.]*")
SUPPORT_WORDS = re.compile(r"(?i)\b(?:pin(?:s|ned)?|rollers?|fix(?:ed)?|supports?)\b")


class Table:
    """The rows of joints in a file. `names` is empty if no line names the columns."""

    def __init__(self, text: str, name: str) -> None:
        self.text, self.name = text, name
        self.splitter = Splitter(name, separator_of(text))
        self.every_row = list(self.splitter.rows(lines(text)))
        self.rows: list[Row] = []
        self.aside: list[Row] = []  # titles, units, a count and footers
        self.names: list[str] = []
        self.names_line = self.width = 0
        self.columns: dict[int, list[str]] = {}

    def error(self, cause: str, line: int = 0) -> InputError:
        """Return a refusal that says where."""
        return InputError(f"{self.name}{f', line {line}' if line else ''}: {cause}")

    def column(self, k: int) -> list[str]:
        """Return each row's cell in a column, counted from 0."""
        if k not in self.columns:
            self.columns[k] = [cells[k] if k < len(cells) else "" for _, cells in self.rows]
        return self.columns[k]

    def name_of(self, k: int) -> str:
        """Return the name of a column, which may be empty."""
        return self.names[k] if k < len(self.names) else ""

    def shown(self, k: int) -> str:
        """Return a column's name or else its position, for a message."""
        return show(self.name_of(k) or str(k + 1))

    def find_rows(self, is_header: Callable[[list[str]], bool], by_position: bool) -> None:
        """Part the rows of joints from those around them."""
        every = self.every_row
        start = next((k for k, row in enumerate(every) if self.has_numbers(row.cells)), None)
        if start is None:
            raise self.error("no row has two numbers; give a table such as `id,x,y`")
        end = len(every)
        while self.is_footer(every[end - 1].cells):
            end -= 1
        self.rows = every[start:end]
        self.width = max(len(cells) for _, cells in self.rows)
        if self.width > MAX_COLUMNS:
            raise self.error(f"a row is past the limit of {MAX_COLUMNS} columns; remove some")
        self.find_names(is_header, by_position)
        # Under the names, a row with one number is a joint that has lost the other.
        while 0 < self.names_line < every[start - 1].line < every[start].line:
            if len(every[start - 1].cells) < 2 or not count_numerals(every[start - 1].cells):
                break
            start -= 1
        self.rows = every[start:end]
        self.aside = [row for row in every[:start] + every[end:] if row.line != self.names_line]
        self.check_widths()

    def has_numbers(self, cells: list[str]) -> bool:
        """Has a row two numbers? Between spaces, a title such as `Roof 3 of 5` has too few."""
        count = count_numerals(cells[:MAX_COLUMNS])
        if self.splitter.spaced and 1 < count <= len(cells) / 2:
            return any(count_numerals(pair) == 2 for pair in pairwise(cells))
        return count > 1

    def is_footer(self, cells: list[str]) -> bool:
        """Is this a line such as `END` or `];`?"""
        return (self.splitter.spaced or len(cells) == 1) and not count_numerals(cells)

    def find_names(self, is_header: Callable[[list[str]], bool], by_position: bool) -> None:
        """Find the line above the rows that names their columns. It may be a comment."""
        first = self.rows[0].line
        above = self.text.split("\n", first - 1)[:-1]
        near = [(k, line) for k, line in enumerate(above, 1) if line.strip()][-NEAR:]
        has_header = False  # as opposed to a comment
        for number, line in near:
            readings = [reading for reading in self.readings(line) if is_header(reading[0])]
            fitting = [names for names, is_spaced in readings if self.fits(names, is_spaced)]
            is_comment = number in self.splitter.skipped
            if not readings or (is_comment and (has_header or not fitting)):
                continue
            if fitting and not has_header:
                self.names, self.names_line, has_header = fitting[0], number, not is_comment
            elif by_position:
                self.names, self.names_line = [], 0
                return
            else:
                names = "two rows of names" if fitting else counted(len(readings[0][0]), "name")
                cause = f"{names} stand above rows of up to {self.width} cells"
                raise self.error(f"{cause}; give positions with --joint-columns", number)

    def readings(self, line: str) -> Iterator[tuple[list[str], bool]]:
        """Yield each way to split a line into names, and whether spaces part them.

        The names may stand in a comment, or have its mark in them, as `Node #` does.
        """
        text = line[mark.end() :] if (mark := MARK.match(line)) else line
        for has_no_comment in False, True:
            # A splitter of its own, since each keeps count of the comments that it meets.
            splitter = Splitter(self.name, Separator(self.splitter.mark))
            try:
                cells = splitter.cells(0, text, iter(()), has_no_comment)[:MAX_COLUMNS]
            except InputError:
                continue
            if splitter.spaced or len(cells) == 1:
                words = cells if splitter.spaced else cells[0].split()[:MAX_COLUMNS]
                yield from ((words, True), (joined(words), True))
            else:
                yield cells, False

    def fits(self, names: list[str], is_spaced: bool) -> bool:
        """Does a name stand over each column? `roller dx dy` needs only one."""
        widths = {len(cells) - 2 * (cells[-3:-2] == ["roller"]) for _, cells in self.rows}
        return len(names) == max(widths) if is_spaced else len(names) >= min(widths)

    def check_widths(self) -> None:
        """Refuse a row that has more cells than names, or whose cells a comment may have cut."""
        most = len(self.names)
        for line, cells in self.rows if most and not self.splitter.spaced else ():
            if len(cells) > most and cells[most - 1 : -2] != ["roller"]:
                cause = f"{len(cells)} cells stand under {most} names"
                raise self.error(f'{cause}; put a cell that holds the separator in "quotes"', line)
            if len(cells) < most and line in self.splitter.commented:
                cause = "a comment may hide cells of this row"
                raise self.error(f'{cause}; remove it, or put its cell in "quotes"', line)

    def check_count(self) -> None:
        """Refuse a number alone above the rows that is not their number."""
        above = [row for row in self.aside if row.line < self.rows[0].line]
        for line, cells in above[-1:]:
            is_count = len(cells) == 1 and cells[0].isdigit()
            if is_count and cells[0].lstrip("0") != str(len(self.rows)):
                cause = f"{show(cells[0])} may count the joints, but {len(self.rows)} rows follow"
                raise self.error(f"{cause}; mend it, or say --joint-lines {line + 1}:", line)

    def supports_aside(self) -> int | None:
        """Return a skipped line that speaks of supports, such as `pin A`."""
        return next((k for k, cells in self.aside if SUPPORT_WORDS.search(" ".join(cells))), None)

    def offer_part(self, least: int) -> str:
        """Return a clause with the first run of like rows that is long enough, if others exist."""
        every = self.every_row
        shapes = [(len(cells), self.has_numbers(cells)) for _, cells in every]
        for _, run in groupby(range(len(every)), lambda k: (every[k].line - k, shapes[k])):
            first, *others = run
            width, is_table = shapes[first]
            if is_table and others and least <= 1 + len(others) < len(self.rows):
                is_named = first > 0 and shapes[first - 1] == (width, False)
                part = f"--joint-lines {every[first - is_named].line}:{every[others[-1]].line}"
                return f"; if the file holds more than joints, {part} reads one table"
        return ""


def separator_of(text: str) -> Separator:
    """Return the separator that leaves the most rows with two numbers, and then the fewest words.

    The bars' reader breaks ties. It looks for labels, and would part `0,5 1,5` at its commas.
    """
    found, sample = find_separator(text), first_lines(text, 40)
    if sample and sample[0].strip('" ').lower().startswith("sep="):
        return found

    def score(mark: str) -> tuple[int, int]:
        split = (line.split(None if mark == SPACE else mark) for line in sample)
        rows = [[c.strip(' "') for c in cells] for cells in split]
        rows = [cells for cells in rows if count_numerals(cells) > 1]
        words = sum(sum(map(bool, cells)) - count_numerals(cells) for cells in rows)
        return len(rows), -words

    marks = [SPACE if found.mark == LINK else found.mark, "\t", ";", ",", "|", SPACE]
    return Separator(max(dict.fromkeys(marks), key=score))
