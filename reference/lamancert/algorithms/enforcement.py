"""icontract's decorators, for contracts that cost more than the work that they check.

With ICONTRACT_SLOW=1, as in the tests, they are checked on every call. Otherwise icontract is not
even imported, which would double the start of each command. Cheap contracts are `assert` lines.
"""

import os
from collections.abc import Callable
from importlib import import_module
from typing import Any, Final, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])

SLOW: Final[bool] = bool(os.environ.get("ICONTRACT_SLOW"))


def require(condition: Callable[..., bool]) -> Callable[[Function], Function]:
    """State a precondition. It takes the function's arguments by their names."""
    return import_module("icontract").require(condition) if SLOW else unchanged


def ensure(condition: Callable[..., bool]) -> Callable[[Function], Function]:
    """State a postcondition. It takes the function's arguments by their names, and `result`."""
    return import_module("icontract").ensure(condition) if SLOW else unchanged


def unchanged(function: Function) -> Function:
    """Check nothing."""
    return function
