"""`verify` with supports, joints and anchors, with and without `--strict`."""

import json
from itertools import permutations

import pytest

from support import run
from support.claims import CASES
from support.command import refused, verify
from support.posed import BEAM, FIXED, FREE, POSED_CASES, ROOF, SAGGING, SWING, TAUT, WING, Posed
from support.structures import in_order

SUPPORTS = {0: "", 1: " roller {} {}", 2: " pin"}
ALONE = Posed(*CASES[2][:3])


def graph_lines(sample):
    lone = [str(v) for v in range(sample.n) if not any(v in edge for edge in sample.edges)]
    return [f"{u} {v}" for u, v in sample.edges] + lone


def joint_lines(sample):
    return [
        f"{v} {sample.xy[2 * v]} {sample.xy[2 * v + 1]}"
        + SUPPORTS[sample.held[v]].format(*sample.toward[2 * v : 2 * v + 2])
        for v in range(sample.n)
    ]


def write(name, lines):
    with open(name, "w", encoding="utf-8") as file:
        file.writelines(f"{line}\n" for line in lines)
    return name


def flags_of(sample):
    """Return the flags that ask the sample's question."""
    if sample.xy:
        return ["--joints", write("joints.txt", joint_lines(sample))]
    if sample.anchors:
        return ["--anchors", ",".join(map(str, sample.anchors))]
    flags = {1: "--roller", 2: "--pin"}
    return [f"{flags[count]}={v}" for v, count in enumerate(sample.held) if count]


@pytest.fixture(params=[["--format", "edgelist", "--header", "no"], ["--strict"]], ids=" ".join)
def check(request, tmp_path, monkeypatch):
    """Run `verify` on a sample's certificate and graph, with these flags."""
    monkeypatch.chdir(tmp_path)

    def check(sample, *flags, lines=None):
        write("proof.json", [json.dumps(sample.certificate)])
        write("graph.txt", lines or graph_lines(sample))
        return verify("proof.json", "graph.txt", *request.param, "--repeated", "keep", *flags)

    return check


@pytest.mark.parametrize("case", POSED_CASES, ids=lambda case: case.proves)
def test_a_right_certificate(check, case):
    flags = flags_of(case.posed)
    assert check(case.posed, *flags)[:2] == (0, f"VERIFIED: {case.message}\n")
    code, out, _ = check(case.posed, *flags, "--json")
    printed = json.loads(out)
    assert (code, printed["accepted"], printed["proves"]) == (0, True, case.proves.split())
    assert in_order(dict(list(printed.items())[7:])) == in_order(case.facts)


@pytest.mark.parametrize(
    ("sample", "right", "wrong"),
    [
        (BEAM, "laman", "not-rigid"),
        (SWING, "not-rigid", "not-globally-rigid"),
        (TAUT, "redundantly-rigid", "infinitesimally-rigid"),
        (FREE, "infinitesimally-rigid", "rigid"),
        (SAGGING, "not-infinitesimally-rigid", "infinitesimally-rigid"),
        (FIXED, "all-located", "globally-rigid"),
        (WING, "not-all-located", "all-located"),
    ],
)
def test_expect(check, sample, right, wrong):
    flags = *flags_of(sample), "--expect", right
    assert check(sample, *flags).code == 0
    code, out, _ = check(sample, *flags_of(sample), "--expect", wrong, "--json")
    printed = json.loads(out)
    assert (code, printed["rule"], printed["proves"], len(printed)) == (1, "expect", [], 7)


@pytest.mark.parametrize(
    ("sample", "sort"),
    [
        (ALONE, "the graph alone"),
        (SWING, "supports"),
        (TAUT, "supports"),
        (FREE, "a frame"),
        (FIXED, "a network"),
    ],
)
def test_the_flags_must_suit_the_kind(check, sample, sort):
    lines = [f"{v} {v} {v * v}" for v in range(4)]
    sorts = {
        "the graph alone": [],
        "supports": ["--pin", "0"],
        "a frame": ["--joints", write("joints.txt", lines)],
        "a network": ["--anchors", "0,1,2"],
    }
    for other in sorts.keys() - {sort}:
        outcome = check(sample, *sorts[other], "--json", lines=graph_lines(ALONE))
        assert refused(outcome, "proof.json", f"this certificate speaks of {sort}")
        assert outcome.out == ""


@pytest.mark.parametrize(
    ("sample", "flags", "words"),
    [
        (FIXED, ["--anchors", "0,1,2", "--pin", "3"], "anchors go with neither"),
        (FIXED, ["--anchors", "0,1"], "give three or more"),
        (FIXED, ["--anchors", "0,1,1"], "given twice"),
        (FIXED, ["--anchors", "0,1,x"], "no vertex is called x"),
        (BEAM, ["--pin", "0", "--roller-x", "1"], "needs --joints"),
        (BEAM, ["--pin", ""], "give labels"),
        (FREE, ["--joints", "missing.txt"], "missing.txt"),
    ],
)
def test_flags_that_make_no_question(check, sample, flags, words):
    assert refused(check(sample, *flags), words)


