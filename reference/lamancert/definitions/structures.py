"""Supports and anchors, and what is true of a graph together with the kernel's `Question`."""

from itertools import combinations
from typing import Any

from lamancert.definitions.frames import are_supports, count_flexes, has_true_bounds
from lamancert.definitions.graphs import (
    Edges,
    Ints,
    bridges,
    copies,
    ends_of,
    is_graph,
    is_independent,
    matroid_rank,
    pairs,
    reached,
    within,
)
from lamancert.definitions.hierarchies import NOBODY, mapped
from lamancert.definitions.kernel import (
    braced,
    braced_arcs,
    directed,
    is_true,
    is_truthful,
    lists,
    quadruples,
    shows_stress,
)
from lamancert.definitions.kinds import (
    Table,
    are_circuits,
    are_first_fans,
    cover_sum,
    is_braced_basis,
    is_cover,
    span_the_graph,
)

# Supports


def grounded_graph(n: int, ends: Ints, held: Ints) -> tuple[int, list[int]]:
    """An edge more, and for each reaction a vertex that is joined to its ends and to the joint."""
    joints = [v for v in range(n) for _ in range(held[v])]
    ground = [edge for g, v in enumerate(joints, n + 2) for edge in ((g, n), (g, n + 1), (v, g))]
    return n + 2 + len(joints), [n, n + 1, *ends_of(ground), *ends]


def moving_joints(n: int, ends: Ints, held: Ints) -> list[int]:
    """The joints that a pin more would hold further."""
    size, whole = grounded_graph(n, ends, held)
    rank = matroid_rank(size, whole)
    return [v for v in range(n) if matroid_rank(size, [*whole, v, n, v, n + 1]) > rank]


def basis_of(flat: Any) -> Edges:
    return mapped(quadruples(flat.cross_edges))[: flat.basis]


def are_owned(edges: Edges, turn: Ints) -> bool:
    """A fixed vertex owns no edge to a moving one. A moving one owns two, with one to an earlier.

    It may also own fewer. The first end of an edge owns it, and a fixed vertex has no turn.
    """
    for u, own in enumerate(turn):
        others = [turn[v] for owner, v in edges if owner == u]
        earlier = [other for other in others if other != NOBODY and other < own]
        if own == NOBODY and any(other != NOBODY for other in others):
            return False
        if own != NOBODY and len(others) > (2 if earlier else 1):
            return False
    return True


def has_slack(edges: Edges, turn: Ints) -> bool:
    """Any k moving vertices add fewer than 2k edges to the fixed ones."""
    fixed = [v for v, own in enumerate(turn) if own == NOBODY]
    moving = [v for v, own in enumerate(turn) if own != NOBODY]
    return all(
        len(within(edges, [*fixed, *some])) < len(within(edges, fixed)) + 2 * k
        for k in range(1, len(moving) + 1)
        for some in combinations(moving, k)
    )


def shows_moving(n: int, size: int, flat: Any) -> bool:
    """`moving` lists joints, which are all that the first set lacks, and they own their edges."""
    moving = list(flat.moving)
    return (
        all(0 <= v < n for v in moving)
        and sorted(moving + lists(flat.cover)[0]) == list(range(size))
        and are_owned(
            basis_of(flat), [moving.index(v) if v in moving else NOBODY for v in range(size)]
        )
    )


def shows_rank(n: int, ends: Ints, flat: Any) -> bool:
    """All the conditions of the kind `rank`."""
    return (
        flat.basis == flat.rank == cover_sum(lists(flat.cover))
        and is_braced_basis(n, ends, *braced(flat))
        and is_cover(n, ends, lists(flat.cover))
    )


def shows_supports(n: int, ends: Ints, held: Ints, flat: Any) -> bool:
    """All the conditions of the kinds `supported` and `supported-stress`."""
    size, whole = grounded_graph(n, ends, held)
    return (
        shows_rank(size, whole, flat)
        and (flat.kind == 10 or shows_stress(size, whole, flat))
        and shows_moving(n, size, flat)
    )


# Anchors


def matroid_components(n: int, ends: Ints) -> list[set[int]]:
    """The vertices of each class of edges that circuits join. Parallel edges count once.

    It is enough to take the circuit that each other edge closes in one basis.
    """
    edges = [(u, v) for u, v in combinations(range(n), 2) if copies(pairs(ends), u, v)]
    basis: list[tuple[int, int]] = []
    classes = [{edge} for edge in edges]
    for edge in edges:
        if is_independent(n, [*basis, edge]):
            basis.append(edge)
            continue
        circuit = {edge, *(old for old in basis if is_independent(n, [*{*basis} - {old}, edge]))}
        joined = {member for members in classes if members & circuit for member in members}
        classes = [members for members in classes if not members & circuit] + [joined]
    return [set(ends_of(members)) for members in classes]


def has_three_paths(n: int, edges: Edges, v: int, goals: Ints) -> bool:
    """No two other vertices part v from all the goals. So says Menger's theorem."""

    def is_parted_by(cut: Ints) -> bool:
        ways = [[w for w in range(n) if w not in cut and copies(edges, u, w)] for u in range(n)]
        return not set(reached(ways, v)).intersection(goals)

    return not any(is_parted_by(cut) for cut in combinations(range(n), 2) if v not in cut)


