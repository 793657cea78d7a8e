"""Which modules are compiled, and where their source is."""

from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
FOLDERS = {"lamanverify": ROOT / "verifier", "lamancert": ROOT / "reference"}

SWAPPED = {
    "lamanverify.kernel.arrays": "kernel_arrays",
    "lamancert.algorithms.arrays": "algorithm_arrays",
}
"""The only modules that differ by build: they make arrays, and hold no algorithm."""

PATTERNS = {
    "lamanverify": ["kernel/*.py", "reading/fast/scan_*.py"],
    "lamancert": [
        "algorithms/decide.py",
        "algorithms/fans.py",
        "algorithms/graph.py",
        "algorithms/locating.py",
        "algorithms/peeling.py",
        "algorithms/results.py",
        "algorithms/supports.py",
        "algorithms/forests/orientation.py",
        "algorithms/forests/semidominators.py",
        "algorithms/forests/spanning_trees.py",
        "algorithms/frames/elimination.py",
        "algorithms/frames/factors.py",
        "algorithms/henneberg/*.py",
        "algorithms/hierarchy/construction.py",
        "algorithms/hierarchy/splitting_forest.py",
        "algorithms/pebbles/*.py",
        "answers/digits.py",
        "answers/flat_*.py",
    ],
}
NO_LOOPS = ("__init__", "big", "fault")


def compiled_modules() -> list[str]:
    """Return the modules that Cython compiles from their own Python."""
    paths = [
        path.relative_to(FOLDERS[package]).with_suffix("")
        for package, patterns in PATTERNS.items()
        for pattern in patterns
        for path in sorted((FOLDERS[package] / package).glob(pattern))
    ]
    names = [".".join(path.parts) for path in paths if path.name not in NO_LOOPS]
    return [name for name in names if name not in SWAPPED]


def source_of(module: str) -> Path | None:
    """Return the file of one of our modules, and None for any other name."""
    parts = module.split(".")
    if parts[0] not in FOLDERS:
        return None
    path = FOLDERS[parts[0]].joinpath(*parts).with_suffix(".py")
    return path if path.is_file() else None
