"""What certificates hold besides a hierarchy: steps, covers, circuits, fans and cuts."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from lamancert.definitions.graphs import (
    Edge,
    Ints,
    copies,
    in_surplus,
    is_vertex_set,
    pairs,
    undirected,
)
from lamancert.definitions.hierarchies import CrossEdges, is_red_black, mapped

Table = Sequence[Ints]

# Constructions and the rank


def built_by(steps: Table) -> list[Edge] | None:
    """The edges that Henneberg steps build from the edge 0-1, or None if a step is illegal."""
    edges = [(0, 1)]
    for new, step in enumerate(steps, start=2):
        if not is_vertex_set(new, step):
            return None
        if len(step) == 3:
            removed = (min(step[:2]), max(step[:2]))
            if removed not in edges:
                return None
            edges.remove(removed)
        edges += [(old, new) for old in step]
    return edges


def is_henneberg_construction(n: int, ends: Ints, steps: Table) -> bool:
    edges = built_by(steps) if len(steps) == n - 2 else None
    return edges is not None and undirected(edges) == undirected(pairs(ends))


def is_braced_basis(
    n: int, ends: Ints, size: int, parent: Ints, leaf: Ints, cross_edges: CrossEdges
) -> bool:
    """A red-black hierarchy whose first `size` cross edges map edges of the graph."""
    basis = mapped(cross_edges)[:size]
    return is_red_black(n, parent, leaf, cross_edges) and not in_surplus(basis, pairs(ends))


def is_cover(n: int, ends: Ints, cover: Table) -> bool:
    """Sets of vertices, such that each edge lies within one."""
    return all(is_vertex_set(n, members) for members in cover) and all(
        any(u in members and v in members for members in cover) for u, v in pairs(ends)
    )


def cover_sum(cover: Table) -> int:
    return sum(2 * len(members) - 3 for members in cover)


def outside(ends: Ints, sets: Table) -> list[Edge]:
    """The edges that lie within none of the sets."""
    return [(u, v) for u, v in pairs(ends) if not any(u in s and v in s for s in sets)]


# Circuits. A slot is a position in their vertices, end to end. The arcs 2s and 2s+1 leave slot s.


def slots_of(circuits: Table) -> list[range]:
    return [range(low, high) for low, high in pairwise([0, *accumulate(map(len, circuits))])]


def joined(table: Table) -> list[int]:
    return [entry for row in table for entry in row]


def arcs_of(slots: range, arcs: Table) -> list[tuple[int, Ints]]:
    """The tail and the row of each arc of one circuit. The first is the closing arc."""
    return [(s, arcs[a]) for s in slots[1:] for a in (2 * s, 2 * s + 1)]


def is_directed(slots: range, arcs: Table) -> bool:
    """Two arcs leave each slot but the first. Each after the second has one from an earlier one."""
    own = arcs_of(slots, arcs)
    return (
        len(arcs[2 * slots[0]]) == len(arcs[2 * slots[0] + 1]) == 0
        and all(len(row) in (1, 4) for _, row in own)
        and all(slots[0] <= row[0] <= slots[-1] and row[0] != s for s, row in own)
        and own[0][1][0] == slots[0]
        and all(any(s < t and row[0] == t for s, row in own) for t in slots[2:])
    )


def are_directed(circuits: Table, arcs: Table) -> bool:
    return len(arcs) == 2 * len(joined(circuits)) and all(
        is_directed(slots, arcs) for slots in slots_of(circuits)
    )


def not_closing(circuits: Table, arcs: Table) -> list[Edge]:
    """The tail and head of each arc that closes no circuit."""
    return [(s, row[0]) for slots in slots_of(circuits) for s, row in arcs_of(slots, arcs)[1:]]


def are_braced_arcs(
    circuits: Table, arcs: Table, parent: Ints, leaf: Ints, cross_edges: CrossEdges
) -> bool:
    """A red-black hierarchy on the slots maps those arcs. With no circuit, none is needed."""
    return not circuits or (
        is_red_black(len(joined(circuits)), parent, leaf, cross_edges)
        and not in_surplus(not_closing(circuits, arcs), mapped(cross_edges))
    )


def real_edges(circuits: Table, arcs: Table) -> list[Edge]:
    vertex = joined(circuits)
    return [(vertex[a // 2], vertex[row[0]]) for a, row in enumerate(arcs) if len(row) == 1]


def firsts(circuits: Table, arcs: Table) -> list[int]:
    """The first circuit of each one's region. It absorbs the region before, while it names that."""
    first: list[int] = []
    for c, slots in enumerate(slots_of(circuits)):
        named = [row[1] for _, row in arcs_of(slots, arcs) if len(row) == 4]
        start = c
        while start > 0 and start - 1 in named:
            start = first[start - 1]
        first.append(start)
    return first


