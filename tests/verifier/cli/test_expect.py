"""`--expect` and `proves`, with every word on every kind, by each way into the verifier."""

import json

import pytest

import lamanverify
from support.claims import CASES, WORDS
from support.command import verify
from support.stress import truths

each_case = pytest.mark.parametrize(
    "case", CASES, ids=lambda c: f"{c.certificate['kind']}-{c.answers}"
)


@each_case
def test_what_is_proved_is_true(case):
    assert set(case.proves) <= truths(case.n, case.edges)


@each_case
def test_by_function(case):
    for word in None, *WORDS:
        graph = case.edges, range(case.n)
        verdict = lamanverify.verify(case.certificate, *graph, expect=word, repeated="keep")
        passes = word in (None, *case.proves)
        assert (verdict.rule, verdict.proves) == ((None, case.proves) if passes else ("expect", ()))


@each_case
@pytest.mark.parametrize("reading", [["--format", "edgelist", "--header", "no"], ["--strict"]])
def test_by_command(case, reading, tmp_path):
    certificate, graph = tmp_path / "proof.json", tmp_path / "graph.txt"
    certificate.write_text(json.dumps(case.certificate))
    lone = [(v,) for v in range(case.n) if not any(v in edge for edge in case.edges)]
    graph.write_text("".join(" ".join(map(str, line)) + "\n" for line in case.edges + lone))
    words = certificate, graph, *reading, "--repeated", "keep"
    assert verify(*words)[:2] == (0, f"VERIFIED: {case.message}\n")
    for word in WORDS:
        code, out, _ = verify(*words, "--expect", word, "--json")
        printed = json.loads(out)
        expected = (0, None, [*case.proves]) if word in case.proves else (1, "expect", [])
        assert (code, printed["rule"], printed["proves"]) == expected
        assert printed["claim"] == case.proves[0]


@pytest.mark.parametrize("word", ["stress", "not rigid", "Rigid", ""])
def test_any_other_word_is_refused(word):
    with pytest.raises(lamanverify.InputError, match="not-globally-rigid"):
        lamanverify.verify(CASES[0].certificate, [], [0], expect=word)
    for reading in [], ["--strict"]:
        code, _, err = verify("proof.json", "graph.txt", *reading, "--expect", word)
        assert code == 2
        assert "not-globally-rigid" in err
