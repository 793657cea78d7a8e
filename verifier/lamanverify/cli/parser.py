"""The parser of arguments, for every command but `verify --strict`."""

import argparse
from functools import partial

from lamanverify.build import COMPILED
from lamanverify.strict import arguments
from lamanverify.version import __version__


class Parser(arguments.Parser):
    """A parser with `--version` and an example."""

    def __init__(self, prog: str, description: str, example: str) -> None:
        # With no width, argparse imports shutil to find one, which slows every start.
        raw = partial(argparse.RawDescriptionHelpFormatter, width=96)
        super().__init__(prog, description=description, formatter_class=raw)
        self.epilog = f"example:\n  {example}"
        version = f"lamancert {__version__} ({'compiled' if COMPILED else 'plain'})"
        self.add_argument("--version", action="version", version=version)
