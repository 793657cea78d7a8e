"""From a subject to the bytes of a file. Importing this needs the extra `draw`."""

from collections.abc import Callable

from lamancert.drawing.figure import paint
from lamancert.drawing.lettering import spelt_out
from lamancert.drawing.model import Scene
from lamancert.drawing.page import page
from lamancert.drawing.panels import compose
from lamanverify.console import printable


def render(subject: Scene, format: str, note: Callable[[str], None]) -> bytes:
    """Return the picture in one of `limits.FORMATS`."""
    escape = format in ("png", "pdf")
    letters = printable("".join(subject.labels))
    if escape and spelt_out(letters) != letters:
        note(
            "the font lacks some letters of the labels, shown as escapes; .svg and .html keep them"
        )
    picture = compose(subject, escape)
    return page(subject, picture) if format == "html" else paint(picture, format)
