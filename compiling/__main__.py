"""`python -m compiling [TARGET WORK]`: by default, compile the checkout in place."""

import sys
from pathlib import Path

from setuptools.errors import CCompilerError, ExecError, PlatformError

from compiling.extensions import compile_into
from compiling.sources import ROOT

IN_PLACE = [ROOT / "verifier" / "lamanverify" / "_compiled", ROOT / "build" / "cython"]

try:
    compile_into(*map(Path, sys.argv[1:] or IN_PLACE))
except (CCompilerError, ExecError, PlatformError) as error:
    sys.exit(f"cannot compile, which needs a C compiler and Python's headers: {error}")
