"""What graph6 and sparse6 share: six bits a character, and the number of vertices in front.

The specification is formats.txt in Brendan McKay's nauty.
"""

from lamanverify.reading.checks import check_size
from lamanverify.reading.records import Line
from lamanverify.strict.display import show
from lamanverify.strict.errors import InputError

ALPHABET = bytes(range(63, 127))
VALUES = bytes.maketrans(ALPHABET, bytes(range(64)))
UNREAD = {
    "&": "this is digraph6, for directed graphs; convert it with nauty's `underlyingg`",
    ";": "this is incremental sparse6; expand it with nauty's `copyg -s`",
}


def split_size(line: Line, code: str) -> tuple[int, bytes]:
    """Return the number of vertices, and the six-bit values that follow it."""
    data = code.encode()
    if data.translate(None, ALPHABET):
        stray = next(c for c in code if not "?" <= c <= "~")
        raise damaged(line, f"the character {show(stray)} is outside the range ? to ~")
    values = data.translate(VALUES)
    if values and 0 < values[0] < 63:
        return values[0], values[1:]
    start, end = (2, 8) if data[:2] == b"~~" else (1, 4) if data[:1] == b"~" else (0, 1)
    if len(values) < end:
        raise damaged(line, "the number of vertices is cut off")
    n = 0
    for value in values[start:end]:
        n = n << 6 | value
    if n == 0:
        raise InputError(f"{line.place}: the graph has no vertex; remove the line")
    check_size(line.place, vertices=n)
    return n, values[end:]


def damaged(line: Line, cause: str) -> InputError:
    """Return the refusal of a line that breaks the specification."""
    if unread := UNREAD.get(line.text.lstrip()[:1]):
        return InputError(f"{line.place}: {unread}")
    return InputError(
        f"{line.place}: not valid {line.format}: {cause}; "
        "mend the line, or use --format if the file is in another format"
    )
