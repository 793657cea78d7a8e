"""Expressions. Each gives a pure term, and adds the steps that come first, in Python's order."""

import ast
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from .names import ARRAY, BOOL, INT, SCALARS, VERDICT, Function, Meaning, Pinned, Types, local
from .refusal import need, outside

Term = tuple[str, str]  # Gallina, and its type.

ARITHMETIC = {ast.Add: "({} + {})", ast.Sub: "({} - {})", ast.Mult: "({} * {})"}
COMPARISONS = {
    (INT, ast.Eq): "({} =? {})",
    (INT, ast.NotEq): "(negb ({} =? {}))",
    (INT, ast.Lt): "({} <? {})",
    (INT, ast.LtE): "({} <=? {})",
    (INT, ast.Gt): "({1} <? {0})",
    (INT, ast.GtE): "({1} <=? {0})",
    (BOOL, ast.Eq): "(Bool.eqb {} {})",
    (BOOL, ast.NotEq): "(xorb {} {})",
}


@dataclass
class Expressions:
    meaning: Callable[[str], Meaning | None]
    records: dict[str, Types]
    temporaries: Iterator[int]
    variables: Types  # Those that are certain to have a value here.
    steps: str

    def step(self, action: str, *changed: str) -> str:
        """Do something that may raise, run on or change arrays, and name its value."""
        name = f"t{next(self.temporaries)}"
        self.steps += f"do ({', '.join([name, *changed])}) <- {action};\n"
        return name

    def aside(self, e: ast.expr) -> Term:
        """Return e as an action of its own, for where Python may skip it."""
        inner = replace(self, steps="")
        term, kind = inner.term(e)
        need(kind in SCALARS, e, "only an int, a bool or a fault may stand here")
        return f"({inner.steps}Next {term})", kind

    def of(self, kind: str, e: ast.expr) -> str:
        term, found = self.term(e)
        need(found == kind, e, f"the type is {found}, not {kind}")
        return term

    def choose(self, e: ast.expr, test: str, yes: Term, no: Term) -> Term:
        need(yes[1] == no[1], e, f"the types {yes[1]} and {no[1]} are mixed")
        return self.step(f"(if {test} then {yes[0]} else {no[0]})"), yes[1]

    def term(self, e: ast.expr, may_change: bool = False) -> Term:
        """Only a call that is all the expression of its statement may change arrays."""
        match e:
            case ast.Constant(None):
                return "NoFault", VERDICT
            case ast.Constant(int(value)):
                return str(value).lower(), BOOL if isinstance(value, bool) else INT
            case ast.Name(name) if name in self.variables:
                return local(name), self.variables[name]
            case ast.Name(name):
                need(type(self.meaning(name)) is int, e, "no variable or integer with a sure value")
                return f"({self.meaning(name)})", INT
            case ast.Attribute(owner, name):
                term, kind = self.term(owner)
                need(name in self.records.get(kind, ()), e, "no such field")
                return f"({kind}'{name} {term})", self.records[kind][name]
            case ast.Subscript(array, index):
                return self.step(f"get {self.of(ARRAY, array)} {self.of(INT, index)}"), INT
            case ast.UnaryOp(ast.USub(), a):
                return f"(- {self.of(INT, a)})", INT
            case ast.UnaryOp(ast.Not(), a):
                return f"(negb {self.of(BOOL, a)})", BOOL
            case ast.BinOp(a, ast.FloorDiv(), b):
                return self.step(f"floordiv {self.of(INT, a)} {self.of(INT, b)}"), INT
            case ast.BinOp(a, op, b) if type(op) in ARITHMETIC:
                return ARITHMETIC[type(op)].format(self.of(INT, a), self.of(INT, b)), INT
            case ast.IfExp(test, yes, no):
                return self.choose(e, self.of(BOOL, test), self.aside(yes), self.aside(no))
            case ast.BoolOp(op, [a, b, *more]):
                later = ast.copy_location(ast.BoolOp(op, [b, *more]), e) if more else b
                if isinstance(op, ast.And):
                    return self.choose(e, self.of(BOOL, a), self.aside(later), ("Next false", BOOL))
                (first, kind), rest = self.term(a), self.aside(later)
                if kind == VERDICT:  # A Fault is a tuple that is not empty, so it counts as true.
                    return self.choose(e, f"no_fault {first}", rest, ("Next Fault", VERDICT))
                need(kind == BOOL, e, "`or` takes bools or faults")
                return self.choose(e, first, ("Next true", BOOL), rest)
            case ast.Compare(a, [ast.Is()], [ast.Constant(None)]):
                return f"(no_fault {self.of(VERDICT, a)})", BOOL
            case ast.Compare(a, [ast.IsNot()], [ast.Constant(None)]):
                return f"(negb (no_fault {self.of(VERDICT, a)}))", BOOL
            case ast.Compare(a, [comparison, *ops], [b, *others]):
                left, kind = self.term(a)
                need((kind, type(comparison)) in COMPARISONS, e)
                holds = COMPARISONS[kind, type(comparison)].format(left, self.of(kind, b))
                if not ops:
                    return holds, BOOL
                # This works b out again. It changes nothing, so its value is the same.
                rest = self.aside(ast.copy_location(ast.Compare(b, ops, others), e))
                return self.choose(e, holds, rest, ("Next false", BOOL))
            case ast.Call(ast.Name(name), arguments, []):
                return self.call(e, name, arguments, may_change)
        raise outside(e)

    def call(self, e: ast.expr, name: str, arguments: list[ast.expr], may_change: bool) -> Term:
        match name, self.meaning(name), arguments:
            case "len", None, [array]:
                return f"(len {self.of(ARRAY, array)})", INT
            case "min" | "max", None, [a, b]:
                return f"(Z.{name} {self.of(INT, a)} {self.of(INT, b)})", INT
            case "ints" | "bigs", Pinned(), [size, value]:
                return f"(ints {self.of(INT, size)} {self.of(INT, value)})", ARRAY
            case "Fault", Pinned(), _ if 2 <= len(arguments) <= 4:
                self.wording(*arguments)
                return "Fault", VERDICT
            case "as_part_of" | "of_sets" | "of_slots", Pinned(), [rule, part, fault]:
                self.wording(rule, part)
                return self.step(f"as_part_of {self.of(VERDICT, fault)}"), VERDICT
            case _, Function(parameters, result, changes), _ if len(arguments) == len(parameters):
                terms = [self.of(kind, a) for kind, a in zip(parameters.values(), arguments)]
                changed = [term for p, term in zip(parameters, terms) if p in changes]
                for term in changed:
                    need(may_change, e, "an array changes in the middle of an expression")
                    need(term in map(local, self.variables), e, "only a named array may change")
                    need(terms.count(term) == 1, e, "an array gets a second name")
                return self.step(f"call (py_{name} fuel {' '.join(terms)})", *changed), result
        raise outside(e)

    def items(self, over: ast.expr) -> str:
        match over:
            case ast.Call(ast.Name("range"), [stop], []):
                return f"(range 0 {self.of(INT, stop)})"
            case ast.Call(ast.Name("range"), [start, stop], []):
                return f"(range {self.of(INT, start)} {self.of(INT, stop)})"
            case ast.Call(ast.Name("reversed"), [ast.Call(ast.Name("range")) as forward], []):
                return f"(rev {self.items(forward)})"
        return self.of(ARRAY, over)

    def wording(self, *parts: ast.expr) -> None:
        """Work out the integers in a fault, since that may raise, and forget them and the text."""
        for e in parts:
            match e:
                case ast.JoinedStr(inner) | ast.Tuple(inner):
                    self.wording(*inner)
                case ast.FormattedValue(value, _, layout):
                    self.wording(value, *([layout] if layout else []))
                case ast.Call(ast.Name("tuple"), [ast.Call(ast.Name("range"), [stop], [])], []):
                    self.of(INT, stop)
                case ast.Constant(str()):
                    pass
                case _ if not isinstance(self.meaning(ast.unparse(e)), str):
                    self.of(INT, e)
