"""The `verify` command, which takes the strict path or the lenient one."""

import sys
from collections.abc import Sequence

from lamanverify.strict import terminal


def main(argv: Sequence[str] | None = None) -> int:
    """Run `verify` and return its exit code."""
    words = list(sys.argv[1:] if argv is None else argv)
    if is_strict(words):
        from lamanverify.strict import invocation

        return terminal.run(lambda: invocation.verify_strictly(words))
    from lamanverify.lenient import pairs

    return terminal.run(lambda: pairs.verify_leniently(words))


def is_strict(words: list[str]) -> bool:
    """Is the flag there? After `--`, it would be a file's name."""
    return "--strict" in words[: [*words, "--"].index("--")]
