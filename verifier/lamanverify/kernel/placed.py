"""The kind `placed`: a frame's first-order flexes and self-stresses, at its own coordinates.

The unknowns 2v and 2v+1 are the velocity of the joint v. The *rigidity matrix* has a row for each
reaction, in the order of the joints, and then one for each bar. A flex is a vector that the matrix
takes to 0, and a self-stress is a combination of its rows that is 0.
"""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.big import Bigs, bigs
from lamanverify.kernel.edges import surplus
from lamanverify.kernel.elimination import pivot_rule
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.flat import Placed
from lamanverify.kernel.matching import first_stranger
from lamanverify.kernel.matrices import count_leading, first_nonzero_row, has_values, is_ascending
from lamanverify.kernel.question import count_reactions


def placed_rule(
    n: int, ends: Ints, held: Ints, xy: Bigs, toward: Bigs, proof: Placed
) -> Fault | None:
    """The steps bound the rank from below, and the flexes and the self-stresses from above.

    pre: is_graph(n, ends) and is_frame(n, held, xy, toward)
    post[held, toward]: (_ is None) == shows_frame(n, ends, __old__.held, xy, __old__.toward, proof)
    post: _ is not None or has_true_bounds(ends, __old__.held, xy, __old__.toward, proof)
    """
    if len(proof.bars) != len(ends) or first_stranger(n, proof.bars) != NOBODY:
        return Fault("bars", "the bars must be as many as the graph's edges, and join its vertices")
    k = surplus(n, ends, proof.bars)
    if k != NOBODY:
        return Fault("bars", "the bar {v[0]}-{v[1]} is missing", (), (ends[2 * k], ends[2 * k + 1]))
    if count_reactions(held) == 0:
        if n < 2 or (xy[0] == xy[2] and xy[1] == xy[3]):
            return Fault("bars", "with no support, the first two joints must stand apart")
        stop_free_body(held, xy, toward)
    reactions = count_reactions(held)
    start = row_starts(reactions, len(ends) // 2)
    column, value = ints(start[len(start) - 1], 0), bigs(start[len(start) - 1], 0)
    write_reactions(held, toward, column, value)
    write_bars(proof.bars, xy, 2 * reactions, column, value)
    return (
        pivot_rule(start, column, value, 2 * n, proof.plan)
        or flex_rule(start, column, value, 2 * n, proof)
        or self_stress_rule(start, column, value, 2 * n, proof)
    )


def stop_free_body(held: Ints, xy: Bigs, toward: Bigs) -> None:
    """Pin the joint 0, and keep the joint 1 from turning about it. That stops nothing else.

    pre: is_frame(len(held), held, xy, toward) and len(held) >= 2 and not any(held)
    pre: xy[0:2] != xy[2:4]
    post[held, toward]: reaction_rows(held, toward) == rigidity_matrix([], __old__.held, xy, toward)
    post: count_flexes([0, 1], held, xy, toward) == len(xy) - 4
    """
    held[0] = 2
    held[1] = 1
    toward[2] = xy[1] - xy[3]
    toward[3] = xy[2] - xy[0]


def row_starts(reactions: int, bars: int) -> Ints:
    """Leave room for two entries in a reaction's row, and for four in a bar's.

    pre: reactions >= 0 and bars >= 0
    post: _ == list(accumulate([0] + [2] * reactions + [4] * bars))
    """
    start = ints(reactions + bars + 1, 0)
    for r in range(len(start)):
        start[r] = 2 * r + 2 * max(0, r - reactions)
    return start


def write_reactions(held: Ints, toward: Bigs, column: Ints, value: Bigs) -> None:
    """A roller's row is its direction. A pin has the rows (1, 0) and (0, 1).

    pre: is_frame(len(held), held, toward, toward) and len(column) == len(value) >= 2 * sum(held)
    post[column, value]: begins_with(column, value, 2, reaction_rows(held, toward))
    """
    at = 0
    for v in range(len(held)):
        for k in range(held[v]):
            column[at] = 2 * v
            column[at + 1] = 2 * v + 1
            if held[v] == 1:
                value[at] = toward[2 * v]
                value[at + 1] = toward[2 * v + 1]
            else:
                value[at] = 1 - k
                value[at + 1] = k
            at += 2


def write_bars(bars: Ints, xy: Bigs, first: int, column: Ints, value: Bigs) -> None:
    """A bar's row has, for each end, the way to that end from the other one.

    pre: is_graph(len(xy) // 2, bars) and len(column) == len(value) == first + 2 * len(bars)
    post[column, value]: begins_with(column[first:], value[first:], 4, bar_rows(bars, xy))
    post: (column[:first], value[:first]) == (__old__.column[:first], __old__.value[:first])
    """
    for k in range(len(bars) // 2):
        u, v, at = 2 * bars[2 * k], 2 * bars[2 * k + 1], first + 4 * k
        for axis in range(2):
            column[at + axis] = u + axis
            value[at + axis] = xy[u + axis] - xy[v + axis]
            column[at + 2 + axis] = v + axis
            value[at + 2 + axis] = xy[v + axis] - xy[u + axis]


def flex_rule(start: Ints, column: Ints, value: Bigs, unknowns: int, proof: Placed) -> Fault | None:
    """The columns of `movers` and `speeds` are independent flexes.

    pre: is_matrix(start, column, value, unknowns) and all(a < b for a, b in pairwise(start))
    post: (_ is None) == are_flexes(dense(start, column, value, unknowns), unknowns, proof)
    post: _ is not None or sparse_rank(start, column, value) <= unknowns - proof.flexes
    """
    if not 0 <= proof.flexes <= unknowns:
        return Fault("flex", "the number of flexes is out of range")
    if not is_ascending(proof.movers, unknowns, proof.flexes):
        return Fault("flex", "each unknown must list the flexes that move it, in rising order")
    if not has_values(proof.movers, proof.speeds):
        return Fault("flex", "each entry of movers must have a speed that is not 0")
    if count_leading(proof.movers, proof.flexes) != proof.flexes:
        return Fault("flex", "each flex must be the last to move some unknown")
    r = first_nonzero_row(
        start, column, value, proof.movers.start, proof.movers.entries, proof.speeds, proof.flexes
    )
    if r != NOBODY:
        return Fault("flex", f"a flex strains row {r}, at {{v[0]}}", (), (column[start[r]] // 2,))
    return None


def self_stress_rule(
    start: Ints, column: Ints, value: Bigs, unknowns: int, proof: Placed
) -> Fault | None:
    """The rows of `stresses` and `forces` are independent self-stresses.

    pre: is_matrix(start, column, value, unknowns)
    post: (_ is None) == are_self_stresses(dense(start, column, value, unknowns), proof)
    post: _ is not None or count_dependent(start, column, value) >= len(lists(proof.stresses))
    """
    count = len(proof.stresses.start) - 1
    if not is_ascending(proof.stresses, count, len(start) - 1):
        return Fault("self-stress", "each must list rows of the matrix, in rising order")
    if not has_values(proof.stresses, proof.forces):
        return Fault("self-stress", "each entry of stresses must have a force that is not 0")
    if count_leading(proof.stresses, len(start) - 1) != count:
        return Fault("self-stress", "each must end in a row in which no other ends")
    s = first_nonzero_row(
        proof.stresses.start, proof.stresses.entries, proof.forces, start, column, value, unknowns
    )
    if s != NOBODY:
        return Fault("self-stress", f"the forces of self-stress {s} are not in balance")
    return None
