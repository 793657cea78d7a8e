"""No integer makes the kernel raise on a structure, and none gets a false answer accepted.

This runs on both builds. The compiled one holds an index in 32 bits, and a value in any number.
"""

import pytest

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
