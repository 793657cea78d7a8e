"""Small random programs with objects. They pay no heed to owners, so many are refused."""

from textwrap import indent

from evidence.coq.programs import FORMS, Program

IMPORTS = """\
from typing import NamedTuple
from lamancert.algorithms.arrays import Ints, Queue, Stack, ints
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.tally import Tally
"""
CLASSES = """
class Found(NamedTuple):
    items: list[int]
class Inner:
    def __init__(self, x: int) -> None:
        self.k: int = x
        self.a: Ints = ints(4, x)
        self.b: Ints = ints(x + 4, 1)
        self.s: Stack = Stack()
        self.q: Queue = Queue()
{}
class Outer:
    def __init__(self, x: int, steps: Tally | None) -> None:
        self.k: int = 0
        self.left: Inner = Inner(x)
        if steps is not None:
            self.left = None
        self.right: Inner = Inner(1)
"""
FIELDS = {
    "Outer": {"k": "int", "left": "Inner", "right": "Inner"},
    "Inner": {"k": "int", "a": "Ints", "b": "Ints", "s": "Stack", "q": "Queue"},
    "Found": {"items": "Stack"},
}
NAMES = {
    **{"int": "xyij", "bool": "tu", "Ints": "abc", "Stack": "sz", "Queue": "qw"},
    **{"Inner": "pgh", "Outer": "or", "Found": "e"},
}
OF_A_METHOD = {"a": "Ints", "x": "int", "y": "int", "t": "bool"}
OF_A_FUNCTION = {"o": "Outer", "p": "Inner", **OF_A_METHOD, "steps": "Tally | None"}
RESULTS = ["None", "None", "int", "int", "bool", "Ints", "Stack", "Inner", "Inner | Found"]

# {kind} stands for a value of that kind, and {kind_place} for a variable or a field.
EXPRESSIONS = {
    "int": [
        *(form for form in FORMS["int"] if "r.start" not in form),
        *("len({Stack})", "len({Queue})", "len({Ints}[: {small}])"),
    ],
    "bool": [form for form in FORMS["bool"] if "fault" not in form],
}
CONSTANTS = {"int": ["0", "1", "2", "-2", "3", "NONE"], "bool": ["True", "False"]}
NEW = {
    "int": ["{Stack_place}.pop()", "{Queue_place}.popleft()"],
    "Ints": ["ints({small} + 3, {int})", "{Ints}[: {small} + 1]"],
    "Stack": ["Stack()", "[{int} + v for v in range({small}) if {bool} or v == 1]"],
    "Queue": ["Queue()"],
    "Inner": ["Inner({small})"],
    "Outer": ["Outer({small}, steps)"],
    "Found": ["Found({Stack})"],
}
SIMPLE = [
    *("{Ints_place}[{small}] = {int}", "{Ints_place}[{small}] += {int}", "{int_place} -= {int}"),
    *("{Ints_place}[x] = x = {int}", "x = {Ints_place}[x] = {int}", "assert {bool} or {bool}"),
    "{Ints_place}[{small}], {int_place} = {int}, {int}",
    *("x, {Ints_place}[x], y = {small}, {int}, x", "{Ints_place}[0] = {Ints}[: {small}][-1]"),
    *("{Stack_place}.append({int})", "{Queue_place}.append({int})"),
]
RANGES = ["range({small})", "range({small}, {small})", "reversed(range(len({Ints})))"]


