"""`locate`: the known networks, bad input, and the work that it takes."""

import json
from itertools import combinations
from math import log2
from random import Random

import networkx as nx
import pytest
from benchmarks.graphs import ORDINARY, geometric

import lamancert
import lamanverify
from lamancert import InputError, SelfCheckError
from lamancert.algorithms.fans import Flow
from lamancert.answers import flat_located
from support import DATA, EXAMPLES, rows
from support.command import lamancert as command
from support.command import refused, verify

CASES = DATA / "structures"
NETWORKS = [row for row in rows(CASES / "expected.tsv") if row["anchors"] != "-"]


@pytest.mark.parametrize("row", NETWORKS, ids=lambda row: row["case"])
def test_the_known_networks(tmp_path, row):
    graph, flags, proof = (
        CASES / f"{row['case']}.txt",
        ["--anchors", row["anchors"]],
        tmp_path / "c",
    )
    located = sorted({*row["anchors"].split(","), *row["located"].split(",")} - {"none"})
    outcome = command("locate", graph, *flags, "--json", "-o", proof)
    assert (outcome.code, sorted(json.loads(outcome.out)["located"])) == (1, located)
    for strict in [], ["--strict"]:
        code, out, _ = verify(proof, graph, *flags, "--json", *strict)
        assert (code, sorted(json.loads(out)["located"])) == (0, located)
        assert verify(proof, graph, "--anchors", "a,b,x", *strict).code == 1


def test_anchors_locate_a_network_that_is_not_globally_rigid():
    assert command("global", EXAMPLES / "sensors.txt").code == 1
    outcome = command("locate", EXAMPLES / "sensors.txt", "--anchors", "a,b", "--anchors", "e")
    assert outcome.code == 0 and outcome.out.startswith("ALL LOCATED: 6 of 6 nodes")


def test_a_second_measurement_locates_nothing():
    twice = nx.MultiGraph([("a", "x"), ("b", "x")] * 2)
    assert lamancert.locate(twice, ["a", "b", "c"], vertices=["c"]).not_guaranteed == ["x"]


def test_the_certificate_leaves_open_whether_the_graph_is_laman():
    found = lamancert.locate(nx.wheel_graph(6), [1, 2, 4])
    verdict = lamanverify.verify(found.certificate, nx.wheel_graph(6), anchors=[4, 1, 2])
    assert (verdict.accepted, verdict.claim, verdict.proves) == (True, None, ("all-located",))
    assert not hasattr(found.certificate, "is_laman")


@pytest.mark.parametrize(
    ("anchors", "cause"),
    [("a,b", "three or more"), ("a,b,a", "a is given twice"), ("a,b,z", "no vertex is called z")],
)
def test_bad_anchors(anchors, cause):
    assert refused(command("locate", EXAMPLES / "sensors.txt", "--anchors", anchors), cause)


@pytest.mark.parametrize("anchors", [None, "abc", []])
def test_bad_anchors_in_python(anchors):
    with pytest.raises(InputError, match="anchors"):
        lamancert.locate(combinations("abcd", 2), anchors)


@pytest.mark.plain
@pytest.mark.parametrize("answer", [True, False])
def test_a_wrong_search_is_noticed(monkeypatch, answer):
    honest = flat_located.locate_within

    def spoiled(*given):
        with monkeypatch.context() as patch:
            patch.setattr(Flow, "find_three", lambda *_: answer)
            return honest(*given)

    monkeypatch.setattr(flat_located, "locate_within", spoiled)
    [wheel] = lamancert.read(CASES / "anchors-wheel.txt")
    with pytest.raises(SelfCheckError):
        lamancert.locate(wheel, ["a", "b", "c"])


LARGE = {
    "geometric": lambda n: geometric(n, 7),
    "ladder": ORDINARY["ladder with both diagonals"],
    "lattice": ORDINARY["triangular lattice"],
}


@pytest.mark.plain
@pytest.mark.parametrize("family", LARGE)
@pytest.mark.parametrize("n", [200, 1600])
def test_the_searches_take_about_n_log_n_steps(monkeypatch, family, n):
    edges, steps, leave = LARGE[family](n), [], Flow.leave
    monkeypatch.setattr(Flow, "leave", lambda *given: steps.append(leave(*given)))
    region = lamancert.stress(edges).regions[0]
    lamancert.locate(edges, Random(0).sample(region, 3))
    assert n < len(steps) <= 20 * n * log2(n)
