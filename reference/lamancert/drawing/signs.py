"""The signs for supports and velocities, and the samples of all inks in the key."""

from cmath import phase
from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from lamancert.drawing.model import Support
from lamancert.drawing.strokes import RADIUS, Bundle, Disc, Dots, Shape, Stroke

Ways = Sequence[list[complex]]
"""For each vertex, the directions in which its edges leave."""
Rings = Mapping[int, float]
"""The vertices that are drawn as rings, each with the stretch of its ring."""

SUPPORT = 13.0
SHORTEST_ARROW = 3.0
# The outlines point along x, from the joint to the ground.
TRIANGLE = [0, 1 + 0.62j, 1 - 0.62j, 0]
OUTLINES: dict[str, list[list[complex]]] = {
    "pin": [TRIANGLE, [1 + 0.95j, 1 - 0.95j]],
    "roller": [TRIANGLE, [1.3 + 0.95j, 1.3 - 0.95j]],
}


def support_signs(
    supports: Iterable[Support],
    at: Sequence[complex],
    ways: Ways,
    rings: Rings,
    dot: float,
    size: float = SUPPORT,
) -> list[Bundle]:
    """Draw a triangle at each support, on a side that has no bar if there is one."""
    pieces: dict[str, list[list[complex]]] = {}
    for v, ink, toward in supports:
        sides = [1j, -1, 1, -1j]
        if toward is not None:
            sides = sorted([toward, -toward], key=lambda side: (-side.imag, side.real))
        side = max(sides, key=partial(clearance, ways[v]))
        tip = edge_of(v, side, at, rings, dot)
        pieces.setdefault(ink, []).extend(outline(ink, tip, size * side))
    return [Bundle(own, ink, min(1, size / SUPPORT)) for ink, own in pieces.items()]


def clearance(ways: list[complex], side: complex) -> float:
    """Return the angle from a side to the nearest of these directions, up to one that will do."""
    return round(min([1, *(abs(phase(way / side)) for way in ways)]), 3)


def outline(ink: str, tip: complex, way: complex) -> list[list[complex]]:
    """Return the lines of a support."""
    return [[tip + way * point for point in piece] for piece in OUTLINES[ink]]


def edge_of(v: int, way: complex, at: Sequence[complex], rings: Rings, dot: float) -> complex:
    """Return where a ray from a vertex leaves its ring, or its dot of this radius."""
    if v not in rings:
        return at[v] + dot * way
    if RADIUS * abs(way.real) <= rings[v] * abs(way.imag):
        return at[v] + way * RADIUS / abs(way.imag)
    beyond = (RADIUS**2 - (rings[v] * way.imag) ** 2) ** 0.5
    return at[v] + way * (rings[v] * abs(way.real) + float(beyond))


def flex_arrows(
    flex: Mapping[int, complex],
    at: Sequence[complex],
    rings: Rings,
    dot: float,
    longest: float,
    crowded: bool,
) -> list[Bundle]:
    """Draw arrows in proportion to the speeds. In a crowd, only the fastest in each square."""
    fastest: dict[object, int] = {}
    for v in sorted(flex, key=lambda v: -abs(flex[v])):
        if abs(flex[v]) * longest >= SHORTEST_ARROW:
            square = at[v].real // (1.4 * longest), at[v].imag // (1.4 * longest)
            fastest.setdefault(square if crowded else v, v)
    pieces = [
        arrow(edge_of(v, flex[v] / abs(flex[v]), at, rings, dot), longest * flex[v])
        for v in fastest.values()
    ]
    return [Bundle(pieces, "flex")] if pieces else []


def arrow(tail: complex, way: complex) -> list[complex]:
    """Return the outline of an arrow."""
    length = abs(way)
    head = min(10, 3 + length / 4, length)
    half = [0.16j * head, length - head + 0.16j * head, length - head + 0.48j * head]
    points = [*half, length, *(point.conjugate() for point in reversed(half)), half[0]]
    return [tail + point * way / length for point in points]


def sample_of(shape: Shape) -> list[Shape]:
    """Return what stands for a shape in the key, from x = 0 to 24."""
    if shape.ink in OUTLINES:
        return [Bundle(outline(shape.ink, 14 - 6j, 10j), shape.ink)]
    if shape.ink == "flex":
        return [Bundle([arrow(0, 24)], "flex")]
    if isinstance(shape, Dots):
        return [Dots([19], 4, shape.ink)]
    if isinstance(shape, Disc) and shape.ink != "mark":
        return [Disc(18, 6, shape.ink)]
    return [Stroke([0, 24], shape.ink)]
