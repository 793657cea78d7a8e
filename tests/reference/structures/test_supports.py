"""`rigidity` and `stress` on pins and rollers."""

import json
import pickle
from random import Random

import pytest
from benchmarks.graphs import ORDINARY, random_edges

import lamancert
import lamanverify
from lamancert import InputError, SelfCheckError
from lamancert.algorithms.pebbles import analysis
from lamancert.answers import flat_supported
from support import DATA, EXAMPLES, rows
from support.command import lamancert as command
from support.command import refused, verify
from support.samples import K4

CASES = DATA / "structures"
TRUSSES = [row for row in rows(CASES / "expected.tsv") if row["generic_moving"] != "-"]
FOUR_BAR = [("a", "b"), ("b", "c"), ("c", "d")]


def support_flags(case):
    lines = map(str.split, (CASES / f"{case}.joints").read_text().splitlines())
    held = [words for words in lines if words[0] != "#" and len(words) > 3]
    return [word for words in held for word in (f"--{words[3]}", words[0])]


def listed(text):
    return [] if text == "none" else text.split(",")


@pytest.mark.parametrize("name", ["rigidity", "stress"])
@pytest.mark.parametrize("row", TRUSSES, ids=lambda row: row["case"])
def test_the_known_structures(tmp_path, name, row):
    graph, flags, proof = CASES / f"{row['case']}.txt", support_flags(row["case"]), tmp_path / "c"
    outcome = command(name, graph, *flags, "--json", "-o", proof)
    checked = [verify(proof, graph, *flags, "--json", *strict) for strict in ([], ["--strict"])]
    for code, out, _ in outcome, *checked:
        found = json.loads(out)
        assert code == 0
        assert found["degrees_of_freedom"] == int(row["generic_freedoms"])
        assert found["redundancies"] == int(row["generic_redundancies"])
        assert sorted(found["moving"]) == sorted(listed(row["generic_moving"]))
    if name == "stress":
        stressed = json.loads(outcome.out)["stressed_edges"]
        assert list(map("-".join, stressed)) == listed(row["generic_stressed"])


def random_frames(count):
    rng = Random(0)
    for _ in range(count):
        n = rng.randint(2, 9)
        edges = rng.sample(
            random_edges(n, n * (n - 1) // 2), rng.randint(0, min(2 * n, n * (n - 1) // 2))
        )
        joints = rng.sample(range(n), rng.randint(1, min(n, 4)))
        pins = rng.randint(0, len(joints))
        yield edges, range(n), joints[:pins], joints[pins:]


def test_the_repair_makes_a_frame_statically_determinate():
    met = set()
    for edges, joints, pins, rollers in random_frames(300):
        found = lamancert.rigidity(edges, joints, pins=pins, rollers=rollers)
        met.update(
            field for field, value in found._asdict().items() if isinstance(value, list) and value
        )
        bars = [edge for edge in edges if edge not in found.redundant_edges] + found.braces
        reactions = [*pins, *pins, *rollers, *found.rollers_to_add]
        held = {count: [v for v in joints if reactions.count(v) == count] for count in (1, 2)}
        mended = lamancert.rigidity(bars, joints, pins=held[2], rollers=held[1])
        assert mended.statically_determinate
    assert met >= {"redundant_edges", "braces", "rollers_to_add", "circuit_supports"}


def test_no_field_names_anything_but_a_joint():
    for edges, joints, pins, rollers in random_frames(100):
        named = [(f"j{u}", f"j{v}") for u, v in edges]
        given = {"pins": [f"j{v}" for v in pins], "rollers": [f"j{v}" for v in rollers]}
        for ask in lamancert.rigidity, lamancert.stress:
            found = ask(named, [f"j{v}" for v in joints], **given)
            items = [item for value in found if isinstance(value, list) for item in value]
            labels = {v for item in items for v in ([item] if isinstance(item, str) else item)}
            assert labels <= set(found.certificate.vertices) == {f"j{v}" for v in joints}


@pytest.mark.parametrize("family", ["square lattice", "kagome lattice", "thin, less an edge"])
def test_both_commands_find_the_same_moving_joints(family):
    edges, given = ORDINARY[family](400), {"pins": range(0, 300, 9), "rollers": range(1, 300, 9)}
    assert lamancert.rigidity(edges, **given)[:9] == lamancert.stress(edges, **given)[:9]


def test_a_truss_on_a_pin_and_a_roller_needs_both():
    found = lamancert.stress(K4, pins=[0], rollers=[1])
    assert (found.held, found.bridges, found.needed_supports) == (True, [], [0, 1])
    assert not found.redundantly_rigid


def test_the_certificate_holds_only_for_its_own_supports():
    certificate = pickle.loads(
        pickle.dumps(lamancert.rigidity(FOUR_BAR, pins=["a", "d"]))
    ).certificate
    assert (certificate.kind, certificate.proves) == ("supported", ("not-laman", "not-rigid"))
    assert lamanverify.verify(certificate, FOUR_BAR, pins=["d", "a"]).facts["moving"] == ["b", "c"]
    assert not lamanverify.verify(certificate, FOUR_BAR, pins=["a", "c"])
    with pytest.raises(InputError, match="speaks of supports"):
        lamanverify.verify(certificate, FOUR_BAR)


@pytest.mark.plain
@pytest.mark.parametrize("spoil", [lambda moving: moving[1:], lambda moving: [*moving, 0]])
def test_a_wrong_list_of_moving_joints_is_noticed(monkeypatch, spoil):
    honest = flat_supported.moving_vertices
    monkeypatch.setattr(flat_supported, "moving_vertices", lambda *given: spoil(honest(*given)))
    for ask in lamancert.rigidity, lamancert.stress:
        with pytest.raises(SelfCheckError):
            ask(FOUR_BAR, pins=["a", "d"])


@pytest.mark.plain
def test_a_wrong_circuit_is_noticed(monkeypatch):
    honest = analysis.analyse
    monkeypatch.setattr(analysis, "analyse", lambda graph: honest(graph)._replace(circuit=[(0, 1)]))
    with pytest.raises(SelfCheckError):
        lamancert.rigidity(FOUR_BAR, pins=["a", "d"])


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--pin", "a,z"], ["--pin", "no vertex is called z"]),
        (["--pin", "a", "--roller", "a"], ["a is held that way already"]),
        (["--roller", ""], ["--roller", "give labels"]),
    ],
)
def test_bad_supports_leave_the_old_file(tmp_path, flags, words):
    (tmp_path / "old").write_text("kept")
    assert refused(
        command("rigidity", EXAMPLES / "prism.txt", *flags, "-o", tmp_path / "old"), *words
    )
    assert (tmp_path / "old").read_text() == "kept"


def test_no_support_at_all_is_refused():
    with pytest.raises(InputError, match="leave them out"):
        lamancert.rigidity(FOUR_BAR, pins=[])


def test_each_graph_of_a_stream_gets_the_supports(tmp_path):
    (tmp_path / "graphs.g6").write_text("Bw\nBg\n")
    flags = ["--pin", "0", "--roller", "1"]
    outcome = command("rigidity", tmp_path / "graphs.g6", *flags, "--json", "-o", tmp_path / "c")
    assert [json.loads(line)["moving"] for line in outcome.out.splitlines()] == [[], ["2"]]
    assert verify(tmp_path / "c", tmp_path / "graphs.g6", *flags).out.count("VERIFIED") == 2
