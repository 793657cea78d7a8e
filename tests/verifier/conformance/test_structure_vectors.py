"""The vectors with a question beside the graph are right, and our verifier conforms to them."""

import json

import pytest
from jsonschema import Draft202012Validator

from evidence.properties import naive_structures
from lamanverify import InputError
from support.command import verify
from support.structures import as_flags, assert_true, in_order, verified
from verifier.conformance.vectors import (
    EXIT,
    LENIENT,
    SCHEMA,
    STRUCTURE_FILE,
    STRUCTURES,
    arguments,
    each,
    text_of,
)


def asked(vector):
    return vector["graph"]["vertices"], vector["graph"]["edges"], vector["question"]


def having(*outcomes):
    return each([vector for vector in STRUCTURES if vector["outcome"] in outcomes])


def test_the_file_fits_its_schema_and_each_kind_has_an_unusable_question():
    Draft202012Validator(SCHEMA).validate(STRUCTURE_FILE)
    unusable = {v["certificate"]["kind"] for v in STRUCTURES if v["outcome"] == "unusable"}
    assert unusable >= set(naive_structures.STEPS)


@having("accept", "reject")
def test_the_expected_outcome_follows_from_a_naive_reading_and_is_true(vector):
    rule, proves, facts = naive_structures.reading(json.loads(text_of(vector)), *asked(vector))
    if rule is None and vector.get("expect", proves[0]) not in proves:
        rule = "expect"
    assert rule == vector["rule"]
    if rule is None:
        assert ([*proves], facts) == (vector["proves"], vector["facts"])
        assert vector["claim"] == (proves[0] if "laman" in proves[0] else None)
        assert_true(proves, facts, *asked(vector))


@having("accept", "reject")
def test_by_api(vector):
    verdict = verified(text_of(vector), *asked(vector), vector.get("expect"))
    assert_answered(vector, verdict.to_dict())


@having("malformed", "unusable")
def test_refused_by_api(vector):
    with pytest.raises(InputError):
        verified(text_of(vector), *asked(vector))


@each(STRUCTURES)
@pytest.mark.parametrize("reading", [LENIENT, ["--strict"]], ids=["lenient", "strict"])
def test_by_command(vector, reading, tmp_path):
    done = verify(*arguments(vector, tmp_path, reading), *as_flags(vector["question"], tmp_path))
    assert done.code == EXIT[vector["outcome"]], done
    if done.code == 2:
        assert done.out == ""
        assert done.err.splitlines()[-1].startswith("error: ")
    else:
        assert_answered(vector, json.loads(done.out))


def assert_answered(vector, verdict):
    assert verdict["accepted"] == (vector["outcome"] == "accept")
    assert verdict["rule"] == vector["rule"]
    assert not verdict["accepted"] or verdict["claim"] == vector["claim"]
    assert verdict["proves"] == vector.get("proves", [])
    assert in_order(dict([*verdict.items()][7:])) == vector.get("facts", {})
