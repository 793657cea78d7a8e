"""A frame on pins and rollers in general position, certified and in the caller's own vertices."""

from collections.abc import Hashable, Iterable, Sequence
from itertools import compress
from operator import not_
from typing import Any, NamedTuple

from lamancert.algorithms.graph import Edge, Graph
from lamancert.answers.certificate import Certificate, holds
from lamancert.answers.flat_answers import (
    are_the_braces,
    outside_basis,
    stressed_flags,
)
from lamancert.answers.flat_supported import (
    flat_supported,
    flat_supported_stress,
    grounded_graph,
    joint_sets,
)
from lamancert.answers.rigidity import may_be_circuit
from lamancert.answers.structure_certificate import StructureCertificate
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import Pair
from lamancert.errors import SelfCheckError
from lamanverify.structures import Structure


class SupportedRigidity(NamedTuple):
    """Whether pins and rollers hold a frame in general position, as `rigidity` returns it.

    Attributes:
        held: Whether no joint can move. `rigid` is the same.
        statically_determinate: Whether it is held, with no bar or reaction to spare.
        degrees_of_freedom: The number of independent motions, those of a rigid body included.
        redundancies: The number of bars and reactions to spare.
        rank: The greatest number of independent bars and reactions.
        moving: The joints that can move.
        pins: The joints that were held in place.
        rollers: The joints that were held along one direction.
        components: The maximal rigid sets of two or more joints. Those that cannot move are one.
        redundant_edges: Bars that can all be removed without lowering the rank.
        braces: Bars to add.
        rollers_to_add: Joints that need one more reaction. With these, with `braces` and without
            `redundant_edges`, the frame is statically determinate.
        circuit: The bars of a minimal overbraced set, or an empty list if there is none.
        circuit_supports: The joints whose reactions belong to that set.
        certificate: The proof of all this, but that the other components are maximal and the
            circuit minimal.

    Example:
        >>> import lamancert
        >>> four_bar = lamancert.rigidity([("a", "b"), ("b", "c"), ("c", "d")], pins=["a", "d"])
        >>> four_bar.held, four_bar.degrees_of_freedom, four_bar.moving
        (False, 1, ['b', 'c'])
    """

    held: bool
    rigid: bool
    statically_determinate: bool
    degrees_of_freedom: int
    redundancies: int
    rank: int
    moving: list[Hashable]
    pins: list[Hashable]
    rollers: list[Hashable]
    components: list[list[Hashable]]
    redundant_edges: list[Pair]
    braces: list[Pair]
    rollers_to_add: list[Hashable]
    circuit: list[Pair]
    circuit_supports: list[Hashable]
    certificate: Certificate

    def __bool__(self) -> bool:
        return always_true(self, "`.held` or `.statically_determinate`")


class SupportedStress(NamedTuple):
    """Which bars and supports of a frame are overbraced, as `stress` returns it.

    Attributes:
        held: Whether no joint can move. `rigid` is the same.
        statically_determinate: Whether it is held, with no bar or reaction to spare.
        degrees_of_freedom: The number of independent motions, those of a rigid body included.
        redundancies: The number of bars and reactions to spare.
        rank: The greatest number of independent bars and reactions.
        moving: The joints that can move.
        pins: The joints that were held in place.
        rollers: The joints that were held along one direction.
        redundantly_rigid: Whether it is held, and stays so without any one bar or reaction.
        stressed_edges: The bars of which any one can be removed without lowering the rank.
        bridges: All other bars.
        stressed_supports: The joints of which any one can lose a reaction without lowering it.
        needed_supports: All other joints with a support.
        regions: Sets of joints, largest first. A bar is stressed if one holds both its ends.
        certificate: The proof of all this.

    Example:
        >>> import lamancert
        >>> found = lamancert.stress([("a", "b"), ("b", "c"), ("a", "c")], pins=["a", "b"])
        >>> found.held, found.stressed_edges, found.stressed_supports
        (True, [('a', 'b')], ['a', 'b'])
    """

    held: bool
    rigid: bool
    statically_determinate: bool
    degrees_of_freedom: int
    redundancies: int
    rank: int
    moving: list[Hashable]
    pins: list[Hashable]
    rollers: list[Hashable]
    redundantly_rigid: bool
    stressed_edges: list[Pair]
    bridges: list[Pair]
    stressed_supports: list[Hashable]
    needed_supports: list[Hashable]
    regions: list[list[Hashable]]
    certificate: Certificate

    def __bool__(self) -> bool:
        return always_true(self, "`.held` or `.stressed_edges`")


