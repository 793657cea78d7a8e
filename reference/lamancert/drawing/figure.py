"""Shapes to SVG, PNG and PDF, with matplotlib. The same shapes give the same bytes."""

import io
import warnings
from contextlib import AbstractContextManager
from typing import Any

import matplotlib.style
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D

from lamancert.drawing.lettering import FONT
from lamancert.drawing.strokes import Bundle, Disc, Dots, Panel, Shape, Stroke

BLACK, RED, GREY, AMBER = "#1a1a1a", "#d1242f", "#a4a9b0", "#ffd24d"
BLUE = "#0a5cc2"
TINTS = ["#b9dcf5", "#bfe8c5", "#e2cdf0", "#f9cfd6", "#fbdcb4", "#d5d8c4"]

LINES: dict[str, dict[str, Any]] = {
    "red": {"ec": RED, "lw": 1.7, "ls": (0, (3.0, 1.4)), "zorder": 4},
    "black": {"ec": BLACK, "lw": 1.5, "zorder": 3},
    "plain": {"ec": "#3d434b", "lw": 1.2, "zorder": 3},
    "faint": {"ec": "#cdd1d6", "lw": 2, "zorder": 2},
    "branch": {"ec": GREY, "lw": 0.8, "zorder": 2, "joinstyle": "round"},
    "absent": {"ec": BLUE, "lw": 1.6, "ls": (0, (0.1, 2.2)), "capstyle": "round", "zorder": 3},
    "mark": {"ec": AMBER, "lw": 7, "capstyle": "round", "zorder": 1},
    "stressed": {"ec": RED, "lw": 3.6, "capstyle": "round", "zorder": 4},
    "pin": {"ec": BLACK, "fc": "#59606a", "fill": True, "lw": 1.1, "zorder": 4.5},
    "roller": {"ec": BLACK, "fc": "white", "fill": True, "lw": 1.1, "zorder": 4.5},
    "flex": {"ec": "white", "fc": "#06408c", "fill": True, "lw": 0.6, "zorder": 5.5},
} | {
    f"tint {i}": {"ec": tint, "lw": 10, "capstyle": "round", "zorder": 0}
    for i, tint in enumerate(TINTS)
}
DISCS: dict[str, dict[str, Any]] = {
    "vertex": {"fc": "white", "ec": BLACK, "lw": 0.9, "zorder": 5},
    "marked vertex": {"fc": "white", "ec": BLACK, "lw": 2, "zorder": 5},
    "node": {"fc": "#59606a", "ec": "white", "lw": 0.6, "zorder": 5},
    "ring": {"fc": "none", "ec": BLACK, "lw": 1.4, "zorder": 5},
    "mark": {"fc": AMBER, "lw": 0, "zorder": 1},
    "moving": {"fc": "#8cc4f2", "ec": BLACK, "lw": 0.9, "zorder": 5},
    "located": {"fc": "#86cf95", "ec": BLACK, "lw": 0.9, "zorder": 5},
    "anchor": {"fc": BLACK, "ec": BLACK, "lw": 0.9, "zorder": 5},
    "lens": {"fc": "none", "ec": BLACK, "lw": 1.6, "zorder": 5.7},
    "tag": {"fc": BLACK, "ec": "white", "lw": 1, "zorder": 5.8},
    "rim": {"fc": "none", "ec": GREY, "lw": 1, "zorder": 0},
}
DOTS: dict[str, dict[str, Any]] = {
    "vertex": {"mfc": "white", "mec": "#3d434b", "zorder": 5},
    "moving": {"mfc": "#4a9fe8", "mec": "#4a9fe8", "zorder": 5.1},
    "located": {"mfc": "#23863b", "mec": "#23863b", "zorder": 5.1},
    "anchor": {"mfc": BLACK, "mec": "white", "marker": "s", "zorder": 5.2},
    "mark": {"mfc": AMBER, "mec": BLACK, "zorder": 4.9},
}
WORDS = {"text": BLACK, "alarm": "#b3121d", "number": BLUE, "light": "white"}

