"""Circuits, and the regions that they make: sets that stay rigid whichever one edge is removed.

The circuits list their vertices end to end, and a position in that list is a *slot*. The arcs 2s
and 2s+1 leave the slot s. An arc's row is [head] for an edge of the graph, and [head, c, p, q] for
a virtual edge, whose ends are also at the slots p and q in the region of the earlier circuit c.

The region of the circuit c is the vertices of the circuits from first[c] to c.
"""

from typing import Final

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.edges import mapped_ends, surplus
from lamanverify.kernel.fault import Fault, of_sets, of_slots
from lamanverify.kernel.flat import FlatCertificate, Rows
from lamanverify.kernel.hierarchy import red_black_rules
from lamanverify.kernel.matching import first_stranger
from lamanverify.kernel.rank import sets_rule

REAL: Final = 1
VIRTUAL: Final = 4
USED_UP: Final = "{v[0]}-{v[1]} is in the circuits more often than in the graph"


def circuits_rule(n: int, ends: Ints, flat: FlatCertificate, first: Ints) -> Fault | None:
    """Each circuit is one, and is made of the graph's edges and of virtual ones. Fills `first`.

    pre: is_graph(n, ends) and len(first) == len(lists(flat.circuits))
    post[first]: (_ is None) == are_circuits(n, ends, *braced_arcs(flat))
    post[first]: _ is not None or first == firsts(*directed(flat))
    post: _ is not None or all(is_firm(n, ends, r) for r in regions_of(lists(flat.circuits), first))
    """
    fault = sets_rule(n, flat.circuits)
    if fault is not None:
        return of_sets("circuit", "the circuits", fault)
    fault = (
        arcs_rule(flat.circuits, flat.arcs)
        or independence_rule(flat)
        or real_arcs_rule(n, ends, flat.circuits, flat.arcs)
    )
    if fault is not None:
        return fault
    return virtual_arcs_rule(flat.circuits, flat.arcs, first)


def width(rows: Rows, r: int) -> int:
    """Return the length of a row.

    pre: 0 <= r < len(lists(rows))
    post: _ == len(lists(rows)[r])
    """
    return rows.start[r + 1] - rows.start[r]


def arcs_rule(circuits: Rows, arcs: Rows) -> Fault | None:
    """No arc leaves a circuit's first slot, and two leave each other one, for slots of the circuit.

    The first of them *closes* the circuit: it leads from the second slot to the first. Each slot
    after those two has an arc from an earlier one.

    pre: all(len(members) >= 2 for members in lists(circuits))
    post: (_ is None) == are_directed(lists(circuits), lists(arcs))
    """
    if circuits.start[0] != 0 or circuits.start[len(circuits.start) - 1] != len(circuits.entries):
        return Fault("circuit", "the circuits must take up all the slots")
    if len(arcs.start) - 1 != 2 * len(circuits.entries):
        return Fault("circuit", "there must be two entries in arcs for each slot")
    reached = ints(len(circuits.entries), 0)
    for c in range(len(circuits.start) - 1):
        low, high = circuits.start[c], circuits.start[c + 1]
        if width(arcs, 2 * low) != 0 or width(arcs, 2 * low + 1) != 0:
            return Fault("circuit", f"an arc leaves the first slot of circuit {c}")
        for a in range(2 * low + 2, 2 * high):
            if width(arcs, a) != REAL and width(arcs, a) != VIRTUAL:
                return Fault("circuit", f"arc {a} must have one integer or four")
            tail, head = a // 2, arcs.entries[arcs.start[a]]
            if not low <= head < high or head == tail:
                return Fault("circuit", f"arc {a} does not lead to another slot of circuit {c}")
            if a == 2 * low + 2 and head != low:
                return Fault("circuit", f"arc {a} does not close circuit {c}")
            if tail > low + 1 and reached[tail] == 0:
                return Fault("circuit", f"slot {tail} has no arc from an earlier slot")
            reached[head] = 1
    return None


def independence_rule(flat: FlatCertificate) -> Fault | None:
    """The arcs that close no circuit lie in a Laman graph on the slots, so they are independent.

    pre: are_directed(*directed(flat))
    post: (_ is None) == are_braced_arcs(*braced_arcs(flat))
    """
    slots = len(flat.circuits.entries)
    if slots == 0:
        return None
    braced = mapped_ends(flat.circuit_edges, len(flat.circuit_edges.u))
    if first_stranger(slots, braced) != NOBODY:
        return Fault("circuit", "a circuit edge has a slot that is out of range")
    opened = open_arcs(flat.circuits, flat.arcs)
    k = surplus(slots, opened, braced)
    if k != NOBODY:
        tail, head = opened[2 * k], opened[2 * k + 1]
        return Fault("circuit", f"the arc from slot {tail} to slot {head} lacks a circuit edge")
    fault = red_black_rules(slots, flat.circuit_parent, flat.circuit_leaf, flat.circuit_edges)
    if fault is not None:
        return of_slots("circuit", "the circuit edges", fault)
    return None


