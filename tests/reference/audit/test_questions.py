"""The questions beyond Laman: right programs pass, and the usual bugs are caught and shrunk."""

import os
import re
import shutil
import sys
import sysconfig
from pathlib import Path
from xml.etree import ElementTree

import pytest

import lamanverify
from lamancert.audit.questions import QUESTIONS
from lamancert.cli import main
from support import ROOT

OTHERS = [name for name in QUESTIONS if name != "laman"]
SHORT = "--count=260", "--max-size=12"


@pytest.fixture(autouse=True)
def pebbler(project):
    shutil.copy(Path(__file__).parent / "programs" / "pebbler.py", ".")


def command(function):
    return "--format=dimacs", "--", sys.executable, "-S", "pebbler.py", function


@pytest.mark.parametrize(
    "flags", [SHORT, pytest.param(["--max-size=60"], marks=pytest.mark.deep)], ids=["short", "long"]
)
@pytest.mark.parametrize(
    ("question", "function"),
    [
        *((name, name.replace("-", "_")) for name in OTHERS),
        ("components", "components_with_isolated"),
        ("stressed", "stressed_from_both_ends"),
    ],
)
def test_a_right_function_passes(audit, question, function, flags):
    report = audit("--question", question, f"--python=pebbler:{function}", *flags)
    assert (report["passed"], report["question"], report["notes"]) == (True, question, [])
    assert {"random graphs", "graded flaws", "all sizes", "largest graphs"} < set(report["parts"])


@pytest.mark.parametrize("question", OTHERS)
def test_a_right_command_passes(audit, question):
    flags = "--question", question, "--answer=word", "--count=40", "--max-size=9"
    assert audit(*flags, *command(question.replace("-", "_")))["passed"]


@pytest.mark.parametrize(
    ("question", "ours"),
    [
        ("rigid", "rigidity"),
        ("rank", "rigidity"),
        ("components", "rigidity"),
        ("stressed", "stress"),
        ("redundantly-rigid", "stress"),
        ("globally-rigid", "global"),
    ],
)
def test_the_json_of_our_own_commands_is_an_answer(audit, question, ours):
    words = sys.executable, "-m", "lamancert", ours, "--json", "{}"
    flags = "--question", question, "--answer=word", "--count=4", "--max-size=9"
    assert audit(*flags, "--", *words)["passed"]


USUAL_BUGS = [
    ("rigid", "rigid_by_count", "answered rigid", 5),
    ("rigid", "rigid_if_laman", "answered not rigid", 4),
    ("rank", "rank_by_count", "answered too high a rank", 5),
    ("rank", "rank_of_blocks_by_count", "answered too high a rank", 6),
    ("rank", "rank_without_hubs", "answered too low a rank", 10),
    ("components", "components_merged_at_a_vertex", "listed a set that is not rigid", 3),
    ("components", "components_from_triangles", "listed only part of a component", 5),
    ("components", "components_without_bars", "left out a component", 2),
    ("stressed", "stressed_if_rejected", "left out a stressed edge", 4),
    ("stressed", "stressed_if_in_an_overbraced_component", "called a bridge stressed", 5),
    ("redundantly-rigid", "redundant_if_an_edge_is_spare", "answered redundantly rigid", 5),
    ("redundantly-rigid", "redundant_by_degrees", "answered redundantly rigid", 7),
    ("globally-rigid", "global_if_rigid_and_3_connected", "answered globally rigid", 6),
    ("globally-rigid", "global_if_redundantly_rigid", "answered globally rigid", 6),
    ("globally-rigid", "global_if_overbraced_and_3_connected", "answered globally rigid", 7),
]


@pytest.mark.parametrize(("question", "bug", "cause", "smallest"), USUAL_BUGS)
def test_a_usual_bug_is_caught_and_shrunk(audit, question, bug, cause, smallest):
    (finding,) = audit("--question", question, f"--python=pebbler:{bug}", *SHORT)["findings"]
    assert (finding["kind"], finding["cause"]) == ("wrong-answer", cause)
    assert (finding["vertices"], finding["reproduced"]) == (smallest, True)
    assert lamanverify.verify(finding["certificate"], finding["edges"], range(smallest))