class WiderProgram(Program):
    """Two methods and three functions. Each is made afresh until `is_taken(source, name)`."""

    def __init__(self, rng, is_taken):
        self.rng, self.results, self.methods, self.functions = rng, {}, "", ""
        for name in "m0", "m1", "f0", "f1", "f2":
            before = self.methods, self.functions
            self.function(name)
            while not is_taken(self.source, name):
                self.methods, self.functions = before
                self.function(name)
            self.results[name] = self.result

    @property
    def source(self):
        return IMPORTS + CLASSES.format(indent(self.methods, "    ")) + self.functions

    def function(self, name):
        is_method = name.startswith("m")
        parameters = OF_A_METHOD if is_method else OF_A_FUNCTION
        self.known = {*parameters, "self"} if is_method else set(parameters)
        # A method cannot name its own class as a type.
        self.result = self.rng.choice([r for r in RESULTS if not (is_method and "Inner" in r)])
        body = [self.statement(2) for _ in range(self.rng.randint(2, 5))]
        body += [] if self.result == "None" else [self.leave()]
        listed = ", ".join(["self"] * is_method + [f"{p}: {k}" for p, k in parameters.items()])
        code = f"def {name}({listed}) -> {self.result}:\n{indent(''.join(body), '    ')}"
        if is_method:
            self.methods += code
        else:
            self.functions += code

    def places(self, kind):
        """Return each variable of this kind, and each field that a variable leads to."""
        found = [(name, k) for k in NAMES for name in NAMES[k] if name in self.known]
        found += [("self", "Inner")] * ("self" in self.known)
        for path, owner in found:
            found += [(f"{path}.{field}", k) for field, k in FIELDS.get(owner, {}).items()]
        return [path for path, k in found if k == kind]

    def call(self, kind=None):
        names = [name for name, result in self.results.items() if kind in (None, result)]
        if not names:
            return None
        name, rest = self.rng.choice(names), "{Ints}, {int}, {int}, {bool}"
        if name.startswith("m"):
            return self.fill(f"{{Inner_place}}.{name}({rest})", 0)
        return self.fill(f"{name}({{Outer}}, {{Inner}}, {rest}, steps)", 0)

    def new(self, kind):
        return self.fill(self.rng.choice(NEW[kind]), 0)

    def expression(self, kind, depth):
        if kind.endswith("_place"):
            return self.rng.choice(self.places(kind.removesuffix("_place")))
        if kind not in EXPRESSIONS:
            places = self.places(kind)
            return self.rng.choice(places) if places and not self.slips() else self.new(kind)
        if depth > 0 and self.rng.random() < 0.6:
            inside = self.rng.random() < 0.05 and self.call(kind)
            return inside or self.fill(self.rng.choice(EXPRESSIONS[kind]), depth - 1)
        return self.rng.choice(self.places(kind) + CONSTANTS[kind])

    def value(self, kind):
        if kind in NEW and self.rng.random() < (0.3 if kind == "int" else 0.5):
            return self.new(kind)
        return (self.rng.random() < 0.4 and self.call(kind)) or self.expression(kind, 2)

    def leave(self):
        return f"return {self.value(self.rng.choice(self.result.split(' | ')))}\n"

    def assignment(self):
        """Give a variable or a field a value, be it a new object or one that has an owner."""
        kind = self.rng.choice(list(NAMES))
        free = [name for name in NAMES[kind] if name not in self.known]
        taken = self.places(kind)
        target = self.rng.choice((free or taken) if self.rng.random() < 0.8 else (taken or free))
        line = f"{target} = {self.value(kind)}\n"
        self.known.add(target)
        return line

    def swap(self):
        """Make two objects and swap them, or swap any two."""
        kind = self.rng.choice(["Ints", "Inner"])
        a, b = NAMES[kind][1:]
        made = "".join(f"{v} = {self.new(kind)}\n" for v in (a, b) if v not in self.known)
        self.known |= {a, b}
        if self.rng.random() < 0.2:
            a, b = self.rng.sample(self.places(kind), 2)
        return f"{made}{a}, {b} = {b}, {a}\n"

    def statement(self, depth):
        forms = ["simple", "assign", "call"] * 3 + ["swap", "count"]
        match self.rng.choice(forms + ["if", "for", "while"] * (depth > 0)):
            case "assign":
                return self.assignment()
            case "swap":
                return self.swap()
            case "call" if self.results:
                return f"{self.call()}\n"
            case "count" if "steps" in self.known:
                return "if steps is not None:\n    steps.scans += 1\n"
            case "if":
                test = self.rng.choice(["{bool}", "{bool}", "{Stack}", "{Queue}"])
                code = self.fill(f"if {test}:\n") + self.block(depth)
                return code + (f"else:\n{self.block(depth)}" if self.rng.random() < 0.5 else "")
            case "for":
                name, over = self.rng.choice("xij_"), self.fill(self.rng.choice(RANGES))
                return f"for {name} in {over}:\n{self.block(depth, name)}"
            case "while":
                queue = self.expression("Queue_place", 0)
                return f"while {queue}:\n    y = {queue}.popleft()\n{self.block(depth)}"
        return self.fill(self.rng.choice(SIMPLE)) + "\n"