def located_nodes(n: int, ends: Ints, anchors: Ints) -> list[int]:
    """As the theorems have it: those with three paths to the anchors, within their component."""
    edges = [*pairs(ends), *combinations(anchors, 2)]
    regions = [set(anchors), *matroid_components(n, ends_of(edges))]
    region = max((region for region in regions if region.issuperset(anchors)), key=len)
    return [v for v in sorted(region) if has_three_paths(n, within(edges, region), v, anchors)]


def anchor_edges(anchors: int) -> list[tuple[int, int]]:
    """The anchors come first, and each is joined to the first three."""
    return [(u, v) for v in range(anchors) for u in range(3) if u < v]


def ends_with_region(cover: Table, region: int) -> bool:
    """A set that holds the first three vertices holds none from `region` on."""
    return all(max(members) < region for members in cover if {0, 1, 2}.issubset(members))


def are_gates(ends: Ints, located: int, gates: Table) -> bool:
    """Each later vertex has two located ones. Its neighbours are those, or have the same two."""
    return all(len(two) == 2 and all(0 <= v < located for v in two) for two in gates) and all(
        u in gates[v - located] if u < located else gates[u - located] == gates[v - located]
        for edge in pairs(ends)
        for u, v in (edge, edge[::-1])
        if v >= located
    )


def shows_one_region(n: int, ends: Ints, flat: Any) -> bool:
    return are_circuits(n, ends, *braced_arcs(flat)) and span_the_graph(n, *directed(flat))


def shows_location(n: int, ends: Ints, anchors: Ints, flat: Any) -> bool:
    """All the conditions of the kind `located`."""
    count, located, gates = len(anchors), flat.located, lists(flat.gates)
    region = located + len(gates)
    if not (all(v in anchors for v in range(count)) and count <= located and region <= n):
        return False
    whole = [*ends_of(anchor_edges(count)), *ends]
    inner = ends_of(within(pairs(whole), range(region)))
    return (
        shows_rank(n, whole, flat)
        and ends_with_region(lists(flat.cover), region)
        and are_gates(inner, located, gates)
        and (located == count or shows_one_region(region, inner, flat))
        and (located == count or are_first_fans(region, inner, lists(flat.fans), located))
    )


# Questions. The kinds and the claims have the kernel's numbers.


def is_posed(n: int, ends: Ints, question: Any) -> bool:
    """What the readers ensure: each array is empty, or has its entries for this graph."""
    return (
        is_graph(n, ends)
        and (not question.held or are_supports(n, question.held))
        and len(question.toward) == len(question.xy) in (0, 2 * n)
        and all(0 <= v < n for v in question.anchors)
    )


def is_structure_kind(kind: int) -> bool:
    return 10 <= kind <= 13


def suits(n: int, question: Any, kind: int) -> bool:
    """The question has what the kind speaks of, and nothing else."""
    held, xy, anchors = map(len, (question.held, question.xy, question.anchors))
    return (
        held == (n if 10 <= kind <= 12 else 0)
        and xy == (2 * n if kind == 12 else 0)
        and (anchors >= 3 if kind == 13 else anchors == 0)
    )


def is_truthful_of(n: int, ends: Ints, question: Any, flat: Any) -> bool:
    """The certificate suits the question, and what it says is true."""
    if not suits(n, question, flat.kind):
        return False
    if not is_structure_kind(flat.kind):
        return is_truthful(n, ends, flat)
    if flat.kind == 12:
        return has_true_bounds(ends, question.held, question.xy, question.toward, flat.placed)
    if not all(v in flat.vertices for v in range(n)) or len(flat.vertices) != n:
        return False
    if flat.kind == 13:
        located = located_nodes(n, ends, question.anchors)
        return flat.located == len(located) and sorted(flat.vertices[: len(located)]) == located
    size, whole = grounded_graph(n, ends, question.held)
    moving = [v for i, v in enumerate(flat.vertices) if i in flat.moving]
    return (
        flat.rank == matroid_rank(size, whole)
        and sorted(moving) == moving_joints(n, ends, question.held)
        and (
            flat.kind == 10
            or flat.rank == cover_sum(lists(flat.regions)) + len(bridges(size, whole))
        )
    )


def is_true_of(n: int, ends: Ints, question: Any, claim: int) -> bool:
    """The claim answers the question. With supports alone, it speaks of the grounded graph."""
    if question.anchors:
        return claim == (10 if len(located_nodes(n, ends, question.anchors)) == n else 11)
    if question.xy:
        return claim == (
            9 if count_flexes(ends, question.held, question.xy, question.toward) else 8
        )
    return is_true(*(grounded_graph(n, ends, question.held) if question.held else (n, ends)), claim)


def is_true_if_truthful(n: int, ends: Ints, question: Any, flat: Any, claim: int) -> bool:
    return not is_truthful_of(n, ends, question, flat) or is_true_of(n, ends, question, claim)
