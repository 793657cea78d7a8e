"""The .pxd file of a module: its annotations, said again in Cython's types.

    int     Py_ssize_t        Ints                      int[::1], with its bounds checked
    bool    bint              a compiled class of ours  that class, with its fields in a struct

Whatever else is annotated stays a Python object, as `Big` and the entries of `Bigs` must.
Cython infers the types of local variables.
"""

import ast
from collections.abc import Iterator
from functools import cache

from compiling.sources import SWAPPED, compiled_modules, source_of

C_TYPES = {
    "int": "Py_ssize_t",
    "bool": "bint",
    "Ints": "int[::1]",
    "Bigs": "list",
    "str": "str",
    "bytes": "bytes",
    "bytearray": "bytearray",
    "list[str]": "list",
}
CONTAINERS = ("Stack", "Queue")
CLOSURES = (ast.Lambda, ast.GeneratorExp, ast.Yield, ast.YieldFrom)


def declarations(module: str) -> str:
    """Return the text of the module's .pxd file."""
    lines, types = ["cimport cython"], dict(C_TYPES)
    for name, (home, node) in imports(module).items():
        if is_constant(node):
            lines.append(f"cdef Py_ssize_t {name}")
        elif home in [*SWAPPED, *compiled_modules()] and (is_typed(node) or name in CONTAINERS):
            lines.append(f"from {home} cimport {name}")
            if not isinstance(node, ast.FunctionDef):
                types[name] = name
    own = [node for node in body(module) if is_typed(node)]
    types.update({node.name: node.name for node in own if isinstance(node, ast.ClassDef)})
    for node in own:
        if isinstance(node, ast.ClassDef):
            lines += class_lines(node, types)
        elif isinstance(node, ast.FunctionDef):
            lines.append(signature(node, types))
    return "\n".join(lines) + "\n"


def class_lines(node: ast.ClassDef, types: dict[str, str]) -> Iterator[str]:
    """Declare a class. Its fields are those that `__init__` annotates."""
    if not node.bases and node.name not in base_names():
        yield "@cython.final"
    yield f"cdef class {node.name}{''.join(f'({ast.unparse(base)})' for base in node.bases)}:"
    for field in ast.walk(node):
        if isinstance(field, ast.AnnAssign) and isinstance(field.target, ast.Attribute):
            yield f"    cdef public {c_type(field.annotation, types)} {field.target.attr}"
    for method in node.body:
        if isinstance(method, ast.FunctionDef) and is_typed(method):
            yield "    " + signature(method, types)


def signature(function: ast.FunctionDef, types: dict[str, str]) -> str:
    """Declare a function that both C and Python can call."""
    arguments = function.args.args
    required = len(arguments) - len(function.args.defaults)
    listed = ", ".join(
        f"{c_type(argument.annotation, types)} {argument.arg}{'' if k < required else '=*'}".strip()
        for k, argument in enumerate(arguments)
    )
    result = c_type(function.returns, types)
    # Each return of this value costs a look for an exception. Cython's own choice is -1, our NONE.
    failure = " except? -9" if result == C_TYPES["int"] else ""
    return f"cpdef {result} {function.name}({listed}){failure}"


def c_type(annotation: ast.expr | None, types: dict[str, str]) -> str:
    """Return the type for an annotation. Only `self` has none."""
    return types.get(ast.unparse(annotation).strip("'"), "object") if annotation else ""


def is_typed(node: ast.AST) -> bool:
    """Can Cython declare this? What it cannot is compiled too, but works on Python objects."""
    if isinstance(node, ast.ClassDef):
        return "NamedTuple" not in map(ast.unparse, node.bases)
    return (
        isinstance(node, ast.FunctionDef)
        and not (node.decorator_list or node.name.startswith("__") or node.args.kwonlyargs)
        and not any(isinstance(inner, CLOSURES) for inner in ast.walk(node))
    )


def is_constant(node: ast.AST) -> bool:
    """Is this `NAME: Final = an integer`, or a `Final[bool]`?"""
    if not isinstance(node, ast.AnnAssign) or node.value is None:
        return False
    annotation, value = ast.unparse(node.annotation), ast.unparse(node.value)
    return annotation == "Final[bool]" or (annotation == "Final" and value.lstrip("-").isdigit())


def imports(module: str) -> dict[str, tuple[str, ast.stmt]]:
    """Return the home and the definition of each name of ours that a module imports."""
    return {
        alias.name: (node.module, found)
        for node in body(module)
        if isinstance(node, ast.ImportFrom) and node.module
        for alias in node.names
        if (found := definition(node.module, alias.name))
    }


def definition(module: str, name: str) -> ast.stmt | None:
    """Return the statement that defines a name."""
    for node in body(module):
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and node.name == name:
            return node
        if isinstance(node, ast.AnnAssign) and ast.unparse(node.target) == name:
            return node
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == name:
            return node
    return None


@cache
def base_names() -> set[str]:
    """Return the classes that another extends. Calls on all others need no look-up."""
    classes = [node for module in compiled_modules() for node in body(module)]
    return {
        ast.unparse(b) for node in classes if isinstance(node, ast.ClassDef) for b in node.bases
    }


@cache
def body(module: str) -> list[ast.stmt]:
    """Return the statements of one of our modules, and none for any other."""
    path = source_of(module)
    return ast.parse(path.read_bytes()).body if path else []
