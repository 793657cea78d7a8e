import gzip
import json
import os
import subprocess
import sys

import pytest

from lamancert import __version__
from lamancert.algorithms.results import TooFewEdges
from lamancert.answers import certifying
from lamancert.cli import COMMANDS
from lamanverify.build import COMPILED
from support import EXAMPLES, OUTSIDE, rows, run
from support.command import lamancert, refused, verify
from support.streams import start

PRISM, K33, OVERBRACED = (EXAMPLES / f"{name}.txt" for name in ("prism", "k33", "overbraced"))


@pytest.mark.parametrize("command", [[], *[[name] for name in COMMANDS]], ids=str)
def test_help_and_version(command):
    helped = lamancert(*command, "--help")
    assert helped.code == 0
    assert "example:" in helped.out
    build = "compiled" if COMPILED else "plain"
    assert lamancert(*command, "--version") == (0, f"lamancert {__version__} ({build})\n", "")


@pytest.mark.parametrize(
    "args",
    [
        [],
        ["frobnicate"],
        ["check"],
        ["check", PRISM, "--jobs", "0"],
        ["filter", "--jobs", "9" * 30],
        ["generate", "x", "5"],
    ],
)
def test_wrong_usage(args):
    outcome = lamancert(*args)
    assert (outcome.code, outcome.out) == (2, "")


@pytest.mark.parametrize(
    ("graph", "claim"), [(PRISM, "laman"), (K33, "laman"), (OVERBRACED, "not-laman")]
)
@pytest.mark.parametrize("command", ["certify", "rigidity"])
def test_either_answer_is_written_and_verifies(tmp_path, command, graph, claim):
    assert lamancert(command, graph, "-o", tmp_path / "c.json").code == 0
    assert verify(tmp_path / "c.json", graph, "--expect", claim).code == 0
    assert lamancert("verify", tmp_path / "c.json", graph, "--expect", claim).code == 0
    assert lamancert(command, graph, "-o", "-").out == (tmp_path / "c.json").read_text()


def test_check():
    assert lamancert("check", PRISM) == (0, "LAMAN: 6 vertices, 9 edges; red-black hierarchy\n", "")
    both = lamancert("check", OVERBRACED, PRISM)
    assert both.code == 1
    assert both.out.startswith("NOT LAMAN: 4 vertices span 6 edges, and at most 5 are allowed: a,")
    assert "lamancert rigidity" in both.err
    result = json.loads(lamancert("check", OVERBRACED, "--json").out)
    assert (result["laman"], result["vertices"], result["edges"]) == (False, 6, 9)
    assert result["witness"] == list("abcd")


def test_a_first_edge_is_not_lost_as_a_header_that_barely_fits(tmp_path):
    (tmp_path / "path.txt").write_text("2 1\n0 2\n")
    assert refused(lamancert("check", tmp_path / "path.txt"), "--header")
    assert "3 vertices, 2 edges" in lamancert("check", tmp_path / "path.txt", "--header", "no").out


def test_a_remark_is_no_edge(tmp_path):
    (tmp_path / "bars.csv").write_text("from,to,note\na,b,new\nb,c,\na,c,\n,,checked\n")
    assert lamancert("check", tmp_path / "bars.csv").out.startswith("LAMAN: 3 vertices, 3 edges")


def test_rigidity():
    report = json.loads(lamancert("rigidity", OVERBRACED, "--json").out)
    assert (report["rank"], report["degrees_of_freedom"], report["rigid"]) == (8, 1, False)
    assert report["components"] == [list("abcd"), list("ce"), list("df"), list("ef")]
    assert report["redundant_edges"] == [["c", "d"]]
    assert (len(report["braces"]), len(report["circuit"])) == (1, 6)


def test_henneberg(tmp_path):
    built = lamancert("henneberg", PRISM, "-o", tmp_path / "c.json")
    assert [line.split()[0] for line in built.out.splitlines()] == ["start", "I", "I", "I", "II"]
    assert "Henneberg construction" in verify(tmp_path / "c.json", PRISM).out
    none = lamancert("henneberg", OVERBRACED, "-o", tmp_path / "none.json")
    assert (none.code, none.out[:10]) == (1, "NOT LAMAN:")
    assert os.listdir(tmp_path) == ["c.json"]


@pytest.mark.parametrize("command", ["certify", "henneberg", "rigidity"])
@pytest.mark.parametrize("n", [1, 2, 3, 30])
def test_what_is_generated_is_read_back(tmp_path, command, n):
    graph = tmp_path / "g.txt"
    graph.write_text(lamancert("generate", "henneberg", n, "--seed", 3).out)
    assert lamancert(command, graph, "-o", tmp_path / "c.json").code == 0
    verdict = json.loads(verify(tmp_path / "c.json", graph, "--json").out)
    assert (verdict["accepted"], verdict["claim"], verdict["vertices"]) == (True, "laman", n)


@pytest.mark.parametrize("header", ["", "from to\n", "6 5\n"])
def test_forests(tmp_path, header):
    (tmp_path / "g.g6").write_text("E{Sw\n")
    # As a forest by itself, this would pass for a header and four edges.
    (tmp_path / "f.txt").write_text(header + "5 4\n0 1\n1 2\n3 4\n0 3\n")
    assert lamancert("certify", tmp_path / "g.g6", "--forests", tmp_path / "f.txt").code == 0


