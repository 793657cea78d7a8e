"""The stressed edges of any graph, certified and in the caller's own vertices."""

from collections.abc import Hashable
from itertools import compress
from operator import not_
from typing import NamedTuple

from lamancert.answers.certificate import Certificate, holds, rank_and_freedom
from lamancert.answers.certifying import prove
from lamancert.answers.flat_answers import lists_of, stressed_flags
from lamancert.answers.flat_proofs import flat_stress
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import Pair, UserGraph


class Stress(NamedTuple):
    """Which edges of a graph are overbraced, as `stress` returns it.

    Attributes:
        stressed_edges: The edges that lie in a circuit, so that any one of them can be removed
            without lowering the rank. Each copy of a parallel edge is listed.
        bridges: All other edges.
        regions: Sets of vertices, largest first. An edge is stressed if one holds both its ends.
        rank: The greatest number of independent edges.
        rigid: Whether the graph is generically rigid.
        redundantly_rigid: Whether it is rigid and has no bridge.
        certificate: The proof of all this.

    Example:
        >>> import itertools, lamancert
        >>> found = lamancert.stress([*itertools.combinations("abcd", 2), ("d", "e")])
        >>> found.regions, found.bridges
        ([['a', 'b', 'c', 'd']], [('d', 'e')])
    """

    stressed_edges: list[Pair]
    bridges: list[Pair]
    regions: list[list[Hashable]]
    rank: int
    rigid: bool
    redundantly_rigid: bool
    certificate: Certificate

    def __bool__(self) -> bool:
        return always_true(self, "`.redundantly_rigid` or `.stressed_edges`")


def stress_of(graph: UserGraph) -> Stress:
    """Return the answer, which is read from the certificate that the verifier has accepted."""
    from lamancert.algorithms.pebbles.stress import analyse_stress

    bare, name = graph.bare(), graph.objects.__getitem__
    if bare.n == 1:
        return Stress([], [], [], 0, True, True, prove(graph))
    flat = flat_stress(analyse_stress(graph.for_builder()))
    certificate = Certificate(graph, flat)
    ends = map(name, graph.text.ends)
    edges, is_stressed = list(zip(ends, ends)), stressed_flags(bare, flat)
    regions = sorted(sorted(lists_of(flat, flat.regions)), key=len, reverse=True)
    rank, _ = rank_and_freedom(certificate)
    return Stress(
        stressed_edges=list(compress(edges, is_stressed)),
        bridges=list(compress(edges, map(not_, is_stressed))),
        regions=[list(map(name, region)) for region in regions],
        rank=rank,
        rigid=holds(certificate, "rigid"),
        redundantly_rigid=holds(certificate, "redundantly-rigid"),
        certificate=certificate,
    )
