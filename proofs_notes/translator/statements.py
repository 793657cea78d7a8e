"""A function's statements.

An array is a value in the model, and a store gives its name a new value. That is what Python does
as long as no array that changes has two names, so whatever could give it a second is refused.
"""

import ast
from collections.abc import Callable
from dataclasses import dataclass, replace
from textwrap import indent

from .expressions import ARITHMETIC, Expressions
from .names import ARRAY, BOOL, INT, SCALARS, Function, Meaning, local, together
from .pinned import without_docstrings
from .refusal import need, need_plain_name, outside


def changed(node: ast.AST, meaning: Callable[[str], Meaning | None]) -> set[str]:
    """Return the variables that this code may assign, and the arrays that it may store into."""
    names = set()
    for part in ast.walk(node):
        match part:
            case ast.Name(name, ast.Store()) | ast.Subscript(ast.Name(name), _, ast.Store()):
                names.add(name)
            case ast.Call(ast.Name(name), arguments) if isinstance(f := meaning(name), Function):
                names |= {ast.unparse(a) for p, a in zip(f.parameters, arguments) if p in f.changes}
    return names


def returns(block: list[ast.stmt]) -> bool:
    return any(isinstance(s, ast.Return) for s in block)


@dataclass
class Block(Expressions):
    function: Function

    def inner(self) -> "Block":
        """Begin a block. What it is the first to assign is unknown after it."""
        return replace(self, variables=dict(self.variables), steps="")

    def leave(self, value: str) -> str:
        return f"Return {together(value, *map(local, self.function.changes))}"

    def run(self, body: list[ast.stmt], end: str) -> str:
        for s in without_docstrings(body):
            if isinstance(s, ast.Return) and s.value:
                need(s is body[-1], s, "code follows a `return`")
                value, kind = self.term(s.value, may_change=True)
                need(kind == self.function.result, s, "the result has another type")
                own = ast.unparse(s.value) in self.variables.keys() - self.function.parameters
                new = kind == ARRAY and (own or isinstance(s.value, ast.Call))
                need(kind in SCALARS or new, s, "an array gets a second name")
                end = self.leave(value)
            else:
                self.statement(s)
        return indent(self.steps + end, "  ")

    def assign(self, targets: list[ast.expr], values: list[ast.expr]) -> None:
        terms = [self.term(value, may_change=len(values) == 1) for value in values]
        for target, value, (_, kind) in zip(targets, values, terms):
            new = kind == ARRAY and isinstance(value, ast.Call)
            need(kind in SCALARS or new, value, "an array gets a second name")
            self.declare(target, kind)
        names = [ast.unparse(target) for target in targets]
        need(len(set(names)) == len(names), targets[0], "a variable is assigned twice at once")
        self.steps += f"let '{local(*names)} := {together(*(term for term, _ in terms))} in\n"

    def declare(self, target: ast.expr, kind: str) -> None:
        need(isinstance(target, ast.Name), target, "only a variable or its item may change")
        name = ast.unparse(target)
        need_plain_name(name, target)
        need(self.meaning(name) is None, target, f"{name} hides a name of the module")
        need(self.variables.get(name) != ARRAY, target, "an array's name is assigned again")
        need(self.variables.setdefault(name, kind) == kind, target, "a variable changes its type")

    def statement(self, s: ast.stmt) -> None:
        # The variables that a branch or a round of a loop hands on.
        carried = [name for name in self.variables if name in changed(s, self.meaning)]
        state, go_on = local(*carried), f"Next {local(*carried)}"
        match s:
            case ast.Expr(ast.Call() as call):
                self.term(call, may_change=True)
            case ast.Assign([ast.Subscript(ast.Name() as array, index)], value):
                new, items, i = self.of(INT, value), self.of(ARRAY, array), self.of(INT, index)
                self.steps += f"do {items} <- put {items} {i} {new};\n"
            case ast.Assign([ast.Tuple(targets)], ast.Tuple(values)):
                need(len(targets) == len(values) > 1, s)
                self.assign(targets, values)
            case ast.Assign([target], value):
                self.assign([target], [value])
            case ast.AugAssign(target, op, value) if type(op) in ARITHMETIC:
                # This works an index out twice. It changes nothing, so its value is the same.
                total = ast.copy_location(ast.BinOp(target, op, value), s)
                self.statement(ast.copy_location(ast.Assign([target], total), s))
            case ast.If(test, yes, no):
                need(not (returns(yes) and returns(no)), s, "both branches end in a `return`")
                holds = self.of(BOOL, test)
                a, b = self.inner().run(yes, go_on), self.inner().run(no, go_on)
                self.steps += f"do {state} <- (if {holds} then\n{a}\nelse\n{b});\n"
            case ast.While(test, body, []):
                holds, kind = self.aside(test)
                need(kind == BOOL, test, f"the type is {kind}, not {BOOL}")
                self.steps += f"do {state} <- while_ fuel {state} (fun '{state} => {holds})"
                self.steps += f" (fun '{state} =>\n{self.inner().run(body, go_on)});\n"
            case ast.For(target, over, body, []):
                need(ast.unparse(over) not in carried, s, "a loop changes what it runs over")
                items, inner = self.items(over), self.inner()
                inner.declare(target, INT)
                self.steps += f"do {state} <- for_ {items} {state} (fun item '{state} =>"
                self.steps += f" let {local(ast.unparse(target))} := item in\n"
                self.steps += f"{inner.run(body, go_on)});\n"
            case _:
                raise outside(s)
