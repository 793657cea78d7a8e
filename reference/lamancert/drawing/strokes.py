"""What a picture is made of. A point is a complex number, in points, with y running down."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lamancert.drawing import lettering

RADIUS = 9.5
LETTERS = 10.0


class Part(NamedTuple):
    """What a shape stands for, so that the HTML page can light up all that belongs with it."""

    kind: str
    name: str
    vertices: frozenset[int]


class Stroke(NamedTuple):
    """Straight pieces through the points, or one cubic curve with four control points."""

    points: list[complex]
    ink: str
    curved: bool = False
    part: Part | None = None


class Disc(NamedTuple):
    """A circle, drawn out sideways by `stretch` on each side."""

    centre: complex
    radius: float
    ink: str
    stretch: float = 0.0
    part: Part | None = None


class Words(NamedTuple):
    """One line of text, centred on a point or starting at it."""

    at: complex
    text: str
    size: float = LETTERS
    ink: str = "text"
    centred: bool = True
    part: Part | None = None


class Bundle(NamedTuple):
    """Many strokes of one ink as one shape, which is far quicker. `weight` scales their width.

    If `raised`, they lie over the vertices, which in a crowd would hide them.
    """

    pieces: list[list[complex]]
    ink: str
    weight: float = 1.0
    curved: bool = False
    raised: bool = False
    part: None = None


class Dots(NamedTuple):
    """Vertices that have no room for a ring, as one shape."""

    points: list[complex]
    radius: float
    ink: str
    vertices: Sequence[int] = ()
    part: None = None


Shape = Stroke | Disc | Words | Bundle | Dots


class Panel(NamedTuple):
    """Shapes in the box from the origin to (width, height)."""

    shapes: list[Shape]
    width: float
    height: float


def stretch_for(text: str) -> float:
    """Return how far a vertex's circle must be drawn out to hold a text."""
    beyond = lettering.width(text, LETTERS) / 2 - RADIUS
    return 0.0 if beyond < -2.5 else beyond + 5


def token(at: complex, text: str, marked: bool, part: Part | None, role: str = "") -> list[Shape]:
    """Return a vertex: its label in a ring."""
    stretch = stretch_for(text)
    halo = [Disc(at, RADIUS + 4.5, "mark", stretch)] if marked else []
    ring = Disc(at, RADIUS, role or ("marked vertex" if marked else "vertex"), stretch, part)
    return [*halo, ring, Words(at, text, ink="light" if role == "anchor" else "text", part=part)]


def moved(shapes: Iterable[Shape], by: complex) -> list[Shape]:
    """Return the shapes in another place."""
    return [
        shape._replace(points=[point + by for point in shape.points])
        if isinstance(shape, Stroke | Dots)
        else shape._replace(pieces=[[point + by for point in piece] for piece in shape.pieces])
        if isinstance(shape, Bundle)
        else shape._replace(centre=shape.centre + by)
        if isinstance(shape, Disc)
        else shape._replace(at=shape.at + by)
        for shape in shapes
    ]


def extremes(shape: Shape) -> list[complex]:
    """Return points whose box holds the shape."""
    if isinstance(shape, Disc):
        corner = complex(shape.radius + shape.stretch, shape.radius)
        return [shape.centre - corner, shape.centre + corner]
    if isinstance(shape, Words):
        corner = complex(lettering.width(shape.text, shape.size) / 2, 0.7 * shape.size)
        centre = shape.at if shape.centred else shape.at + corner.real
        return [centre - corner, centre + corner]
    if isinstance(shape, Bundle):
        return [point for piece in shape.pieces for point in piece]
    if isinstance(shape, Dots):
        return [point + way * shape.radius for point in shape.points for way in (-1 - 1j, 1 + 1j)]
    if not shape.curved:
        return shape.points
    a, b, c, d = shape.points
    return [a, d, (a + 3 * b + 3 * c + d) / 8]


def boxed(shapes: list[Shape]) -> Panel:
    """Return the shapes in the smallest box."""
    points = [point for shape in shapes for point in extremes(shape)]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return Panel(moved(shapes, -complex(min(xs), min(ys))), max(xs) - min(xs), max(ys) - min(ys))


def beside(panels: list[Panel], gap: float) -> Panel:
    """Put panels in a row, centred on one line."""
    height = max(panel.height for panel in panels)
    shapes: list[Shape] = []
    left = 0.0
    for panel in panels:
        shapes += moved(panel.shapes, complex(left, (height - panel.height) / 2))
        left += panel.width + gap
    return Panel(shapes, left - gap, height)


def stacked(panels: list[Panel], gap: float) -> Panel:
    """Put panels in a column, centred on one line."""
    width = max(panel.width for panel in panels)
    shapes: list[Shape] = []
    top = 0.0
    for panel in panels:
        shapes += moved(panel.shapes, complex((width - panel.width) / 2, top))
        top += panel.height + gap
    return Panel(shapes, width, top - gap)
