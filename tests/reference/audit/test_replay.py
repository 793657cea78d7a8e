"""No counterexample is lost: several replays, the folder of `--out`, and the single vertex."""

import json
import os
from pathlib import Path

import pytest

from support.command import lamancert, refused, verify

TRIANGLE = "0 1\n1 2\n0 2\n"
OVERBRACED = "0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n3 4\n"
COUNT_ONLY = "--python=faulty:count_only"


@pytest.fixture(autouse=True)
def graphs(project):
    Path("good.txt").write_text(TRIANGLE)
    Path("bad.txt").write_text(OVERBRACED)
    Path("one.txt").write_text("0\n")


@pytest.mark.parametrize("names", [["bad.txt", "good.txt"], ["good.txt", "bad.txt"]])
def test_every_file_is_replayed(audit, shell, names):
    report = audit(COUNT_ONLY, "--shrink-time=0", *(f"--replay={name}" for name in names))
    assert (report["graphs"], report["failed"]) == (2, 1)
    (finding,) = report["findings"]
    assert finding["source"] == "replay: bad.txt, graph 1, 5 vertices"
    assert "FAILED: 1 of 2 graphs" in shell(finding["replay"]).stdout


def test_the_folder_of_several_audits_is_a_regression_suite(audit):
    flags = "--max-size=5", "--min-size=2", "--out=out"
    audit(COUNT_ONLY, *flags)
    audit("--python=faulty:drops_isolated", *flags)
    for format in "dimacs", "graph6", "sparse6":
        audit(*flags, "--format", format, "--", "false")
    for format in "edgelist", "dimacs", "graph6":
        outcome = lamancert("audit", "--replay=out", "--format", format, "--", "true")
        assert "FAILED: 2 of 5 graphs" in outcome.out
        assert "not replayed" not in outcome.err and "{}" not in outcome.err
    assert audit("--python=faulty:pebbles", "--replay=out")["passed"]


def test_a_graph_that_is_saved_already_keeps_its_name(audit):
    first = audit(COUNT_ONLY, "--max-size=5", "--out=out")["findings"][0]["files"]
    for source in "--max-size=5", "--replay=out", f"--replay={first['graph']}":
        assert audit(COUNT_ONLY, source, "--out=out")["findings"][0]["files"] == first
    assert len(os.listdir("out")) == 3


def test_what_a_folder_holds_beside_its_graphs_is_named():
    os.makedirs("kept/older")
    os.rename("good.txt", "kept/good.edges")
    for name in "graph.json", "good.json", ".hidden":
        Path("kept", name).write_text("[[0, 1]]")
    outcome = lamancert("audit", "--replay=kept", COUNT_ONLY)
    assert outcome.out == "PASSED: 1 graph (3 vertices)\n"
    assert outcome.err.endswith(': "kept/graph.json", "kept/older"\n')


def test_a_replay_of_nothing_is_no_pass():
    os.mkdir("empty")
    replay = "audit", COUNT_ONLY, "--replay=good.txt"
    assert refused(lamancert(*replay, "--replay=empty"), "empty", "no graph file")
    assert refused(lamancert(*replay, "--min-size=4"), "--min-size")


def test_no_report_replaces_a_graph_of_a_replayed_folder():
    os.renames("good.txt", "kept/good.txt")
    outcome = lamancert("audit", COUNT_ONLY, "--replay=kept", "--junit=kept/good.txt")
    assert refused(outcome, "that is an input")


def test_a_rejected_certificate_is_saved_beside_ours(audit):
    flags = "--answer=certificate", "--min-size=2", "--max-size=4", "--out=out"
    (finding,) = audit("--python=faulty:forges", *flags)["findings"]
    files = finding["files"]
    assert json.loads(Path(files["rejected"]).read_text())["kind"] == "too-few-edges"
    assert verify(files["rejected"], files["graph"]).code == 1
    assert verify(files["certificate"], files["graph"]).code == 0
    (finding,) = audit(*flags, "--format=dimacs", "--", "echo", "{ oops")["findings"]
    assert Path(finding["files"]["rejected"]).read_text() == "{ oops\n"
    assert audit("--python=faulty:pebbles", "--replay=out")["graphs"] == 2


def test_a_single_vertex_hides_no_other_fault(audit):
    report = audit("--python=faulty:textbook", "--max-size=16", "--count=200")
    assert [(finding["cause"], finding["vertices"]) for finding in report["findings"]] == [
        ("answered not Laman on a single vertex, which by our convention is Laman", 1),
        ("answered not Laman", 14),
    ]


@pytest.mark.parametrize("source", [["--max-size=2"], ["--replay=one.txt", "--replay=bad.txt"]])
def test_a_textbook_command_is_told_of_the_flag_and_nothing_else(audit, source):
    command = "--", "sh", "-c", '[ "$(cat)" = "0 1" ]'
    assert audit(*source, *command)["notes"] == [
        "to leave out the graph of a single vertex, add --min-size 2"
    ]
    assert audit(*source, "--min-size=2", *command)["passed"]


def test_a_crash_does_not_shrink_to_a_single_vertex(audit):
    report = audit("--question=rigid", "--max-size=3", "--", "sh", "-c", "exit 3")
    assert [finding["vertices"] for finding in report["findings"]] == [1, 2]


def test_shrinking_obeys_the_least_size(audit):
    report = audit(COUNT_ONLY, "--min-size=11", "--max-size=30", "--count=30")
    assert report["smallest"] == report["findings"][0]["vertices"] == 11
    Path("large.txt").write_text(OVERBRACED + "".join(f"0 {v}\n1 {v}\n" for v in range(5, 20)))
    report = audit(COUNT_ONLY, "--min-size=11", "--replay=large.txt")
    assert report["findings"][0]["vertices"] == 11
