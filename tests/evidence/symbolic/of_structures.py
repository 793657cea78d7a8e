"""Properties of the rules for supports, coordinates and anchors. None may raise.

No property multiplies two unknowns, since the solver could then not follow every path.
"""

from evidence.symbolic.of_verifier import keeps_contract
from evidence.symbolic.unknowns import UNBOUNDED, Int, ints, pick, rows
from lamanverify.kernel import (
    elimination,
    entry,
    located,
    matrices,
    placed,
    question,
    structures,
    supported,
)
from lamanverify.kernel.flat import Elimination, FlatCertificate, Placed
from support import posed
from support.packing import cross, rows_of
from support.samples import EDGE, flat

PENDULUM = posed.supported([(1, 0)], [2, 0], [1], [[0, 1]])
BAR = posed.placed(EDGE, [0, 0, 1, 2])
HINGE = posed.placed(EDGE, [0, 0, 1, 2], [2, 0], flexes=[{2: 2, 3: -1}])
MATRIX = [0, 2, 4, 6], [0, 1, 0, 1, 1, 0], [1, 2, 3, 4, 4, 2]
"""The rows (1, 2), (3, 4) and (2, 4)."""


def plan_of(order, inverses, pattern):
    plan = Elimination()
    plan.modulus, plan.order, plan.inverses = 5, list(order), list(inverses)
    plan.pattern = rows_of(pattern)
    return plan


# Supports


def any_supports(held: ints(2), toward: ints(4), bars: Int):
    assert UNBOUNDED
    held = [pick(range(3), count) for count in held]
    keeps_contract(question.count_reactions, held)
    keeps_contract(supported.grounded, 2, [1, 0], held)
    keeps_contract(placed.row_starts, sum(held), pick(range(3), bars))
    keeps_contract(placed.write_reactions, held, list(toward), [0] * 8, [0] * 8)


def any_turns(turn: ints(3)):
    assert UNBOUNDED
    proof = FlatCertificate()
    proof.basis, proof.cross_edges = 3, cross([(1, 0, 0, 0), (2, 0, 0, 0), (2, 1, 0, 0)])
    keeps_contract(supported.slack_rule, proof, list(turn))


def any_moving(claimed: Int, k: Int, moving: ints(2)):
    assert UNBOUNDED
    proof = PENDULUM.flat()
    proof.rank, proof.moving = claimed, list(moving[: pick(range(3), k)])
    keeps_contract(supported.moving_rule, 2, 6, proof)
    keeps_contract(supported.supported_rule, 2, [1, 0], [2, 0], proof)


# Anchors


def any_bound(anchors: Int, ends: ints(4), bound: Int):
    assert UNBOUNDED
    keeps_contract(located.anchored, list(ends), pick(range(3, 6), anchors))
    keeps_contract(located.edges_below, list(ends), bound)


def any_region(members: ints(2), region: Int):
    assert all(0 <= v < 5 for v in members)
    cover = rows_of([[1, 3], [2, *(pick(range(5), v) for v in members), 0]])
    keeps_contract(located.outside_rule, cover, region)


def any_gates(gates: ints(4)):
    assert UNBOUNDED
    keeps_contract(located.gates_rule, [0, 3, 3, 4, 4, 2], 3, rows_of(rows(gates, 2, 2)))


def any_edge_at_gates(u: Int, v: Int, gates: ints(2)):
    assert UNBOUNDED
    keeps_contract(located.keeps_within, rows_of([[0, 2], list(gates)]), 3, u, v)


def any_located(sample: Int, count: Int, anchor: Int, gates: Int):
    assert UNBOUNDED
    chosen = pick([posed.FIXED, posed.LOOSE], sample)
    proof = chosen.flat()
    proof.located, proof.gates = count, rows_of(pick([[], [[0, 1]]], gates))
    keeps_contract(located.located_rule, 4, flat(chosen.edges), [1, 0, anchor], proof)


# Matrices and elimination


def any_rows(start: ints(3), entries: ints(3)):
    assert UNBOUNDED
    table = rows_of([])
    table.start, table.entries = list(start), list(entries)
    keeps_contract(matrices.is_ascending, table, 2, 3)
    keeps_contract(matrices.count_leading, rows_of(rows(entries, 2, 0, 1)), 3)


