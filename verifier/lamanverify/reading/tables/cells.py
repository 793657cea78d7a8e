"""From lines to rows of cells: comments, quotes and separators."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lamanverify.reading.tables.separator import LINK, SPACE, Separator, split_link
from lamanverify.strict.errors import InputError

# A quoted cell, or attributes as networkx prints them.
OPAQUE = r"""(?<![^\s,;:|>-])"[^"]*(?:""[^"]*)*"(?!")|(?<=[\s,;])\{(?:'[^']*'|"[^"]*")\s*:.*"""
OPAQUE_OR_COMMENT = OPAQUE + r"|(?<!\S)(?:#|%|//).*"
SHEET_ERRORS = ("#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!")
ORDINARY = bytes(b for b in range(256) if b > 127 or chr(b).isalnum() or chr(b) in "_.+-")
WIDE_SPACE = "[\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]"
SEP_LINE = r"""(?i)[\s"]*sep=.?[\s",;]*"""
FENCE = r"`+ ?[\w/-]*\s*"

Lines = Iterator[tuple[int, str]]


class Row(NamedTuple):
    """The cells of a line, up to the last that is not empty."""

    line: int
    cells: list[str]


class Splitter:
    """Splits the lines of one file.

    `quoted` gathers the cells that stood in quotes. On the lines in `uncommented`, the marks that
    would start a comment belong to labels. `skipped` gathers the lines that gave no row, and
    `commented` those that lost their end.
    """

    def __init__(self, name: str, separator: Separator) -> None:
        self.name = name
        self.mark, self.or_spaces, self.aligned, self.chosen, self.sep_line = separator
        self.spaced = self.mark == SPACE
        self.quoted: set[str] = set()
        self.uncommented: set[int] = set()
        self.skipped: set[int] = set()
        self.commented: set[int] = set()

    def is_plain(self, block: str) -> bool:
        """Is each line two ordinary labels with one separator between, or with one left out?"""
        if not (block.isascii() or not re.search(WIDE_SPACE, block)):
            return False
        skeleton = block.encode().translate(None, ORDINARY) + b"\n"
        return skeleton == f"{self.mark}\n".encode() * (block.count("\n") + 1)

    def plain_ends(self, block: str) -> list[str] | None:
        """Return the cells of a block in one list if it is plain. This is the quick way."""
        if not self.is_plain(block):
            return None
        cells = block.replace(self.mark, " ").split()
        return cells if len(cells) == 2 * (block.count("\n") + 1) else None

    def rows(self, lines: Lines) -> Iterator[Row]:
        """Yield the rows that have a cell, but for Excel's `sep=;`."""
        for number, line in lines:
            cells = self.cells(number, line, lines, number in self.uncommented)
            if cells and not (number == self.sep_line and re.fullmatch(SEP_LINE, line)):
                yield Row(number, cells)
            elif line.strip().strip(self.mark):
                self.skipped.add(number)

    def cells(self, number: int, line: str, later: Lines, uncommented: bool) -> list[str]:
        """Split any line. A quoted cell of a CSV file may go on in `later` lines."""
        if line[:3] == "```" and re.fullmatch(FENCE, line):
            return []
        if '"' in line or "#" in line or "%" in line or "/" in line or "{" in line:
            cells = self.split_special(number, line, later, uncommented)
        else:
            cells = self.split(line)
        while cells and not cells[-1]:
            cells.pop()
        return cells

    def split(self, line: str) -> list[str]:
        """Split a line that has no quote and no comment."""
        if self.spaced or (self.or_spaces and "\t" not in line):
            return line.rstrip().rstrip(",;").split()
        if self.mark == LINK:
            line = line.strip().rstrip(",;")
            return split_link(line) or [line]
        cells = [cell.strip() for cell in line.split(self.mark)]
        return [cell for cell in cells if cell] if self.aligned else cells

    def split_special(self, number: int, line: str, later: Lines, uncommented: bool) -> list[str]:
        """Split a line that may have quotes, a comment or attributes."""
        special = OPAQUE if uncommented else OPAQUE_OR_COMMENT
        parts = line.split('"', 4)
        if parts[0::2] == ["", self.mark, ""]:  # many programs quote every cell
            self.quoted.update(parts[1::2])
            return parts[1::2]
        cells, quotes = self.split_masked(number, line, special)
        if not self.spaced and any(cell.startswith('"') for cell in cells):
            parts = [line]
            for _, more in later:
                parts.append(more)
                if more.count('"') % 2:
                    break
            cells, quotes = self.split_masked(number, "\n".join(parts), special)
        return [self.unmask(number, cell, quotes) for cell in cells]

    def unmask(self, number: int, cell: str, quotes: list[str]) -> str:
        """Return a cell with its quotations, less the quotes if they enclose all of it."""
        parts = cell.split("\0")
        parts[1::2] = [quotes[int(part)] for part in parts[1::2]]
        whole = "".join(parts)
        if not whole.startswith('"'):  # as in: John "Jack" Smith
            return whole
        if parts[0] or any(parts[2:]):
            raise InputError(
                f"{self.name}, line {number}: a quote is not closed where its cell ends; "
                'close it, and write a quote inside quotes as ""'
            )
        label = whole[1:-1].replace('""', '"')
        self.quoted.add(label)
        return label

    def split_masked(self, number: int, line: str, special: str) -> tuple[list[str], list[str]]:
        """Return the cells and the quotations, each of which is replaced by its number in NULs."""
        quotes: list[str] = []
        comments = [""]

        def mask(found: re.Match[str]) -> str:
            if found[0][0] in '"{':
                quotes.append(found[0])
                return f"\0{len(quotes) - 1}\0"
            comments.append(found[0])
            self.commented.add(number)
            return ""

        cells = self.split(re.sub(special, mask, line))
        if comments[-1].startswith(SHEET_ERRORS) and len(cells) - cells.count("") < 2:
            raise InputError(
                f"{self.name}, line {number}: a spreadsheet's error value stands where a vertex "
                "is due; mend the cell, or remove the row"
            )
        return cells, quotes
