"""A smaller overbraced set, where one comes cheaply."""

from lamancert.algorithms.contracts import finds_overbraced, is_overbraced
from lamancert.algorithms.enforcement import ensure, require
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.pebbles.analysis import first_circuit
from lamancert.algorithms.peeling import peel
from lamancert.algorithms.results import Overbraced

CIRCUIT_LIMIT = 2_000
"""The most vertices on which the quadratic search for a circuit is worth the wait."""


@require(is_overbraced)
@ensure(finds_overbraced)
def shrink(graph: Graph, witness: Overbraced) -> Overbraced:
    """Peel off vertices of degree two or less, and cut a small remainder down to a circuit."""
    inside = graph.induced(witness.vertices)
    peeled = peel(inside.n, inside.ends)
    core = sorted([witness.vertices[peeled.order[i]] for i in range(peeled.left)])
    if len(core) > CIRCUIT_LIMIT:
        return Overbraced(core)
    circuit = first_circuit(graph.induced(core))
    return Overbraced(sorted({core[i] for edge in circuit for i in edge}))
