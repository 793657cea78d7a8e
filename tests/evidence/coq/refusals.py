"""What the tests of both subsets use to show what the translator refuses, and what it ignores."""

import ast
import re

import pytest


def cases(table, around):
    return [
        pytest.param(why, around(source), id=source)
        for why, sources in table.items()
        for source in sources
    ]


def refusal_of(source, why):
    """Return a pattern for the refusal of the one line that ends in `#`."""
    [line] = [number for number, text in enumerate(source.splitlines(), 1) if text.endswith("#")]
    return f"line {line}: [^:]*{re.escape(why)}"


def reword(path):
    """Change every comment, docstring and message of a module."""
    module = ast.parse(path.read_text())
    for node in ast.walk(module):
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            node.value = "other words"
    path.write_text("# Another comment.\n" + ast.unparse(module))
