"""Whether generic lengths fix one placement, certified and in the caller's own vertices."""

from typing import NamedTuple

from lamancert.algorithms.arrays import packed
from lamancert.algorithms.results import Cut
from lamancert.answers import flat_proofs
from lamancert.answers.certificate import Certificate
from lamancert.answers.certifying import counted_claim, prove
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import Pair, UserGraph
from lamancert.errors import SelfCheckError
from lamanverify.console import counted, show


class GlobalRigidity(NamedTuple):
    """A graph's generic global rigidity in the plane, as `global_rigidity` returns it.

    Attributes:
        globally_rigid: Whether generic edge lengths fix the placement, up to congruence.
        reason: Why, in one line. A no has one of the next three as its reason.
        degrees_of_freedom: The number of independent motions, not counting those of a rigid body.
        bridge: An edge without which, and without its copies, a rigid graph moves. Or None.
        cut: Two vertices that part a graph that has no such edge. Or None.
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

    def __bool__(self) -> bool:
        return always_true(self, "`.globally_rigid`")


def global_rigidity_of(graph: UserGraph) -> GlobalRigidity:
    """Return the answer, which is read from the certificate that the verifier has accepted."""
    certificate, freedom, pair = settle(graph)
    is_yes = "globally-rigid" in certificate.proves
    if not is_yes and "not-globally-rigid" not in certificate.proves:
        raise SelfCheckError("our own certificate leaves global rigidity open")
    shown = [show(graph.text.labels[v]) for v in pair]
    named = (graph.objects[pair[0]], graph.objects[pair[1]]) if pair else None
    bridge, cut = (None, named) if certificate.kind == "cut" else (named, None)
    if is_yes:
        small = len(graph.objects) <= 3
        reason = "it is complete" if small else "it is 3-connected and redundantly rigid"
    elif freedom:
        reason = f"it has {counted(freedom, 'degree')} of freedom"
    elif cut:
        reason = f"the vertices {' and '.join(shown)} part the graph"
    else:
        reason = f"the edge {'-'.join(shown)} is a bridge: without it the graph moves"
    return GlobalRigidity(is_yes, reason, freedom, bridge, cut, certificate)


def settle(graph: UserGraph) -> tuple[Certificate, int, list[int]]:
    """Return the certificate, the degrees of freedom, and a bridge or cut if that is the reason."""
    from random import Random

    from lamancert.algorithms.fans import three_fans
    from lamancert.algorithms.pebbles.stress import analyse_stress

    bare = graph.bare()
    if bare.n == 1:
        return prove(graph), 0, []
    simple = bare.simple()
    found = analyse_stress(simple)
    freedom = 2 * bare.n - 3 - found.basis.m
    bridges = [list(simple.edge(k)) for k, yes in enumerate(found.is_stressed) if not yes]
    claim = counted_claim(bare, found.basis.m)
    if freedom or bare.n <= 3 or claim == "laman":
        flat = flat_proofs.flat_rank(found.basis, found.braces, found.regions + bridges)
        pair = [] if freedom or bare.n <= 3 else bridges[0]
    elif bridges:
        flat, pair = flat_proofs.flat_bridge(bare.n, bridges + found.regions), bridges[0]
    else:
        place = list(range(bare.n))
        Random(0).shuffle(place)
        fans = three_fans(simple, packed(place))
        if isinstance(fans, Cut):
            flat, pair = flat_proofs.flat_cut(fans), fans.vertices
        else:
            flat, pair = flat_proofs.flat_global(found.circuits, fans, packed(place)), []
    return Certificate(graph, flat, claim), freedom, pair
