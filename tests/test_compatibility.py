"""What release 0.1.0 (commit 03aeb20) promised. Lines may be added here, and never changed."""

import inspect
import json
import shlex
import shutil
import sys
from importlib.metadata import entry_points
from pathlib import Path
from pkgutil import resolve_name

import pytest

import lamancert
import lamanverify
from support import EXAMPLES, run
from support.command import call

SIGNATURES = {
    "lamancert:certify": lambda graph, vertices=(), *, forests=None, repeated=None,
        partition="orientation", scan="smaller": ...,
    "lamancert:is_laman": lambda graph, vertices=(), *, forests=None, repeated=None: ...,
    "lamancert:henneberg": lambda graph, vertices=(), *, repeated=None: ...,
    "lamancert:rigidity": lambda graph, vertices=(), *, repeated=None: ...,
    "lamancert:generate": lambda family, n, seed=0, *, near_miss=False: ...,
    "lamanverify:verify": lambda certificate, edges, vertices=(), *, expect=None,
        repeated=None: ...,
    "lamancert.oracles:laman_count": lambda n, edges: ...,
    "lamancert.oracles:pebble_game": lambda n, edges: ...,
    "lamancert.oracles:rigidity_matrix_rank": lambda n, edges, seed=0: ...,
    "lamancert.testing:assert_answer": lambda answer, graph, vertices=(): ...,
    "lamancert.testing:assert_certificate": lambda certificate, graph, vertices=(): ...,
    "lamancert.testing:assert_laman": lambda graph, vertices=(): ...,
    "lamancert.testing:assert_not_laman": lambda graph, vertices=(): ...,
    "lamancert.testing:graphs_with_answers": lambda *, min_vertices=1, max_vertices=30: ...,
    "lamancert.testing:laman_graphs": lambda *, min_vertices=1, max_vertices=30: ...,
    "lamancert.testing:near_misses": lambda *, min_vertices=5, max_vertices=30: ...,
}  # fmt: skip
TYPES = {
    "lamancert:Certificate": object,
    "lamancert:Henneberg": object,
    "lamancert:Rigidity": object,
    "lamancert:InputError": ValueError,
    "lamancert:NotLamanError": ValueError,
    "lamancert:SelfCheckError": RuntimeError,
    "lamanverify:InputError": lamancert.InputError,
    "lamanverify:Verdict": object,
}
TRIANGLE = [("a", "b"), ("b", "c"), ("a", "c")]


@pytest.mark.parametrize("name", [*SIGNATURES, *TYPES, "lamancert:__version__"])
def test_a_name_is_still_public(name):
    module, attribute = name.split(":")
    assert attribute in resolve_name(module).__all__
    assert name not in TYPES or issubclass(resolve_name(name), TYPES[name])
    assert lamancert.__version__ == lamanverify.__version__


@pytest.mark.parametrize("name", SIGNATURES)
def test_a_signature_has_at_most_gained_options(name):
    old = inspect.signature(SIGNATURES[name]).parameters
    new = inspect.signature(resolve_name(name)).parameters
    for position, parameter in enumerate(old.values()):
        assert new[parameter.name].default == parameter.default
        assert new[parameter.name].kind in (parameter.kind, parameter.POSITIONAL_OR_KEYWORD)
        assert parameter.kind == parameter.KEYWORD_ONLY or list(new)[position] == parameter.name
    assert all(new[added].default is not inspect.Parameter.empty for added in new.keys() - old)


def holds(result, **attributes):
    """Compare types too: an array or a tuple is no list to a caller who adds or dumps it."""
    assert repr({name: getattr(result, name) for name in attributes}) == repr(attributes)


