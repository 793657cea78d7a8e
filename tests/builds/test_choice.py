"""Which build runs, and that it says so."""

import runpy
import shutil
import subprocess
import sys

import pytest

from lamanverify import build
from lamanverify.kernel import arrays
from support import DATA, EXAMPLES, ROOT, run

pytestmark = pytest.mark.compiled

BINARIES = """
import sys
from lamanverify.command import main
assert main(sys.argv[1:]) == 0
files = [getattr(module, "__file__", None) or "" for module in sys.modules.values()]
print(sum("_compiled" in file for file in files))
"""


@pytest.fixture
def copy(tmp_path):
    """Both packages, in a folder from which `python -m` takes them."""
    for package in ROOT / "verifier" / "lamanverify", ROOT / "reference" / "lamancert":
        shutil.copytree(package, tmp_path / package.name)
    return tmp_path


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
        ("lamanverify/cli/pairs.py", "compiled"),
        ("lamanverify/kernel/counts.py", "plain"),
        ("lamancert/algorithms/decide.py", "plain"),
    ],
)
def test_an_edit_is_never_hidden_by_an_old_binary(copy, path, expected):
    with open(copy / path, "a") as file:
        file.write("# edited\n")
    assert python("-m", "lamanverify", "--version", cwd=copy).endswith(f" ({expected})\n")


@pytest.mark.parametrize("command", [["lamanverify"], ["lamancert", "verify"]])
@pytest.mark.parametrize("module", ["lamanverify.kernel.rank", "memoryviews"])
def test_a_lost_or_damaged_binary_is_no_rejection(copy, command, module):
    binary = copy / "lamanverify" / "_compiled" / (module + build.SUFFIX)
    files = DATA / "v1" / "good-prism.json", DATA / "v1" / "prism.txt"
    binary.write_bytes(b"damaged")
    done = run(*command, *files, cwd=copy)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (3, "", 1)
    binary.unlink()
    assert run(*command, *files, cwd=copy).stdout.startswith("VERIFIED")


def test_both_versions_of_the_arrays_mean_the_same_by_nobody():
    source = runpy.run_path(ROOT / "verifier" / "lamanverify" / "kernel" / "arrays.py")
    assert source["NOBODY"] == arrays.NOBODY
