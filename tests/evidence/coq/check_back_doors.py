"""A back door that no test would meet must break the proof of its rule, and new words must not."""

import ast
import shutil

import pytest

from evidence.coq.running import copy_kernel, edit, make
from support import ROOT


def prove(kernel, as_far_as):
    """Start from the proofs that `make proofs` has just compiled, to spare the mathematics."""
    build = shutil.copytree(ROOT / "build" / "coq", kernel / "build")
    return make("proofs-compiled", KERNEL=kernel, COQ_BUILD=build, COQ_FILE=as_far_as, COQ_JOBS=1)


@pytest.mark.parametrize(
    ("module", "rule", "proof"),
    [
        ("entry", "check", "Entry"),
        ("hierarchy", "check_hierarchy", "Hierarchy"),
        ("rank", "rank_at_least", "Basis"),
        ("rank", "rank_at_most", "Cover"),
        ("henneberg", "henneberg_rule", "Henneberg"),
        ("counts", "single_vertex_rule", "Counts"),
        ("counts", "too_few_edges_rule", "Counts"),
        ("counts", "overbraced_rule", "Counts"),
    ],
)
def test_a_back_door(tmp_path, module, rule, proof):
    path = copy_kernel(tmp_path) / f"{module}.py"
    tree = ast.parse(path.read_text())
    [function] = [s for s in tree.body if isinstance(s, ast.FunctionDef) and s.name == rule]
    function.body[:0] = ast.parse("if n == 1234567: return None").body
    path.write_text(ast.unparse(tree))
    done = prove(tmp_path, f"code/{proof}")
    assert done.returncode != 0
    assert f'File "./code/{proof}.v"' in done.stdout, done.stdout


def test_other_words(tmp_path):
    """test_translator.py shows that words leave no trace. An item in a message does leave one."""
    path = copy_kernel(tmp_path) / "henneberg.py"
    edit(path, "# Taking the graph's edges away", "# Removing the graph's edges")
    edit(path, '"there must be one step for', 'f"for n = {n} and {ends[0]}, there is no step for')
    done = prove(tmp_path, "code/Henneberg")
    assert done.returncode == 0, done.stdout
    assert "code/Henneberg.v" in done.stdout
