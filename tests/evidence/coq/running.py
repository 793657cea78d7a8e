"""Running the translator, and the targets of `make proofs`, on other files than the project's."""

import shutil
import subprocess

from support import ROOT

KERNEL = ROOT / "verifier" / "lamanverify" / "kernel"
REFERENCE = ROOT / "reference"
BUILDER = "lamancert.algorithms.hierarchy.construction", "red_black_hierarchy"
IMPORTS = """\
from typing import Final
from lamanverify.kernel.arrays import NOBODY, Ints, ints
from lamanverify.kernel.big import Big, Bigs, bigs
from lamanverify.kernel.fault import Fault, as_part_of
from lamanverify.kernel.flat import Rows
"""


def make(target, **settings):
    command = ["make", target, *(f"{name}={value}" for name, value in settings.items())]
    return subprocess.run(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )


def copy_kernel(folder, pattern="*.py"):
    folder.mkdir(exist_ok=True)
    for path in KERNEL.glob(pattern):
        shutil.copy(path, folder)
    return folder


def copy_algorithms(folder):
    """Return the copy's own folder, below a `folder` that can stand for reference/."""
    path = "lamancert/algorithms"
    skipped = shutil.ignore_patterns("__pycache__")
    return shutil.copytree(REFERENCE / path, folder / path, ignore=skipped)


def with_program(folder, source):
    """Return a folder with this source as program.py, beside the modules that it imports."""
    for name in "arrays.py", "big.py", "fault.py", "flat.py":
        copy_kernel(folder, name)
    (folder / "program.py").write_text(IMPORTS + source)
    return folder


def edit(path, old, new):
    source = path.read_text()
    assert old in source
    path.write_text(source.replace(old, new))
