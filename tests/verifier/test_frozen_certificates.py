"""Version 1 certificates, good and forged. These files never change."""

import json

import pytest

from lamanverify.strict.shape import KINDS
from support import DATA, rows
from support.command import refused, verify

V1 = DATA / "v1"


def test_each_kind_has_a_right_sample():
    right = [row["certificate"] for row in rows(V1 / "expected.tsv") if row["exit"] == "0"]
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
