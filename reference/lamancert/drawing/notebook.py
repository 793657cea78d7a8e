"""The picture that a certificate shows of itself in a notebook."""

from collections.abc import Callable

from lamancert.drawing.capacity import has_extra
from lamancert.drawing.model import Scene
from lamancert.drawing.scene import of_certificate
from lamanverify.checking import Document, TextGraph, judge

SHOWN_VERTICES = 30
SHOWN_EDGES = 100
"""Nobody asked for this picture, so it must be quick to make and readable in a cell."""


def svg_of(graph: TextGraph, certificate: Callable[[], Document]) -> str | None:
    """Return the SVG, or None if the graph is large or the extra `draw` is missing."""
    if not is_shown(graph):
        return None
    document = certificate()
    return as_svg(of_certificate(graph, document, judge(document, graph)))


def is_shown(graph: TextGraph) -> bool:
    """Is the graph small, and the extra `draw` installed?"""
    is_small = len(graph.labels) <= SHOWN_VERTICES and len(graph.ends) <= 2 * SHOWN_EDGES
    return is_small and has_extra()


def as_svg(subject: Scene) -> str:
    """Return a scene's SVG."""
    from lamancert.drawing.figure import paint
    from lamancert.drawing.panels import compose

    return paint(compose(subject, escape=False), "svg").decode()