def test_the_attributes_of_results():
    twice = lamancert.certify([(0, 1), (0, 1)], repeated="keep", partition="matroid", scan="all")
    holds(twice, is_laman=False, kind="overbraced", vertices=[0, 1])
    assert isinstance(twice, lamancert.Certificate) and "2 edges" in twice.reason
    assert json.loads(twice.to_json()) == twice.to_dict()
    assert lamancert.is_laman(TRIANGLE, forests=TRIANGLE[:1], repeated="merge") is True

    verdict = lamanverify.verify(twice.to_dict(), [(0, 1), (0, 1)], expect="laman")
    holds(verdict, accepted=False, claim="not-laman", rule="expect", vertices=2, edges=2)
    holds(verdict, nodes=(), labels=())
    assert isinstance(verdict, lamanverify.Verdict) and not verdict
    assert str(verdict) == f"REJECTED: {verdict.message}" and verdict.to_dict()["rule"] == "expect"

    path = lamancert.rigidity([(0, 1), (1, 2)])
    holds(path, rank=2, degrees_of_freedom=1, rigid=False, redundant_edges=[], circuit=[])
    assert sorted(path.components) == [[0, 1], [1, 2]] and path.braces in ([(0, 2)], [(2, 0)])
    assert isinstance(path, lamancert.Rigidity) and path.certificate.kind == "rank"

    built = lamancert.henneberg(TRIANGLE)
    [step] = built.steps
    assert sorted((*built.start, step.vertex)) == ["a", "b", "c"] and step.removed is None
    assert sorted(step.neighbours) == sorted(built.start)
    assert isinstance(built, lamancert.Henneberg) and built.certificate.kind == "henneberg"
    with pytest.raises(lamancert.NotLamanError) as refusal:
        lamancert.henneberg(TRIANGLE, ["d"])
    assert refusal.value.certificate.kind == "too-few-edges"
    assert lamancert.generate("strip", 2) in ([(0, 1)], [(1, 0)])


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Return a function that runs a command line, by the installed scripts' entry points."""
    scripts = entry_points(group="console_scripts")

    def outcome(line):
        program, *words = shlex.split(line)
        return call(scripts[program].load(), words)

    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("ICONTRACT_SLOW", "")
    for name, example in ("yes", "prism"), ("no", "overbraced"), ("forest", "prism-forest"):
        shutil.copy(EXAMPLES / f"{example}.txt", name)
    files = {"both.g6": "Bw\nB_\n", "claims": "yes\nyes\n", "twice": "a b\na b\n"}
    for name, text in (files | {"solver.py": "def f(graph): return True"}).items():
        Path(name).write_text(text)
    for graph in "yes", "no":
        assert outcome(f"lamancert certify {graph} -o {graph}.json").code == 0
    return outcome


# The exit code, the command, and after | the start of what it prints.
LINES = """
0 verify yes.json yes --expect laman | VERIFIED: Laman
0 verify no.json no --expect not-laman | VERIFIED: not Laman
1 verify no.json no --expect laman | REJECTED:
1 verify yes.json no | REJECTED:
2 verify yes yes
2 verify yes.json missing
2 verify
0 lamancert verify yes.json yes --expect laman --jobs 1 --json | {"accepted": true
1 lamancert verify yes.json no | REJECTED:
0 lamancert certify no | {"format":"laman-certificate"
0 lamancert certify yes --forests forest --output - --jobs 1 | {"format":"laman-certificate"
2 lamancert certify yes --forests yes
2 lamancert certify yes -o yes
0 lamancert check yes yes --jobs 1 | LAMAN:
1 lamancert check no yes | NOT LAMAN:
0 lamancert check yes yes --claims claims
1 lamancert check both.g6 --claims claims
2 lamancert check twice
0 lamancert check twice --repeated merge
1 lamancert check twice --repeated keep
0 lamancert check twice --header yes
0 lamancert filter both.g6 --jobs 1 | Bw
0 lamancert filter both.g6 --not | B_
0 lamancert filter both.g6 --count --format graph6 --header no --repeated keep | 1
0 lamancert rigidity no -o out --jobs 1 | NOT RIGID:
0 lamancert rigidity yes --output out | RIGID:
0 lamancert henneberg yes -o out --jobs 1 | start with
1 lamancert henneberg no --output out
0 lamancert draw no -o out.svg
0 lamancert draw no -o out.png
0 lamancert draw no --output out.pdf
1 lamancert draw no -o out.html --certificate yes.json | REJECTED:
2 lamancert draw no -o out.txt
0 lamancert generate strip 5 --seed 3 --near-miss --output out
2 lamancert generate strip 0
0 lamancert convert yes out.txt --to csv
0 lamancert convert yes out.txt --to tsv
0 lamancert audit --max-size 1 --count 1 --seed 1 --timeout 200 --answer exit -- true | PASSED:
1 lamancert audit --max-size 1 --shrink-time 0 --out out --junit x.xml -- false {} | WRONG ANSWER
0 lamancert audit --replay yes --answer word -- echo yes | PASSED:
0 lamancert audit --replay no --python lamancert:certify --answer certificate | PASSED:
1 lamancert audit --replay no --python solver:f | WRONG ANSWER
2 lamancert audit -- ./missing
2 lamancert
"""
READERS = [
    "verify yes.json yes",
    "lamancert verify yes.json yes",
    *(f"lamancert {name} yes" for name in ["certify", "check", "rigidity", "henneberg"]),
    "lamancert draw yes -o out.html",
    "lamancert convert yes out.txt",
]
PLAIN_FORMATS = ["edgelist", "graph6", "sparse6", "dimacs", "integer", "matrix", "adjlist"]
FAMILIES = "henneberg henneberg1 henneberg2 thin strip fan book grid regular torus balanced"