def open_arcs(circuits: Rows, arcs: Rows) -> Ints:
    """Return the two slots of each arc that closes no circuit: 2k-3 arcs for k vertices.

    pre: are_directed(lists(circuits), lists(arcs))
    post: pairs(_) == not_closing(lists(circuits), lists(arcs))
    """
    opened = ints(2 * (2 * len(circuits.entries) - 3 * (len(circuits.start) - 1)), 0)
    k = 0
    for c in range(len(circuits.start) - 1):
        for a in range(2 * circuits.start[c] + 3, 2 * circuits.start[c + 1]):
            opened[2 * k] = a // 2
            opened[2 * k + 1] = arcs.entries[arcs.start[a]]
            k += 1
    return opened


def real_arcs_rule(n: int, ends: Ints, circuits: Rows, arcs: Rows) -> Fault | None:
    """Each real arc is an edge of the graph, and no two are the same copy of one.

    pre: is_graph(n, ends) and all(is_vertex_set(n, members) for members in lists(circuits))
    pre: are_directed(lists(circuits), lists(arcs))
    post: (_ is None) == (not in_surplus(real_edges(lists(circuits), lists(arcs)), pairs(ends)))
    """
    count = 0
    for a in range(len(arcs.start) - 1):
        if width(arcs, a) == REAL:
            count += 1
    real = ints(2 * count, 0)
    k = 0
    for a in range(len(arcs.start) - 1):
        if width(arcs, a) == REAL:
            real[2 * k] = circuits.entries[a // 2]
            real[2 * k + 1] = circuits.entries[arcs.entries[arcs.start[a]]]
            k += 1
    k = surplus(n, real, ends)
    if k != NOBODY:
        return Fault("circuit", USED_UP, (), (real[2 * k], real[2 * k + 1]))
    return None


def virtual_arcs_rule(circuits: Rows, arcs: Rows, first: Ints) -> Fault | None:
    """Both ends of each virtual arc lie in one earlier region. Fills `first`.

    A circuit absorbs the region just before its own, for as long as it has an arc in that region.

    pre: are_directed(lists(circuits), lists(arcs)) and len(first) == len(lists(circuits))
    post[first]: (_ is None) == are_virtual_arcs(lists(circuits), lists(arcs))
    post[first]: _ is not None or first == firsts(lists(circuits), lists(arcs))
    """
    used_by = ints(len(first), NOBODY)
    for c in range(len(first)):
        for a in range(2 * circuits.start[c], 2 * circuits.start[c + 1]):
            if width(arcs, a) == VIRTUAL:
                at = arcs.start[a]
                head, earlier = arcs.entries[at], arcs.entries[at + 1]
                p, q = arcs.entries[at + 2], arcs.entries[at + 3]
                if not 0 <= earlier < c:
                    return Fault("circuit", f"arc {a} names a circuit that is not an earlier one")
                low, high = circuits.start[first[earlier]], circuits.start[earlier + 1]
                if not (low <= p < high and low <= q < high):
                    return Fault("circuit", f"arc {a} names a slot outside its earlier region")
                u, v = circuits.entries[a // 2], circuits.entries[head]
                if circuits.entries[p] != u or circuits.entries[q] != v:
                    return Fault("circuit", f"arc {a} names slots that do not hold its ends")
                used_by[earlier] = c
        start = c
        while start > 0 and used_by[start - 1] == c:
            start = first[start - 1]
        first[c] = start
    return None


def mark_region(circuits: Rows, first: Ints, c: int, marks: Ints, mark: int) -> None:
    """Give each vertex in the region of the circuit c the mark.

    pre: 0 <= c < len(first) == len(lists(circuits)) and 0 <= first[c] <= c
    pre: all(0 <= v < len(marks) for v in circuits.entries)
    post[marks]: marks == marked(__old__.marks, regions_of(lists(circuits), first)[c], mark)
    """
    for s in range(circuits.start[first[c]], circuits.start[c + 1]):
        marks[circuits.entries[s]] = mark