@pytest.mark.parametrize(
    ("sample", "other"),
    [
        (BEAM, {"held": [1, 2]}),
        (BEAM, {"held": [2, 0]}),
        (BEAM, {"held": [2, 2]}),
        (SWING, {"held": [2, 0, 1]}),
        (TAUT, {"held": [2, 1]}),
        (FREE, {"xy": [3, 7, 8, 5, 13, 3]}),
        (ROOF, {"toward": [0, 0, 1, 1, 0, 0]}),
        (ROOF, {"held": [0, 0, 2]}),
        (SAGGING, {"held": [2, 2, 2]}),
        (SAGGING, {"xy": [1, 1, 4, "3.000000000000000000000000000001", 10, 7]}),
        (SAGGING, {"xy": [1, 1, 4, 3 + 101 * 2**64, 10, 7]}),
        (FIXED, {"anchors": [0, 1, 3]}),
        (WING, {"anchors": [0, 1, 2, 4]}),
        (WING, {"anchors": [0, 1, 2, 3, 4]}),
    ],
)
def test_a_certificate_for_another_structure_is_rejected(check, sample, other):
    code, out, _ = check(sample, *flags_of(sample._replace(**other)))
    assert (code, out[:10]) == (1, "REJECTED: ")


def test_the_order_of_the_flags_does_not_matter(check):
    for flags in permutations([("--pin", "0"), ("--roller", "1"), ("--expect", "rigid")]):
        assert check(BEAM, *(word for flag in flags for word in flag)).code == 0
    for flags in ["--pin", "1,0"], ["--pin", "1", "--pin", "0"]:
        assert check(TAUT, *flags).code == 0
    for a, b, c in permutations("012"):
        assert check(WING, "--anchors", f"{a},{b}", "--anchors", c).code == 0


@pytest.mark.parametrize("sample", [SWING, ROOF, SAGGING, WING])
def test_nor_does_the_order_of_the_lines(check, sample):
    flags = flags_of(sample)
    turned = sample._replace(edges=[(v, u) for u, v in reversed(sample.edges)])
    first = json.loads(check(sample, *flags, "--json").out)
    if sample.xy:
        write("joints.txt", reversed(joint_lines(sample)))
    second = json.loads(check(turned, *flags, "--json").out)
    del first["message"], second["message"]  # it lists the supports in the graph's order
    assert in_order(first) == in_order(second)
    assert first["accepted"]


def test_supports_may_come_from_the_file_or_the_flags(check):
    write("joints.txt", joint_lines(SAGGING._replace(held=[2, 0, 0])))
    for flags in ["--pin", "2"], ["--roller", "2", "--roller-x", "2"]:
        assert check(SAGGING, "--joints", "joints.txt", *flags).code == 0
    assert check(SAGGING, "--joints", "joints.txt").code == 1


def test_the_unit_of_length_does_not_matter(check):
    for unit in "e-30", "e300", "/7":
        flags = flags_of(SAGGING._replace(xy=[f"{x}{unit}" for x in SAGGING.xy]))
        assert check(SAGGING, *flags).code == 0


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"modulus": 2**64 + 1}, "past the limit of 2^64"),
        ({"speeds": [10**999, 1]}, "past the limit of 999 digits"),
        ({"bars": [[0, 1]] * 10_001, "movers": [[0] * 10_000]}, "100,000,000 multiplications"),
    ],
)
def test_the_limits(check, changes, words):
    assert refused(check(SAGGING.changed(**changes), *flags_of(SAGGING)), "proof.json", words)


@pytest.mark.parametrize("reading", [[], ["--strict"]])
def test_the_joints_may_be_the_one_file_on_standard_input(reading, tmp_path):
    proof = write(tmp_path / "proof.json", [json.dumps(ROOF.certificate)])
    graph = write(tmp_path / "graph.txt", graph_lines(ROOF))
    joints = "\n".join(joint_lines(ROOF))
    done = run("lamanverify", proof, graph, *reading, "--joints", "-", stdin=joints)
    assert (done.returncode, done.stdout[:31]) == (0, "VERIFIED: infinitesimally rigid")
    for files, text in (("-", graph), proof.read_text()), ((proof, "-"), graph.read_text()):
        done = run("lamanverify", *files, *reading, "--joints", "-", stdin=text)
        assert (done.returncode, "only one file can be -" in done.stderr) == (2, True)


def test_a_file_whose_name_looks_like_a_flag(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    graph = write("graph.txt", graph_lines(ALONE))
    write("--pin.json", [json.dumps(ALONE.certificate)])
    assert verify("--strict", "--", "--pin.json", graph).out.startswith("VERIFIED: Laman")
    write("--pin.json", [json.dumps(BEAM.certificate)])
    assert refused(verify("--strict", "--", "--pin.json", graph), "speaks of supports")
