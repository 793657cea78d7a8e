"""Ways to walk through a whole text without holding a string for each of its lines."""

import re
from collections.abc import Iterator

COMMENTS = ("#", "%", "//", "```")
BLOCK = 1 << 16
LONGEST_SAMPLE = 2_500
LITERAL_START = (
    r"(?:\w+ ?= ?)?(?:(?:\w+\.)?(?:Graph(?:\.from_vertices_and_edges| with vertices )?"
    r"|Edge(?:Data)?View|AdjacencyView|array))?(?=[\[({])"
)


def blocks(text: str, first: int = 1) -> Iterator[tuple[int, str]]:
    """Yield runs of whole lines from line `first` on, each with the number of its first line."""
    number, start = 1, 0
    while start < len(text):
        end = text.find("\n", start + BLOCK)
        if end < 0:
            end = len(text) - text.endswith("\n")
        block = text[start:end]
        following = number + block.count("\n") + 1
        if number >= first:
            yield number, block
        elif following > first:
            yield first, block.split("\n", first - number)[-1]
        number, start = following, end + 1


def lines(text: str, first: int = 1) -> Iterator[tuple[int, str]]:
    """Yield the lines from line `first` on, with their numbers. Some blank ones are left out."""
    for number, block in blocks(text, first):
        if not block.isspace():
            yield from enumerate(block.split("\n"), number)


def content_lines(text: str) -> Iterator[tuple[int, str]]:
    """Yield the lines that are neither blank nor comments."""
    for number, line in lines(text):
        start = line.lstrip()
        if start and not start.startswith(COMMENTS):
            yield number, line


def first_lines(text: str, count: int) -> list[str]:
    """Return the first lines of content, cut to a length that any pattern can afford."""
    return [line[:LONGEST_SAMPLE] for _, (_, line) in zip(range(count), content_lines(text))]


def content_start(text: str) -> int:
    """Return the position of the first character that is neither blank nor in a comment."""
    at = 0
    visible = re.compile(r"\S")
    while found := visible.search(text, at):
        if not text.startswith(COMMENTS, found.start()):
            return found.start()
        at = text.find("\n", found.start()) + 1 or len(text)
    return len(text)


def looks_like_literal(text: str) -> bool:
    """Does the text start with a bracket, or with something like `edges = Graph([`?"""
    start = "".join(first_lines(text, 1)).lstrip()
    return any(c in start for c in "[({") and re.match(LITERAL_START, start) is not None


def is_number(cell: str) -> bool:
    """Is this a numeral, such as `7`, `-2.5` or `1e3`?"""
    if cell.isdigit():
        return True
    if not cell or cell[0] not in "+-.0123456789" or cell[-1] not in ".0123456789" or "_" in cell:
        return False
    try:
        float(cell)
    except ValueError:
        return False
    return True
