"""The code on docs/ci.md, and the example programs, are run as they stand."""

import os
import re
import runpy
import shutil
import sys
import sysconfig
import venv
from importlib.util import find_spec
from pathlib import Path
from random import Random
from xml.etree import ElementTree

import networkx as nx
import pytest
import yaml

import lamanverify
from lamancert.audit import menus
from lamancert.audit.replay import shell_line
from support import EXAMPLES, ROOT

PAGE = (ROOT / "docs" / "ci.md").read_text(encoding="utf-8")
needs_compiler = pytest.mark.skipif(not shutil.which("cc"), reason="there is no C compiler (cc)")


def block(language):
    return re.search(f"```{language}\n(.*?)```", PAGE, re.S)[1]


def published(shell):
    """Make a repository of lamancert. Return its URL and a good commit, which is not its last."""
    for name in "reference", "verifier", "compiling", "examples":
        junk = shutil.ignore_patterns("__pycache__", "_compiled")
        shutil.copytree(ROOT / name, f"published/{name}", ignore=junk)
    for name in "pyproject.toml", "README.md":
        shutil.copy(ROOT / name, "published")
    commit = "git -c user.name=a -c user.email=a@example.org -c commit.gpgsign=false commit -qm a"
    result = shell(
        f"cd published && git init -q && git add . && {commit} && git rev-parse HEAD"
        f" && git rm -q pyproject.toml && {commit}"
    )
    assert result.returncode == 0, result.stderr
    return f"{Path('published').resolve().as_uri()} {result.stdout.strip()}"


@needs_compiler
@pytest.mark.skipif(not shutil.which("git"), reason="there is no git")
@pytest.mark.skipif(not find_spec("pip"), reason="this Python has no pip")
@pytest.mark.parametrize("offline", [True, pytest.param(False, marks=pytest.mark.deep)])
def test_the_workflow_passes_in_an_empty_repository_after_the_marked_edit(shell, offline):
    marked = r"(# EDIT .*\n *LAMANCERT: ).*"
    workflow, edits = re.subn(marked, rf"\g<1>{published(shell)}", block("yaml"))
    assert edits == workflow.count("EDIT") == 1
    job = yaml.safe_load(workflow)["jobs"]["audit"]

    venv.create("python", with_pip=not offline)
    path = f"{Path('python/bin').resolve()}{os.pathsep}{os.environ['PATH']}"
    env = {"PATH": path, "RUNNER_TEMP": os.getcwd(), "LAMANCERT_PLAIN": "", **job["env"]}
    if offline:  # pip then finds what lamancert needs among our own packages
        packages = next(Path("python/lib").glob("*/site-packages"))
        (packages / "ours.pth").write_text(sysconfig.get_path("purelib"))
        env |= {"PIP_NO_INDEX": "1", "PIP_NO_BUILD_ISOLATION": "0"}
    assert shell("git init -q empty").returncode == 0
    for script in [step["run"] for step in job["steps"] if "run" in step]:
        result = shell(f"set -e; cd empty; {script}", **env)
        assert result.returncode == 0, result.stdout + result.stderr
    assert f"```text\n{result.stdout}```" in PAGE
    assert ElementTree.parse("empty/audit/junit.xml").getroot().get("failures") == "0"
    assert shell("python/bin/lamancert --version").stdout.endswith("(plain)\n")


@needs_compiler
@pytest.mark.parametrize("flags", [["--max-size=300"], pytest.param([], marks=pytest.mark.deep)])
def test_the_producer_passes(audit, shell, flags):
    source = shell_line([str(EXAMPLES / "producer" / "producer.c")])
    assert shell(f"cc -O2 -o producer {source}").returncode == 0
    assert audit("--answer=certificate", *flags, "--", "./producer")["passed"]


def test_the_python_game_passes(audit):
    game = EXAMPLES / "pebble" / "pebble.py"
    assert audit(f"--python={game}:is_laman", "--max-size=40")["passed"]


def test_the_set_that_its_failed_search_reached_is_a_certificate():
    overbraced_set = runpy.run_path(EXAMPLES / "pebble" / "pebble.py")["overbraced_set"]
    for seed, shape in enumerate(menus.OVERBRACED.values()):
        graph = nx.Graph(shape(30, Random(seed)))
        head = {"format": "laman-certificate", "version": 1, "kind": "overbraced"}
        assert lamanverify.verify({**head, "vertices": list(overbraced_set(graph))}, graph)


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
