"""Which build runs, and that it says so."""

import shutil
import subprocess
import sys

import pytest

from lamanverify import build
from support import EXAMPLES, ROOT, run

pytestmark = pytest.mark.compiled

BINARIES = """
import sys
from lamanverify.command import main
assert main(sys.argv[1:]) == 0
files = [getattr(module, "__file__", None) or "" for module in sys.modules.values()]
print(sum("_compiled" in file for file in files))
"""


def python(*words, **more):
    return subprocess.check_output([sys.executable, *map(str, words)], text=True, **more)


@pytest.mark.parametrize("package", ["lamancert", "lamanverify"])
def test_version_names_the_build(package):
    assert run(package, "--version").stdout.endswith(" (compiled)\n")
    assert run(package, "--version", env={"LAMANCERT_PLAIN": "1"}).stdout.endswith(" (plain)\n")


def test_strict_runs_the_source(tmp_path):
    files = tmp_path / "prism.json", EXAMPLES / "prism.txt"
    run("lamancert", "certify", files[1], "-o", files[0])
    assert int(python("-c", BINARIES, *files).split()[-1]) > 5
    assert int(python("-c", BINARIES, *files, "--strict").split()[-1]) == 0
    assert run("lamanverify", "--strict", "--version").stdout.endswith(" (plain)\n")


def test_every_module_on_the_list_comes_from_its_binary():
    modules = build.fresh_modules()
    assert {"lamanverify.kernel.entry", "lamancert.algorithms.pebbles.game"} < set(modules)
    for name in modules:
        assert __import__(name, fromlist=["_"]).__file__.endswith(build.SUFFIX)


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("lamanverify/lenient/pairs.py", "compiled"),
        ("lamanverify/kernel/counts.py", "plain"),
        ("lamancert/algorithms/decide.py", "plain"),
    ],
)
def test_an_edit_is_never_hidden_by_an_old_binary(tmp_path, path, expected):
    for package in ROOT / "verifier" / "lamanverify", ROOT / "reference" / "lamancert":
        shutil.copytree(package, tmp_path / package.name)
    with open(tmp_path / path, "a") as file:
        file.write("# edited\n")
    assert python("-m", "lamanverify", "--version", cwd=tmp_path).endswith(f" ({expected})\n")
