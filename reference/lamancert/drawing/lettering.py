"""Users' labels as lettering: plain, short, distinct, and measured."""

from collections import Counter
from collections.abc import Sequence
from functools import cache

from matplotlib.font_manager import FontProperties, findfont
from matplotlib.ft2font import FT2Font

from lamanverify.console import printable

FONT = "DejaVu Sans"
"""matplotlib brings it along, so pictures do not depend on the fonts of a machine."""
LONGEST = 14


@cache
def advance(character: str) -> float | None:
    """Return a character's width in units of the font size, or None if the font lacks it."""
    if not font().get_char_index(ord(character)):
        return None
    return font().load_char(ord(character)).linearHoriAdvance / 65536 / 100


@cache
def font() -> FT2Font:
    """Return the font at 100 points."""
    face = FT2Font(findfont(FontProperties(family=[FONT], style="normal", weight="normal")))
    face.set_size(100, 72)
    return face


def width(text: str, size: float) -> float:
    """Return a text's width in points. What the font lacks is mostly square."""
    return size * sum(1.0 if (own := advance(c)) is None else own for c in text)


def spelt_out(text: str) -> str:
    """Escape what the font lacks, for the formats whose viewer cannot bring another font."""
    return "".join(ascii(c)[1:-1] if advance(c) is None else c for c in text)


def short_names(labels: Sequence[str], escape: bool) -> list[str]:
    """Cut long labels in the middle. Those that then look alike get their vertex's number."""
    names = []
    for label in map(printable, labels):
        if len(label) > LONGEST:
            label = f"{label[: LONGEST // 2]}…{label[1 - LONGEST // 2 :]}"
        names.append(spelt_out(label) if escape else label)
    uses = Counter(names)
    return [name if uses[name] == 1 else f"{name} #{v + 1}" for v, name in enumerate(names)]


def wrapped(text: str, size: float, room: float) -> list[str]:
    """Break a text into lines that fit. `textwrap` counts characters, which differ too much."""
    lines = [""]
    for word in text.split(" "):
        if lines[-1] and width(f"{lines[-1]} {word}", size) > room:
            lines.append("")
        lines[-1] += " " if lines[-1] else ""
        for character in word:
            if width(lines[-1] + character, size) > room:
                lines.append("")
            lines[-1] += character
    return lines
