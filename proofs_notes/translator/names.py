"""The types of the subset, what a module's names can stand for, and how Gallina spells them."""

import ast
from typing import NamedTuple

# A type is known by its name in Coq. Any other type is a record.
INT, BOOL, VERDICT, ARRAY, NOTHING = "Z", "bool", "verdict", "list Z", "unit"
SCALARS = INT, BOOL, VERDICT

Types = dict[str, str]
"""The type of each variable or parameter, or of each field of a record."""


class Pinned:
    """A definition of pinned.py, whose meaning is built in."""


class Function(NamedTuple):
    parameters: Types
    result: str
    changes: list[str]  # The arrays that it may store into. Its Gallina returns them too.


Meaning = int | str | Types | Pinned | Function | ast.FunctionDef
"""A constant, a record, or a function, which is a FunctionDef until it is translated."""


def local(*names: str) -> str:
    """Spell variables as x'. Functions and records are py_f, fields py_R'x, temporaries t1."""
    return together(*(f"{name}'" for name in names))


def together(*terms: str) -> str:
    """Return a tuple of terms, or a pattern for one."""
    return f"({', '.join(terms)})" if len(terms) > 1 else terms[0] if terms else "tt"
