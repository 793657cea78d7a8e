"""The code on docs/ci.md, and the example producer, are run as they stand."""

import os
import re
import shutil
import sys
import sysconfig
import venv
from importlib.util import find_spec
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

from lamancert.audit.replay import shell_line
from support import EXAMPLES, ROOT

needs_compiler = pytest.mark.skipif(not shutil.which("cc"), reason="there is no C compiler (cc)")


def block(language):
    page = (ROOT / "docs" / "ci.md").read_text(encoding="utf-8")
    return re.search(f"```{language}\n(.*?)```", page, re.S)[1]


def run_workflow(shell, scripts, **env):
    shutil.copy(EXAMPLES / "producer" / "producer.c", ".")
    steps = yaml.safe_load(block("yaml"))["jobs"]["audit"]["steps"]
    for line in [step["run"] for step in steps if "run" in step]:
        result = shell(line, PATH=f"{scripts}{os.pathsep}{os.environ['PATH']}", **env)
        assert result.returncode == 0, result.stdout + result.stderr
    assert result.stdout == "PASSED: 1000 graphs (up to 3000 vertices, seed 0)\n"
    assert ElementTree.parse("audit/junit.xml").getroot().get("failures") == "0"


@needs_compiler
@pytest.mark.skipif(not find_spec("pip"), reason="this Python has no pip")
def test_the_workflow_passes_the_producer(shell):
    # With no index, pip only finds the installed package, and changes nothing.
    run_workflow(shell, sysconfig.get_path("scripts"), LAMANCERT="lamancert", PIP_NO_INDEX="1")


@needs_compiler
@pytest.mark.deep
def test_the_workflow_installs_from_a_checkout(shell):
    venv.create("fresh", with_pip=True)
    run_workflow(shell, Path("fresh/bin").resolve(), LAMANCERT=str(ROOT))


@needs_compiler
def test_the_producer_compiles_cleanly_and_refuses_bad_input(shell):
    source = shell_line([str(EXAMPLES / "producer" / "producer.c")])
    assert shell(f"cc -std=c99 -Wall -Wextra -pedantic -Werror -o producer {source}").stderr == ""
    for text in "", "a b", "0 1 2", "1 1", "0 -1", "0 100000":
        result = shell(f"echo '{text}' | ./producer")
        assert (result.returncode, result.stdout) == (2, "")


def test_the_sample_report_is_real(shell):
    Path("solver.py").write_text("from faulty import count_only as is_laman")
    path = f"{sysconfig.get_path('scripts')}{os.pathsep}{os.environ['PATH']}"
    result = shell("lamancert audit --python solver:is_laman --out audit", PATH=path)
    assert result.stdout == block("text")


def test_the_pytest_example_finds_a_count_only_test(shell):
    Path("solver.py").write_text("from faulty import count_only as is_laman")
    Path("test_solver.py").write_text(block("python"))
    Path("conftest.py").write_text(
        "from hypothesis import Phase, settings\n"
        "phases = [Phase.generate, Phase.shrink]\n"
        "settings.register_profile('seeded', derandomize=True, deadline=None, phases=phases,\n"
        "    suppress_health_check=['too_slow'])\n"
        "settings.load_profile('seeded')\n"
    )
    command = [sys.executable, "-m", "pytest", "-q", "test_solver.py"]
    result = shell(shell_line(command), PYTEST_DISABLE_PLUGIN_AUTOLOAD="1")
    assert "2 failed" in result.stdout
    assert "4 vertices span 6 edges" in result.stdout
    assert "graph=nx.Graph([(" in result.stdout
