"""The suite catches the usual bugs, and shrinks each to a small graph with a true proof."""

import json

import networkx as nx
import pytest

import lamanverify
from lamancert.cli import main
from support import run

USUAL_BUGS = [
    ("count_only", 5),
    ("connected", 5),
    ("degrees", 6),
    ("biconnected", 6),
    ("subsets_up_to_six", 8),
    ("two_two", 5),
    ("drops_isolated", 3),
    ("order_dependent", 5),
]


@pytest.mark.parametrize(
    "flags", [["--count=130", "--max-size=12"], pytest.param([], marks=pytest.mark.deep)]
)
@pytest.mark.parametrize(("bug", "smallest"), USUAL_BUGS)
def test_a_usual_bug_is_caught_and_shrunk(audit, bug, smallest, flags):
    (finding,) = audit("--python", f"faulty:{bug}", *flags)["findings"]
    assert (finding["kind"], finding["cause"]) == ("wrong-answer", "answered Laman")
    assert finding["vertices"] == smallest
    assert finding["reproduced"]
    vertices = range(smallest)
    assert lamanverify.verify(
        finding["certificate"], finding["edges"], vertices, expect="not-laman"
    )


def test_a_correct_pebble_game_passes(audit):
    report = audit("--python", "faulty:Solver.decide", "--max-size=40")
    assert (report["passed"], report["graphs"], report["largest"]) == (True, 1500, 40)
    assert report["notes"] == []


def test_a_recursion_overflow_is_caught_at_the_default_size():
    flags = "--json", "--timeout=200", "--shrink-time=0"
    result = run("lamancert", "audit", "--python=faulty:recursive", *flags)
    assert result.returncode == 1
    (finding,) = json.loads(result.stdout)["findings"]
    assert finding["cause"] == "raised RecursionError"
    assert "deep graphs" in finding["parts"]


@pytest.mark.deep
def test_a_recursion_overflow_is_shrunk_and_replays(audit, shell):
    (finding,) = audit("--python=faulty:recursive", "--count=12", "--out=out")["findings"]
    assert 900 < finding["vertices"] < 3000
    assert "raised RecursionError" in shell(finding["replay"]).stdout


def test_both_wrong_answers_shrink_from_far_above(audit):
    assert main(["generate", "thin", "90", "-o", "graph.txt"]) == 0
    (finding,) = audit("--python=faulty:wrong_when_large", "--replay=graph.txt")["findings"]
    assert (finding["cause"], finding["vertices"]) == ("answered not Laman", 14)

    near_miss = nx.circulant_graph(40, [1, 2])
    near_miss.remove_edges_from([(0, 1), (0, 2), (0, 38)])
    nx.write_edgelist(near_miss, "graph.txt", data=False)
    (finding,) = audit("--python=faulty:count_only", "--replay=graph.txt")["findings"]
    assert finding["vertices"] == 5


def test_each_cause_is_a_finding_of_its_own(audit):
    report = audit("--python=faulty:several", "--max-size=5")
    assert [(f["cause"], f["graphs"], f["vertices"]) for f in report["findings"]] == [
        ("raised KeyError", 4, 3),
        ("raised IndexError", 11, 4),
        ("answered Laman", 1, 5),
    ]
    assert (report["graphs"], report["failed"]) == (52, 16)
