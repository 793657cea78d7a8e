"""The further types of the wider subset, and the places where its objects live."""

from collections.abc import Callable
from typing import NamedTuple

from ..names import Function, Types

QUEUE, STACK = "queue", "stack"
ABSENT = "None"
"""The type of a `Tally | None`. It is None in every call that is translated, and is left out."""

Place = tuple[str, ...]
"""A variable, and the fields that lead from it to an object or to one of its numbers."""


class Record(NamedTuple):
    fields: Types
    is_frozen: bool
    method: Callable[[str], Function | None]  # Translates it, when it is first needed.


def overlap(a: Place, b: Place) -> bool:
    """Does one lie within the other? Otherwise they share nothing, as each object has one owner."""
    return all(first == second for first, second in zip(a, b))


def constructor(kind: str) -> str:
    return kind.replace("py_", "new_", 1)
