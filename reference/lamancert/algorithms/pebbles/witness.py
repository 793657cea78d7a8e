"""A smaller overbraced set, where one comes cheaply."""

from lamancert.algorithms.arrays import Queue, ints
from lamancert.algorithms.contracts import finds_overbraced, is_overbraced
from lamancert.algorithms.enforcement import ensure, require
from lamancert.algorithms.graph import NONE, Graph, adjacency
from lamancert.algorithms.pebbles.analysis import first_circuit
from lamancert.algorithms.results import Overbraced

CIRCUIT_LIMIT = 2_000
"""The most vertices on which the quadratic search for a circuit is worth the wait."""


@require(is_overbraced)
@ensure(finds_overbraced)
def shrink(graph: Graph, witness: Overbraced) -> Overbraced:
    """Peel off vertices of degree two or less, and cut a small remainder down to a circuit."""
    core = sorted([witness.vertices[i] for i in core_of(graph.induced(witness.vertices))])
    if len(core) > CIRCUIT_LIMIT:
        return Overbraced(core)
    circuit = first_circuit(graph.induced(core))
    return Overbraced(sorted({core[i] for edge in circuit for i in edge}))


def core_of(graph: Graph) -> list[int]:
    """Return what is left, but at least two, when vertices of degree two or less go in turn."""
    around = adjacency(graph, NONE)
    degree, gone, loose = around.degrees(), ints(graph.n, 0), Queue()
    for v in range(graph.n):
        if degree[v] <= 2:
            loose.append(v)
    left = graph.n
    while loose and left > 2:
        v = loose.popleft()
        gone[v] = 1
        left -= 1
        for p in range(around.start[v], around.start[v + 1]):
            degree[around.neighbour[p]] -= 1
            if degree[around.neighbour[p]] == 2:
                loose.append(around.neighbour[p])
    return [v for v in range(graph.n) if not gone[v]]
