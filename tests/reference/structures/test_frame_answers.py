"""`frame_of` against elimination in fractions, with unlucky primes, and at its limits."""

import pickle
from fractions import Fraction
from itertools import chain, combinations, islice
from math import prod
from random import Random

import pytest
from benchmarks.frame_shapes import Shape, four_bars, lattice, pratt

from lamancert import InputError
from lamancert.algorithms.frames import analysis
from lamancert.answers import frame, frame_proof
from lamancert.errors import SelfCheckError
from lamanverify.structures import judge_structure, products
from support.framing import answer, beside, hanging, on_two_pins, structure_of

PRIME = 2**31 - 1


def null_space(rows, columns):
    """Return its dimension, and the columns on which it is not 0."""
    solved = {}
    for row in rows:
        for c, other in solved.items():
            row = [x - row[c] * y for x, y in zip(row, other)]
        if any(row):
            c = next(c for c, x in enumerate(row) if x)
            row = [Fraction(x, row[c]) for x in row]
            solved = {k: [x - old[c] * y for x, y in zip(old, row)] for k, old in solved.items()}
            solved[c] = row
    still = {c for c, row in solved.items() if sum(map(bool, row)) == 1}
    return columns - len(solved), set(range(columns)) - still


def in_fractions(shape, held_bar):
    """Return the flexes, the self-stresses, the moving joints and the stressed bars."""
    n, at = len(shape.joints), shape.joints
    rows = [{u: [a - b for a, b in zip(at[u], at[v])]} for u, v in shape.bars]
    rows = [row | {v: [-x for x in row[u]]} for row, (u, v) in zip(rows, shape.bars)]
    rows += [{v: (1, 0)} for v in shape.pins] + [{v: (0, 1)} for v in shape.pins + shape.rollers]
    if not shape.pins + shape.rollers:
        u, v = held_bar or shape.bars[0]
        rows += [{u: (1, 0)}, {u: (0, 1)}, {v: (at[u][1] - at[v][1], at[v][0] - at[u][0])}]
    rows = [[x for v in range(n) for x in row.get(v, (0, 0))] for row in rows]
    flexes, moving = null_space(rows, 2 * n)
    stresses, stressed = null_space(list(zip(*rows)), len(rows))
    bars = [bar for e, bar in enumerate(shape.bars) if e in stressed]
    return flexes, stresses, sorted({c // 2 for c in moving}), bars


def small_frame(seed):
    """On so small a grid, many joints are in line."""
    random = Random(seed)
    n = random.randint(2, 7)
    joints = random.sample([(x, y) for x in range(4) for y in range(3)], n)
    pairs = [pair[:: random.choice((1, -1))] for pair in combinations(range(n), 2)]
    bars = random.sample(pairs, random.randint(max(1, n - 2), min(len(pairs), 2 * n)))
    held, pins = random.sample(range(n), random.randint(0, min(n, 3))), random.randint(0, 2)
    return Shape(bars, joints, held[:pins], held[pins:])


def start_with(monkeypatch, *primes):
    usual = analysis.primes_for
    monkeypatch.setattr(analysis, "primes_for", lambda found: chain(primes, usual(found)))


def limit(monkeypatch, **limits):
    monkeypatch.setattr(frame, "LIMITS", frame.LIMITS._replace(**limits))


@pytest.mark.parametrize("primes", [(), (2, 3, 5, 7)], ids=["usual primes", "tiny primes"])
def test_agrees_with_elimination_in_fractions(primes, monkeypatch):
    start_with(monkeypatch, *primes)
    kinds = set()
    for seed in range(150):
        found = answer(shape := small_frame(seed))
        fields = found.flexes, found.stresses, found.moving, found.stressed_edges
        assert fields == in_fractions(shape, found.held_bar), seed
        assert found.unproved == [] and found.rigid == (found.flexes == 0)
        assert judge_structure(found.certificate.to_dict(), structure_of(shape)).accepted
        kinds.add((found.rigid, found.stresses > 0, found.flexes > found.generic_flexes))
    assert len(kinds) == 5


def test_the_values_modulo_the_prime_are_the_exact_ones(monkeypatch):
    shapes = [shape for shape in map(small_frame, range(100)) if len(shape.bars) < 7]
    shapes = [beside(shape, Shape([], [(9, 9)] * 9, [], [])) for shape in shapes]
    exact = list(map(answer, shapes))
    limit(monkeypatch, searching=-1, lifting=-1)
    for before, after in zip(exact, map(answer, shapes)):
        assert before[:10] == after[:10] and "moving" in after.unproved
        assert ("stressed_edges" in after.unproved) == (after.stresses > 0)
        assert ("flexes" in after.unproved) == (after.flexes > after.generic_flexes)


@pytest.mark.parametrize(
    ("shape", "flexes"),
    [
        (hanging((1, PRIME), (2, 0)), 0),
        (hanging((1, PRIME**20), (2, 0)), 0),
        (hanging((PRIME, PRIME), (PRIME + 1, 0)), 0),
        (hanging((PRIME, PRIME), (PRIME + 1, PRIME + 1)), 1),
        (Shape([(0, 1), (1, 2), (0, 2)], [(0, 0), (PRIME, 0), (1, 1)], [], []), 0),
        (Shape([(0, 1), (1, 2)], [(0, 0), (1, 1), (1 + PRIME, 1)], [], []), 1),
        (Shape(list(combinations(range(4), 2)), [(0, 0), (1, 0), (2, PRIME), (0, 1)], [], []), 0),
    ],
)
def test_a_prime_that_divides_a_minor_changes_nothing(shape, flexes, monkeypatch):
    usual = answer(shape)
    start_with(monkeypatch, PRIME)
    found = answer(shape)
    assert found[:-1] == usual[:-1] and (found.flexes, found.unproved) == (flexes, [])


def test_no_coordinates_keep_the_prime_that_they_were_made_for():
    shape, seen = hanging((1, 1), (2, 0)), []
    for _ in range(10):
        seen.append(answer(shape).certificate.to_dict()["modulus"])
        shape = hanging((1, shape.joints[1][1] * seen[-1]), (2, 0))
    assert len(set(seen)) == 10 and all(2**30 < prime < 2**31 for prime in seen)


def test_answers_coordinates_that_all_the_primes_of_a_like_frame_divide():
    like = frame_proof.framework_of(structure_of(hanging((1, 1), (2, 0))))
    product = prod(islice(analysis.primes_for(like), analysis.TRIES))
    height = product * pow(product, -1, 2**61 - 1)  # Python's own hash takes it for 1
    assert answer(hanging((1, height), (2, 0))).rigid


def test_holds_a_bar_in_the_largest_rigid_part():
    truss = pratt(8)
    found = answer(Shape([(8, 0), *truss.bars], [*truss.joints, (-3, -3)], [], []))
    assert found.moving == [8] and found.held_bar in truss.bars


def test_holds_no_bar_of_a_joint_that_only_its_position_frees():
    truss = pratt(8)
    found = answer(Shape([(8, 0), (8, 1), *truss.bars], [*truss.joints, (0, 2)], [], []))
    assert (found.moving, found.generic_flexes, found.stressed_supports) == ([8], 0, [])
    assert found.stressed_edges == [(8, 0), (8, 1), (0, 1)]


def test_a_frame_needs_no_bar():
    assert answer(Shape([], [(0, 0)], [0], [])).rigid
    assert answer(Shape([], [(0, 0), (1, 1)], [0], [1])).moving == [1]


def test_a_repeated_bar_is_stressed():
    found = answer(Shape([(0, 1), (1, 2), (1, 0)], [(0, 0), (1, 1), (2, 0)], [0, 2], []))
    assert (found.stressed_edges, found.stressed_supports) == ([(0, 1), (1, 0)], [])


def shuffled(shape):
    random, n = Random(1), len(shape.joints)
    name = random.sample(range(n), n)
    return Shape(
        [(name[u], name[v]) for u, v in random.sample(shape.bars, len(shape.bars))],
        [joint for _, joint in sorted(zip(name, shape.joints))],
        [name[v] for v in shape.pins],
        [name[v] for v in shape.rollers],
    )


@pytest.mark.parametrize(
    "shape",
    [
        pratt(1000),
        pratt(1000, 3),
        pratt(600, 6, crossed=True),
        lattice(20, 6),
        lattice(12, 6)._replace(pins=list(range(12)), rollers=[]),
    ],
    ids=["regular", "irregular", "crossed", "lattice", "pinned along an edge"],
)
def test_the_proof_of_a_large_frame_is_whole_and_local(shape):
    found = answer(shuffled(shape))
    proof = found.certificate.to_dict()
    assert found.rigid and found.unproved == [] and not found.nearly_singular
    assert products(proof) < 40 * len(shape.joints)
    assert max(map(len, proof["stresses"]), default=0) < 30


def test_a_long_self_stress_is_not_proved_and_the_rest_is():
    found = answer(on_two_pins(truss := pratt(300, 3)))
    assert (found.rigid, found.stresses, found.stressed_edges) == (True, 1, truss.bars)
    assert found.stressed_supports == found.pins
    assert found.unproved == ["stressed_edges", "stressed_supports"]


def test_a_flex_is_listed_up_to_the_limit_on_digits():
    for cranks in range(2, 14):
        found = answer(four_bars(cranks, 38))
        assert found.unproved == [], cranks
    assert 900 < len(str(max(map(abs, found.certificate.to_dict()["speeds"])))) <= 999
    found = answer(four_bars(14, 38))
    assert (found.flexes, found.moving, found.unproved) == (1, [*range(1, 28, 2)], ["moving"])


def long_both_ways():
    return beside(four_bars(14, 38), on_two_pins(pratt(30, 38)))


def test_refuses_if_not_even_a_flex_is_within_the_limit():
    with pytest.raises(InputError, match=r"seems not to be rigid.*999 digits.*round"):
        answer(long_both_ways())


def test_one_short_flex_and_the_generic_count_prove_the_counts():
    pendulum = Shape([(0, 1)], [(0, 0), (1, 1)], [0], [])
    found = answer(beside(beside(long_both_ways(), on_two_pins(pratt(30, 38))), pendulum))
    assert (found.flexes, found.stresses, found.certificate.facts["flexes"]) == (2, 2, None)
    assert found.unproved == ["moving", "stressed_edges", "stressed_supports"]


def test_writes_no_certificate_that_is_past_the_limit_on_products(monkeypatch):
    shape = lattice(6, 1, 0.6)
    whole = answer(shape).certificate.to_dict()
    monkeypatch.setattr(frame_proof, "MAX_PRODUCTS", products(whole))
    assert answer(shape).certificate.to_dict() == whole
    monkeypatch.setattr(frame_proof, "MAX_PRODUCTS", products(whole) - 1)
    found = answer(shape)
    assert "moving" in found.unproved and products(found.certificate.to_dict()) < products(whole)
    monkeypatch.setattr(frame_proof, "MAX_PRODUCTS", 1)
    with pytest.raises(InputError, match="multiplications"):
        answer(shape)


def spoil(monkeypatch, change):
    monkeypatch.setattr(frame, "analyse", lambda *given: change(analysis.analyse(*given)))


def test_what_is_proved_comes_from_the_certificate(monkeypatch):
    spoil(monkeypatch, lambda found: found._replace(moving={0}, stressed=set()))
    found = answer(hanging((3, 1), (6, 2)))
    assert (found.moving, found.stressed_edges) == ([1], [(0, 1), (1, 2)])


def test_a_wrong_flex_is_no_answer(monkeypatch):
    spoil(monkeypatch, lambda found: found._replace(flexes=[{2: 1}]))
    with pytest.raises(SelfCheckError, match="Flex rule"):
        answer(hanging((3, 1), (6, 2)))


def test_an_answer_survives_pickling_and_is_no_condition():
    found = answer(four_bars(3, 30))
    assert pickle.loads(pickle.dumps(found)).certificate.to_json() == found.certificate.to_json()
    with pytest.warns(UserWarning, match=r"\.rigid"):
        assert found
