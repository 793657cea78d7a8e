"""From a labelled graph to its verified certificate: what the API and the commands share."""

from lamancert.algorithms.decide import Announce, Partition, Scan, decide, silently
from lamancert.algorithms.results import Forests, Overbraced
from lamancert.answers.certificate import Certificate
from lamancert.answers.flat_proofs import flat_proof
from lamancert.answers.user_graph import UserGraph


def prove(graph: UserGraph) -> Certificate:
    """Decide the graph in the default way, and certify the answer."""
    return Certificate(graph, flat_proof(decide(graph.for_builder())))


def explain(
    graph: UserGraph,
    announce: Announce = silently,
    forests: Forests | None = None,
    partition: Partition = "orientation",
    scan: Scan = "smaller",
) -> Certificate:
    """Certify the graph for a person to read: with a small witness, where one comes cheaply."""
    bare = graph.for_builder()
    proof = decide(bare, forests, partition=partition, scan=scan, announce=announce)
    if isinstance(proof, Overbraced):
        from lamancert.algorithms.pebbles.witness import shrink

        proof = shrink(bare, proof)
    announce("self-check")
    return Certificate(graph, flat_proof(proof))
