"""The definitions that one function needs, found through the imports and translated as needed."""

import ast
import builtins
from itertools import count
from pathlib import Path

from ..names import ARRAY, BOOL, INT, NOTHING, SCALARS, Function, Meaning, Pinned, Types, local
from ..pinned import outline, without_docstrings
from ..refusal import Refusal, first_line, need, need_plain_name, outside
from ..statements import returns
from .names import ABSENT, QUEUE, STACK, Record, constructor
from .pinned import OUTLINES
from .statements import CHANGES, Block

BUILT_IN = {"int": INT, "bool": BOOL, "list[int]": STACK, "Tally | None": ABSENT}
PINNED = {"Ints": ARRAY, "Queue": QUEUE, "Stack": STACK}
# These change what a function or a name is, even from code that is skipped.
SCOPING = ast.Yield, ast.YieldFrom, ast.Await, ast.NamedExpr, ast.Global, ast.Nonlocal


class Program:
    """The modules under a folder. Coq gets one file, so no two may define the same name."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.modules: dict[str, Module] = {}
        self.records: dict[str, Types] = {}
        self.classes: dict[str, Record] = {}
        self.functions: dict[str, Function] = {}
        self.taken: set[str] = set()
        self.gallina = "From Laman Require Import Costs.\n"

    def translate(self, module: str, function: str) -> str:
        if not isinstance(self.load(module).meaning(function), Function):
            raise Refusal(f"{module} has no function {function}")
        return self.gallina

    def load(self, name: str) -> "Module":
        if name not in self.modules:
            path = self.folder.joinpath(*name.split(".")).with_suffix(".py")
            if list(path.parent.glob(f"{path.stem}.*")) != [path] or path.with_suffix("").exists():
                raise Refusal(f"{name} is not just one file of Python in {self.folder}")
            self.modules[name] = Module(self, name, ast.parse(path.read_bytes(), path).body)
        return self.modules[name]

    def take(self, name: str, s: ast.stmt) -> None:
        need(name not in self.taken, s, f"{name} is defined twice, or by recursion")
        self.taken.add(name)


def bound_by(s: ast.stmt) -> list[str]:
    match s:
        case ast.Import(aliases) | ast.ImportFrom(_, aliases) if aliases[0].name != "*":
            return [alias.asname or alias.name.partition(".")[0] for alias in aliases]
        case ast.FunctionDef(name) | ast.ClassDef(name):
            return [name]
        case ast.Assign([ast.Name(name)]) | ast.AnnAssign(ast.Name(name)):
            return [name]
    raise outside(s)


def definitions(body: list[ast.stmt]) -> dict[str, ast.stmt]:
    """Return the one statement that binds each name of a module or a class."""
    found: dict[str, ast.stmt] = {}
    for s in without_docstrings(body):
        for name in bound_by(s):
            need(found.setdefault(name, s) is s, s, f"{name} is bound again")
    return found


class Module:
    def __init__(self, program: Program, name: str, body: list[ast.stmt]) -> None:
        self.program, self.definitions = program, definitions(body)
        self.meanings: dict[str, Meaning] = {}
        self.pinned = OUTLINES.get(name, set())
        if self.pinned and not self.pinned <= set(map(outline, body)):
            raise Refusal(f"{name} differs from its pinned code")
        for bound, s in self.definitions.items():
            need(not hasattr(builtins, bound), s, f"{bound} hides a builtin")

    def meaning(self, name: str) -> Meaning | None:
        if name in self.definitions and name not in self.meanings:
            self.meanings[name] = self.define(name, self.definitions[name])
        return self.meanings.get(name)

    def define(self, name: str, s: ast.stmt) -> Meaning:
        match s:
            case _ if self.pinned and outline(s) in self.pinned:
                return Pinned()
            case ast.ImportFrom(str(source), aliases, 0) if not any(a.asname for a in aliases):
                if (found := self.program.load(source).meaning(name)) is not None:
                    return found
            case ast.AnnAssign(_, ast.Name("Final"), ast.expr() as value):
                if ast.unparse(value).removeprefix("-").isdigit():
                    return int(ast.unparse(value))
            case ast.ClassDef():
                return self.record(s)
            case ast.FunctionDef():
                need_plain_name(name, s)
                return self.function(f"py_{name}", s, {})
        raise outside(s)

    def type_of(self, annotation: ast.expr | None, s: ast.AST) -> str:
        name = ast.unparse(annotation) if annotation else ""
        if name in BUILT_IN:
            return BUILT_IN[name]
        if name in PINNED and isinstance(self.meaning(name), Pinned):
            return PINNED[name]
        need(isinstance(self.meaning(name), dict), s, "no type of the subset")
        return f"py_{name}"

    def record(self, s: ast.ClassDef) -> Types:
        """A NamedTuple, or a class in which nothing stands between a field and its reader."""
        kind, members = f"py_{s.name}", definitions(s.body)
        need_plain_name(s.name, s)
        self.program.take(kind, s)
        is_frozen = first_line(s) == f"class {s.name}(NamedTuple):"
        if is_frozen:
            source = self.definitions.get("NamedTuple")
            need(isinstance(source, ast.ImportFrom) and source.module == "typing", s)
            lines, prefix = list(members.values()), ""
        else:
            need(first_line(s) == f"class {s.name}:" and "__init__" in members, s, "no plain class")
            for name, member in members.items():
                is_plain = name[0] != "_" or name in ("__init__", "__reduce__")
                need(is_plain and isinstance(member, ast.FunctionDef), member, "no plain class")
            lines, prefix = getattr(members["__init__"], "body", []), "self."
        fields: Types = {}
        for line in lines:
            need(isinstance(line, ast.AnnAssign) or not is_frozen, line, "no plain class")
            if isinstance(line, ast.AnnAssign):
                name = ast.unparse(line.target).removeprefix(prefix)
                need_plain_name(name, line)
                is_new = name not in fields and (is_frozen or name not in members)
                need(is_new and ast.unparse(line.target) == prefix + name, line, "no plain class")
                fields[name] = self.type_of(line.annotation, line)
                need(fields[name] != ABSENT, line, "no type of the subset")

        def method(name: str) -> Function | None:
            if not isinstance(member := members.get(name), ast.FunctionDef):
                return None
            known = self.program.functions.get(f"{kind}'{name}")
            return known or self.function(f"{kind}'{name}", member, {"self": kind})

        self.program.records[kind] = fields
        self.program.classes[kind] = Record(fields, is_frozen, method)
        listed = "".join(f"\n  {kind}'{name} : {fields[name]};" for name in fields)
        self.program.gallina += f"\nRecord {kind} := {constructor(kind)} {{{listed}\n}}.\n"
        return fields

    def signature(self, s: ast.FunctionDef, receiver: Types) -> tuple[Types, list[str]]:
        """Every call gives every argument, so a default plays no part."""
        a = s.args
        for part in ast.walk(s):
            need(not isinstance(part, SCOPING), part)
        need(not (a.posonlyargs or a.kwonlyargs or a.vararg or a.kwarg), s, "no plain function")
        need([p.arg for p in a.args[: len(receiver)]] == list(receiver), s, "no plain function")
        for decorator in s.decorator_list:
            is_contract = (
                isinstance(decorator, ast.Call) and ast.unparse(decorator.func) == "ensure"
            )
            need(is_contract and isinstance(self.meaning("ensure"), Pinned), s, "no plain function")
        parameters = {p.arg: self.type_of(p.annotation, s) for p in a.args[len(receiver) :]}
        match s.returns:
            case ast.Constant(None):
                return parameters, [NOTHING]
            case ast.BinOp(left, ast.BitOr(), right):
                return parameters, [self.type_of(left, s), self.type_of(right, s)]
        return parameters, [self.type_of(s.returns, s)]

    def function(self, name: str, s: ast.FunctionDef, receiver: Types) -> Function:
        program = self.program
        program.take(name, s)
        parameters, results = self.signature(s, receiver)
        if s.name != "__init__":
            parameters = receiver | parameters
        block = Block(
            *(self.meaning, program.records, count(1), {}, "", program.classes, {}, set()),
            *(parameters, results, self.definitions, set()),
        )
        for parameter, kind in parameters.items():
            block.declare(parameter, kind, s)
        if s.name == "__init__":
            results, end = [receiver["self"]], initialise(block, s, receiver["self"])
        else:
            need(results == [NOTHING] or returns(s.body), s, "no last `return`")
            block.run(s.body)
            end = "tt"
        changes = [
            p for p, kind in parameters.items() if p in block.changed and kind not in SCALARS
        ]
        body = block.ending(s.body, f"Return ({end}{CHANGES})")
        body = body.replace(CHANGES, "".join(f", {local(p)}" for p in changes))
        result = results[0] if len(results) == 1 else f"({' + '.join(results)})"
        binders = "".join(f" ({local(p)} : {k})" for p, k in parameters.items() if k != ABSENT)
        gives = " * ".join([result, *(parameters[p] for p in changes)])
        program.gallina += f"\nDefinition {name} (fuel : nat){binders}\n"
        program.gallina += f"  : timed Empty_set ({gives}) :=\n{body}.\n"
        program.functions[name] = Function(parameters, result, changes)
        return program.functions[name]


def initialise(block: Block, s: ast.FunctionDef, kind: str) -> str:
    """Return the new object. `self` is no variable here, so no half-made object can be seen."""
    values = []
    for line in without_docstrings(s.body):
        match line:
            case ast.AnnAssign(ast.Attribute(_, field), _, ast.expr() as value):
                values.append(block.owned(block.records[kind][field], value))
            case ast.If(ast.Compare(ast.Name(name), [ast.IsNot()], [ast.Constant(None)]), body, []):
                need(block.variables.get(name) == ABSENT, line, "no plain class")
                block.skip(body)
            case _:
                raise outside(line, "no plain class")
    return f"({constructor(kind)} {' '.join(values)})"
