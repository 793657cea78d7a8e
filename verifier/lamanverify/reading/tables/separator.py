"""What stands between the columns of a table, judged from its first lines."""

import re
from itertools import chain
from typing import NamedTuple

from lamanverify.reading.tables.column_names import start_and_end
from lamanverify.reading.text import content_lines, first_lines, is_number

SPACE, LINK = " ", "-"
NAMES = {"\t": "tabs", ";": "semicolons", ",": "commas", SPACE: "spaces"}
# Longer links come first, so that a label may hold a shorter one: `Saint-Denis--Paris`.
LINKS = ("<-->", "<->", "-->", "->", "--", "↔", "→", "—", "–", "-")
# Quotes, parentheses, attributes and comments, whose insides separate nothing.
OPAQUE = r""""[^"]*"|\([^()]*\)|(?<=[\s,;])\{(?:\}|['"].*)"""
COMMENT = r"\s(?:#|%|//)(?!\w*[,;\t]\S).*"  # but not as in `Pin #1,Pin #2`
NETWORKX = r"\S+ \S*[^\s,;] \{.*\}"
DECIMAL_COMMA = r"[^\s,]+\s+[^\s,]+(?:\s+[-+\d.]+,\d+|\s+[^\s,]+)+"

Table = list[list[str]]


class Separator(NamedTuple):
    """A character, and two liberties that people take with tabs."""

    mark: str
    or_spaces: bool = False  # no cell holds a space, so a line with no tab is split at spaces
    aligned: bool = False  # there are two columns, so a run of tabs is one
    chosen: bool = False  # another character splits the lines as well
    line: int = 1  # where Excel's own hint `sep=;` may stand


def find_separator(text: str) -> Separator:
    """Return the best of the separators that split at least half of the lines that split."""
    lines = first_lines(text, 200)
    if lines and lines[0].strip('" ')[:-1].lower() == "sep=":
        return Separator(lines[0].strip('" ')[-1], line=next(content_lines(text))[0])
    if "".join("".join(lines).split(" ")).isalnum():
        return Separator(SPACE)
    if all(re.fullmatch(NETWORKX, line) for line in lines):
        return Separator(SPACE)
    whole = [re.sub(OPAQUE, one_word, line) for line in lines]
    lines = [re.sub(COMMENT, "", line) for line in whole]
    split = [line for line in lines if re.search(r"[\s,;]", line.strip().rstrip(",;"))]
    if not split and not any(map(split_link, lines)):  # as in `a // b,c`
        split = [line for line in whole if re.search(r"\S[,;\t]\S", line)]
    linked = sum(any(f" {link} " in line for link in LINKS) for line in split)
    tables: dict[str, Table] = {}
    for mark in "\t;,":
        able = [line for line in split if mark != "," or not re.fullmatch(DECIMAL_COMMA, line)]
        rows = [row for row in (filled(line, mark) for line in able) if len(row) > 1]
        if rows and 2 * len(rows) >= len(split):
            tables[mark] = rows
    if tables:
        mark = choose(tables)
        rows = tables[mark]
        inner = [any(" " in cell for cell in row) for row in rows]
        chosen = len(tables) > 1 or all(inner)
        if mark != "\t":
            return Separator(mark, chosen=chosen)
        return Separator(mark, not any(inner[len(rows) > 1 :]), max(map(len, rows)) == 2, chosen)
    dashed = sum(split_link(line) is not None for line in lines if line not in split)
    if 2 * linked > len(split) or dashed > len(split):
        return Separator(LINK)
    return Separator(SPACE)


def one_word(found: re.Match[str]) -> str:
    """Return a word that stands for a quotation, and for no other."""
    return "x" + re.sub(r"\W", "_", found[0])


def choose(tables: dict[str, Table]) -> str:
    """Return the separator. Tabs come first, then semicolons.

    The wrong separator splits fewer lines, or makes more vertices of them.
    """
    first, *others = tables
    named = [mark for mark in tables if any(map(start_and_end, tables[mark][:20]))]
    if len(named) == 1:
        return named[0]
    if "," in others and all(map(is_prose_or_number, chain.from_iterable(tables[first]))):
        if is_linked(tables[","]) and not is_linked(tables[first]):  # as in `a, b, x;y`
            return ","
        others.remove(",")
    for mark in others:
        more_rows = len(tables[mark]) - len(tables[first])
        fewer_vertices = vertex_count(tables[first]) - vertex_count(tables[mark])
        if min(more_rows, fewer_vertices) >= 0 < more_rows + fewer_vertices:
            first = mark
    return first


def is_prose_or_number(cell: str) -> bool:
    """Is any comma in a cell one of `Doe, J` or of `2,5`?"""
    return cell.count(",") == cell.count(", ") or is_number(cell.replace(".", "").replace(",", "."))


def is_linked(rows: Table) -> bool:
    """Is some label in both of the first two columns?"""
    return not {row[0] for row in rows}.isdisjoint(row[1] for row in rows)


def vertex_count(rows: Table) -> int:
    """Return how many labels the first two columns hold."""
    return len({cell for row in rows for cell in row[:2]})


def filled(line: str, mark: str) -> list[str]:
    """Return the cells of a line that are not empty."""
    return [cell for cell in map(str.strip, line.split(mark)) if cell]


def split_link(line: str) -> list[str] | None:
    """Return the parts of `a-b` or `a <-> b`, or None if there is no link."""
    line = line.strip()
    for links in (map(" {} ".format, LINKS) if " " in line else (), LINKS):
        for link in links:
            if link in line[1:]:  # a dash at the very start is a minus sign
                first, *rest = line[1:].split(link)
                return [part.strip() for part in (line[0] + first, *rest)]
    return None
