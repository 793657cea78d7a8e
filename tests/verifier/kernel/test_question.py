from itertools import product

import pytest

from lamancert import definitions as words
from lamanverify.kernel import flat, question
from support.packing import packed
from support.samples import LARGE


def asked(held, xy, anchors):
    """Return a question whose arrays have these lengths."""
    made = question.Question()
    made.held, made.xy, made.anchors = packed([0] * held), [0] * xy, packed([0] * anchors)
    return made


def test_nothing_is_asked_at_first():
    made = question.Question()
    assert made.held == made.xy == made.toward == made.anchors == []


def test_each_kind_is_judged_by_the_definition():
    for kind, *lengths in product(range(-1, 15), [0, 1, 4, 5, 6], [0, 1, 9, 10, 11], range(5)):
        fault = question.question_rule(5, asked(*lengths), kind)
        assert (fault is None) == words.suits(5, asked(*lengths), kind)


@pytest.mark.parametrize(
    ("kind", "reason"),
    [
        (flat.BRIDGE, "the graph alone: leave out joints, supports and anchors"),
        (flat.SUPPORTED, "supports: give --pin or --roller, and no other such flag"),
        (flat.SUPPORTED_STRESS, "supports: give --pin or --roller, and no other such flag"),
        (flat.PLACED, "a frame: give --joints, any supports, and no --anchors"),
        (flat.LOCATED, "a network: give --anchors, and no joints or supports"),
    ],
)
def test_the_fault_says_what_to_give(kind, reason):
    assert question.question_rule(3, asked(3, 6, 3), kind) == ("question", reason, (), ())


def test_large_lengths_are_compared_by_value():
    assert question.question_rule(LARGE, asked(LARGE, 0, 0), flat.SUPPORTED) is None
    assert question.question_rule(LARGE, asked(LARGE, 2 * LARGE, 0), flat.PLACED) is None


def test_a_pin_is_two_reactions():
    assert question.count_reactions(packed([2, 0, 1, 2])) == 5
