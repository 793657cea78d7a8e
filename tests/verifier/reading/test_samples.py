"""Every sample file gets its recorded reading, from both commands."""

import json
import re

import pytest

from lamancert import certify
from lamancert.cli import main as lamancert
from lamanverify.command import main as verify
from support import DATA, OUTSIDE, rows, run
from support.reading import attempt, offered

INPUTS, MISREAD = DATA / "inputs", DATA / "misread"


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


def saved_again(data):
    """Return a file's bytes as Windows and its editors save them."""
    if b"ISO-8859" in data:  # it declares its encoding
        return [data, data.replace(b"\n", b"\r\n")]
    windows = data.decode().replace("\n", "\r\n")
    return [data, windows.encode("utf-8-sig"), windows.encode("utf-16"), windows.rstrip().encode()]


@pytest.mark.parametrize(
    "row", rows(MISREAD / "expected.tsv"), ids=lambda row: f"{row['file']} {row['flags']}"
)
def test_files_that_invite_a_misreading(row, tmp_path):
    """`read` is read, `ask` may be refused instead, `warn` may be noted, `refuse` is refused."""
    path, flags, must = tmp_path / row["file"], row["flags"], row["must"]

    def is_meant(graphs):
        return bool(graphs) and all(
            (len(vertices), edges.total()) == (int(row["vertices"]), int(row["edges"]))
            and certify(list(map(tuple, edges)), vertices).is_laman == (row["outcome"] == "laman")
            for vertices, edges in graphs
        )

    for data in saved_again((MISREAD / row["file"]).read_bytes()):
        path.write_bytes(data)
        graphs, messages = attempt(path, flags)
        offers = offered(messages)
        if must == "refuse":
            assert (graphs, offers) == (None, [])
        elif not is_meant(graphs):
            assert must == "warn" if graphs else must != "read"
            assert offers or not graphs or re.search("quotes|names of edges", messages[0])
            assert not offers or any(is_meant(attempt(path, f"{flags} {o}").graphs) for o in offers)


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
