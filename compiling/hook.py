"""What `pip install` runs: compile where that works, and leave the plain build where not."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Compile(BuildHookInterface):  # type: ignore[type-arg]
    """Adds lamanverify/_compiled to a wheel, or to the checkout for an editable install."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.folder = TemporaryDirectory()
        if os.environ.get("LAMANCERT_PLAIN", "0") not in ("", "0"):
            return
        target = Path(self.folder.name, "_compiled")
        places = [] if version == "editable" else [str(target), self.folder.name]
        if subprocess.call([sys.executable, "-m", "compiling", *places], cwd=self.root):
            self.app.display_warning("lamancert is not compiled, and will run as plain Python")
        elif version != "editable":
            build_data.update(pure_python=False, infer_tag=True)
            build_data["force_include"][str(target)] = "lamanverify/_compiled"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.folder.cleanup()
