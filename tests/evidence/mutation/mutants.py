"""The mutants of a module: those of all cosmic-ray's operators, and each statement left out."""

import ast
from collections.abc import Iterator
from typing import NamedTuple

from cosmic_ray import plugins
from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code

STATEMENTS = (ast.Assign, ast.AugAssign, ast.Expr, ast.Return, ast.Raise, ast.Continue)


class Mutant(NamedTuple):
    """`name` is the place and the changed line, with no line number for an edit to move."""

    name: str
    source: str


def mutants(module, source) -> Iterator[Mutant]:
    tree = ast.parse(source)
    seen = {source}
    for mutated in [*by_cosmic_ray(source, tree), *by_omission(source, tree)]:
        if mutated not in seen:
            seen.add(mutated)
            yield Mutant(name_of(module, source, tree, mutated), mutated)


def by_cosmic_ray(source, tree):
    classes = map(plugins.get_operator, plugins.operator_names())
    # The two that take arguments do nothing until they are given the names of variables.
    operators = [operator() for operator in classes if not operator.arguments()]
    lines = source.splitlines(keepends=True)
    # It parses anew for each mutant, so it gets one top-level statement at a time.
    ends = [node.end_lineno for node in tree.body]
    for start, end in zip([0, *ends], ends):
        before, piece, after = map("".join, (lines[:start], lines[start:end], lines[end:]))
        nodes = list(ast_nodes(get_ast(piece)))
        for operator in operators:
            count = sum(1 for node in nodes for _ in operator.mutation_positions(node))
            for occurrence in range(count):
                yield before + mutate_code(piece, operator, occurrence) + after


def by_omission(source, tree):
    lines = source.splitlines(keepends=True)
    for function in ast.walk(tree):
        if not isinstance(function, ast.FunctionDef):
            continue
        for node in ast.walk(function):
            # A docstring does nothing, and nor does the `return None` that ends a function.
            idle = node is function.body[0] and ast.get_docstring(function)
            idle = idle or (node is function.body[-1] and ast.unparse(node) == "return None")
            if isinstance(node, STATEMENTS) and not idle:
                stub = f"{' ' * node.col_offset}pass  # {lines[node.lineno - 1].strip()}\n"
                yield "".join([*lines[: node.lineno - 1], stub, *lines[node.end_lineno :]])


def name_of(module, source, tree, mutated):
    lines, new_lines = source.splitlines(), mutated.splitlines()
    index = next(i for i, (old, new) in enumerate(zip(lines, new_lines)) if old != new)
    place, start = module, 0
    for node in tree.body:
        if hasattr(node, "name") and node.lineno <= index + 1 <= node.end_lineno:
            place, start = f"{module}.{node.name}", node.lineno - 1
    if earlier := lines[start:index].count(lines[index]):
        place += f" ({earlier + 1})"
    return f"{place}: {new_lines[index].strip()}"
