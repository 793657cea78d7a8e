"""Frames at their own coordinates: exact matrices, and what the kind `placed` holds."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from lamancert.definitions.graphs import Ints, pairs, undirected
from lamancert.definitions.hierarchies import NOBODY
from lamancert.definitions.kernel import lists
from lamancert.definitions.kinds import Table

# Matrices. A dense one is the list of its rows, and a sparse one is `start`, `column` and `value`.

Sparse = tuple[Ints, Ints, Ints]


def is_matrix(start: Ints, column: Ints, value: Ints, columns: int) -> bool:
    """Row r is the entries from start[r] to start[r + 1]. Only zeros may share a column in it."""
    filled = [[column[i] for i in range(*span) if value[i] != 0] for span in pairwise(start)]
    return all(0 <= c < columns for c in column) and all(len(set(f)) == len(f) for f in filled)


def dense(start: Ints, column: Ints, value: Ints, columns: int) -> list[list[int]]:
    return [
        [sum(value[i] for i in range(*span) if column[i] == c) for c in range(columns)]
        for span in pairwise(start)
    ]


def nonzero_rows(left: Table, right: Table) -> list[int]:
    """The rows of the product that are not 0."""
    products = [[sum(x * y for x, y in zip(row, other)) for other in zip(*right)] for row in left]
    return [r for r, row in enumerate(products) if any(x != 0 for x in row)]


def exact_rank(matrix: Table) -> int:
    """Each row that is not 0 clears one of its columns from the others."""
    rank, rest = 0, list(matrix)
    while rest:
        row = rest.pop()
        for c in [c for c, x in enumerate(row) if x != 0][:1]:
            rest = [[x * row[c] - y * other[c] for x, y in zip(other, row)] for other in rest]
            rank += 1
    return rank


def sparse_rank(start: Ints, column: Ints, value: Ints) -> int:
    return exact_rank(dense(start, column, value, max(column, default=0) + 1))


def count_dependent(start: Ints, column: Ints, value: Ints) -> int:
    """How many more rows there are than the rank."""
    return len(start) - 1 - sparse_rank(start, column, value)


def first_of_product(left: Sparse, right: Sparse) -> int:
    """The first row of the product that is not 0, or NOBODY."""
    inner, columns = len(right[0]) - 1, max(right[1], default=0) + 1
    return [*nonzero_rows(dense(*left, inner), dense(*right, columns)), NOBODY][0]


def are_rising(rows: Any, count: int, columns: int) -> bool:
    """A `Rows` has `count` rows and no other entries, and each rises within 0..columns-1."""
    return (
        len(rows.start) == count + 1
        and all(a <= b for a, b in pairwise(rows.start))
        and (rows.start[0], rows.start[-1]) == (0, len(rows.entries))
        and all(a < b for row in lists(rows) for a, b in pairwise([-1, *row, columns]) if row)
    )


def is_sparse_matrix(rows: Any, value: Ints, count: int, columns: int) -> bool:
    """Such rows, with a value for each entry that is not 0."""
    return are_rising(rows, count, columns) and len(value) == len(rows.entries) and 0 not in value


def last_columns(rows: Any) -> set[int]:
    return {row[-1] for row in lists(rows) if row}


# Elimination. A plan is the kernel's `Elimination`.


def is_plan(plan: Any, rows: int, unknowns: int) -> bool:
    """Each step has a row, an unknown of its own, an inverse and a pattern."""
    return (
        plan.modulus >= 2
        and all(0 <= u < unknowns for u in plan.order)
        and len(set(plan.order)) == len(plan.order) == len(plan.inverses) <= rows
        and are_rising(plan.pattern, len(plan.order), len(plan.order))
    )


def eliminates(plan: Any, matrix: Table) -> bool:
    """Each row's pattern has all that is ever added to it, and its pivot has the inverse."""
    modulus = plan.modulus
    solved: list[list[int]] = []
    for k, pattern in enumerate(lists(plan.pattern)):
        parts = [[matrix[k][u] for u in plan.order]]
        for j in range(k):
            factor = sum(part[j] for part in parts)
            parts.append([factor * x % modulus for x in solved[j]])
        row = [sum(entries) for entries in zip(*parts)]
        if any(x % modulus != 0 and j not in pattern for part in parts for j, x in enumerate(part)):
            return False
        if (row[k] * plan.inverses[k] + 1) % modulus != 0:
            return False
        solved.append([x * plan.inverses[k] % modulus if j > k else 0 for j, x in enumerate(row)])
    return True


def shows_pivots(start: Ints, column: Ints, value: Ints, unknowns: int, plan: Any) -> bool:
    """All the conditions of the Pivot rule."""
    matrix = dense(start, column, value, unknowns)
    return is_plan(plan, len(matrix), unknowns) and eliminates(plan, matrix)


def terms(plan: Any, earlier: int, row: Ints, solved: Ints, later: Ints) -> dict[int, int]:
    """What an earlier step's solution adds to a row, wherever that is not 0."""
    places = range(later[earlier], plan.pattern.start[earlier + 1])
    added = {plan.pattern.entries[t]: row[earlier] * solved[t] % plan.modulus for t in places}
    return {j: x for j, x in added.items() if x != 0}


