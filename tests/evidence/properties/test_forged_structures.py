"""No integer makes the kernel raise on a structure, and none gets a false answer accepted.

This runs on both builds. The compiled one holds an index in 32 bits, and a value in any number.
"""

from itertools import combinations
from random import Random

import pytest

import lamancert
import lamanverify
from lamancert import definitions as words
from lamanverify import InputError
from lamanverify.strict.structure.judging import judge_structure
from support.posed import DETOUR, DOUBLED_SWING, LOOSE, ROOF, SAGGING, SWING, WING, line

EDGES_OF_TYPES = [
    sign * 2**bits + more for sign in (1, -1) for bits in (31, 63) for more in (-1, 0)
]
SAMPLES = [SWING, DOUBLED_SWING, ROOF, SAGGING, line(4), LOOSE, WING, DETOUR]


def changes(value):
    """Yield the value with one integer changed, or one item of a list left out or repeated."""
    if isinstance(value, list):
        for i, item in enumerate(value):
            for other in [], [item, item], *([changed] for changed in changes(item)):
                yield [*value[:i], *other, *value[i + 1 :]]
    elif isinstance(value, int):
        yield from {-1, 0, value - 1, value + 1, value + 2**32, value + 2**64, *EDGES_OF_TYPES}


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.certificate["kind"])
def test_each_change_is_rejected_or_leaves_the_answer(sample):
    structure = sample.structure()
    right, rules = judge_structure(sample.certificate, structure), set()
    for field in sample.certificate.keys() - {"version"}:
        for value in changes(sample.certificate[field]):
            try:
                found = judge_structure({**sample.certificate, field: value}, structure)
            except InputError:  # a row of the wrong length, or a number past the limits
                continue
            rules.add(found.rule)
            assert not found or (found.proves, found.facts) == (right.proves, right.facts)
    assert len(rules) >= 4


@pytest.mark.parametrize("field", ["speeds", "forces", "inverses"])
@pytest.mark.parametrize("bits", [31, 32, 63])
def test_no_value_is_cut_short(field, bits):
    first, *rest = SAGGING.certificate[field]
    forged = SAGGING.changed(**{field: [first + 2**bits, *rest]})
    assert not judge_structure(forged.certificate, forged.structure())


@pytest.mark.parametrize("scale", [2**31, 2**64 + 1, 10**900])
def test_large_values_stay_exact(scale):
    large = {
        field: [scale * x for x in SAGGING.certificate[field]] for field in ("speeds", "forces")
    }
    sample = SAGGING.changed(**large)._replace(xy=[x + scale for x in SAGGING.xy])
    assert judge_structure(sample.certificate, sample.structure()).facts["flexes"] == 1
    assert (
        words.count_flexes(words.ends_of(sample.edges), sample.held, sample.xy, sample.toward) == 1
    )


# A builder's certificate, offered for a structure that differs in one edge or in its question.


def some_supports(rng, n):
    held = rng.choice([[2, 1], [2, 2], [2], [1, 1, 1], [1]])
    held = rng.sample(held + [0] * (n - len(held)), n)
    pins, rollers = (words.positions(held, count) for count in (2, 1))
    return {"pins": pins, "rollers": rollers}, held


def of_supports(rng, n, edges):
    asked, held = some_supports(rng, n)
    ends = words.ends_of(edges)
    rank = words.matroid_rank(*words.grounded_graph(n, ends, held))
    moving = list(map(str, words.moving_joints(n, ends, held)))
    return asked, {"degrees_of_freedom": 2 * (n + sum(held)) + 1 - rank, "moving": moving}


def of_joints(rng, n, edges):
    asked, held = some_supports(rng, n) if rng.random() < 0.7 else ({}, [0] * n)
    points = rng.sample([(x, y) for x in range(3) for y in range(2)], n)
    ends, place = words.ends_of(edges), (words.ends_of(points), [0, 1] * n)
    flexes = words.count_flexes(ends, held, *place)
    stresses = words.count_self_stresses(ends, held, *place)
    facts = {"flexes": flexes, "stresses": stresses}
    facts["stressed_edges"] = [
        list(map(str, edge))
        for edge, rest in zip(edges, words.each_less_one(ends))
        if words.count_self_stresses(rest, held, *place) < stresses
    ]
    if any(held):
        pinned = [words.count_flexes(ends, words.marked(held, [v], 2), *place) for v in range(n)]
        facts["moving"] = [str(v) for v in range(n) if pinned[v] < flexes]
    return {"joints": dict(enumerate(points)), **asked}, facts


def of_anchors(rng, n, edges):
    anchors = rng.sample(range(n), rng.choice([3, 3, 4]))
    located = words.located_nodes(n, words.ends_of(edges), anchors)
    return {"anchors": anchors}, {"located": list(map(str, located))}


@pytest.mark.parametrize(
    ("build", "pose", "n", "most"),
    [
        (lamancert.stress, of_supports, 3, 3),
        (lamancert.frame, of_joints, 4, 7),
        (lamancert.locate, of_anchors, 6, 14),
    ],
)
def test_whatever_is_accepted_of_a_neighbour_is_true_of_it(build, pose, n, most):
    rng, accepted, all_edges = Random(0), [], list(combinations(range(n), 2))
    for seed in range(10):
        edges = rng.sample(all_edges * 2, rng.randint(n - 1, most))
        asked, _ = pose(Random(seed), n, edges)
        proof = build(edges, vertices=range(n), repeated="keep", **asked).certificate.to_dict()
        more, moved = [*edges, rng.choice(all_edges)], [*edges[1:], rng.choice(all_edges)]
        for other, question in (edges, seed), (edges, seed + 1), (more, seed), (moved, seed):
            asked, facts = pose(Random(question), n, other)
            found = lamanverify.verify(proof, other, range(n), repeated="keep", **asked)
            assert all(found.facts.get(name) in (None, fact) for name, fact in facts.items())
            if (other, question) == (edges, seed):
                assert found.facts | facts == found.facts
            accepted.append(found.accepted)
    assert accepted.count(False) >= 10
