"""What may stand at the top of a module: imports, constants, records and functions."""

import ast
import re
from itertools import count
from pathlib import Path

from .names import ARRAY, BOOL, INT, NOTHING, VERDICT, Function, Meaning, Pinned, Types, local
from .pinned import NAME_BY_OUTLINE, NAMES, outline, without_docstrings
from .refusal import Refusal, first_line, need, need_plain_name, outside
from .statements import Block, changed, returns

PACKAGE = "lamanverify.kernel."
TYPES = {"int": INT, "bool": BOOL, "Ints": ARRAY, "Fault | None": VERDICT}
TYPES |= {"Big": INT, "Bigs": ARRAY}  # they differ only in the compiled build
ZEROS = r"Ints = ints\(\d+, 0\)|Bigs = bigs\(\d+, 0\)"
FIELD = rf"self\.(\w+): ((\w+) = \3\(\)|{ZEROS}|int = \d+|Big = \d+|int = ([A-Z]\w*))"


class Package:
    """All the modules in a folder. Coq gets one file, so no two may define the same name."""

    def __init__(self, folder: Path) -> None:
        self.paths = {PACKAGE + path.stem: path for path in sorted(folder.glob("*.py"))}
        self.modules: dict[str, Module | None] = {}  # None while it is being read.
        self.records: dict[str, Types] = {}
        self.taken: set[str] = set()
        self.gallina = "From Laman Require Import Python.\n"
        for name in self.paths:
            self.load(name)

    def load(self, name: str) -> "Module | None":
        if name not in self.modules:
            self.modules[name], path = None, self.paths[name]
            try:
                stems = [other.name.partition(".")[0] for other in path.parent.iterdir()]
                if stems.count(path.name.partition(".")[0]) > 1:
                    raise Refusal("a folder or another file of this name could hide the module")
                # As bytes, so that a declared encoding counts as it does for CPython.
                body = without_docstrings(ast.parse(path.read_bytes(), path).body)
                for s in body:
                    need(path.stem != "__init__", s, "the package's own file must stay empty")
                self.modules[name] = Module(self, body)
            except Refusal as refusal:
                raise Refusal(f"{path.name}, {refusal}") from None
        return self.modules[name]


class Module:
    def __init__(self, package: Package, body: list[ast.stmt]) -> None:
        self.package = package
        self.names: dict[str, Meaning] = {}
        self.begun: set[str] = set()
        for s in body:
            self.statement(s)
        for name in self.names:
            self.meaning(name)

    def bind(self, name: str, meaning: Meaning, s: ast.stmt) -> None:
        need_plain_name(name, s)
        need(name not in self.names, s, f"{name} is bound again")
        self.names[name] = meaning

    def define(self, name: str, meaning: Meaning, s: ast.stmt) -> None:
        need(name not in NAMES, s, f"{name} differs from its pinned code")
        need(name not in self.package.taken, s, f"{name} is bound again")
        self.package.taken.add(name)
        self.bind(name, meaning, s)

    def statement(self, s: ast.stmt) -> None:
        match s:
            case _ if outline(s) in NAME_BY_OUTLINE:
                self.bind(NAME_BY_OUTLINE[outline(s)], Pinned(), s)
            case ast.ImportFrom(str(source), aliases, 0) if source in self.package.paths:
                if (module := self.package.load(source)) is None:
                    raise outside(s, "the imports form a cycle")
                for alias in aliases:
                    need(alias.name in module.names and not alias.asname, s)
                    self.bind(alias.name, module.names[alias.name], s)
            case ast.AnnAssign(ast.Name(name), ast.Name("Final"), value):
                match value:
                    case ast.Constant(int() | str() as known):
                        self.define(name, known, s)
                    case ast.UnaryOp(ast.USub(), ast.Constant(int(number))):
                        self.define(name, -number, s)
                    case _:
                        raise outside(s, "a constant is an integer or a text, written out")
            case ast.ClassDef(name):
                self.define(name, self.record(s), s)
            case ast.FunctionDef(name):
                self.define(name, s, s)
            case _:
                raise outside(s)

    def type_of(self, name: str, s: ast.AST) -> str:
        need(name in TYPES or isinstance(self.names.get(name), dict), s, "no type of the subset")
        return TYPES.get(name, f"py_{name}")

    def record(self, s: ast.ClassDef) -> Types:
        """A class that only gives each field a first value of its type, so reading runs no code."""
        members, record = without_docstrings(s.body), f"py_{s.name}"
        headings = [f"class {s.name}:", "def __init__(self) -> None:"]
        need([first_line(part) for part in (s, *members)] == headings, s, "no plain record")
        assert isinstance(members[0], ast.FunctionDef)
        fields = self.package.records[record] = {}
        for line in without_docstrings(members[0].body):
            if not (found := re.fullmatch(FIELD, ast.unparse(line))) or found[1] in fields:
                raise outside(line, "no plain record")
            need_plain_name(found[1], line)
            need(not found[4] or type(self.names.get(found[4])) is int, line, "no plain record")
            fields[found[1]] = self.type_of(found[2].split()[0], line)
        listed = "".join(f"\n  {record}'{name} : {kind};" for name, kind in fields.items())
        self.package.gallina += f"\nRecord {record} := new_{s.name} {{{listed}\n}}.\n"
        return fields

    def meaning(self, name: str) -> Meaning | None:
        """Look a name up. A function is translated when it is first needed, as Coq wants."""
        if isinstance(s := self.names.get(name), ast.FunctionDef):
            need(name not in self.begun, s, "recursion")
            self.begun.add(name)
            self.names[name] = self.function(s)
        return self.names.get(name)

    def function(self, s: ast.FunctionDef) -> Function:
        written = {a.arg: ast.unparse(a).partition(": ")[2] for a in s.args.args}
        listed = ", ".join(f"{name}: {kind}" for name, kind in written.items())
        heading, _, gives = first_line(s).removesuffix(":").partition(" -> ")
        need(heading == f"def {s.name}({listed})", s, "no plain function")
        parameters = {name: self.type_of(kind, s) for name, kind in written.items()}
        result = NOTHING if gives == "None" else self.type_of(gives, s)
        # Off its end a function returns None, which would be an acceptance.
        need(result == NOTHING or returns(s.body), s, "no last `return`")
        stored = changed(s, self.meaning)
        changes = [name for name, kind in parameters.items() if kind == ARRAY and name in stored]
        f = Function(parameters, result, changes)
        block = Block(self.meaning, self.package.records, count(1), {}, "", f)
        for name, kind in parameters.items():
            block.declare(ast.copy_location(ast.Name(name), s), kind)
        binders = "".join(f" ({local(name)} : {kind})" for name, kind in parameters.items())
        results = " * ".join([result, *(ARRAY for _ in f.changes)])
        body = block.run(s.body, block.leave("tt"))
        self.package.gallina += f"\nDefinition py_{s.name} (fuel : nat){binders}\n"
        self.package.gallina += f"  : outcome Empty_set ({results}) :=\n{body}.\n"
        return f
