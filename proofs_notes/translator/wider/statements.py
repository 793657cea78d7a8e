"""A function's statements, in the wider subset."""

import ast
from collections.abc import Container
from dataclasses import dataclass, replace
from textwrap import indent

from ..expressions import ARITHMETIC, Term
from ..names import ARRAY, BOOL, INT, NOTHING, SCALARS, Pinned, local
from ..pinned import without_docstrings
from ..refusal import need, need_plain_name, outside
from ..statements import returns
from .expressions import Objects
from .names import ABSENT, Place

CHANGES = "$changes"
"""Stands in a `Return` for the parameters that change, until the whole function has been read."""


@dataclass
class Block(Objects):
    parameters: Container[str]
    results: list[str]  # One type, or the two of a union.
    in_module: Container[str]
    habits: set[str]  # Whether the function "aliases" objects, and whether it "moves" any.

    def inner(self) -> "Block":
        """Begin a block. What it is the first to assign is unknown after it."""
        variables, aliases = dict(self.variables), dict(self.aliases)
        return replace(self, variables=variables, aliases=aliases, changed=set(), steps="")

    def run(self, body: list[ast.stmt]) -> "Block":
        for s in without_docstrings(body):
            need(s is body[-1] or not isinstance(s, ast.Return), s, "code follows a `return`")
            self.statement(s)
        return self

    def ending(self, body: list[ast.stmt], end: str) -> str:
        return indent(self.steps + ("" if returns(body) else end), "  ")

    def carry(self, *blocks: "Block") -> str:
        """Return the variables that a branch or a round of a loop hands on."""
        names = [name for name in self.variables if any(name in b.changed for b in blocks)]
        self.changed.update(names)
        return local(*names)

    def note(self, habit: str, e: ast.AST) -> None:
        """An alias would stay with the object if that moved, and not with the place."""
        self.habits.add(habit)
        need(len(self.habits) == 1, e, "a function both aliases and moves objects")

    def need_new_name(self, name: str, e: ast.AST) -> None:
        need_plain_name(name, e)
        need(name not in self.in_module, e, f"{name} hides a name of the module")
        need(name not in self.variables and name not in self.aliases, e, f"{name} is bound again")

    def declare(self, name: str, kind: str, e: ast.AST) -> None:
        if self.variables.get(name) not in SCALARS:
            self.need_new_name(name, e)
        need(self.variables.setdefault(name, kind) == kind, e, "a variable changes its type")

    def value(self, e: ast.expr, may_change: bool) -> Term | list[str]:
        """Work out a right side: a value under a name of its own, or where an old object lives."""
        term, kind = self.term(e, may_change)
        need(kind not in (NOTHING, ABSENT), e, "there is no value")
        if kind not in SCALARS and (place := self.place(e)):
            return list(place)
        return term if term.isidentifier() else self.step(f"Next {term}"), kind

    def store(self, target: ast.expr, value: Term | list[str]) -> None:
        if isinstance(value, list):
            need(isinstance(target, ast.Name), target, "an object gets a second owner")
            self.need_new_name(ast.unparse(target), target)
            self.note("aliases", target)
            self.aliases[ast.unparse(target)] = Place(value)
            return
        term, kind = value
        match target:
            case ast.Name(name):
                self.declare(name, kind, target)
                self.write(target, (name,), term)
            case ast.Attribute() if place := self.place(target):
                need(self.read(place)[1] == kind, target, "a field changes its type")
                if kind not in SCALARS:
                    self.move(place, target)
                self.write(target, place, term)
            case ast.Subscript(array, index) if place := self.place(array):
                need(kind == INT, target, f"the type is {kind}, not {INT}")
                stored = self.step(f"put {self.of(ARRAY, array)} {self.of(INT, index)} {term}")
                self.write(target, place, stored)
            case _:
                raise outside(target)

    def move(self, place: Place, e: ast.AST) -> None:
        """The caller may have aliases, so only what the function has made may move."""
        need(place[0] not in self.parameters, e, "an object of the caller's moves")
        self.note("moves", e)

    def leave(self, s: ast.stmt, e: ast.expr) -> None:
        (term, kind), place = self.term(e, may_change=True), self.place(e)
        need(kind in self.results and kind != NOTHING, s, "the result has another type")
        is_own = kind in SCALARS or not place or place[0] not in self.parameters
        need(is_own, s, "an object gets a second owner")
        if len(self.results) == 2:
            term = f"({'inl' if kind == self.results[0] else 'inr'} {term})"
        self.steps += f"Return ({term}{CHANGES})"

    def skip(self, body: list[ast.stmt]) -> None:
        """Code that never runs can still make a name local."""
        for s in body:
            match s:
                case ast.ImportFrom(_, names):
                    for alias in names:
                        self.need_new_name(alias.asname or alias.name, s)
                case ast.Assign([ast.Attribute()]) | ast.AugAssign(ast.Attribute()):
                    pass
                case _:
                    raise outside(s)

    def statement(self, s: ast.stmt) -> None:
        match s:
            case ast.Return(ast.expr() as value):
                self.leave(s, value)
            case ast.Expr(ast.Call() as call):
                self.term(call, may_change=True)
            case ast.Assert(
                ast.BoolOp(ast.Or(), [ast.UnaryOp(ast.Not(), ast.Name("SLOW")), *_]), None
            ) if isinstance(self.meaning("SLOW"), Pinned):
                pass
            case ast.Assert(test, None | ast.Constant()):
                self.step(f"assert_ {self.of(BOOL, test)}")
            case ast.Assign([ast.Tuple([ast.Name(a), ast.Name(b)])], pair) if (
                ast.unparse(pair) == f"({b}, {a})" and self.variables.get(a, INT) not in SCALARS
            ):
                need(a != b and self.variables[a] == self.variables.get(b), s)
                self.move((a,), s)
                self.move((b,), s)
                self.changed |= {a, b}
                self.steps += f"do {local(a, b)} <- Next {local(b, a)};\n"
            case ast.Assign([ast.Tuple(targets)], ast.Tuple(values)):
                need(len(targets) == len(values) > 1, s)
                for target, known in zip(targets, [self.value(e, False) for e in values]):
                    self.store(target, known)
            case ast.Assign(targets, value):
                known = self.value(value, may_change=True)
                need(len(targets) == 1 or known[1:] == (INT,), s, "an object gets a second owner")
                for target in targets:
                    self.store(target, known)
            case ast.AugAssign(target, op, value) if type(op) in ARITHMETIC:
                # This works an index out twice. It changes nothing, so its value is the same.
                total = ast.copy_location(ast.BinOp(target, op, value), s)
                self.store(target, self.value(total, may_change=False))
            case ast.If(
                ast.Compare(ast.Name(name), [ast.IsNot()], [ast.Constant(None)]), body, []
            ) if self.variables.get(name) == ABSENT:
                self.skip(body)
            case ast.If(test, yes, no):
                need(not (returns(yes) and returns(no)), s, "both branches end in a `return`")
                holds, first, second = self.test(test), self.inner().run(yes), self.inner().run(no)
                state = self.carry(first, second)
                self.steps += f"do {state} <- (if {holds} then\n"
                self.steps += f"{first.ending(yes, f'Next {state}')}\nelse\n"
                self.steps += f"{second.ending(no, f'Next {state}')});\n"
            case ast.While(test, body, []):
                asking = self.inner()
                holds, inner = asking.test(test), self.inner().run(body)
                state = self.carry(inner)
                self.steps += f"do {state} <- while_ fuel {state}"
                self.steps += f" (fun '{state} => {asking.steps}Next {holds}) (fun '{state} =>\n"
                self.steps += f"{inner.ending(body, f'Next {state}')});\n"
            case ast.For(ast.Name(name) as target, over, body, []):
                items, inner = self.items(over), self.inner()
                if name != "_" or name in self.in_module:
                    inner.store(target, ("item", INT))
                state = self.carry(inner.run(body))
                self.steps += f"do {state} <- for_ {items} {state} (fun item '{state} =>\n"
                self.steps += f"{inner.ending(body, f'Next {state}')});\n"
            case _:
                raise outside(s)
