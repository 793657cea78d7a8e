"""CrossHair confirms each property over all paths, and refutes each twin.

It also "confirms" a property whose bounds no argument meets. The twin is what exposes that.
It runs in a process of its own, since it patches the interpreter and switches icontract off.
"""

import ast
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from evidence.symbolic.catalogue import DEEP, TWINS
from lamanverify.strict import judge
from support.docstring_contracts import KERNEL, with_contracts

HERE = Path(__file__).resolve().parent
MARKS = {name: [pytest.mark.deep] if name in DEEP else [] for name in TWINS}


def run(*arguments, path=HERE.parents[1]):
    environment = {**os.environ, "PYTHONPATH": str(path), "PYTHONHASHSEED": "0"}
    command = [sys.executable, "-m", *arguments]
    return subprocess.run(command, env=environment, capture_output=True, text=True, check=False)


def is_confirmed(done):
    """CrossHair also exits with 0 when it gives up, or finds nothing to check."""
    report = re.fullmatch(r".+:\d+: info: Confirmed over all paths\.\n", done.stdout)
    return done.returncode == 0 and report is not None


@pytest.mark.parametrize("name", [pytest.param(name, marks=MARKS[name]) for name in TWINS])
def test_confirmed(name):
    done = run("evidence.symbolic", name)
    assert is_confirmed(done), done.stdout + done.stderr


@pytest.mark.parametrize(
    ("name", "twin"),
    [pytest.param(name, i, marks=MARKS[name]) for name in TWINS for i in range(len(TWINS[name]))],
)
def test_refuted(name, twin):
    done = run("evidence.symbolic", name, str(twin))
    sign, function = re.escape(TWINS[name][twin].sign), name.split(".")[1]
    refutation = rf": error: .*{sign}.* when calling {function}\("
    assert re.search(refutation, done.stdout), done.stdout + done.stderr
    assert done.returncode == 1


def test_each_property_is_run_and_has_a_twin():
    written = {
        f"{path.stem}.{node.name}"
        for path in HERE.glob("of_*.py")
        for node in ast.parse(path.read_text()).body
        if isinstance(node, ast.FunctionDef) and any(a.annotation for a in node.args.args)
    }
    assert written == {name for name, twins in TWINS.items() if twins}


def test_each_contract_is_shown_to_catch_a_bug():
    signs = {twin.sign for twins in TWINS.values() for twin in twins}
    for module in [*KERNEL, judge]:
        assert {f"{name}: post:" for name in with_contracts(module)} <= signs


@pytest.mark.parametrize(
    ("body", "confirmed"),
    [
        ("assert x > 0; y = x + 1; assert y > 1", True),
        ("y = x + 1; assert y > 1", False),  # passed over
        ("assert x > 0; y = list(range(x)); assert y", False),  # paths without end
    ],
)
@pytest.mark.deep
def test_a_run_that_checks_nothing_is_not_taken_for_confirmed(tmp_path, body, confirmed):
    (tmp_path / "claim.py").write_text("def f(x: int):\n    " + body.replace("; ", "\n    "))
    options = ["--analysis_kind=asserts", "--report_all", "--max_uninteresting_iterations=10"]
    done = run("crosshair", "check", "claim.f", *options, path=tmp_path)
    assert done.returncode == 0
    assert is_confirmed(done) == confirmed