SETTINGS: dict[str, Any] = {
    "font.sans-serif": [FONT, "Verdana", "Helvetica", "Arial"],
    "text.parse_math": False,
    "svg.fonttype": "none",  # labels stay text, and a viewer finds fonts for any script
    "svg.hashsalt": "lamancert",
    "pdf.fonttype": 42,  # journals refuse the default, Type 3
}
UNDATED: dict[str, dict[str, Any]] = {
    "svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
    "png": {"Software": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
}
DOTS_AN_INCH = 200
LONGEST_SIDE = 6000
"""In pixels."""


class NotebookFigure(Figure):
    """A figure that a notebook shows even if pyplot has never been imported."""

    def _repr_png_(self) -> bytes:
        file = io.BytesIO()
        self.savefig(file, format="png")
        return file.getvalue()


def own_style() -> AbstractContextManager[None]:
    """Set the user's matplotlibrc aside, which might send labels to TeX."""
    return matplotlib.style.context(["default", SETTINGS])


def figure_of(picture: Panel) -> Figure:
    """Return the shapes as a figure that pyplot does not know of. Shape i has the id `shape-i`."""
    with own_style():
        figure = NotebookFigure(figsize=(picture.width / 72, picture.height / 72))
        to_page = Affine2D().scale(1 / picture.width, -1 / picture.height).translate(0, 1)
        for index, shape in enumerate(picture.shapes):
            artist = artist_for(shape)
            artist.set(gid=f"shape-{index}", transform=to_page + figure.transFigure)
            figure.add_artist(artist)
    return figure


def paint(picture: Panel, format: str) -> bytes:
    """Return the file's content."""
    dpi = min(DOTS_AN_INCH, 72 * LONGEST_SIDE / max(picture.width, picture.height))
    file = io.BytesIO()
    with own_style(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", r"Glyph \d+|Matplotlib currently does not support")
        figure_of(picture).savefig(file, format=format, dpi=dpi, metadata=UNDATED[format])
    return file.getvalue()


def artist_for(shape: Shape) -> Artist:
    """Return matplotlib's object for a shape."""
    if isinstance(shape, Stroke):
        shape = Bundle([shape.points], shape.ink, curved=shape.curved)
    if isinstance(shape, Bundle):
        onward = Path.CURVE4 if shape.curved else Path.LINETO
        codes = [onward if i else Path.MOVETO for piece in shape.pieces for i in range(len(piece))]
        path = Path([(point.real, point.imag) for piece in shape.pieces for point in piece], codes)
        style = {"fill": False, **LINES[shape.ink], "lw": LINES[shape.ink]["lw"] * shape.weight}
        style["zorder"] = 5.3 if shape.raised else style["zorder"]
        return PathPatch(path, snap=False, **style)
    if isinstance(shape, Dots):
        xs, ys = [point.real for point in shape.points], [point.imag for point in shape.points]
        style = {"marker": "o", "ms": 2 * shape.radius, "mew": shape.radius / 4, **DOTS[shape.ink]}
        return Line2D(xs, ys, ls="none", snap=False, **style)
    if isinstance(shape, Disc):
        return PathPatch(outline(shape), snap=False, **DISCS[shape.ink])
    # On the baseline, so that labels with and without descenders sit alike.
    x, y = shape.at.real, shape.at.imag + 0.34 * shape.size
    align = "center" if shape.centred else "left"
    return Text(x, y, shape.text, color=WORDS[shape.ink], size=shape.size, ha=align, zorder=6)


def outline(disc: Disc) -> Path:
    """Return two half circles, joined."""
    x, y = disc.centre.real, disc.centre.imag
    points: list[Any] = []
    codes: list[Any] = []
    for start, shift in (-90, disc.stretch), (90, -disc.stretch):
        half = Path.arc(start, start + 180, 2)
        points += list(
            Affine2D().scale(disc.radius).translate(x + shift, y).transform(half.vertices)
        )
        codes += [Path.LINETO if codes else Path.MOVETO, *[Path.CURVE4] * 6]
    return Path([*points, points[0]], [*codes, Path.CLOSEPOLY])
