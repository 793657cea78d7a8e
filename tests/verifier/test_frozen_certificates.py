"""Version 1 certificates, good and forged. These files never change."""

import json

import pytest

from lamanverify.strict.shape import KINDS
from support import DATA, rows
from support.command import refused, verify

V1 = DATA / "v1"
STRUCTURES = rows(V1 / "structures.tsv")


def test_each_kind_has_a_right_sample():
    samples = rows(V1 / "expected.tsv") + STRUCTURES
    right = [row["certificate"] for row in samples if row["exit"] == "0"]
    assert {json.loads((V1 / name).read_bytes())["kind"] for name in right} == set(KINDS)


@pytest.mark.parametrize("row", rows(V1 / "expected.tsv"), ids=lambda row: row["certificate"])
def test_verdict(row):
    files = V1 / row["certificate"], V1 / row["graph"]
    plain, as_json = verify(*files), verify(*files, "--json")
    assert plain.code == as_json.code == int(row["exit"])
    if plain.code == 2:
        assert refused(plain, row["certificate"])
        assert plain.out == as_json.out == ""
        return
    verdict = json.loads(as_json.out)
    assert list(verdict) == ["accepted", "claim", "rule", "message", "vertices", "edges", "proves"]
    assert verdict["accepted"] is (plain.code == 0)
    assert (verdict["rule"] or verdict["claim"]) == row["claim or rule"]
    assert plain.out == f"{['VERIFIED', 'REJECTED'][plain.code]}: {verdict['message']}\n"


@pytest.mark.parametrize("row", STRUCTURES, ids=lambda row: f"{row['certificate']} {row['flags']}")
@pytest.mark.parametrize("reading", [[], ["--strict"]], ids=["lenient", "strict"])
def test_verdict_on_a_structure(row, reading, monkeypatch):
    monkeypatch.chdir(V1)
    args = row["certificate"], row["graph"], *reading
    done = verify(*args, *row["flags"].split(), "--json")
    assert done.code == int(row["exit"])
    verdict = json.loads(done.out)
    assert (verdict["rule"] or " ".join(verdict["proves"])) == row["proves or rule"]
    assert dict([*verdict.items()][7:]) == json.loads(row["facts"])
    assert verify(*args).code == 2  # the question never comes from the certificate
