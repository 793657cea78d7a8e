"""From lines to rows of cells: comments, quotes and separators."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lamanverify.lenient.edgelist.separator import LINK, SPACE, Separator, split_link
from lamanverify.lenient.text import COMMENTS
from lamanverify.strict.errors import InputError

# A quoted cell, a comment, or attributes as networkx prints them.
SPECIAL = (
    r"""(?<![^\s,;:|>-])"[^"]*(?:""[^"]*)*"(?!")|(?<!\S)(?:#|%|//).*|(?<=[\s,;])\{(?:\}|['"].*)"""
)
SHEET_ERRORS = ("#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!")
ORDINARY = bytes(b for b in range(256) if b > 127 or chr(b).isalnum() or chr(b) in "_.+-")
WIDE_SPACE = "[\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]"


class Row(NamedTuple):
    """The cells of a line, up to the last that is not empty."""

    line: int
    cells: list[str]


class Splitter:
    """Splits the lines of one file. `quoted` gathers the cells that stood in quotes."""

    def __init__(self, name: str, separator: Separator) -> None:
        self.name = name
        self.mark, self.or_spaces, self.aligned = separator
        self.spaced = self.mark == SPACE
        self.quoted: set[str] = set()

    def is_plain(self, block: str) -> bool:
        """Is each line two ordinary labels with one separator between, or with one left out?"""
        if self.mark == LINK or not (block.isascii() or not re.search(WIDE_SPACE, block)):
            return False
        skeleton = block.encode().translate(None, ORDINARY) + b"\n"
        return skeleton == f"{self.mark}\n".encode() * (block.count("\n") + 1)

    def plain_ends(self, block: str) -> list[str] | None:
        """Return the cells of a block in one list if it is plain. This is the quick way."""
        if not self.is_plain(block):
            return None
        cells = block.replace(self.mark, " ").split()
        return cells if len(cells) == 2 * (block.count("\n") + 1) else None

    def rows(self, lines: Iterator[tuple[int, str]]) -> Iterator[Row]:
        """Yield the rows that have a cell, but for Excel's `sep=;`."""
        for number, line in lines:
            if '"' in line or "#" in line or "%" in line or "/" in line or "{" in line:
                cells = self.split_special(number, line, lines)
            else:
                cells = [] if line.startswith("```") else self.split(line)
            while cells and not cells[-1]:
                cells.pop()
            if cells and not (number == 1 and cells[0][:4].lower() == "sep=" and len(cells[0]) < 6):
                yield Row(number, cells)

    def split(self, line: str) -> list[str]:
        """Split a line that has no quote and no comment."""
        if self.spaced or (self.or_spaces and "\t" not in line):
            return line.rstrip().rstrip(",;").split()
        if self.mark == LINK:
            line = line.strip().rstrip(",;")
            return split_link(line) or [line]
        cells = [cell.strip() for cell in line.split(self.mark)]
        return [cell for cell in cells if cell] if self.aligned else cells

    def split_special(self, number: int, line: str, later: Iterator[tuple[int, str]]) -> list[str]:
        """Split any line. A quoted cell of a CSV file may go on in `later` lines."""
        if line.lstrip().startswith(COMMENTS) and not line.lstrip().startswith(SHEET_ERRORS):
            return []
        parts = line.split('"', 4)
        if parts[0::2] == ["", self.mark, ""]:  # many programs quote every cell
            self.quoted.update(parts[1::2])
            return parts[1::2]
        cells, quotes = self.split_masked(number, line)
        if not self.spaced and any(cell.startswith('"') for cell in cells):
            parts = [line]
            for _, more in later:
                parts.append(more)
                if more.count('"') % 2:
                    break
            cells, quotes = self.split_masked(number, "\n".join(parts))
        for k, cell in enumerate(cells):
            if cell.startswith('"') or (cell.startswith("\0") and cell.count("\0") != 2):
                raise self.bad_quote(number)
            if "\0" not in cell:
                continue
            parts = cell.split("\0")
            parts[1::2] = [quotes[int(part)] for part in parts[1::2]]
            if parts[0]:  # as in: John "Jack" Smith
                cells[k] = "".join(parts)
            elif parts[2]:
                raise self.bad_quote(number)
            else:
                cells[k] = parts[1][1:-1].replace('""', '"')
                self.quoted.add(cells[k])
        return cells

    def split_masked(self, number: int, line: str) -> tuple[list[str], list[str]]:
        """Return the cells and the quotations, each of which is replaced by its number in NULs."""
        quotes: list[str] = []
        comments = [""]

        def mask(found: re.Match[str]) -> str:
            if found[0][0] == '"':
                quotes.append(found[0])
                return f"\0{len(quotes) - 1}\0"
            if found[0][0] == "{":
                return "{}"
            comments.append(found[0])
            return ""

        cells = self.split(re.sub(SPECIAL, mask, line))
        if comments[-1].startswith(SHEET_ERRORS) and len(cells) - cells.count("") < 2:
            raise InputError(
                f"{self.name}, line {number}: a spreadsheet's error value stands where a vertex "
                "is due; mend the cell, or remove the row"
            )
        # `Bolt #4,Bolt #5` would lose its edge, and `a,Bolt #4` a part of its label.
        cut_off = len(cells) < 2 or (len(cells) == 2 and not self.spaced)
        if cut_off and comments[-1][:1] == "#" and comments[-1][1:2].isdigit():
            raise InputError(
                f"{self.name}, line {number}: the # may start a comment or be part of a label; "
                'put a space after it for a comment, or put the label in "quotes"'
            )
        return cells, quotes

    def bad_quote(self, number: int) -> InputError:
        """Return the refusal of a quote that does not end with its cell."""
        return InputError(
            f"{self.name}, line {number}: a quote is not closed where its cell ends; "
            'close it, and write a quote inside quotes as ""'
        )