def gain(old: Ints, new: Ints, plan: Any) -> dict[int, int]:
    """What was added to a row, wherever that is not 0."""
    added = [(y - x) % plan.modulus for x, y in zip(old, new)]
    return {j: x for j, x in enumerate(added) if x != 0}


# Frames. The unknowns 2v and 2v+1 are the velocity of the joint v.


def are_supports(n: int, held: Ints) -> bool:
    """Each joint has no reaction, or one for a roller, or two for a pin."""
    return len(held) == n and all(0 <= reactions <= 2 for reactions in held)


def is_frame(n: int, held: Ints, xy: Ints, toward: Ints) -> bool:
    return are_supports(n, held) and len(xy) == len(toward) == 2 * n


def row_of(unknowns: int, *pushes: tuple[int, Ints]) -> list[int]:
    """The row that has each of these vectors at its joint."""
    return [sum(vector[u % 2] for v, vector in pushes if v == u // 2) for u in range(unknowns)]


def reaction_rows(held: Ints, toward: Ints) -> list[list[int]]:
    along: list[Sequence[Table]] = [[[], [vector], [(1, 0), (0, 1)]] for vector in pairs(toward)]
    return [row_of(len(toward), (v, way)) for v in range(len(held)) for way in along[v][held[v]]]


def bar_rows(bars: Ints, xy: Ints) -> list[list[int]]:
    def way(u: int, v: int) -> Ints:
        return xy[2 * u] - xy[2 * v], xy[2 * u + 1] - xy[2 * v + 1]

    return [row_of(len(xy), (u, way(u, v)), (v, way(v, u))) for u, v in pairs(bars)]


def begins_with(column: Ints, value: Ints, width: int, matrix: Table) -> bool:
    """The first entries, `width` to a row, are this matrix."""
    return all(
        dense([width * r, width * (r + 1)], column, value, len(row)) == [row]
        for r, row in enumerate(matrix)
    )


def count_flexes(bars: Ints, held: Ints, xy: Ints, toward: Ints) -> int:
    """The independent flexes. With no support, the three motions of the whole do not count."""
    rank = exact_rank(reaction_rows(held, toward) + bar_rows(bars, xy))
    return len(xy) - rank - (0 if any(held) else 3)


def count_self_stresses(bars: Ints, held: Ints, xy: Ints, toward: Ints) -> int:
    matrix = reaction_rows(held, toward) + bar_rows(bars, xy)
    return len(matrix) - exact_rank(matrix)


def rigidity_matrix(bars: Ints, held: Ints, xy: Ints, toward: Ints) -> list[list[int]]:
    """With no support, the joint 0 is pinned, and the joint 1 is kept from turning about it."""
    if not any(held):
        held, toward = [2, 1], [0, 0, xy[1] - xy[3], xy[2] - xy[0], *toward[4:]]
    return reaction_rows(held, toward) + bar_rows(bars, xy)


# The fields of the kind `placed`. A proof is the kernel's `Placed`.


def are_flexes(matrix: Table, unknowns: int, proof: Any) -> bool:
    """Each is the last to move some unknown, and strains no row."""
    movers, flexes = proof.movers, proof.flexes
    return (
        is_sparse_matrix(movers, proof.speeds, unknowns, flexes)
        and len(last_columns(movers)) == flexes
        and not nonzero_rows(matrix, dense(movers.start, movers.entries, proof.speeds, flexes))
    )


def are_self_stresses(matrix: Table, proof: Any) -> bool:
    """Each ends in a row of its own, and is in balance at each joint."""
    listed, rows = proof.stresses, len(matrix)
    return (
        is_sparse_matrix(listed, proof.forces, len(lists(listed)), rows)
        and len(last_columns(listed)) == len(lists(listed))
        and not nonzero_rows(dense(listed.start, listed.entries, proof.forces, rows), matrix)
    )


def shows_frame(n: int, ends: Ints, held: Ints, xy: Ints, toward: Ints, proof: Any) -> bool:
    """All the conditions of the kind `placed`."""
    if len(proof.bars) != len(ends) or not all(0 <= v < n for v in proof.bars):
        return False
    if not any(held) and (n < 2 or xy[0:2] == xy[2:4]):
        return False
    matrix = rigidity_matrix(proof.bars, held, xy, toward)
    return (
        undirected(pairs(proof.bars)) == undirected(pairs(ends))
        and is_plan(proof.plan, len(matrix), 2 * n)
        and eliminates(proof.plan, matrix)
        and are_flexes(matrix, 2 * n, proof)
        and are_self_stresses(matrix, proof)
    )


def possible_ranks(unknowns: int, rows: int, proof: Any) -> list[int]:
    """The ranks that leave room for the steps, the flexes and the self-stresses."""
    return [
        rank
        for rank in range(len(proof.plan.order), unknowns + 1)
        if proof.flexes <= unknowns - rank and len(lists(proof.stresses)) <= rows - rank
    ]


def has_true_bounds(ends: Ints, held: Ints, xy: Ints, toward: Ints, proof: Any) -> bool:
    """What a certificate of the kind `placed` says is true."""
    frame = ends, held, xy, toward
    if not 0 <= proof.flexes <= count_flexes(*frame) <= len(xy) - len(proof.plan.order):
        return False
    return len(lists(proof.stresses)) <= count_self_stresses(*frame)
