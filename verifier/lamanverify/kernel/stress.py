"""The `stress` kind: the rank, and which edges can be removed without lowering it.

Those are the *stressed* edges: the ones with both ends in one of the listed regions. Any other edge
is a *bridge*.
"""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.circuits import circuits_rule, mark_region
from lamanverify.kernel.fault import Fault, of_sets
from lamanverify.kernel.flat import FlatCertificate, Rows
from lamanverify.kernel.rank import covered_edges, rank_at_least, sets_rule, sum_of_sets


def stress_rule(n: int, ends: Ints, flat: FlatCertificate, spanned: Ints) -> Fault | None:
    """The rank is right, and the regions hold just the stressed edges: all but spanned[0].

    pre: is_graph(n, ends) and is_well_shaped(flat) and len(spanned) == 1
    post[spanned]: (_ is None) == shows_stress(n, ends, flat)
    post: _ is not None or matroid_rank(n, ends) == flat.rank
    post: _ is not None or bridges(n, ends) == outside(ends, lists(flat.regions))
    post[spanned]: _ is not None or spanned[0] == len(bridges(n, ends))
    """
    fault = rank_at_least(n, ends, flat)
    if fault is not None:
        return fault
    fault = sets_rule(n, flat.regions)
    if fault is not None:
        return of_sets("stress", "the regions", fault)
    first = ints(len(flat.circuits.start) - 1, 0)
    fault = circuits_rule(n, ends, flat, first)
    if fault is not None:
        return fault
    spanned[0] = flat.rank - sum_of_sets(flat.regions)
    fault = regions_rule(n, flat.circuits, first, flat.regions)
    return fault or bridges_rule(n, ends, flat.rank, flat.regions)


def regions_rule(n: int, circuits: Rows, first: Ints, regions: Rows) -> Fault | None:
    """The last listed region lies in that of the last circuit, and so on backwards.

    pre: all(is_vertex_set(n, members) for members in lists(circuits) + lists(regions))
    pre: len(first) == len(lists(circuits)) and are_nested(first)
    post: (_ is None) == lie_in_final_regions(lists(regions), lists(circuits), first)
    """
    marks = ints(n, NOBODY)
    c = len(first) - 1
    for r in reversed(range(len(regions.start) - 1)):
        if c < 0:
            return Fault("stress", f"no circuit is left for region {r}")
        mark_region(circuits, first, c, marks, r)
        for i in range(regions.start[r], regions.start[r + 1]):
            v = regions.entries[i]
            if marks[v] != r:
                return Fault("stress", f"{{v[0]}} is in no circuit of region {r}", (), (v,))
        c = first[c] - 1
    return None


def bridges_rule(n: int, ends: Ints, rank: int, regions: Rows) -> Fault | None:
    """The regions, with each other edge as a set of its own, are a cover that adds up to the rank.

    Without such an edge the cover adds up to less, so that edge is a bridge.

    pre: is_graph(n, ends) and all(is_vertex_set(n, members) for members in lists(regions))
    post: (_ is None) == (cover_sum(lists(regions)) + len(outside(ends, lists(regions))) == rank)
    post: _ is not None or matroid_rank(n, ends) <= rank
    """
    total = sum_of_sets(regions)
    covered = covered_edges(n, ends, regions)
    for k in range(len(covered)):
        if covered[k] == 0:
            total += 1
    if total != rank:
        return Fault("stress", f"the regions and bridges add up to {total}, which is not the rank")
    return None
