"""From a labelled graph to its verified certificate: what the API and the commands share."""

from lamancert.algorithms.decide import Announce, Partition, Scan, decide, silently
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.results import Forests, Hierarchy, Overbraced, Proof, SingleVertex
from lamancert.answers.certificate import Certificate
from lamancert.answers.flat_proofs import flat_proof
from lamancert.answers.user_graph import UserGraph


def prove(graph: UserGraph) -> Certificate:
    """Decide the graph in the default way, and certify the answer."""
    return certificate_of(graph, decide(graph.bare()))


def explain(
    graph: UserGraph,
    announce: Announce = silently,
    forests: Forests | None = None,
    partition: Partition = "orientation",
    scan: Scan = "smaller",
) -> Certificate:
    """Certify the graph for a person to read: with a small witness, where one comes cheaply."""
    bare = graph.bare()
    proof = decide(bare, forests, partition=partition, scan=scan, announce=announce)
    if isinstance(proof, Overbraced):
        from lamancert.algorithms.pebbles.witness import shrink

        proof = shrink(bare, proof)
    announce("self-check")
    return certificate_of(graph, proof)


def certificate_of(graph: UserGraph, proof: Proof) -> Certificate:
    """Write a proof as a certificate, which verifies it."""
    is_laman = isinstance(proof, (Hierarchy, SingleVertex))
    return Certificate(graph, flat_proof(proof), "laman" if is_laman else "not-laman")


def counted_claim(graph: Graph, rank: int) -> str:
    """Return whether a graph of two or more vertices, which has this rank, is Laman."""
    return "laman" if rank == graph.m == 2 * graph.n - 3 else "not-laman"
