"""The definitions that are not translated. Their code must be this, and Python.v models them."""

import ast
import re

CODE = """
from collections.abc import Sequence
from typing import Final
from typing import NamedTuple
Ints = list[int]
def ints(size: int, value: int) -> Ints:
    return [value] * size
Big = int
Bigs = list[int]
def bigs(size: int, value: Big) -> Bigs:
    return [value] * size
def packed(values: Sequence[int]) -> Ints:
    return values if isinstance(values, list) else list(values)
class Fault(NamedTuple):
    rule: str
    reason: str
    nodes: tuple[int, ...] = ()
    vertices: tuple[int, ...] = ()
def as_part_of(rule: str, part: str, fault: Fault) -> Fault:
    reason = f"{part} {fault.rule} {fault.reason}"
    return fault._replace(rule=rule, reason=reason)
def of_sets(rule: str, part: str, fault: Fault) -> Fault:
    return Fault(rule, f"set {fault.nodes[0]} of {part} {fault.reason}", (), fault.vertices)
def of_slots(rule: str, part: str, fault: Fault) -> Fault:
    reason = fault.reason.format(x=fault.nodes, v=[f"{s}" for s in fault.vertices])
    return as_part_of(rule, part, Fault(fault.rule, reason))
"""
NAMES = re.findall(r"^(?:from .* import |def |class )?(\w+)", CODE, re.MULTILINE)


def without_docstrings(body: list[ast.stmt]) -> list[ast.stmt]:
    return [s for s in body if not (isinstance(s, ast.Expr) and isinstance(s.value, ast.Constant))]


def outline(statement: ast.stmt) -> str:
    """Return the code of a statement, less its docstrings and the words of its message."""
    copy = ast.parse(ast.unparse(statement))
    for node in ast.walk(copy):
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            node.body = without_docstrings(node.body)
        if isinstance(node, ast.JoinedStr):
            node.values = [part for part in node.values if not isinstance(part, ast.Constant)]
    return ast.dump(copy)


NAME_BY_OUTLINE = dict(zip(map(outline, ast.parse(CODE).body), NAMES, strict=True))
