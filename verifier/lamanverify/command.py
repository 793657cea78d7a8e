"""The `verify` command, which takes the strict path or the lenient one."""

import sys
from collections.abc import Sequence
from importlib import import_module

from lamanverify.strict.terminal import run as run


def main(argv: Sequence[str] | None = None) -> int:
    """Run `verify` and return its exit code."""
    words = list(sys.argv[1:] if argv is None else argv)
    posed = any(word.startswith(("--joints", "--pin", "--roller", "--anchors")) for word in words)
    strict = "strict.structure.invocation" if posed else "strict.invocation"
    # Imported within `run`, so that a damaged install cannot pass for a rejection.
    path = strict if is_strict(words) else "cli.pairs"
    return run(lambda: import_module(f"lamanverify.{path}").main(words))


def is_strict(words: list[str]) -> bool:
    """Is the flag there? After `--`, it would be a file's name."""
    return "--strict" in words[: [*words, "--"].index("--")]
