"""Whether generic lengths fix one placement, certified and in the caller's own vertices."""

from collections.abc import Hashable
from typing import NamedTuple

from lamancert.algorithms.arrays import packed
from lamancert.algorithms.results import Cut
from lamancert.answers.certificate import Certificate, holds, listed, rank_and_freedom
from lamancert.answers.certifying import prove
from lamancert.answers.flat_proofs import flat_bridge, flat_cut, flat_global, flat_rank, flat_stress
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import Pair, UserGraph
from lamanverify.console import counted, show, show_list


class GlobalRigidity(NamedTuple):
    """A graph's generic global rigidity in the plane, as `global_rigidity` returns it.

    Attributes:
        globally_rigid: Whether generic edge lengths fix the placement, up to congruence.
        reason: Why, in one line. A no has one of the next three as its reason.
        degrees_of_freedom: The number of independent motions, not counting those of a rigid body.
        bridge: An edge without which, and without its copies, a rigid graph moves. Or None.
        cut: Two vertices whose removal disconnects a graph that has no such edge. Or None.
        flipping: The vertices on one side of the cut, which can flip over it.
        certificate: The proof of either answer.

    Example:
        >>> import itertools, lamancert
        >>> edges = {*itertools.combinations("abcd", 2), *itertools.combinations("cdef", 2)}
        >>> found = lamancert.global_rigidity(edges)
        >>> found.globally_rigid, sorted(found.cut)
        (False, ['c', 'd'])
    """

    globally_rigid: bool
    reason: str
    degrees_of_freedom: int
    bridge: Pair | None
    cut: Pair | None
    certificate: Certificate

    @property
    def flipping(self) -> list[Hashable]:
        """The vertices on one side of the `cut`, which can flip over it. Empty if there is none."""
        return self.certificate.vertices[2:] if self.cut else []

    def __bool__(self) -> bool:
        return always_true(self, "`.globally_rigid`")


def global_rigidity_of(graph: UserGraph) -> GlobalRigidity:
    """Return the answer, which is read from certificates that the verifier has accepted."""
    certificate, of_rank = settle(graph)
    _, freedom = rank_and_freedom(of_rank)
    if holds(certificate, "globally-rigid"):
        small = len(graph.objects) <= 3
        reason = "it is complete" if small else "it is 3-connected and redundantly rigid"
        return GlobalRigidity(True, reason, freedom, None, None, certificate)
    if freedom:
        reason = f"it has {counted(freedom, 'degree')} of freedom"
        return GlobalRigidity(False, reason, freedom, None, None, certificate)

    # Every edge of a Laman graph is a bridge. The other kinds list their pair first.
    u, v, *side = edge_at(graph, 0) if certificate.is_laman else listed(certificate)
    labels, [pair] = graph.text.labels, graph.named([(u, v)])
    a, b = show(labels[u]), show(labels[v])
    if certificate.kind == "cut":
        flipping = show_list([labels[w] for w in side])
        reason = f"removing {a} and {b} disconnects the graph, so {flipping} can flip over them"
        return GlobalRigidity(False, reason, freedom, None, pair, certificate)
    reason = f"the edge {a}-{b} is a bridge: without it the graph moves"
    return GlobalRigidity(False, reason, freedom, pair, None, certificate)


def edge_at(graph: UserGraph, v: int) -> list[int]:
    """Return v and its first neighbour."""
    ends = graph.text.ends
    return [v, ends[ends.index(v) ^ 1]]


def settle(graph: UserGraph) -> tuple[Certificate, Certificate]:
    """Return the certificate of the answer, and one of the rank, which is often the same.

    A bridge or a cut shows only the "no". The second certificate then shows that no earlier reason
    applies: that the graph is rigid, and for a cut that it is redundantly so.
    """
    from random import Random

    from lamancert.algorithms.fans import three_fans
    from lamancert.algorithms.pebbles.stress import analyse_stress

    bare = graph.for_builder()
    if bare.n == 1:
        certificate = prove(graph)
        return certificate, certificate
    simple = bare.simple()
    found = analyse_stress(simple)
    bridges = [list(simple.edge(k)) for k, yes in enumerate(found.is_stressed) if not yes]
    if found.braces or bridges:
        of_rank = Certificate(graph, flat_rank(found.basis, found.braces, found.regions + bridges))
        if found.braces or bare.n <= 3 or of_rank.is_laman:
            return of_rank, of_rank
        return Certificate(graph, flat_bridge(bare.n, bridges + found.regions)), of_rank
    place = list(range(bare.n))
    Random(0).shuffle(place)
    fans = three_fans(simple, packed(place))
    if isinstance(fans, Cut):
        of_rank = Certificate(graph, flat_stress(found), "redundantly-rigid")
        return Certificate(graph, flat_cut(bare.n, fans)), of_rank
    certificate = Certificate(graph, flat_global(found.circuits, fans, packed(place)))
    return certificate, certificate
