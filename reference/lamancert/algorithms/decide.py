"""From a graph to a proof, in the paper's three stages."""

from collections.abc import Callable
from typing import Literal

from lamancert.algorithms.contracts import decides
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.forests.orientation import orient
from lamancert.algorithms.forests.spanning_trees import two_spanning_trees
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.hierarchy.construction import red_black_hierarchy
from lamancert.algorithms.results import Forests, Overbraced, Proof, SingleVertex, TooFewEdges
from lamancert.algorithms.tally import Tally

Partition = Literal["orientation", "matroid"]
Scan = Literal["smaller", "all"]
Announce = Callable[[str], None]


def silently(stage: str) -> None:
    """Announce no stage."""


@ensure(decides)
def decide(
    graph: Graph,
    forests: Forests | None = None,
    partition: Partition = "orientation",
    scan: Scan = "smaller",
    steps: Tally | None = None,
    announce: Announce = silently,
) -> Proof:
    """Return a red-black hierarchy, or the reason that none exists."""
    if graph.n == 1:
        return SingleVertex()
    if graph.m < 2 * graph.n - 3:
        return TooFewEdges()
    if graph.m > 2 * graph.n - 3:
        return Overbraced(list(range(graph.n)))
    found = two_forests(graph, partition, steps, announce) if forests is None else forests
    if isinstance(found, Overbraced):
        return found
    announce("hierarchy")
    return red_black_hierarchy(found, scan == "all", steps)


def two_forests(
    graph: Graph,
    partition: Partition = "orientation",
    steps: Tally | None = None,
    announce: Announce = silently,
) -> Forests | Overbraced:
    """Partition 2n-3 edges into a red spanning tree and two black trees."""
    if partition == "matroid":
        from lamancert.algorithms.forests.matroid import matroid_partition

        announce("two forests")
        return matroid_partition(graph)
    announce("orientation")
    orientation = orient(graph, 0, steps)
    if isinstance(orientation, Overbraced):
        return orientation
    announce("two forests")
    return two_spanning_trees(orientation)
