"""docs/certificate.schema.json and the verifier's shape check say the same."""

import json
from collections import Counter

import pytest
from jsonschema import Draft202012Validator

import lamancert
from lamanverify import InputError
from lamanverify.strict.shape import COMMON, FIELDS, KINDS, check_shape
from support import DATA, rows
from support.wheels import EARED, HINGED, K5_LESS_ONE
from verifier.conformance.vectors import ALL, BY_ID, each, load

SCHEMA = load("docs", "certificate.schema.json")
fits_schema = Draft202012Validator(SCHEMA).is_valid


def fits_shape(document):
    try:
        check_shape(document)
    except InputError:
        return False
    return True


def test_the_schema_is_valid_and_names_the_same_kinds_and_fields():
    Draft202012Validator.check_schema(SCHEMA)
    assert set(SCHEMA["properties"]["kind"]["enum"]) == set(KINDS)
    assert set(SCHEMA["properties"]) == {*COMMON, *FIELDS}


@each([vector for vector in ALL if "certificate" in vector])
def test_on_the_vectors(vector):
    well_formed = vector["outcome"] != "malformed"
    assert fits_schema(vector["certificate"]) == fits_shape(vector["certificate"]) == well_formed


def test_on_text_the_schema_misses_only_what_its_comment_admits():
    missed = set()
    for vector in ALL:
        if "text" in vector:
            try:
                fits = fits_schema(json.loads(vector["text"]))
            except json.JSONDecodeError:
                fits = False
            if fits != (vector["outcome"] != "malformed"):
                missed.add(vector["id"])
    admitted = ("malformed/key-twice", "-float", "-exponent", "malformed/nan")
    assert missed == {name for name in BY_ID if any(word in name for word in admitted)}


def test_on_the_stored_certificates():
    differ = set()
    for row in [*rows(DATA / "v1" / "expected.tsv"), *rows(DATA / "v1" / "structures.tsv")]:
        name = row["certificate"]
        if name != "malformed-cut-short.json" and (
            fits_schema(load(DATA, "v1", name)) != (row["exit"] != "2")
        ):
            differ.add(name)
    assert differ == {"malformed-float.json", "malformed-key-twice.json"}


def test_on_our_own_output():
    prism = [(0, 1), (1, 2), (0, 2), (3, 4), (4, 5), (3, 5), (0, 3), (1, 4), (2, 5)]
    certificates = [
        lamancert.certify(prism),
        lamancert.certify([], ["alone"]),
        lamancert.certify(prism[1:]),
        lamancert.certify([*prism, (0, 4)]),
        lamancert.henneberg(prism).certificate,
        lamancert.rigidity([*prism, (0, 4), (5, ("a", "tuple"))]).certificate,
        lamancert.stress([*prism, (0, 4), (5, 6)]).certificate,
        *(lamancert.global_rigidity(s[1]).certificate for s in (K5_LESS_ONE, HINGED, EARED)),
        lamancert.rigidity(prism, pins=[0]).certificate,
        lamancert.stress(prism, pins=[0, 1]).certificate,
        lamancert.frame(prism, {v: (v % 3, v // 3) for v in range(6)}).certificate,
        lamancert.locate([*prism, (0, 4), (5, 6)], [0, 1, 2]).certificate,
    ]
    assert {certificate.kind for certificate in certificates} == set(KINDS)
    for certificate in certificates:
        assert fits_schema(certificate.to_dict())
        assert fits_schema(json.loads(certificate.to_json()))


ATOMS = [None, True, 1, -1, 0.5, "1", {}]
VALUES = [*ATOMS, [], [[]], *([x] for x in ATOMS), *([[0, 0, 0, x]] for x in ATOMS)]
VALUES += [[[0] * width] for width in (1, 2, 3, 5)] + [[[0, x]] for x in ATOMS] + [[[[0]]]]


@pytest.mark.parametrize("kind", KINDS)
def test_on_every_field_with_every_sort_of_value(kind):
    good = next(v["certificate"] for v in ALL if v.get("certificate", {}).get("kind") == kind)
    answers = Counter()
    for field in SCHEMA["properties"]:
        for value in VALUES if field in COMMON or field in good else [[], 1]:
            document = {**good, field: value}
            fits = fits_shape(document)
            assert fits_schema(document) == fits, (field, value)
            answers[fits] += 1
    assert answers[True] >= 3 <= answers[False]