def supported_rigidity_of(objects: Sequence[Hashable], structure: Structure) -> SupportedRigidity:
    """Return the answer, which is read from the accepted certificate or checked against it."""
    from lamancert.algorithms.pebbles.analysis import analyse

    n, whole = len(objects), grounded_of(structure)
    analysis = analyse(Graph(whole.n, whole.ends[:]))
    flat = flat_supported(n, analysis)
    certificate = StructureCertificate(objects, structure, flat)
    # The reactions are played first, and a joint has at most two, so only bars are left over.
    redundant = outside_basis(whole, flat)
    if any(max(edge) >= n for edge in redundant):
        raise SelfCheckError("our own basis lacks a reaction")
    if not are_the_braces(whole.n, analysis.braces, flat):
        raise SelfCheckError("our braces are not those of our own certificate")
    if not may_be_circuit(whole, flat.rank, analysis.circuit):
        raise SelfCheckError("the edges that we took for a circuit are none")
    return SupportedRigidity(
        **shared_fields(objects, certificate),
        components=[[objects[v] for v in joints] for joints in joint_sets(flat, flat.cover)],
        redundant_edges=bars_among(objects, redundant),
        braces=bars_among(objects, analysis.braces),
        rollers_to_add=reactions_among(objects, analysis.braces),
        circuit=bars_among(objects, analysis.circuit),
        circuit_supports=list(dict.fromkeys(reactions_among(objects, analysis.circuit))),
    )


def supported_stress_of(objects: Sequence[Hashable], structure: Structure) -> SupportedStress:
    """Return the answer, which is read from the certificate that the verifier has accepted."""
    from lamancert.algorithms.pebbles.stress import analyse_stress

    whole = grounded_of(structure)
    flat = flat_supported_stress(len(objects), whole, analyse_stress(Graph(whole.n, whole.ends[:])))
    certificate = StructureCertificate(objects, structure, flat)
    edges, is_stressed = list(whole.edges()), stressed_flags(whole, flat)
    stressed, bridges = (
        list(compress(edges, is_stressed)),
        list(compress(edges, map(not_, is_stressed))),
    )
    return SupportedStress(
        **shared_fields(objects, certificate),
        redundantly_rigid=holds(certificate, "redundantly-rigid"),
        stressed_edges=bars_among(objects, stressed),
        bridges=bars_among(objects, bridges),
        stressed_supports=list(dict.fromkeys(reactions_among(objects, stressed))),
        needed_supports=list(dict.fromkeys(reactions_among(objects, bridges))),
        regions=[[objects[v] for v in joints] for joints in joint_sets(flat, flat.regions)],
    )


def grounded_of(structure: Structure) -> Graph:
    """Return the grounded graph. It numbers the joints as our certificates list them."""
    labels, ends = structure.graph
    return grounded_graph(Graph(len(labels), ends), structure.held)


def shared_fields(objects: Sequence[Hashable], certificate: StructureCertificate) -> dict[str, Any]:
    """Return what both answers say."""
    structure, facts = certificate.structure, certificate.facts
    supported = list(compress(zip(objects, structure.held), structure.held))
    return {
        "held": holds(certificate, "rigid"),
        "rigid": holds(certificate, "rigid"),
        "statically_determinate": certificate.is_laman,
        "degrees_of_freedom": facts["degrees_of_freedom"],
        "redundancies": facts["redundancies"],
        "rank": 2 * len(objects) - facts["degrees_of_freedom"],
        "moving": certificate.named(facts["moving"]),
        "pins": [joint for joint, reactions in supported if reactions == 2],
        "rollers": [joint for joint, reactions in supported if reactions == 1],
        "certificate": certificate,
    }


def bars_among(objects: Sequence[Hashable], edges: Iterable[Edge]) -> list[Pair]:
    """Return those edges of the grounded graph that join two joints."""
    n = len(objects)
    return [(objects[u], objects[v]) for u, v in edges if u < n and v < n]


def reactions_among(objects: Sequence[Hashable], edges: Iterable[Edge]) -> list[Hashable]:
    """Return the joint of each edge that leads from a joint to the ground."""
    n = len(objects)
    return [objects[min(u, v)] for u, v in edges if (u < n) != (v < n)]
