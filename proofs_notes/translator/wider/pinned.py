"""What the wider subset does not translate. Its code must be this, and Costs.v models it."""

import ast

from ..pinned import outline

CODE = {
    "lamancert.algorithms.arrays": """
from array import array
from collections import deque
from typing import cast
Ints = list[int]
Stack = list[int]
Queue = deque[int]
def ints(size: int, value: int) -> Ints:
    return [value] * size if size < PACK_FROM else cast(Ints, array("i", [value]) * size)
""",
    "lamancert.algorithms.enforcement": """
SLOW: Final[bool] = bool(os.environ.get("ICONTRACT_SLOW"))
def ensure(condition: Callable[..., bool]) -> Callable[[Function], Function]:
    return import_module("icontract").ensure(condition) if SLOW else unchanged
def unchanged(function: Function) -> Function:
    return function
""",
}
OUTLINES = {module: set(map(outline, ast.parse(code).body)) for module, code in CODE.items()}
