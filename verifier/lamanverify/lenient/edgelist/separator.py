"""What stands between the columns of a table, judged from its first lines."""

import re
from typing import NamedTuple

from lamanverify.lenient.text import first_lines

SPACE, LINK = " ", "-"
# Longer links come first, so that a label may hold a shorter one: `Saint-Denis--Paris`.
LINKS = ("<-->", "<->", "-->", "->", "--", "↔", "→", "—", "–", "-")
# Quotes, parentheses, attributes and comments, whose insides separate nothing.
OPAQUE = r""""[^"]*"|\([^()]*\)|(?<=[\s,;])\{(?:\}|['"].*)"""
COMMENT = r"\s(?:#|%|//).*"
DECIMAL_COMMA = r"[^\s,]+\s+[^\s,]+(?:\s+[-+\d.]+,\d+)+"


class Separator(NamedTuple):
    """A character, and two liberties that people take with tabs."""

    mark: str
    or_spaces: bool = False  # no cell holds a space, so a line with no tab is split at spaces
    aligned: bool = False  # there are two columns, so a run of tabs is one


def find_separator(text: str) -> Separator:
    """Return the first kind of separator that splits at least half of the lines that split."""
    lines = first_lines(text, 200)
    if lines and lines[0].strip('" ')[:-1].lower() == "sep=":  # Excel's own hint
        return Separator(lines[0].strip('" ')[-1])
    if "".join("".join(lines).split(" ")).isalnum():
        return Separator(SPACE)
    lines = [re.sub(COMMENT, "", re.sub(OPAQUE, "x", line)) for line in lines]
    lines = [line for line in lines if line.strip(" \t,;")]
    split = [line for line in lines if re.search(r"[\s,;]", line.strip().rstrip(",;"))]
    linked = sum(any(f" {link} " in line for link in LINKS) for line in split)
    for mark in "\t;,":
        able = [line for line in split if mark != "," or not re.fullmatch(DECIMAL_COMMA, line)]
        rows = [row for row in (filled(line, mark) for line in able) if len(row) > 1]
        if rows and 2 * len(rows) >= len(split):
            if mark != "\t":
                return Separator(mark)
            spaces = any(" " in cell for row in rows[len(rows) > 1 :] for cell in row)
            return Separator(mark, not spaces, max(map(len, rows)) == 2)
    dashed = sum(split_link(line) is not None for line in lines if line not in split)
    if 2 * linked > len(split) or dashed > len(split):
        return Separator(LINK)
    return Separator(SPACE)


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
