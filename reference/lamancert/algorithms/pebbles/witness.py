"""A smaller overbraced set, where one comes cheaply."""

import icontract

from lamancert.algorithms.contracts import is_overbraced
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.pebbles.analysis import first_circuit
from lamancert.algorithms.results import Overbraced

CIRCUIT_LIMIT = 2_000
"""The most vertices on which the quadratic search for a circuit is worth the wait."""


@icontract.require(lambda graph, witness: is_overbraced(graph, witness), enabled=icontract.SLOW)
@icontract.ensure(lambda graph, result: is_overbraced(graph, result), enabled=icontract.SLOW)
def shrink(graph: Graph, witness: Overbraced) -> Overbraced:
    """Peel off vertices of degree two or less, and cut a small remainder down to a circuit."""
    inside = set(witness.vertices)
    neighbours = Graph.of(graph.n, filter(inside.issuperset, graph.edges())).neighbours()
    degree = list(map(len, neighbours))
    loose = [v for v in witness.vertices if degree[v] <= 2]
    for v in loose:
        if len(inside) == 2:
            break
        inside.remove(v)
        for w in neighbours[v]:
            degree[w] -= 1
            if degree[w] == 2:
                loose.append(w)
    core = sorted(inside)
    if len(core) > CIRCUIT_LIMIT:
        return Overbraced(core)
    circuit = first_circuit(graph.induced(core))
    return Overbraced(sorted({core[i] for edge in circuit for i in edge}))
