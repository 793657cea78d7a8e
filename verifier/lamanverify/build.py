"""Which build runs. Importing this, before the kernel, switches to the compiled one if it can.

Nothing on the strict path imports it, so `verify --strict` runs the Python source.
"""

import os
import sys
import zlib
from collections.abc import Sequence
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader, ModuleSpec, PathFinder

FOLDER = os.path.join(os.path.dirname(__file__), "_compiled")
SUFFIX = EXTENSION_SUFFIXES[0]


class Binaries:
    """Tells Python to load these modules from their compiled files."""

    def __init__(self, modules: list[str]) -> None:
        self.modules = modules

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: object = None
    ) -> ModuleSpec | None:
        if name not in self.modules:
            return None
        file = os.path.join(FOLDER, name + SUFFIX)
        return ModuleSpec(name, ExtensionFileLoader(name, file), origin=file)


def fresh_modules() -> list[str]:
    """Return the compiled modules, or none at all if any is missing or its source has changed."""
    try:
        with open(os.path.join(FOLDER, f"sources{SUFFIX}.txt"), encoding="ascii") as file:
            checksums = dict(map(str.split, file))
        if not {name + SUFFIX for name in ["memoryviews", *checksums]} <= set(os.listdir(FOLDER)):
            return []
        homes = {}
        for module, checksum in checksums.items():
            package, *inner = module.split(".")
            if package not in homes:
                homes[package] = folder_of(package)
            with open(os.path.join(homes[package], *inner) + ".py", "rb") as source:
                if str(zlib.crc32(source.read())) != checksum:
                    return []
    except (OSError, ValueError):
        return []
    return list(checksums)


def folder_of(package: str) -> str:
    """Return where a package is, without importing it."""
    spec = getattr(sys.modules.get(package), "__spec__", None) or PathFinder.find_spec(package)
    if spec is None or spec.origin is None:
        raise FileNotFoundError(package)
    return os.path.dirname(spec.origin)


def switch() -> bool:
    """Use the compiled modules from now on, and say whether that is so. Builds never mix."""
    if os.environ.get("LAMANCERT_PLAIN", "0") not in ("", "0"):
        return False
    modules = fresh_modules()
    if not modules or not sys.modules.keys().isdisjoint(modules):
        return False
    sys.meta_path.insert(0, Binaries(modules))
    return True


COMPILED = switch()