@pytest.mark.parametrize("row", LINES.strip().splitlines())
def test_flags_and_exit_codes(command, row):
    line, _, start = row[2:].partition(" | ")
    code, out, err = command(line)
    assert (code, out[: len(start)]) == (int(row[0]), start), err
    # A flag that is gone would give exit 2 as well.
    assert "unrecognized" not in err


@pytest.mark.parametrize("line", READERS)
def test_the_reading_flags(command, line):
    assert command(f"{line} --format edgelist --header no --repeated merge").code == 0


@pytest.mark.parametrize(
    "line", [*READERS, "lamancert", "lamancert filter", "lamancert generate", "lamancert audit"]
)
def test_help_and_version(command, line):
    for flag in "-h", "--help":
        code, out, _ = command(f"{line} {flag}")
        assert (code, out[:6]) == (0, "usage:")
    code, out, _ = command(f"{line} --version")
    assert code == 0 and out.startswith(f"lamancert {lamancert.__version__}")


@pytest.mark.parametrize("line", [*READERS[1:6], "lamancert filter both.g6"])
def test_the_scheduler_flag(command, line):
    assert "not allowed with" in command(f"{line} --jobs 2 --scheduler nowhere").err


@pytest.mark.parametrize("format", [*PLAIN_FORMATS, "graphml", "gml", "json"])
def test_formats(command, format):
    program = "verify" if format in PLAIN_FORMATS else "lamancert verify"
    for line in [
        f"lamancert generate strip 6 --format {format} -o g",
        f"lamancert convert g h --format {format} --to {format}",
        f"lamancert certify h --format {format} -o c",
        f"{program} c h --format {format} --expect laman",
    ]:
        assert command(line).code == 0, line


@pytest.mark.parametrize("format", ["edgelist", "graph6", "sparse6", "dimacs", "matrix"])
def test_the_formats_of_audit(command, format):
    assert command(f"lamancert audit --max-size 1 --format {format} true").code == 0


def test_families(command):
    for family in FAMILIES.split():
        assert command(f"lamancert generate {family} 16").out.count("\n") >= 29


@pytest.mark.parametrize(
    ("line", "fields"),
    [
        ("verify yes.json yes", "accepted claim rule message vertices edges"),
        ("lamancert check no", "laman vertices edges reason witness source"),
        ("lamancert check no no --claims claims", "laman graph claimed certificate"),
        ("lamancert rigidity no", "vertices edges rank degrees_of_freedom rigid components"),
        ("lamancert rigidity yes", "redundant_edges braces circuit"),
        (
            "lamancert audit --max-size 1 true",
            "passed seed graphs failed skipped stopped largest parts findings notes",
        ),
    ],
)
def test_json_fields(command, line, fields):
    assert json.loads(command(f"{line} --json").out.splitlines()[0]).keys() >= set(fields.split())


@pytest.mark.parametrize("line", READERS[:3])
@pytest.mark.parametrize(
    ("error", "code"), [(MemoryError, 3), (KeyboardInterrupt, 130), (BrokenPipeError, 141)]
)
def test_the_exit_codes_of_no_answer(command, monkeypatch, tmp_path, line, error, code):
    def write(text):
        raise error

    program, *words = line.split()
    with open(tmp_path / "out", "w") as out, monkeypatch.context() as patch:
        out.write = out.buffer.write = write
        patch.setattr(sys, "stdout", out)
        assert entry_points(group="console_scripts")[program].load()(words) == code


def test_the_packages_run_as_modules(command):
    assert run("lamanverify", "yes.json", "no").stdout.startswith("REJECTED:")
    assert run("lamancert", "check", "-", stdin="a b\n").stdout.startswith("LAMAN:")