def test_forests_that_are_none(tmp_path):
    assert refused(lamancert("certify", PRISM, "--forests", PRISM), "prism.txt", "cycle through")
    (tmp_path / "two.g6").write_text("Bw\nBw\n")
    assert refused(lamancert("certify", tmp_path / "two.g6", "--forests", PRISM), "one graph")


def test_a_failed_self_check_is_exit_3_and_writes_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(certifying, "decide", lambda *args, **options: TooFewEdges())
    outcome = lamancert("certify", PRISM, "-o", tmp_path / "c.json")
    assert (outcome.code, outcome.out, os.listdir(tmp_path)) == (3, "", [])


class TestOutputFiles:
    def test_bad_input_leaves_the_old_file(self, tmp_path):
        (tmp_path / "g.g6").write_text("Bw\nBw\nE{\n")
        (tmp_path / "c.json").write_text("old")
        assert refused(lamancert("certify", tmp_path / "g.g6", "-o", tmp_path / "c.json"), "line 3")
        assert (tmp_path / "c.json").read_text() == "old"
        assert sorted(os.listdir(tmp_path)) == ["c.json", "g.g6"]

    def test_an_input_is_never_overwritten(self, tmp_path):
        (tmp_path / "g.txt").write_text("a b\n")
        assert refused(lamancert("certify", tmp_path / "g.txt", "-o", tmp_path / "g.txt"), "input")
        with (
            open(tmp_path / "g.txt") as graph,
            start("certify", "-", "-o", graph.name, stdin=graph) as p,
        ):
            assert p.wait() == 2
        assert (tmp_path / "g.txt").read_text() == "a b\n"

    def test_links_and_permissions_are_kept(self, tmp_path):
        (tmp_path / "real").touch(0o600)
        (tmp_path / "link").symlink_to("real")
        assert lamancert("certify", PRISM, "-o", tmp_path / "link").code == 0
        assert verify(tmp_path / "real", PRISM).code == 0
        assert (tmp_path / "real").stat().st_mode & 0o777 == 0o600

    def test_the_name_says_the_form(self, tmp_path):
        graph, certificate = tmp_path / "g.g6.gz", tmp_path / "c.json.gz"
        lamancert("generate", "strip", 3, "-o", graph)
        lamancert("certify", graph, "-o", certificate)
        assert gzip.decompress(graph.read_bytes()) == b"Bw\n"
        assert json.loads(gzip.decompress(certificate.read_bytes()))["kind"] == "hierarchy"

    def test_places_that_cannot_be_written(self, tmp_path):
        assert refused(lamancert("certify", PRISM, "-o", tmp_path / "no" / "c.json"), "no/c.json")
        assert refused(lamancert("certify", PRISM, "-o", tmp_path), "cannot write")
        assert refused(lamancert("certify", PRISM, "-o", f"{tmp_path}/new/"), "cannot write")

    def test_a_closed_standard_output_leaves_the_exit_code(self):
        assert run("lamancert", "certify", PRISM, preexec_fn=lambda: os.close(1)).returncode == 0


class TestClaims:
    @pytest.fixture
    def check(self, tmp_path):
        def check(claims, *flags):
            (tmp_path / "claims").write_bytes(claims)
            return lamancert("check", PRISM, OVERBRACED, "--claims", tmp_path / "claims", *flags)

        return check

    @pytest.mark.parametrize(
        "claims",
        [b"yes\nno\n", b"# run 7\r\nTRUE\r\n\r\nFalse", b'"1",\n"0",\n', "1\n0".encode("utf-16")],
    )
    def test_right_claims(self, check, claims):
        assert check(claims) == (0, "2 claims checked, 0 wrong\n", "")

    def test_each_wrong_claim_comes_with_a_proof(self, check, tmp_path):
        assert check(b"yes\nyes\n").out.startswith("WRONG: graph 2 ")
        outcome = check(b"no\nyes\n", "--json")
        assert outcome.code == 1
        for line, graph in zip(outcome.out.splitlines(), [PRISM, OVERBRACED], strict=True):
            (tmp_path / "c.json").write_text(json.dumps(json.loads(line)["certificate"]))
            assert verify(tmp_path / "c.json", graph).code == 0

    @pytest.mark.parametrize(
        ("claims", "words"),
        [(b"yes\n", "more graphs"), (b"1\n0\n1\n", "more claims"), (b"yes\nmaybe", "line 2")],
    )
    def test_unusable_claims(self, check, claims, words):
        assert refused(check(claims), words)


def test_an_edge_list_starts_no_heavy_library():
    code = (
        "import sys; from lamancert.cli import main; main(['check', sys.argv[1]]);"
        "print({'networkx', 'matplotlib', 'distributed', 'tqdm'} & set(sys.modules))"
    )
    done = subprocess.run([sys.executable, "-c", code, PRISM], capture_output=True, text=True)
    assert done.stdout.endswith("hierarchy\nset()\n")


@pytest.mark.skipif(OUTSIDE is None, reason="LAMANCERT_OUTSIDE names no folder of outside graphs")
def test_outside_graphs_are_rigid_as_others_found():
    for row in rows(OUTSIDE / "expected.tsv"):
        reports = run("lamancert", "rigidity", OUTSIDE / row["file"], "--json").stdout.splitlines()
        rigid = [json.loads(line)["rigid"] for line in reports]
        assert (len(rigid), sum(rigid)) == (int(row["graphs"]), int(row["rigid"])), row["file"]
