"""What `verify --strict` loads: few lines, no lenient reader, and just what the docs list."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import lamanverify
from support import DATA, ROOT

MOST_LINES = 800
MOST_FOR_STRUCTURES = 600
PACKAGE = Path(lamanverify.__file__).parent
PROBE = """
import atexit, json, runpy, sys
modules = lambda: {name: getattr(module, "__file__", "") for name, module in sys.modules.items()}
atexit.register(lambda: print(json.dumps(modules())))
runpy.run_module(sys.argv.pop(1), run_name="__main__")
"""


def loaded(*command, certificate="good-prism.json", code=0):
    """Run the command in a process of its own, and return the files of ours that it has loaded."""
    files = DATA / "v1" / certificate, DATA / "v1" / "prism.txt"
    env = {**os.environ, "LAMANCERT_PLAIN": "0"}  # --strict must not need to be told
    words = [sys.executable, "-c", PROBE, *command, *files]
    done = subprocess.run(words, capture_output=True, env=env)
    assert done.returncode == code
    modules = json.loads(done.stdout.splitlines()[-1])
    names = [name for name in modules if re.match("laman(cert|verify)", name)]
    ours = {Path(modules[name]) for name in names if modules[name]}  # `_compiled` has no file
    return ours | {PACKAGE / "__main__.py"}  # runpy does not keep this among the modules


@pytest.fixture(scope="module")
def trusted():
    return loaded("lamanverify", "--strict")


def test_the_limit_on_lines_outside_the_kernel(trusted):
    outside = [file for file in trusted if file.parent != PACKAGE / "kernel"]
    assert sum(len(file.read_bytes().splitlines()) for file in outside) <= MOST_LINES


def test_only_python_source_is_loaded_and_no_lenient_reader(trusted):
    assert {file.parent for file in trusted} == {PACKAGE, PACKAGE / "kernel", PACKAGE / "strict"}
    assert {file.suffix for file in trusted} == {".py"}
    assert PACKAGE / "reading" in {file.parent for file in loaded("lamanverify")}


@pytest.mark.parametrize(("name", "code"), [("good-k33.json", 1), ("malformed-cut-short.json", 2)])
def test_a_rejection_or_a_refusal_loads_nothing_more(trusted, name, code):
    assert loaded("lamanverify", "--strict", certificate=name, code=code) == trusted


def test_lamancert_verify_adds_only_its_way_in(trusted):
    added = loaded("lamancert", "verify", "--strict") - trusted
    names = {file.as_posix().rpartition("/lamancert/")[2] for file in added}
    assert names == {"__init__.py", "errors.py", "cli/__init__.py"}


@pytest.fixture(scope="module")
def for_structures(trusted, tmp_path_factory):
    joints = tmp_path_factory.mktemp("joints") / "prism.joints"
    labels = set((DATA / "v1" / "prism.txt").read_text().split())
    joints.write_text("".join(f"{label} {k} {k * k}\n" for k, label in enumerate(labels)))
    return loaded("lamanverify", "--strict", "--joints", joints, code=2) - trusted


def test_a_structure_loads_only_its_own_folder_more(for_structures):
    assert for_structures == set((PACKAGE / "strict" / "structure").glob("*.py"))
    lines = sum(len(file.read_bytes().splitlines()) for file in for_structures)
    assert lines <= MOST_FOR_STRUCTURES


def test_the_docs_list_each_file_once(trusted, for_structures):
    page = (ROOT / "docs" / "trusted-path.md").read_text(encoding="utf-8")
    listed = re.findall(r"^\| \[`(.+?)`\]\(\.\./verifier/lamanverify/\1\)", page, re.MULTILINE)
    assert sorted(PACKAGE / name for name in listed) == sorted(trusted | for_structures)
    assert f"at most {MOST_LINES} lines" in page
    assert f"at most {MOST_FOR_STRUCTURES} lines more" in page