def regions_of(circuits: Table, first: Ints) -> list[set[int]]:
    """The vertices of each circuit's region."""
    return [set(joined(circuits[start : c + 1])) for c, start in enumerate(first)]


def are_virtual_arcs(circuits: Table, arcs: Table) -> bool:
    """In each [head, earlier, p, q], p and q are slots of that region, and hold the arc's ends."""
    vertex, slots, first = joined(circuits), slots_of(circuits), firsts(circuits, arcs)

    def is_right(c: int, tail: int, head: int, earlier: int, p: int, q: int) -> bool:
        return (
            0 <= earlier < c
            and all(slots[first[earlier]][0] <= s <= slots[earlier][-1] for s in (p, q))
            and (vertex[p], vertex[q]) == (vertex[tail], vertex[head])
        )

    return all(
        is_right(c, tail, *row)
        for c in range(len(circuits))
        for tail, row in arcs_of(slots[c], arcs)
        if len(row) == 4
    )


def are_circuits(
    n: int, ends: Ints, circuits: Table, arcs: Table, parent: Ints, leaf: Ints, edges: CrossEdges
) -> bool:
    return (
        all(is_vertex_set(n, members) for members in circuits)
        and are_directed(circuits, arcs)
        and are_braced_arcs(circuits, arcs, parent, leaf, edges)
        and not in_surplus(real_edges(circuits, arcs), pairs(ends))
        and are_virtual_arcs(circuits, arcs)
    )


def lie_in_final_regions(sets: Table, circuits: Table, first: Ints) -> bool:
    """From the end backwards, each set lies in the next region that no circuit absorbs."""
    final = [
        region
        for c, region in enumerate(regions_of(circuits, first))
        if all(start > c for start in first[c + 1 :])
    ]
    return len(sets) <= len(final) and all(
        set(members) <= region for members, region in zip(reversed(sets), reversed(final))
    )


def span_the_graph(n: int, circuits: Table, arcs: Table) -> bool:
    """None is a pair of parallel edges, and the last one's region holds every vertex."""
    regions = regions_of(circuits, firsts(circuits, arcs))
    return all(len(members) > 2 for members in circuits) and regions[-1:] == [set(range(n))]


# 3-connectivity


def is_fan(n: int, ends: Ints, v: int, paths: Table) -> bool:
    """Paths from v that share no vertex, to earlier ones. From 0, 1 and 2 they meet at the next."""
    if not all(paths) or not all(0 <= w < n for w in joined(paths)):
        return False
    if v < 3:
        ends_well = all(path[-1] == (v + 1) % 3 for path in paths)
        met = [*joined([path[:-1] for path in paths]), (v + 1) % 3]
    else:
        ends_well, met = all(path[-1] < v for path in paths), joined(paths)
    steps = [step for path in paths for step in pairwise([v, *path])]
    return ends_well and len(set(met)) == len(met) and all(copies(pairs(ends), *s) for s in steps)


def are_first_fans(n: int, ends: Ints, paths: Table, count: int) -> bool:
    """The first `count` vertices have their fans, which may pass through the others."""
    return len(paths) == 3 * count and all(
        is_fan(n, ends, v, paths[3 * v : 3 * v + 3]) for v in range(count)
    )


def are_fans(n: int, ends: Ints, paths: Table) -> bool:
    return are_first_fans(n, ends, paths, n)


def is_cut(n: int, ends: Ints, listed: Ints) -> bool:
    """Two vertices and then a side, which has no edge to the rest. Neither is empty."""
    rest = [v for v in range(n) if v not in listed]
    return (
        is_vertex_set(n, listed)
        and 2 < len(listed) < n
        and not any(copies(pairs(ends), u, v) for u in listed[2:] for v in rest)
    )


def is_bridge_cover(n: int, ends: Ints, cover: Table) -> bool:
    """A cover that begins with [0, 1], and adds up to 2n-3."""
    return is_cover(n, ends, cover) and cover_sum(cover) == 2 * n - 3 and list(cover[0]) == [0, 1]


def has_edges_to_spare(n: int, ends: Ints) -> bool:
    """Four or more vertices, and more edges than a Laman graph has."""
    return n >= 4 and len(pairs(ends)) > 2 * n - 3
