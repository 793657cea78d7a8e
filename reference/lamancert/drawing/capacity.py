"""What can be drawn. This module needs no extra, so that `--help` works without."""

from importlib.util import find_spec

from lamanverify import InputError
from lamanverify.checking import TextGraph

FORMATS = ("svg", "png", "pdf", "html")
MAX_VERTICES = 100
MAX_EDGES = 500
MAX_JOINTS = 10_000
MAX_BARS = 100_000
"""These two hold for a graph whose vertices have positions, and so need no layout."""
MAX_NODES = 400
"""A true hierarchy has at most 3n-1 nodes, so only a forged one has more."""
NO_EXTRA = 'drawing needs matplotlib and scipy; in the source folder, run: pip install ".[draw]"'


def has_extra() -> bool:
    """Are the packages of the extra `draw` installed?"""
    return all(map(find_spec, ("matplotlib", "scipy")))


def check_size(graph: TextGraph, name: str, placed: bool) -> None:
    """Refuse a graph that no picture could make readable."""
    n, m = len(graph.labels), len(graph.ends) // 2
    if placed and (n > MAX_JOINTS or m > MAX_BARS):
        raise InputError(
            f"{name}: too large to draw, with {n:,} joints and {m:,} bars; a picture holds "
            f"{MAX_JOINTS:,} and {MAX_BARS:,}. Draw a part, or use `lamancert frame` for a report"
        )
    if not placed and (n > MAX_VERTICES or m > MAX_EDGES):
        raise InputError(
            f"{name}: too large to draw, with {n:,} vertices and {m:,} edges; a picture holds "
            f"{MAX_VERTICES} and {MAX_EDGES}, or {MAX_JOINTS:,} and {MAX_BARS:,} if joints give "
            "their positions. Draw a part, or use `lamancert rigidity` for a report"
        )
