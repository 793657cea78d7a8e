"""From a proof to the integers that the verifier's kernel takes, and the kernel's word on them.

This is the one module of the reference that calls the kernel itself, so that C calls C.
"""

from lamancert.algorithms.arrays import ints, packed
from lamancert.algorithms.graph import NONE, Graph
from lamancert.algorithms.results import Hierarchy, Overbraced, Proof, SingleVertex
from lamanverify.kernel.entry import check
from lamanverify.kernel.flat import (
    HIERARCHY,
    OVERBRACED,
    SINGLE_VERTEX,
    TOO_FEW_EDGES,
    FlatCertificate,
)


def flat_proof(proof: Proof) -> FlatCertificate:
    """Return what `decide` has found as a certificate."""
    flat = FlatCertificate()
    if isinstance(proof, Hierarchy):
        flat.kind = HIERARCHY
        take_hierarchy(flat, proof)
    elif isinstance(proof, Overbraced):
        flat.kind = OVERBRACED
        flat.vertices = packed(proof.vertices)
    else:
        flat.kind = SINGLE_VERTEX if isinstance(proof, SingleVertex) else TOO_FEW_EDGES
    return flat


def take_hierarchy(flat: FlatCertificate, hierarchy: Hierarchy) -> None:
    """Let the certificate share the hierarchy's arrays, and list the vertices as they are."""
    flat.vertices = ints(len(hierarchy.leaf), NONE)
    for v in range(len(flat.vertices)):
        flat.vertices[v] = v
    flat.parent, flat.leaf = hierarchy.parent, hierarchy.leaf
    cross = flat.cross_edges
    cross.u, cross.v, cross.x, cross.y = hierarchy.u, hierarchy.v, hierarchy.x, hierarchy.y


def self_check(graph: Graph, flat: FlatCertificate, claim: int) -> int:
    """Return NONE if the kernel rejects, and else the edges that it counted in a witness."""
    spanned = ints(1, 0)
    return spanned[0] if check(graph.n, graph.ends, flat, claim, spanned) is None else NONE
