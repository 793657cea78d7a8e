"""Gaussian elimination modulo any number, along a plan. It shows that rows are independent.

Step k solves row k for the unknown order[k], in terms of the later steps' unknowns. Those with no
step count as 0. A solution of the rows is then a multiple of the modulus, and so is the quotient,
and so on: it is 0.
"""

from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.big import Big, Bigs, bigs
from lamanverify.kernel.fault import Fault
from lamanverify.kernel.flat import Elimination
from lamanverify.kernel.matching import first_repeat, first_stranger
from lamanverify.kernel.matrices import is_ascending


def pivot_rule(
    start: Ints, column: Ints, value: Bigs, unknowns: int, plan: Elimination
) -> Fault | None:
    """The matrix's first rows, one for each step, are independent on the steps' unknowns.

    pre: is_matrix(start, column, value, unknowns)
    post: (_ is None) == shows_pivots(start, column, value, unknowns, plan)
    post: _ is not None or count_dependent(start[: len(plan.order) + 1], column, value) == 0
    """
    steps = len(plan.order)
    if plan.modulus < 2:
        return Fault("pivot", "the modulus is below 2")
    if steps >= len(start) or len(plan.inverses) != steps:
        return Fault("pivot", "each step must have a bar or a reaction, and an inverse")
    if first_stranger(unknowns, plan.order) != NOBODY:
        return Fault("pivot", "a step has an unknown that is out of range")
    step = ints(unknowns, NOBODY)
    k = first_repeat(plan.order, step)
    if k != NOBODY:
        return Fault("pivot", f"step {k} has the unknown of an earlier step")
    if not is_ascending(plan.pattern, steps, steps):
        return Fault("pivot", "each step must have a pattern, which lists steps in rising order")
    return steps_rule(start, column, value, step, plan)


def steps_rule(
    start: Ints, column: Ints, value: Bigs, step: Ints, plan: Elimination
) -> Fault | None:
    """Each step stays within its pattern, and its pivot times its inverse is -1.

    row[j]      the coefficient of step j's unknown in the row at hand
    opened[j]   the latest step whose pattern lists j
    solved[i]   from later[k] to the end of pattern k: what step k's unknown equals

    pre: is_matrix(start, column, value, len(step)) and is_plan(plan, len(start) - 1, len(step))
    pre: all(k == [*positions(plan.order, u), NOBODY][0] for u, k in enumerate(step))
    post: (_ is None) == eliminates(plan, dense(start, column, value, len(step)))
    """
    steps = len(plan.order)
    row, opened = bigs(steps, 0), ints(steps, NOBODY)
    solved, later = bigs(len(plan.pattern.entries), 0), ints(steps, 0)
    for k in range(steps):
        i, stop = plan.pattern.start[k], plan.pattern.start[k + 1]
        for t in range(i, stop):
            row[plan.pattern.entries[t]] = 0
            opened[plan.pattern.entries[t]] = k
        if opened[k] != k:
            return Fault("pivot", f"the pattern of step {k} lacks that step")
        for t in range(start[k], start[k + 1]):
            j = step[column[t]]
            if j != NOBODY and residue(value[t], plan.modulus) != 0:
                if opened[j] != k:
                    return Fault("pivot", f"the pattern of step {k} lacks step {j}")
                row[j] += value[t]
        while plan.pattern.entries[i] < k:
            j = substitute(plan, plan.pattern.entries[i], k, row, opened, solved, later)
            if j != NOBODY:
                return Fault("pivot", f"the pattern of step {k} lacks step {j}")
            i += 1
        if residue(row[k] * plan.inverses[k] + 1, plan.modulus) != 0:
            return Fault("pivot", f"the inverse of step {k} is wrong")
        later[k] = i + 1
        for t in range(i + 1, stop):
            solved[t] = residue(row[plan.pattern.entries[t]] * plan.inverses[k], plan.modulus)
    return None


def substitute(
    plan: Elimination, earlier: int, k: int, row: Bigs, opened: Ints, solved: Bigs, later: Ints
) -> int:
    """Put an earlier solution into row k. Return a step that it has no room for, if any.

    pre: plan.modulus >= 2 and are_rising(plan.pattern, len(row), len(row)) and 0 <= earlier < k
    pre: later[earlier] == plan.pattern.entries.index(earlier, plan.pattern.start[earlier]) + 1
    post: _ == NOBODY or (opened[_] != k and _ in terms(plan, earlier, row, solved, later))
    post: _ != NOBODY or all(opened[j] == k for j in terms(plan, earlier, row, solved, later))
    post[row]: _ >= 0 or gain(__old__.row, row, plan) == terms(plan, earlier, row, solved, later)
    """
    factor = residue(row[earlier], plan.modulus)
    for t in range(later[earlier], plan.pattern.start[earlier + 1]):
        j = plan.pattern.entries[t]
        if opened[j] == k:
            row[j] += factor * solved[t]
        elif residue(factor * solved[t], plan.modulus) != 0:
            return j
    return NOBODY


def residue(x: Big, modulus: Big) -> Big:
    """Return x % modulus.

    pre: modulus > 0
    post: _ == x % modulus
    """
    return x - x // modulus * modulus
