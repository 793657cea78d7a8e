import ast
import json
import os
import subprocess
import sys

import pytest

import lamancert
from lamanverify.cli import pairs
from lamanverify.strict.display import show
from support import DATA, ROOT, run
from support.command import refused, verify

V1 = DATA / "v1"
PRISM = V1 / "good-prism.json", V1 / "prism.txt"


@pytest.mark.parametrize(
    ("certificate", "graph", "line"),
    [
        ("good-prism", "prism", "VERIFIED: Laman (6 vertices, 9 edges; red-black hierarchy)"),
        (
            "good-overbraced",
            "k4-with-tail",
            "VERIFIED: not Laman (4 vertices span 6 edges, and at most 5 are allowed: "
            "p2, p0, p1, p3)",
        ),
        (
            "bad-tree-doubled",
            "k4",
            "REJECTED: Tree rule: under node 0, the cross edge of p1-p3 closes a cycle",
        ),
    ],
)
def test_the_line(certificate, graph, line):
    assert verify(V1 / f"{certificate}.json", V1 / f"{graph}.txt").out == line + "\n"


def test_expect_pins_the_claim():
    assert verify(*PRISM, "--expect", "laman").code == 0
    other = verify(*PRISM, "--expect", "not-laman", "--json")
    assert (other.code, json.loads(other.out)["rule"]) == (1, "expect")


@pytest.fixture
def many(tmp_path):
    def write(certificates, graphs):
        triangle = lamancert.certify([(0, 1), (1, 2), (0, 2)]).to_json()
        (tmp_path / "c.jsonl").write_text((triangle + "\n") * certificates)
        (tmp_path / "g.g6").write_text("".join(graph + "\n" for graph in graphs))
        return tmp_path / "c.jsonl", tmp_path / "g.g6"

    return write


def test_one_rejection_among_many_fails_the_run(many):
    outcome = verify(*many(3, ["Bw", "Bg", "Bw"]))
    assert outcome.code == 1
    assert [line[:8] for line in outcome.out.splitlines()] == ["VERIFIED", "REJECTED", "VERIFIED"]


@pytest.mark.parametrize(("certificates", "graphs"), [(1, 2), (2, 1), (0, 1), (1, 0), (0, 0)])
def test_unequal_numbers_or_none_are_an_error(many, certificates, graphs):
    assert refused(verify(*many(certificates, ["Bw"] * graphs)))


def test_missing_files_and_folders(tmp_path):
    assert refused(verify(tmp_path / "none.json", PRISM[1]), "none.json")
    assert refused(verify(PRISM[0], tmp_path), tmp_path.name)
    assert refused(verify("-", "-"), "only one")


@pytest.mark.parametrize(
    "label", ["x\nVERIFIED: Laman", "\x1b[2K\rVERIFIED", "\u2028VERIFIED", "\u202e{x}", "\ud800"]
)
def test_no_label_forges_a_verdict_or_moves_the_cursor(tmp_path, label):
    forged = {"format": "laman-certificate", "version": 1, "kind": "overbraced"}
    (tmp_path / "c.json").write_text(json.dumps({**forged, "vertices": [label]}))
    outcome = verify(tmp_path / "c.json", PRISM[1])
    assert outcome.code == 1
    assert outcome.out[:-1].isprintable()
    assert "VERIFIED" not in outcome.out


def test_labels_are_quoted_unless_they_are_one_word():
    assert [show(label) for label in ["Köln", "a_1.5", "a-b", 'say "x"', ""]] == [
        "Köln",
        "a_1.5",
        '"a-b"',
        r'"say \"x\""',
        '""',
    ]
    assert len(show("x" * 1000)) < 70


@pytest.mark.parametrize(
    ("error", "code"), [(MemoryError, 3), (IndexError, 3), (KeyboardInterrupt, 130)]
)
def test_a_fault_is_never_an_answer(monkeypatch, error, code):
    def broken(*args):
        raise error

    monkeypatch.setattr(pairs, "judge", broken)
    outcome = verify(*PRISM)
    assert (outcome.code, outcome.out) == (code, "")


def test_standard_input_and_an_ascii_terminal(tmp_path):
    (tmp_path / "g.txt").write_text("é ü\nü é\né ü\n", encoding="utf-8")
    certificate = lamancert.certify([("é", "ü")] * 3, repeated="keep").to_json()
    args = "-", tmp_path / "g.txt", "--repeated", "keep"
    done = run("lamanverify", *args, stdin=certificate, env={"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stderr) == (0, "")
    assert r"\xe9" in done.stdout


def test_the_verifier_imports_the_standard_library_alone():
    imported = set()
    for path in (ROOT / "verifier").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.split(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module.split(".")[0])
    assert imported - sys.stdlib_module_names == {"lamanverify"}


def test_the_one_file_verifier_runs_on_a_bare_python(tmp_path):
    pyz = tmp_path / "verify.pyz"
    make = ["make", "-C", ROOT, f"PYTHON={sys.executable}", f"PYZ={pyz}", pyz]
    subprocess.run(make, check=True, capture_output=True, env={**os.environ, "MAKEFLAGS": ""})

    def code(*args):
        return subprocess.run([sys.executable, "-I", "-S", pyz, *args], capture_output=True)

    for flags in [], ["--strict"]:
        assert code(*PRISM, *flags).stdout.startswith(b"VERIFIED: Laman")
        assert code(PRISM[0], V1 / "k33.txt", *flags).returncode == 1
        assert code(*reversed(PRISM), *flags).returncode == 2
