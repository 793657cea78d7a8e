"""How the translator says no."""

import ast
import builtins
import re


class Refusal(SystemExit):
    """The source is outside the subset. This ends the command with its message and exit code 1."""


def outside(node: ast.AST, why: str = "outside the subset") -> Refusal:
    return Refusal(f"line {getattr(node, 'lineno', '?')}: {why}: {first_line(node)}")


def need(holds: object, node: ast.AST, why: str = "outside the subset") -> None:
    if not holds:
        raise outside(node, why)


def need_plain_name(name: str, node: ast.AST) -> None:
    """Python gives a meaning of its own to builtins, and to names that begin with `_`."""
    need(re.fullmatch("[A-Za-z][A-Za-z0-9_]*", name), node, f"{name} is no plain name")
    need(not hasattr(builtins, name), node, f"{name} hides a builtin")


def first_line(node: ast.AST) -> str:
    """For a definition, this shows any decorator, base, default or starred parameter."""
    return ast.unparse(node).splitlines()[0]
