"""One HTML page around the SVG, which needs no other file and no network."""

import html
import json
from importlib.resources import files
from string import Template

from lamancert.drawing.figure import paint
from lamancert.drawing.model import Scene
from lamancert.drawing.strokes import Dots, Panel
from lamanverify.console import printable


def page(subject: Scene, picture: Panel) -> bytes:
    """Return the page. Labels reach it only as escaped text and as JSON."""
    svg = paint(picture, "svg").decode()
    data = {
        "labels": [printable(label) for label in subject.labels],
        "parts": {
            f"shape-{index}": {**shape.part._asdict(), "vertices": sorted(shape.part.vertices)}
            for index, shape in enumerate(picture.shapes)
            if shape.part
        },
        "dots": {
            f"shape-{index}": shape.vertices
            for index, shape in enumerate(picture.shapes)
            if isinstance(shape, Dots) and shape.vertices
        },
    }
    template = Template(files(__package__).joinpath("page.html").read_text(encoding="utf-8"))
    return template.substitute(
        title=html.escape(subject.headline),
        svg=svg[svg.index("<svg") :],
        # With no "<", no label can end the script element that holds it.
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
    ).encode()
