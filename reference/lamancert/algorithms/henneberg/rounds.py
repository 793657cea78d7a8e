"""A Henneberg construction, in O(n^2) at worst, and in O(n) if steps of type I are enough."""

from typing import Final

from lamancert.algorithms.contracts import builds
from lamancert.algorithms.decide import decide
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.henneberg.searching import undo_by_pebbles
from lamancert.algorithms.henneberg.vouching import Round
from lamancert.algorithms.peeling import are_of_type_i, peel
from lamancert.algorithms.results import Construction, Hierarchy

# Each of these is a share of the vertices that are left: one in so many.
SLOW_ROUND: Final = 8
"""A round that undoes no more has stalled, as in a graph with few vertices of degree 3."""
MOST_GUESSES: Final = 4
FEWEST_GUESSES: Final = 128
"""With fewer guesses a round is not worth the hierarchy that tests them."""


@ensure(builds)
def henneberg_construction(graph: Graph) -> Construction | None:
    """Return a construction, or None if the graph is not Laman."""
    assert graph.n >= 2
    if graph.m != 2 * graph.n - 3:
        return None
    construction = peel(graph.n, graph.ends)
    if not are_of_type_i(construction):
        return None
    if construction.left > 2:
        core = graph.induced(construction.order[: construction.left])
        hierarchy = decide(core)
        if not isinstance(hierarchy, Hierarchy):
            return None
        rest = undo_in_rounds(core, hierarchy, construction)
        if rest.n > 2:
            construction.go_on_with(undo_by_pebbles(rest))
    return construction


def undo_in_rounds(graph: Graph, hierarchy: Hierarchy, construction: Construction) -> Graph:
    """Undo steps with one new hierarchy a round, while that pays. Return what is left."""
    guesses = 0
    while graph.n > 2:
        attempt = Round(hierarchy, guesses)
        rest = attempt.play()
        proof = decide(rest)
        if not isinstance(proof, Hierarchy):  # some guess was wrong
            guesses //= 4
            if guesses <= graph.n // FEWEST_GUESSES:
                break
            continue
        construction.go_on_with(attempt.undone)
        has_stalled = graph.n - rest.n <= graph.n // SLOW_ROUND
        graph, hierarchy = rest, proof
        if has_stalled and attempt.guesses > 0:  # there was nothing to spend them on
            break
        if has_stalled or guesses > 0:
            guesses = max(1, graph.n // MOST_GUESSES)
    return graph
