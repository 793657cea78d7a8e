"""The kernel's own structures. Its classes are `Any` here, since they cannot be imported."""

from collections.abc import Collection
from itertools import pairwise, product
from typing import Any

from lamancert.definitions.graphs import (
    Ints,
    bridges,
    is_globally_rigid,
    is_independent,
    is_laman,
    is_redundantly_rigid,
    is_rigid,
    is_vertex_set,
    matroid_rank,
    pairs,
)
from lamancert.definitions.hierarchies import NOBODY, CrossEdges, ancestors, positions
from lamancert.definitions.kinds import (
    Table,
    are_circuits,
    are_fans,
    cover_sum,
    firsts,
    has_edges_to_spare,
    is_braced_basis,
    lie_in_final_regions,
    outside,
    span_the_graph,
)

# Its arrays as lists


def quadruples(cross: Any) -> list[tuple[int, int, int, int]]:
    """The entries of a `CrossEdges`."""
    return list(zip(cross.u, cross.v, cross.x, cross.y, strict=True))


def lists(rows: Any) -> list[list[int]]:
    """The rows of a `Rows`."""
    return [list(rows.entries[start:end]) for start, end in pairwise(rows.start)]


def braced(flat: Any) -> tuple[int, Ints, Ints, CrossEdges]:
    """What `is_braced_basis` asks of a `FlatCertificate`."""
    return flat.basis, flat.parent, flat.leaf, quadruples(flat.cross_edges)


def directed(flat: Any) -> tuple[Table, Table]:
    """The circuits and their arcs."""
    return lists(flat.circuits), lists(flat.arcs)


def braced_arcs(flat: Any) -> tuple[Table, Table, Ints, Ints, CrossEdges]:
    """What `are_braced_arcs` and `are_circuits` ask of a `FlatCertificate`."""
    return *directed(flat), flat.circuit_parent, flat.circuit_leaf, quadruples(flat.circuit_edges)


def is_well_shaped(flat: Any) -> bool:
    """What the shape of a certificate ensures of its `FlatCertificate`."""
    return 0 <= flat.basis <= len(quadruples(flat.cross_edges)) and all(
        len(step) in (2, 3) for step in lists(flat.steps)
    )


# What a certificate shows


def shows_stress(n: int, ends: Ints, flat: Any) -> bool:
    """All the conditions of the kind `stress`."""
    regions = lists(flat.regions)
    return (
        flat.basis == flat.rank
        and is_braced_basis(n, ends, *braced(flat))
        and all(is_vertex_set(n, members) for members in regions)
        and are_circuits(n, ends, *braced_arcs(flat))
        and lie_in_final_regions(regions, lists(flat.circuits), firsts(*directed(flat)))
        and cover_sum(regions) + len(outside(ends, regions)) == flat.rank
    )


def shows_global_rigidity(n: int, ends: Ints, flat: Any) -> bool:
    """All the conditions of the kind `globally-rigid`."""
    return (
        has_edges_to_spare(n, ends)
        and are_circuits(n, ends, *braced_arcs(flat))
        and span_the_graph(n, *directed(flat))
        and are_fans(n, ends, lists(flat.fans))
    )


def is_truthful(n: int, ends: Ints, flat: Any) -> bool:
    """What a certificate of this kind says is true. The kinds have the kernel's numbers."""
    if flat.kind == 1:
        return n == 1 and not ends
    if flat.kind == 3:
        return len(pairs(ends)) < 2 * n - 3
    if flat.kind == 4:
        return not is_independent(n, pairs(ends))
    if 5 <= flat.kind <= 6:
        return bool(n >= 2 and flat.rank == matroid_rank(n, ends)) and (
            flat.kind == 5 or flat.rank == cover_sum(lists(flat.regions)) + len(bridges(n, ends))
        )
    if 7 <= flat.kind <= 9:
        return has_edges_to_spare(n, ends) and is_globally_rigid(n, ends) == (flat.kind == 7)
    return flat.kind in (0, 2) and n >= 2 and is_laman(n, ends)


def is_true(n: int, ends: Ints, claim: int) -> bool:
    """The claims 0, 2, 4 and 6 say yes to these questions, and the claim after each says no."""
    questions = is_laman, is_rigid, is_redundantly_rigid, is_globally_rigid
    return any(
        question(n, ends) == (claim == 2 * k)
        for k, question in enumerate(questions)
        if 2 * k <= claim <= 2 * k + 1
    )


# Its working structures


def chain(p: int, following: Ints) -> list[int]:
    """p, following[p], and so on, up to NOBODY."""
    return ancestors(following, p)


def chained(first: Ints, following: Ints) -> list[tuple[int, int]]:
    """Each (u, p) where p is in the chain from first[u]."""
    return [(u, p) for u, start in enumerate(first) for p in chain(start, following)]


def is_bottom_up(parent: Ints, order: Ints) -> bool:
    """Each node that is on no cycle comes once, after all its children. NOBODY fills the end."""
    acyclic = [x for x, p in enumerate(parent) if x not in ancestors(parent, p)]
    listed, rest = order[: len(acyclic)], order[len(acyclic) :]
    return (
        sorted(listed) == acyclic
        and list(rest) == [NOBODY] * (len(parent) - len(acyclic))
        and all(y in listed[:i] for i, x in enumerate(listed) for y in positions(parent, x))
    )


def tells_ancestors(parent: Ints, first: Ints, after: Ints) -> bool:
    """x is an ancestor of y just when first[x] <= first[y] < after[x]."""
    return all(
        (x in ancestors(parent, y)) == (first[x] <= first[y] < after[x])
        for x, y in product(range(len(parent)), repeat=2)
    )


def leaders(leader: Ints) -> list[int | None]:
    """The fixed point that each node leads to, or None where it leads into a cycle."""
    lasts = [ancestors(leader, x)[-1] for x in range(len(leader))]
    return [x if leader[x] == x else None for x in lasts]


def marked(marks: Ints, vertices: Collection[int], mark: int) -> list[int]:
    return [mark if v in vertices else old for v, old in enumerate(marks)]


def are_nested(first: Ints) -> bool:
    """Any two of the intervals from first[c] to c are disjoint, or one lies in the other."""
    return all(
        0 <= start <= c and all(start <= first[b] for b in range(start, c))
        for c, start in enumerate(first)
    )
