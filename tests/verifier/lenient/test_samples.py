"""Every sample file gets its recorded reading, from both commands."""

import json

import pytest

from lamancert.cli import main as lamancert
from lamanverify.command import main as verify
from support import DATA, OUTSIDE, rows, run

INPUTS = DATA / "inputs"


def check_and_verify(graph, flags, tmp_path, capsys):
    """Return what `check` and `verify` print for each graph of a file."""
    certificate = str(tmp_path / "certificate.json")
    lamancert(["check", str(graph), "--json", *flags])
    checked = list(map(json.loads, capsys.readouterr().out.splitlines()))
    assert lamancert(["certify", str(graph), "-o", certificate, *flags]) == 0
    capsys.readouterr()
    assert verify([certificate, str(graph), "--json", *flags]) == 0
    return checked, list(map(json.loads, capsys.readouterr().out.splitlines()))


@pytest.mark.parametrize(
    "row", rows(INPUTS / "expected.tsv"), ids=lambda row: f"{row['file']} {row['flags']}"
)
def test_inputs(row, tmp_path, capsys):
    graph, flags = str(INPUTS / row["file"]), row["flags"].split()
    if row["outcome"] == "error":
        assert lamancert(["check", graph, *flags]) == 2
        refusal = capsys.readouterr()
        assert verify([str(DATA / "v1" / "good-prism.json"), graph, *flags]) == 2
        assert capsys.readouterr() == refusal
        assert refusal.out == ""
        assert refusal.err.startswith(f"error: {graph}")
        assert refusal.err.count("\n") == 1
        return
    (checked,), (verified,) = check_and_verify(graph, flags, tmp_path, capsys)
    size = int(row["vertices"]), int(row["edges"])
    assert (checked["vertices"], checked["edges"]) == size
    assert (verified["vertices"], verified["edges"]) == size
    assert checked["laman"] == (row["outcome"] == "laman")
    assert verified["claim"] == row["outcome"]


@pytest.mark.skipif(OUTSIDE is None, reason="LAMANCERT_OUTSIDE names no folder of other projects")
@pytest.mark.parametrize(
    "row",
    rows(OUTSIDE / "expected.tsv") if OUTSIDE else [{"file": ""}],
    ids=lambda row: row["file"],
)
def test_files_of_other_projects(row, tmp_path, capsys):
    graph, certificate = str(OUTSIDE / row["file"]), str(tmp_path / "certificate.json")
    if int(row["graphs"]) > 100:  # the slow contracts of this process would take most of a minute
        assert run("lamancert", "certify", graph, "-o", certificate).returncode == 0
    else:
        assert lamancert(["certify", graph, "-o", certificate]) == 0
    capsys.readouterr()
    assert verify([certificate, graph, "--json"]) == 0
    claims = [json.loads(line)["claim"] for line in capsys.readouterr().out.splitlines()]
    assert (len(claims), claims.count("laman")) == (int(row["graphs"]), int(row["laman"]))
