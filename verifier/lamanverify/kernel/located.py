"""The kind `located`: the nodes whose positions follow from generic distances and the anchors.

Those are the nodes that lie in one region with the anchors, and have three disjoint paths to them
within it (Jackson, Jordán and Szabadka). The list of vertices has the anchors first, then the other
located nodes, then the rest of that region, and then all that lies outside it.
"""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.circuits import width
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.flat import FlatCertificate, Rows
from lamanverify.kernel.global_rigidity import fan_rule, one_region_rule
from lamanverify.kernel.matching import first_repeat, first_stranger
from lamanverify.kernel.rank import rank_at_least, rank_at_most


def located_rule(n: int, ends: Ints, anchors: Ints, flat: FlatCertificate) -> Fault | None:
    """The first `located` vertices meet the condition, and no other does.

    pre: is_graph(n, ends) and len(anchors) >= 3 and is_well_shaped(flat)
    post: (_ is None) == shows_location(n, ends, anchors, flat)
    post: _ is not None or located_nodes(n, ends, anchors) == list(range(flat.located))
    """
    if first_stranger(len(anchors), anchors) != NOBODY:
        return Fault("located", "the list of vertices must start with the anchors")
    seen = ints(len(anchors), NOBODY)
    twice = first_repeat(anchors, seen)
    if twice != NOBODY:
        return Fault("located", "the anchor {v[0]} is given twice", (), (anchors[twice],))
    region = flat.located + len(flat.gates.start) - 1
    if not len(anchors) <= flat.located <= region <= n:
        return Fault("located", "the located nodes must include the anchors, and fit in the graph")
    whole = anchored(ends, len(anchors))
    inner = edges_below(whole, region)
    fault = rank_at_least(n, whole, flat) or rank_at_most(n, whole, flat.rank, flat.cover)
    if fault is not None:
        return fault
    fault = outside_rule(flat.cover, region) or gates_rule(inner, flat.located, flat.gates)
    if fault is not None or flat.located == len(anchors):
        return fault
    return one_region_rule(region, inner, flat) or fan_rule(region, inner, flat.fans, flat.located)


def anchored(ends: Ints, anchors: int) -> Ints:
    """Return the edges, after those that join each of the first vertices to the first three.

    pre: anchors >= 3
    post: _ == [*ends_of(anchor_edges(anchors)), *ends]
    """
    whole = ints(6 * anchors - 12 + len(ends), 0)
    at = 0
    for v in range(anchors):
        for u in range(min(v, 3)):
            whole[at] = u
            whole[at + 1] = v
            at += 2
    for p in range(len(ends)):
        whole[at + p] = ends[p]
    return whole


def edges_below(ends: Ints, bound: int) -> Ints:
    """Return the edges whose ends are both below the bound.

    post: pairs(_) == [edge for edge in pairs(ends) if max(edge) < bound]
    """
    count = 0
    for k in range(len(ends) // 2):
        if ends[2 * k] < bound and ends[2 * k + 1] < bound:
            count += 1
    inner = ints(2 * count, 0)
    at = 0
    for k in range(len(ends) // 2):
        if ends[2 * k] < bound and ends[2 * k + 1] < bound:
            inner[at] = ends[2 * k]
            inner[at + 1] = ends[2 * k + 1]
            at += 2
    return inner


def outside_rule(cover: Rows, region: int) -> Fault | None:
    """A set of the cover that holds the first three anchors holds no vertex from `region` on.

    The cover adds up to the rank, so no circuit leaves one of its sets.

    pre: all(is_vertex_set(max(cover.entries) + 1, members) for members in lists(cover))
    post: (_ is None) == ends_with_region(lists(cover), region)
    """
    for s in range(len(cover.start) - 1):
        anchors, last = 0, 0
        for i in range(cover.start[s], cover.start[s + 1]):
            if cover.entries[i] < 3:
                anchors += 1
            last = max(last, cover.entries[i])
        if anchors == 3 and last >= region:
            return Fault("located", "{v[0]} is in the anchors' set, but has no gates", (), (last,))
    return None


def gates_rule(inner: Ints, located: int, gates: Rows) -> Fault | None:
    """Each vertex from `located` on reaches the earlier ones only through its two gates.

    pre: located >= 0 and is_graph(located + len(lists(gates)), inner)
    post: (_ is None) == are_gates(inner, located, lists(gates))
    """
    if first_stranger(located, gates.entries) != NOBODY:
        return Fault("gate", "a gate is not a located node")
    for r in range(len(gates.start) - 1):
        if width(gates, r) != 2:
            return Fault("gate", "{v[0]} must have two gates", (), (located + r,))
    for k in range(len(inner) // 2):
        u, v = min(inner[2 * k], inner[2 * k + 1]), max(inner[2 * k], inner[2 * k + 1])
        if v >= located and not keeps_within(gates, located, u, v):
            return Fault("gate", "the edge {v[0]}-{v[1]} leads past the gates", (), (v, u))
    return None


def keeps_within(gates: Rows, located: int, u: int, v: int) -> bool:
    """Is u one of the gates of v, or else behind the same two?

    pre: are_gates([], located, lists(gates))
    pre: 0 <= u <= v and located <= v < located + len(lists(gates))
    post: _ == are_gates([u, v], located, lists(gates))
    """
    at = gates.start[v - located]
    a, b = gates.entries[at], gates.entries[at + 1]
    if u < located:
        return u == a or u == b
    at = gates.start[u - located]
    return gates.entries[at] == a and gates.entries[at + 1] == b