@pytest.mark.parametrize(
    ("question", "bug", "most"),
    [
        ("rank", "rank_by_count", 6),
        ("components", "components_merged_at_a_vertex", 3),
        ("stressed", "stressed_if_rejected", 4),
        ("globally-rigid", "global_if_rigid_and_3_connected", 8),
    ],
)
def test_a_large_graph_is_shrunk(audit, question, bug, most):
    """Two squared cycles, held by three bars for global rigidity and otherwise by two."""
    bodies = [(k + v, k + (v + step) % 15) for k in (0, 15) for v in range(15) for step in (1, 2)]
    bars = [(0, 15), (5, 20), (10, 25)][: 3 if question == "globally-rigid" else 2]
    Path("graph.txt").write_text("".join(f"{u} {v}\n" for u, v in bodies + bars))
    report = audit("--question", question, f"--python=pebbler:{bug}", "--replay=graph.txt")
    assert report["findings"][0]["vertices"] <= most


@pytest.mark.deep
def test_five_connected_is_not_enough_to_be_rigid(audit):
    flags = "--question=rigid", "--max-size=60", "--shrink-time=0"
    (finding,) = audit(*flags, "--python=pebbler:rigid_if_five_connected")["findings"]
    assert "cliques and bars" in finding["source"]


def test_the_reports_and_the_replay_name_the_question(audit, shell):
    flags = "--question=components", "--max-size=3", "--out=out", "--junit=junit.xml"
    (finding,) = audit(*flags, *command("components_merged_at_a_vertex"))["findings"]
    assert finding["truth"] == sorted(map(sorted, finding["edges"]))
    assert finding["detail"] == "{1, 2, 3} has 1 degree of freedom"
    files = finding["files"]
    assert files["graph"] == "out/components-wrong-answer-1.col"
    assert main(["verify", files["certificate"], files["graph"]]) == 0
    test = ElementTree.parse("junit.xml").find("testsuite/testcase")
    assert test.get("classname") == "lamancert.audit.components"
    assert "truth:   components {1, " in test.find("failure").text
    again = shell(finding["replay"])
    assert again.returncode == 1
    assert "WRONG ANSWER on 1 graph: listed a set that is not rigid" in again.stdout
    assert again.stdout.endswith("(3 vertices, question components)\n")


@pytest.mark.parametrize("question", ["laman", "rigid", "redundantly-rigid", "globally-rigid"])
def test_a_certificate_answers_the_questions_that_it_settles(audit, question):
    Path("prover.py").write_text(
        "import lamancert\n"
        "def stress(graph): return lamancert.stress(graph).certificate\n"
        "def placement(graph): return lamancert.global_rigidity(graph).certificate\n"
    )
    function = "placement" if question == "globally-rigid" else "stress"
    flags = "--question", question, "--answer=certificate", "--max-size=5"
    assert audit(*flags, f"--python=prover:{function}")["passed"]
    if question != "laman":
        (finding,) = audit(*flags, "--python=lamancert:certify")["findings"]
        assert (finding["kind"], finding["vertices"]) == ("no-answer", 4)
        assert "leaves open" in finding["cause"]


def test_the_sample_report_is_real(shell):
    Path("solver.py").write_text("from pebbler import components_merged_at_a_vertex as components")
    page = (ROOT / "docs" / "audit-questions.md").read_text(encoding="utf-8")
    line, report = re.search(r"```console\n\$ (.*?)\n(.*?)```", page, re.S).groups()
    path = f"{sysconfig.get_path('scripts')}{os.pathsep}{os.environ['PATH']}"
    assert shell(line, PATH=path).stdout == report


def test_the_default_question_adds_no_field(audit):
    report = audit("--question=laman", "--python=faulty:count_only", "--max-size=5")
    assert "question" not in report
    assert {"question", "truth", "laman"} & report["findings"][0].keys() == {"laman"}


@pytest.mark.parametrize(
    ("question", "script", "note"),
    [
        ("components", "echo 1 2", "own labels"),
        ("components", "true", "the command has no {}"),
        ("rank", "echo -1", "add --min-size 2"),
        ("rigid", "echo oops >&2; exit 1", "counts as not rigid"),
    ],
)
def test_a_likely_misunderstanding_gets_advice(audit, question, script, note):
    report = audit("--question", question, "--max-size=2", "--", "sh", "-c", script)
    assert note in " ".join(report["notes"])


@pytest.mark.parametrize(
    ("flags", "reason"),
    [
        (["--question=rank", "--answer=exit", "true"], "an exit status cannot answer"),
        (["--question=components", "--answer=certificate", "true"], "takes no certificate"),
    ],
)
def test_an_answer_that_does_not_suit_the_question_is_refused(flags, reason, capsys):
    assert main(["audit", *flags]) == 2
    assert reason in capsys.readouterr().err
