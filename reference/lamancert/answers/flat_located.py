"""The certificate of the kind `located`."""

from random import Random

from lamancert.algorithms.arrays import Ints, packed, unpacked
from lamancert.algorithms.fans import three_fans
from lamancert.algorithms.graph import Graph, places
from lamancert.algorithms.locating import locate_within
from lamancert.algorithms.pebbles.stress import analyse_stress
from lamancert.algorithms.results import Fans, Stresses
from lamancert.answers.flat_proofs import fill, flat_rank, take_circuits
from lamancert.errors import SelfCheckError
from lamanverify.kernel.flat import LOCATED, FlatCertificate
from lamanverify.kernel.located import anchored
from lamanverify.kernel.matching import renumbered


def flat_located(graph: Graph, anchors: list[int]) -> FlatCertificate:
    """Prove which nodes are located. Until the end, they are numbered with the anchors first."""
    name = packed(followed_by_the_rest(anchors, graph.n))
    whole = Graph(graph.n, anchored(graph.induced(name).ends, len(anchors))).simple()
    found = analyse_stress(whole)
    members = list(range(len(anchors)))
    for candidate in found.regions:
        if candidate[:3] == [0, 1, 2]:
            members = candidate
    region, in_whole = whole.induced(members), packed(members)

    tried = list(range(len(anchors), region.n))
    Random(0).shuffle(tried)
    located, others, gates = locate_within(
        region, len(anchors), packed(members[: len(anchors)] + tried)
    )
    listed = packed(unpacked(located) + unpacked(others))
    order = packed(followed_by_the_rest(unpacked(renumbered(listed, in_whole)), whole.n))

    flat = rank_in_order(whole, found, order)
    flat.kind, flat.vertices, flat.located = LOCATED, renumbered(order, name), len(located)
    place = places(listed, region.n)
    fill(flat.gates, [[place[gates[2 * i]], place[gates[2 * i + 1]]] for i in range(len(others))])
    if len(located) > len(anchors):
        take_circuits(flat, analyse_stress(region).circuits, place)
        fans = three_fans(region, place, len(others))
        if not isinstance(fans, Fans):
            raise SelfCheckError("a node that we took for located has no three paths")
        flat.fans.start, flat.fans.entries = fans
    return flat


def followed_by_the_rest(first: list[int], n: int) -> list[int]:
    """Return all n vertices, with these at the front."""
    taken = set(first)
    return first + [v for v in range(n) if v not in taken]


def rank_in_order(whole: Graph, found: Stresses, order: Ints) -> FlatCertificate:
    """Prove the rank, with the regions and bridges as the cover, and each vertex by its place."""
    place, is_stressed = places(order, whole.n), found.is_stressed
    cover = found.regions + [list(whole.edge(k)) for k in range(whole.m) if not is_stressed[k]]
    braces = [(place[u], place[v]) for u, v in found.braces]
    flat = flat_rank(found.basis.induced(order), braces, cover)
    flat.cover.entries = renumbered(flat.cover.entries, place)
    return flat
