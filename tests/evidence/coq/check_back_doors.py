"""A back door that no test would meet must break the proof of its rule, and new words must not."""

import ast
import re
import shutil
import subprocess

import pytest

from evidence.coq.running import copy_algorithms, copy_kernel, edit, make
from support import ROOT
from translator.modules import Package

BUILD = ROOT / "build" / "coq"


@pytest.fixture
def source(tmp_path):
    """A folder with a copy of the kernel, and one of the algorithms."""
    copy_kernel(tmp_path / "kernel")
    copy_algorithms(tmp_path)
    return tmp_path


def prove(source, as_far_as):
    """Run the build of `make proofs-closed`, from what it has just compiled and not from nothing.

    That build compiles just what the theorems need, so a file that it has compiled is needed.
    """
    assert (BUILD / f"{as_far_as}.vo").exists()
    build = shutil.copytree(BUILD, source / "build")
    places = {"KERNEL": source / "kernel", "REFERENCE": source, "COQ_BUILD": build}
    return make("proofs-compiled", **places, COQ_FILE=as_far_as, COQ_JOBS=1)


def lemma_at(proof, line):
    return re.findall(r"(?:Lemma|Theorem) (\w+)", "\n".join(proof.splitlines()[:line]))[-1]


def add_back_door(path, name):
    """Give way if the first integer is 1234567, or the first array's length if there is none."""
    tree = ast.parse(path.read_text())
    [function] = [s for s in tree.body if isinstance(s, ast.FunctionDef) and s.name == name]
    types = {a.arg: ast.unparse(a.annotation) for a in function.args.args}
    numbers = [a for a in types if types[a] == "int"]
    numbers += [f"len({a})" for a in types if types[a] == "Ints"]
    result = {"bool": "True", "int": "LAMAN"}.get(ast.unparse(function.returns), "None")
    function.body[:0] = ast.parse(f"if {numbers[0]} == 1234567: return {result}").body
    path.write_text(ast.unparse(tree))


CONSTRUCTION = "lamancert/algorithms/hierarchy/construction.py"
CHANGES = {
    "a hierarchy rule rejects one size of graph": (
        "kernel/hierarchy.py",
        "    return graph_rule(n, ends, cross) or",
        '    if n == 1234567:\n        return Fault("graph", "has that size")\n'
        "    return graph_rule(n, ends, cross) or",
        "complete/EachRule",
        "check_hierarchy_complete",
    ),
    "the builder skips one child": (
        CONSTRUCTION,
        "            remove_cross_edges(levels, own, other, child)\n",
        "            if child != 1234567:\n"
        "                remove_cross_edges(levels, own, other, child)\n",
        "builder/Construction",
        "red_black_hierarchy_ok",
    ),
    "the builder spares the smallest child": (
        CONSTRUCTION,
        "elif size > forest.size[largest]:",
        "elif size < forest.size[largest]:",
        "builder/Grandchildren",
        "add_grandchildren_ok",
    ),
    "implies always says yes": (
        "kernel/claims.py",
        "return claim != NOBODY and (",
        "return True or claim != NOBODY and (",
        "code/Claims",
        "implies_ok",
    ),
}


@pytest.mark.parametrize(("path", "old", "new", "proof", "lemma"), CHANGES.values(), ids=CHANGES)
def test_a_change_fails_the_build(source, path, old, new, proof, lemma):
    edit(source / path, old, new)
    done = prove(source, proof)
    failed = re.search(rf'File "./{proof}.v", line (\d+).*\nError', done.stdout)
    assert done.returncode != 0 and failed, done.stdout
    assert lemma_at((BUILD / f"{proof}.v").read_text(), int(failed[1])) == lemma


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
    return lemma_at(source, int(re.search(r'File "./Proof.v", line (\d+)', done.stderr)[1]))


@pytest.mark.parametrize(
    ("module", "name", "proof"),
    [
        ("entry", "check", "Entry"),
        ("entry", "follows", "Entry"),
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
        ("global_rigidity", "one_region_rule", "GloballyRigid"),
        ("question", "question_rule", "QuestionRule"),
        ("structures", "structure_rule", "Structures"),
        ("structures", "structure_implies", "Structures"),
        ("structures", "first_order_claim", "Placed"),
        ("supported", "supported_rule", "Supported"),
        ("supported", "moving_rule", "Supported"),
        ("supported", "slack_rule", "Supported"),
        ("placed", "placed_rule", "Placed"),
        ("placed", "flex_rule", "Placed"),
        ("placed", "self_stress_rule", "Placed"),
        ("elimination", "pivot_rule", "Elimination"),
        ("elimination", "steps_rule", "Elimination"),
        ("located", "located_rule", "Located"),
        ("located", "outside_rule", "Located"),
        ("located", "gates_rule", "Located"),
    ],
)
def test_a_back_door_breaks_its_lemma(tmp_path, module, name, proof):
    assert failing_lemma(copy_kernel(tmp_path), name, proof) is None
    add_back_door(tmp_path / f"{module}.py", name)
    assert failing_lemma(tmp_path, name, proof) == f"{name}_ok"


def test_other_words_break_no_theorem(source):
    edit(source / CONSTRUCTION, "# The Leaf rule fails:", "# Stuck:")
    edit(source / CONSTRUCTION, "size[second] == n\n", "size[second] == n, 'no two forests'\n")
    edit(source / "kernel/hierarchy.py", "has a cross edge too many", "is mapped twice")
    done = prove(source, "Theorems")
    assert done.returncode == 0, done.stdout


def test_another_item_in_a_message(source):
    """Words leave no trace in the translation. An item does, and the proof must pass it by."""
    path = source / "kernel" / "henneberg.py"
    edit(path, "# Taking the graph's edges away", "# Removing the graph's edges")
    edit(path, '"there must be one step for', 'f"for n = {n} and {ends[0]}, there is no step for')
    done = prove(source, "code/Henneberg")
    assert done.returncode == 0, done.stdout
    assert "code/Henneberg.v" in done.stdout
