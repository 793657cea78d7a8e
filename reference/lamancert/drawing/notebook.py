"""The picture that a certificate shows of itself in a notebook."""

from collections.abc import Callable

from lamancert.drawing.capacity import has_extra
from lamancert.drawing.scene import of_certificate
from lamanverify.checking import Document, TextGraph, judge

SHOWN_VERTICES = 30
SHOWN_EDGES = 100
"""Nobody asked for this picture, so it must be quick to make and readable in a cell."""


def svg_of(graph: TextGraph, certificate: Callable[[], Document]) -> str | None:
    """Return the SVG, or None if the graph is large or the extra `draw` is missing."""
    if len(graph.labels) > SHOWN_VERTICES or len(graph.ends) > 2 * SHOWN_EDGES or not has_extra():
        return None
    from lamancert.drawing.figure import paint
    from lamancert.drawing.panels import compose

    document = certificate()
    scene = of_certificate(graph, document, judge(document, graph))
    return paint(compose(scene, escape=False), "svg").decode()