def any_values(k: Int, values: ints(3)):
    assert UNBOUNDED
    keeps_contract(matrices.has_values, rows_of([[0, 1]]), list(values[: pick(range(4), k)]))
    keeps_contract(matrices.first_nonzero_row, [0, 0, 3], [0, 1, 2], list(values), *MATRIX, 2)
    keeps_contract(elimination.residue, values[0], 5)


def any_order(order: ints(2), last: Int):
    assert UNBOUNDED
    keeps_contract(elimination.pivot_rule, *MATRIX, 2, plan_of(order, [4, 3], [[0, 1], [0, last]]))


def any_inverses(first: Int, second: Int, pattern: Int):
    assert UNBOUNDED
    patterns = [[[0, 1], [0, 1]], [[0], [0, 1]], [[0, 1], [1]], [[0, 1], [0]]]
    plan = plan_of([0, 1], [pick(range(5), first), second], pick(patterns, pattern))
    keeps_contract(elimination.steps_rule, *MATRIX, [0, 1], plan)


def any_substitution(factor: Int, opened: ints(2), solved: Int):
    assert UNBOUNDED
    plan, solution = plan_of([0, 1, 2], [], [[0, 1, 2], [1], [2]]), [0, 3, pick([0, 2], solved)]
    arguments = plan, 0, 1, [factor, 1, 4], [1, *opened], solution, [1, 0, 0]
    keeps_contract(elimination.substitute, *arguments)


# Coordinates


def any_coordinates(xy: ints(4), u: Int, v: Int):
    assert UNBOUNDED
    ends = [pick(range(2), u), pick(range(2), v)]
    keeps_contract(placed.write_bars, ends, list(xy), 2, [7] * 6, [7] * 6)
    keeps_contract(structures.as_listed, list(xy), ends)


def any_speeds(flexes: Int, speeds: ints(2)):
    assert UNBOUNDED
    proof = Placed()
    proof.flexes, proof.movers, proof.speeds = flexes, rows_of([[0], [0], []]), list(speeds)
    keeps_contract(placed.flex_rule, [0, 1, 3], [2, 0, 1], [5, 2, 3], 3, proof)


def any_forces(listed: ints(2), forces: ints(2)):
    assert UNBOUNDED
    proof = Placed()
    proof.stresses, proof.forces = rows_of([listed]), list(forces)
    keeps_contract(placed.self_stress_rule, *MATRIX, 2, proof)


def any_second_joint(x: Int, y: Int, bar: ints(2)):
    assert UNBOUNDED
    xy, proof = [0, 0, pick([0, 1, 102], x), pick([0, 2], y)], BAR.flat().placed
    proof.bars, proof.plan = list(bar), plan_of([0, 1], [4, 4], [[0], [1]])
    keeps_contract(placed.stop_free_body, [0, 0], xy, [0] * 4)
    keeps_contract(placed.placed_rule, 2, [0, 1], [0, 0], xy, [0] * 4, proof)


def any_counts(count: Int, steps: Int, flexes: Int, stresses: Int):
    assert UNBOUNDED
    proof = Placed()
    proof.plan.order, proof.flexes = [0] * pick(range(3), steps), flexes
    proof.stresses = rows_of([[0]] * pick(range(3), stresses))
    keeps_contract(structures.first_order_claim, 2, count, proof)


# The entry point


def any_question(n: Int, kind: Int, held: Int, xy: Int, anchors: Int):
    assert UNBOUNDED
    asked = question.Question()
    asked.held, asked.xy = [0] * pick([0, 2], held), [0] * pick([0, 4], xy)
    asked.anchors = [0] * pick([0, 2, 3], anchors)
    keeps_contract(question.question_rule, n, asked, kind)
    keeps_contract(entry.is_of_structure, kind)


def any_listing(sample: Int, vertices: ints(2)):
    assert UNBOUNDED
    n, ends, asked, proof = pick([PENDULUM, HINGE, posed.LOOSE], sample).arguments()
    proof.vertices = [*range(n - 2), *vertices]
    keeps_contract(structures.structure_rule, n, ends, asked, proof)


def any_claim_of_structure(sample: Int, claim: Int):
    assert UNBOUNDED
    arguments = pick(
        [PENDULUM, posed.DOUBLED_SWING, BAR, HINGE, posed.FIXED, posed.LOOSE], sample
    ).arguments()
    keeps_contract(structures.structure_implies, *arguments, claim)
    keeps_contract(entry.follows, *arguments, claim)
    keeps_contract(entry.check, *arguments, claim, [0])
