"""The vectors are right, and our verifier conforms to them."""

import ast
import json
import re
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

import lamanverify
from evidence.properties import naive
from lamancert.oracles import laman_count, rigidity_matrix_rank
from lamanverify import InputError
from lamanverify.command import main
from lamanverify.kernel.fault import Fault
from lamanverify.reading import json_file
from lamanverify.strict.shape import KINDS
from lamanverify.strict.verdict import CLAIMS
from support import run
from support.stress import truths
from support.structures import verified
from verifier.conformance.vectors import (
    ALL,
    BY_ID,
    EXIT,
    FILE,
    LENIENT,
    SCHEMA,
    STRUCTURES,
    VECTORS,
    WELL_FORMED,
    arguments,
    each,
    numbered,
    text_of,
)


def by_api(vector):
    """Return the outcome, the rule and the claim."""
    graph = vector["graph"]
    try:
        # The API takes parsed JSON, so text goes through the command's own parser.
        certificate = (
            json_file.parse(vector["text"], "text") if "text" in vector else vector["certificate"]
        )
        verdict = lamanverify.verify(
            certificate,
            graph["edges"],
            graph["vertices"],
            expect=vector.get("expect"),
            repeated="keep",
        )
    except InputError:
        return "malformed", None, None
    return ("accept", verdict.rule, verdict.claim) if verdict else ("reject", verdict.rule, None)


def assert_printed(vector, code, out, err):
    assert code == EXIT[vector["outcome"]], out + err
    if vector["outcome"] == "malformed":
        assert out == ""
        *before, message = err.splitlines()
        assert all(line.startswith("read: ") for line in before)
        assert message.startswith("error: ")
        assert "certificate.json" in message
    else:
        verdict = json.loads(out)
        assert verdict["accepted"] == (vector["outcome"] == "accept")
        assert verdict["rule"] == vector["rule"]
        assert not verdict["accepted"] or verdict["claim"] == vector["claim"]
        assert verdict["proves"] == vector.get("proves", verdict["proves"])
        n, edges = numbered(vector)
        assert (verdict["vertices"], verdict["edges"]) == (n, len(edges))


def test_the_file_fits_its_schema_and_ids_are_unique():
    Draft202012Validator.check_schema(SCHEMA)
    Draft202012Validator(SCHEMA).validate(FILE)
    assert len({vector["id"] for vector in ALL}) == len(ALL)
    assert not any("question" in vector for vector in VECTORS)  # older runners would ignore it


@pytest.mark.parametrize(
    "change", [{"rule": "tree"}, {"claim": None}, {"outcome": "reject"}, {"text": "{}"}, {"x": 1}]
)
def test_the_schema_refuses_a_vector_at_odds_with_itself(change):
    vectors = [{**BY_ID["hierarchy/edge"], **change}]
    assert not Draft202012Validator(SCHEMA).is_valid({**FILE, "vectors": vectors})


def test_every_kind_has_every_outcome_and_every_rule_a_rejection():
    seen = {(str(v["certificate"].get("kind")), v["outcome"]) for v in ALL if "text" not in v}
    assert seen >= {(kind, outcome) for kind in KINDS for outcome in EXIT.keys() - {"unusable"}}
    assert {v["rule"] for v in ALL} == {None, *SCHEMA["$defs"]["rule"]["enum"]}


def test_every_word_is_expected_both_rightly_and_wrongly():
    seen = {(v.get("expect"), v["rule"]) for v in ALL if EXIT[v["outcome"]] < 2}
    assert seen >= {(word, rule) for word in CLAIMS for rule in (None, "expect")}
    assert SCHEMA["$defs"]["word"]["enum"] == list(CLAIMS)


@each(WELL_FORMED)
def test_the_expected_outcome_follows_from_a_naive_reading_and_is_true(vector):
    certificate, graph = json.loads(text_of(vector)), vector["graph"]
    claim = naive.claim(certificate, graph["vertices"], graph["edges"])
    rule = naive.first_failure(certificate, graph["vertices"], graph["edges"])
    if rule is None:
        proves = naive.proves(certificate, graph["vertices"], graph["edges"])
        assert vector.get("proves", [*proves]) == [*proves]
        assert set(proves) <= truths(*numbered(vector))
        rule = None if vector.get("expect", claim) in proves else "expect"
    assert rule == vector["rule"]
    if rule is None:
        assert vector["claim"] == claim
        assert laman_count(*numbered(vector)) == (claim == "laman")
        if "rank" in certificate:
            assert rigidity_matrix_rank(*numbered(vector)) == certificate["rank"]


@each(VECTORS)
def test_by_api(vector):
    assert by_api(vector) == (vector["outcome"], vector["rule"], vector["claim"])


@each(VECTORS)
@pytest.mark.parametrize("reading", [LENIENT, ["--strict"]], ids=["lenient", "strict"])
def test_by_command(vector, reading, tmp_path, capsys):
    code = main(arguments(vector, tmp_path, reading))
    assert_printed(vector, code, *capsys.readouterr())


@each([BY_ID[name] for name in ("labels/unicode", "tree/same-pair-twice", "malformed/key-twice")])
def test_in_a_process_of_its_own(vector, tmp_path):
    done = run("lamanverify", *arguments(vector, tmp_path))
    assert_printed(vector, done.returncode, done.stdout, done.stderr)


NOT_FROM_A_FILE = (
    "the circuits must take up all the slots|no kind has this number"
    "|the anchor .* is given twice|must have two gates"
)
"""No question and JSON of the right shape lead to these faults. The kernel's own tests reach them."""


def fault_sites():
    """Return each place in the verifier that makes a Fault: its file and its lines."""
    return {
        (path.name, range(node.lineno, node.end_lineno + 1))
        for path in Path(lamanverify.__file__).parent.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and ast.unparse(node.func).split(".")[-1] == "Fault"
        and not re.search(NOT_FROM_A_FILE, ast.unparse(node))
    }


@pytest.mark.plain
def test_some_vector_reaches_every_fault_in_the_verifier(monkeypatch):
    unreached = fault_sites()
    assert len(unreached) > 40
    make = Fault.__new__

    def recording(cls, *args, **more):
        caller = sys._getframe(1)
        name, line = Path(caller.f_code.co_filename).name, caller.f_lineno
        unreached.difference_update([s for s in unreached if s[0] == name and line in s[1]])
        return make(cls, *args, **more)

    monkeypatch.setattr(Fault, "__new__", recording)
    for vector in WELL_FORMED:
        by_api(vector)
    for vector in STRUCTURES:
        graph, expect = vector["graph"], vector.get("expect")
        with suppress(InputError):
            verified(text_of(vector), graph["vertices"], graph["edges"], vector["question"], expect)
    assert not unreached
