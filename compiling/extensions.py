"""From the source to a folder of extension modules: all of them, or none."""

import os
import shutil
import sys
import sysconfig
import zlib
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Distribution, Extension
from setuptools.command.build_ext import build_ext

from compiling.declarations import declarations
from compiling.sources import HERE, SWAPPED, compiled_modules, source_of

DIRECTIVES = {
    "language_level": 3,
    "boundscheck": True,
    "overflowcheck": True,
    "wraparound": False,  # so a negative index raises IndexError
    "initializedcheck": False,  # an array that was never set has no entry within its bounds
    "annotation_typing": False,  # the .pxd files say it all
    "infer_types": True,
    "auto_pickle": False,
    "show_performance_hints": False,
}
SHARED = "lamanverify._compiled.memoryviews"
"""Cython's own code for arrays, compiled once rather than into each module."""

FLAGS = [] if sys.platform == "win32" else ["-O2", "-g0", "-w"]
SUFFIX = sysconfig.get_config_var("EXT_SUFFIX")
JOBS = min(8, os.cpu_count() or 1)


def compile_into(target: Path, work: Path) -> None:
    """Replace the folder `target`. What is left in `work` makes the next time quicker."""
    sources = {name: read(name) for name in [*SWAPPED, *compiled_modules()]}
    checksums = "".join(f"{name} {zlib.crc32(text)}\n" for name, text in sources.items())
    listing = target / f"sources{SUFFIX}.txt"
    is_same_recipe = is_newer_than_this_folder(listing)
    is_whole = is_same_recipe and len(list(target.glob(f"*{SUFFIX}"))) == len(sources) + 1
    if is_whole and listing.read_text(encoding="ascii") == checksums:
        return
    write(work / "probe.c", b'#include "Python.h"\nPyMODINIT_FUNC PyInit_probe(void) {return 0;}\n')
    build([Extension("probe", [str(work / "probe.c")])], work)  # with no compiler, fail at once

    print("compiling with Cython, which takes a minute or two", file=sys.stderr)
    extensions = [stage(name, text, work / "source") for name, text in sources.items()]
    extensions.append(Extension(SHARED, [str(work / "memoryviews.c")], extra_compile_args=FLAGS))
    translated = cythonize(  # type: ignore[no-untyped-call]
        extensions,
        compiler_directives=DIRECTIVES,
        include_path=[str(work / "source")],
        shared_utility_qualified_name=SHARED,
        force=not is_same_recipe,
        quiet=True,
    )
    built = build(translated, work)

    shutil.rmtree(target, ignore_errors=True)
    target.mkdir(parents=True)
    for name, path in built.items():
        shutil.copy(path, target / f"{'memoryviews' if name == SHARED else name}{SUFFIX}")
    # Last, since lamanverify.build takes the list as the sign that all is there.
    write(target / "draft", checksums.encode())
    (target / "draft").replace(listing)


def is_newer_than_this_folder(path: Path) -> bool:
    """Was the file made after the last change to how we compile?"""
    recipes = [file.stat().st_mtime for file in HERE.iterdir() if file.is_file()]
    return path.exists() and path.stat().st_mtime > max(recipes)


def read(module: str) -> bytes:
    """Return a module's Python source."""
    path = source_of(module)
    assert path is not None, module
    return path.read_bytes()


def stage(module: str, text: bytes, folder: Path) -> Extension:
    """Copy a module's source, unchanged, and put its declarations beside it."""
    place = folder.joinpath(*module.split("."))
    for package in place.relative_to(folder).parents[:-1]:
        write(folder / package / "__init__.py", b"")
    if module in SWAPPED:
        source = place.with_suffix(".pyx")
        write(source, (HERE / f"{SWAPPED[module]}.pyx").read_bytes())
        write(place.with_name("ints.pxi"), (HERE / "ints.pxi").read_bytes())
        write(place.with_suffix(".pxd"), (HERE / f"{SWAPPED[module]}.pxd").read_bytes())
    else:
        source = place.with_suffix(".py")
        write(source, text)
        write(place.with_suffix(".pxd"), declarations(module).encode())
    return Extension(module, [str(source)], extra_compile_args=FLAGS)


def write(path: Path, content: bytes) -> None:
    """Write a file unless it is so already, since a newer file is compiled again."""
    if not path.exists() or path.read_bytes() != content:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def build(extensions: list[Extension], work: Path) -> dict[str, str]:
    """Run the C compiler, and return each module's file."""
    command = build_ext(Distribution({"ext_modules": extensions}))
    command.build_lib, command.build_temp = str(work / "lib"), str(work / "objects")
    command.parallel = JOBS
    command.ensure_finalized()
    command.run()
    return {extension.name: command.get_ext_fullpath(extension.name) for extension in extensions}
