"""A back door that no test would meet must break the proof of its rule, and new words must not."""

import ast
import re
import shutil
import subprocess

import pytest

from evidence.coq.running import copy_kernel, edit, make
from support import ROOT
from translator.modules import Package

BUILD = ROOT / "build" / "coq"


def prove(kernel, as_far_as):
    """Start from the proofs that `make proofs` has just compiled, to spare the mathematics."""
    build = shutil.copytree(BUILD, kernel / "build")
    return make("proofs-compiled", KERNEL=kernel, COQ_BUILD=build, COQ_FILE=as_far_as, COQ_JOBS=1)


def add_back_door(path, name, result="None"):
    tree = ast.parse(path.read_text())
    [function] = [s for s in tree.body if isinstance(s, ast.FunctionDef) and s.name == name]
    function.body[:0] = ast.parse(f"if n == 1234567: return {result}").body
    path.write_text(ast.unparse(tree))


def test_a_back_door_fails_the_build(tmp_path):
    add_back_door(copy_kernel(tmp_path) / "counts.py", "single_vertex_rule")
    done = prove(tmp_path, "code/Counts")
    assert done.returncode != 0
    assert 'File "./code/Counts.v"' in done.stdout, done.stdout


def failing_lemma(kernel, name, proof):
    """Return the lemma of this file that fails with the function as it is in `kernel`, if any.

    The function's translation goes at the top of the file, where it hides the compiled one. That
    spares compiling again all the files that this one needs.
    """
    [definition] = re.findall(
        rf"^Definition py_{name} .*?\.$", Package(kernel).gallina, re.M | re.S
    )
    source = (BUILD / "code" / f"{proof}.v").read_text()
    start = re.search(r"^From Laman Require .*?\.$", source, re.M | re.S).end()
    source = f"{source[:start]}\n{definition}{source[start:]}"
    (kernel / "Proof.v").write_text(source)
    command = ["coqc", "-q", "-noglob", "-Q", BUILD, "Laman", "Proof.v"]
    done = subprocess.run(command, cwd=kernel, capture_output=True, text=True)
    if done.returncode == 0:
        return None
    line = int(re.search(r'File "./Proof.v", line (\d+)', done.stderr)[1])
    return re.findall(r"Lemma (\w+)", "\n".join(source.splitlines()[:line]))[-1]


@pytest.mark.parametrize(
    ("module", "name", "proof"),
    [
        ("entry", "check", "Entry"),
        ("claims", "implies", "Claims"),
        ("claims", "claim_of", "Claims"),
        ("hierarchy", "check_hierarchy", "Hierarchy"),
        ("rank", "rank_at_least", "Basis"),
        ("rank", "rank_at_most", "Cover"),
        ("henneberg", "henneberg_rule", "Henneberg"),
        ("counts", "single_vertex_rule", "Counts"),
        ("counts", "too_few_edges_rule", "Counts"),
        ("counts", "overbraced_rule", "Counts"),
        ("circuits", "circuits_rule", "CircuitsRule"),
        ("stress", "stress_rule", "Stress"),
        ("global_rigidity", "globally_rigid_rule", "GloballyRigid"),
        ("global_rigidity", "fan_rule", "Fan"),
        ("global_rigidity", "cut_rule", "Cut"),
        ("global_rigidity", "bridge_rule", "Bridge"),
    ],
)
def test_a_back_door_breaks_its_lemma(tmp_path, module, name, proof):
    assert failing_lemma(copy_kernel(tmp_path), name, proof) is None
    add_back_door(
        tmp_path / f"{module}.py", name, {"implies": "True", "claim_of": "LAMAN"}.get(name, "None")
    )
    assert failing_lemma(tmp_path, name, proof) == f"{name}_ok"


def test_other_words(tmp_path):
    """test_translator.py shows that words leave no trace. An item in a message does leave one."""
    path = copy_kernel(tmp_path) / "henneberg.py"
    edit(path, "# Taking the graph's edges away", "# Removing the graph's edges")
    edit(path, '"there must be one step for', 'f"for n = {n} and {ends[0]}, there is no step for')
    done = prove(tmp_path, "code/Henneberg")
    assert done.returncode == 0, done.stdout
    assert "code/Henneberg.v" in done.stdout
