"""Expressions with objects, queues and stacks.

An object is a value in the model, and a change gives its variable a new value. That is what Python
does as long as each object has one owner, and no call that changes it gets it twice.
"""

import ast
from dataclasses import dataclass, replace

from ..expressions import Expressions, Term
from ..names import ARRAY, BOOL, INT, NOTHING, SCALARS, Function, Pinned, local
from ..refusal import need, outside
from .names import ABSENT, QUEUE, STACK, Place, Record, constructor, overlap


@dataclass
class Objects(Expressions):
    classes: dict[str, Record]
    aliases: dict[str, Place]  # Further names of objects. They stand for the place itself.
    changed: set[str]  # The variables that this block has assigned or changed.

    def place(self, e: ast.expr) -> Place | None:
        match e:
            case ast.Name(name) if name in self.variables:
                return (name,)
            case ast.Name(name):
                return self.aliases.get(name)
            case ast.Attribute(owner, name) if place := self.place(owner):
                need(name in self.records.get(self.read(place)[1], ()), e, "no such field")
                return (*place, name)
        return None

    def read(self, place: Place) -> Term:
        if len(place) == 1:
            return local(*place), self.variables[place[0]]
        owner, kind = self.read(place[:-1])
        return f"({kind}'{place[-1]} {owner})", self.records[kind][place[-1]]

    def write(self, e: ast.AST, place: Place, value: str) -> None:
        """Give the variable a new value, which differs from the old one in just this place."""
        while len(place) > 1:
            place, field = place[:-1], place[-1]
            kind = self.read(place)[1]
            need(not self.classes[kind].is_frozen, e, "a NamedTuple changes")
            parts = [value if f == field else self.read((*place, f))[0] for f in self.records[kind]]
            value = f"({constructor(kind)} {' '.join(parts)})"
        self.changed.add(place[0])
        self.steps += f"do {local(*place)} <- Next {value};\n"

    def change(self, e: ast.expr, action: str, places: list[Place]) -> str:
        """Do something that gives a value, and a new value for each of these places."""
        news = [f"t{next(self.temporaries)}" for _ in places]
        value = self.step(action, *news)
        for place, new in zip(places, news):
            self.write(e, place, new)
        return value

    def is_new(self, e: ast.expr) -> bool:
        """Whatever a call returns is its own to give away."""
        return isinstance(e, ast.Call | ast.Subscript | ast.ListComp)

    def test(self, e: ast.expr) -> str:
        term, kind = self.term(e)
        need(kind in (BOOL, QUEUE, STACK), e, f"the type is {kind}, not {BOOL}")
        return term if kind == BOOL else f"(0 <? len {term})"

    def items(self, over: ast.expr) -> str:
        """A loop over an array would see the stores that it makes, so only ranges are taken."""
        need(isinstance(over, ast.Call) and ast.unparse(over.func) in ("range", "reversed"), over)
        return super().items(over)

    def term(self, e: ast.expr, may_change: bool = False) -> Term:
        if place := self.place(e):
            return self.read(place)
        match e:
            case ast.Constant(None) | ast.Attribute():
                raise outside(e)
            case ast.Subscript(array, ast.Slice(None, ast.expr() as stop, None)):
                return self.step(f"slice {self.of(ARRAY, array)} {self.of(INT, stop)}"), ARRAY
            case ast.ListComp(item, [ast.comprehension(ast.Name(name), over, [test], 0)]):
                return self.comprehension(item, name, over, test), STACK
            case ast.Call(ast.Attribute(owner, name), arguments, []):
                return self.method(e, owner, name, arguments, may_change)
        return super().term(e, may_change)

    def comprehension(self, item: ast.expr, name: str, over: ast.expr, test: ast.expr) -> str:
        is_free = name.isascii() and name.isalpha() and name not in ("len", "min", "max", "range")
        known = name in self.variables or name in self.aliases or self.meaning(name) is not None
        need(is_free and not known and name != "reversed", item, f"{name} hides a name")
        items, inner = self.items(over), replace(self, variables={**self.variables, name: INT})
        (holds, kind), (value, item_kind) = inner.aside(test), inner.aside(item)
        need((kind, item_kind) == (BOOL, INT), item, "the types are not bool and int")
        add = f"do value <- {value}; do (_, more) <- append kept value; Next more"
        body = f"do holds <- {holds}; if holds then {add} else Next kept"
        return self.step(f"for_ {items} [] (fun {local(name)} kept => {body})")

    def method(
        self, e: ast.expr, owner: ast.expr, name: str, arguments: list[ast.expr], may_change: bool
    ) -> Term:
        if not (place := self.place(owner)):
            raise outside(e)
        term, kind = self.read(place)
        if kind in self.classes and (f := self.classes[kind].method(name)) and name != "__init__":
            return self.apply(e, f"{kind}'{name}", f, [owner, *arguments], may_change)
        need(may_change, e, "an object changes in the middle of an expression")
        if kind in (QUEUE, STACK) and name == "append" and len(arguments) == 1:
            return self.change(e, f"append {term} {self.of(INT, arguments[0])}", [place]), NOTHING
        need((kind, name) in ((QUEUE, "popleft"), (STACK, "pop")) and not arguments, e)
        return self.change(e, f"{name} {term}", [place]), INT

    def call(self, e: ast.expr, name: str, arguments: list[ast.expr], may_change: bool) -> Term:
        match name, self.meaning(name), arguments:
            case "len", None, [items]:
                term, kind = self.term(items)
                need(kind in (ARRAY, QUEUE, STACK), e, f"the type is {kind}, which has no length")
                return f"(len {term})", INT
            case "min" | "max", None, _:
                return super().call(e, name, arguments, may_change)
            case "ints", Pinned(), [size, value]:
                return self.step(f"make {self.of(INT, size)} {self.of(INT, value)}"), ARRAY
            case "Queue" | "Stack", Pinned(), []:
                return "(@nil Z)", name.lower()
            case _, Function() as f, _:
                return self.apply(e, f"py_{name}", f, arguments, may_change)
            case _, dict(fields), _ if self.classes[kind := f"py_{name}"].is_frozen:
                need(len(arguments) == len(fields), e)
                terms = [self.owned(kind, a) for kind, a in zip(fields.values(), arguments)]
                return f"({constructor(kind)} {' '.join(terms)})", kind
            case _, dict(), _ if init := self.classes[f"py_{name}"].method("__init__"):
                return self.apply(e, f"py_{name}'__init__", init, arguments, may_change)
        raise outside(e)

    def owned(self, kind: str, e: ast.expr) -> str:
        """Return a value that a field may keep."""
        need(kind in SCALARS or self.is_new(e), e, "an object gets a second owner")
        return self.of(kind, e)

    def apply(
        self, e: ast.expr, name: str, f: Function, arguments: list[ast.expr], may_change: bool
    ) -> Term:
        need(len(arguments) == len(f.parameters), e)
        given = dict(zip(f.parameters, arguments))
        terms = {p: self.of(kind, given[p]) for p, kind in f.parameters.items()}
        objects = [p for p, kind in f.parameters.items() if kind not in (*SCALARS, ABSENT)]
        places = {p: place for p in objects if (place := self.place(given[p]))}
        for p in f.changes:
            need(may_change, e, "an object changes in the middle of an expression")
            need(p in places, e, "only a named object may change")
            shared = [q for q in places if q != p and overlap(places[p], places[q])]
            need(not shared, e, "a call gets an object twice")
        listed = "".join(f" {terms[p]}" for p, kind in f.parameters.items() if kind != ABSENT)
        changes = [places[p] for p in f.changes]
        return self.change(e, f"call ({name} fuel{listed})", changes), f.result
