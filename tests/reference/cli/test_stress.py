"""`stress`, `global` and `filter --property`, as users run them."""

import json
import pickle
from itertools import combinations

import networkx as nx
import pytest

import lamancert as package
from lamanverify.strict.verdict import CLAIMS
from support import EXAMPLES, run
from support.command import lamancert, refused, verify
from support.stress import truths

K4 = list(combinations("abcd", 2))
FIVE = [graph for graph in nx.graph_atlas_g() if 1 <= len(graph) <= 5]


def write(path, edges):
    path.write_text("".join(f"{u} {v}\n" for u, v in edges))
    return path


@pytest.fixture
def stream(tmp_path):
    path = tmp_path / "graphs.g6"
    path.write_bytes(b"".join(nx.to_graph6_bytes(graph, header=False) for graph in FIVE))
    return path


def test_the_fields_of_stress(tmp_path):
    graph, certificate = write(tmp_path / "g.txt", [*K4, "de", "ce"]), tmp_path / "c.json"
    code, out, _ = lamancert("stress", graph, "--json", "-o", certificate)
    assert (code, json.loads(out)) == (
        0,
        {
            "vertices": 5,
            "edges": 8,
            "stressed_edges": list(map(list, K4)),
            "bridges": [["d", "e"], ["c", "e"]],
            "regions": [list("abcd")],
            "rank": 7,
            "rigid": True,
            "redundantly_rigid": False,
        },
    )
    assert json.loads(certificate.read_text())["kind"] == "stress"
    assert verify(certificate, graph, "--expect", "not-redundantly-rigid").code == 0
    assert verify(certificate, graph, "--expect", "redundantly-rigid").code == 1


@pytest.mark.parametrize(
    ("edges", "kind", "reason"),
    [
        (K4, "globally-rigid", "it is 3-connected and redundantly rigid"),
        (["ab", "bc", "ac"], "rank", "it is complete"),
        ([*K4, "de"], "rank", "it has 1 degree of freedom"),
        (K4[1:], "rank", "the edge a-c is a bridge"),
        ([*K4, "de", "ce"], "bridge", "the edge c-e is a bridge"),
        ([*K4, "de", "de", "ce", "ce"], "bridge", "the edge c-e is a bridge"),
        ([*K4, "ce", "cf", "de", "df", "ef"], "cut", "disconnects the graph, so e, f can flip"),
    ],
)
def test_either_answer_of_global_has_its_reason_and_its_certificate(tmp_path, edges, kind, reason):
    graph, certificate = write(tmp_path / "g.txt", edges), tmp_path / "c.json"
    code, out, _ = lamancert("global", graph, "-o", certificate, "--repeated", "keep")
    is_yes = "3-connected" in reason or "complete" in reason
    assert (code, out.startswith("GLOBALLY RIGID: ")) == (0 if is_yes else 1, is_yes)
    assert reason in out and json.loads(certificate.read_text())["kind"] == kind
    word = "globally-rigid" if is_yes else "not-globally-rigid"
    assert verify(certificate, graph, "--strict", "--repeated", "keep", "--expect", word).code == 0


def test_global_names_the_plane_and_the_smaller_side_of_a_cut(tmp_path):
    small, large = combinations("abcd", 2), combinations("cdefg", 2)
    edges = sorted({*small, *large})
    for order in edges, edges[::-1]:
        graph = write(tmp_path / "g.txt", order)
        assert "in the plane" in lamancert("global", graph).out
        found = json.loads(lamancert("global", graph, "--json").out)
        assert (sorted(found["cut"]), sorted(found["flipping"])) == (["c", "d"], ["a", "b"])
    assert package.global_rigidity(K4).flipping == package.global_rigidity(K4[1:]).flipping == []


@pytest.mark.parametrize(
    ("command", "question"), [("global", "globally rigid"), ("stress", "redundantly rigid")]
)
def test_verify_answers_the_question_that_was_asked(stream, tmp_path, command, question):
    answers = lamancert(command, stream, "--json", "-o", tmp_path / "c.json").out.splitlines()
    verdicts = verify(tmp_path / "c.json", stream).out.splitlines()
    for answer, verdict in zip(answers, verdicts, strict=True):
        assert question in verdict
        assert (f"not {question}" not in verdict) == json.loads(answer)[question.replace(" ", "_")]


def test_two_properties_mean_both(stream):
    lines = stream.read_text().split()
    true = [truths(len(graph), list(graph.edges)) for graph in FIVE]
    flags = "--property", "rigid", "--property", "not-globally-rigid"
    wanted = [line for line, words in zip(lines, true) if {*flags[1::2]} <= words]
    assert lamancert("filter", stream, *flags).out.split() == wanted != []
    others = [line for line in lines if line not in wanted]
    assert lamancert("filter", stream, *flags, "--not").out.split() == others


def test_a_label_in_a_reason_cannot_move_the_cursor():
    found = package.global_rigidity([("\x1b[2J", "b"), *K4, ("\x1b[2J", "c")])
    assert "\x1b[2J" in found.bridge and found.reason.isprintable()


@pytest.mark.parametrize(("command", "code"), [("stress", 0), ("global", 1)])
def test_a_stream_gets_one_certificate_per_graph_with_any_number_of_jobs(stream, command, code):
    done = run("lamancert", command, stream, "-o", "-", "--jobs", 2)
    assert (done.returncode, done.stdout) == lamancert(command, stream, "-o", "-")[:2]
    assert done.returncode == code
    assert run("lamanverify", "-", stream, stdin=done.stdout).stdout.count("VERIFIED") == len(FIVE)


def test_filter_takes_each_word(stream):
    lines = stream.read_text().split()
    true = [truths(len(graph), list(graph.edges)) for graph in FIVE]
    for word in CLAIMS[:8]:
        wanted = [line for line, words in zip(lines, true) if word in words]
        assert lamancert("filter", stream, "--property", word).out.split() == wanted
        others = lamancert("filter", stream, "--property", word, "--not", "--count").out
        assert 0 < int(others) == len(lines) - len(wanted)
    for word in "stiff", *CLAIMS[8:]:  # those need joints or anchors
        assert lamancert("filter", stream, "--property", word).code == 2


@pytest.mark.parametrize("command", ["stress", "global"])
def test_bad_input_is_refused(tmp_path, command):
    assert refused(lamancert(command, write(tmp_path / "g.txt", ["ab", "bb"])), "line 2", "loop")


@pytest.mark.parametrize("function", [package.stress, package.global_rigidity])
def test_results_pickle_and_warn_as_conditions(function):
    found = function(K4)
    assert pickle.loads(pickle.dumps(found)).certificate.to_json() == found.certificate.to_json()
    with pytest.warns(UserWarning, match="_rigid`"):
        assert found


def test_the_example_truss_gets_its_diagonal_back():
    out = lamancert("rigidity", EXAMPLES / "truss.txt").out
    assert "braces to add (1): L4-U5" in out and "generic" in out
    assert "generic" in lamancert("rigidity", "--help").out
