"""Small random programs. Most are in the subset, and some slip just outside it."""

from textwrap import indent

PARAMETERS = {"a": "Ints", "b": "Bigs", "x": "int", "y": "Big", "t": "bool", "r": "Rows"}
FAULT = "Fault | None"
NAMES = {"int": "xyij", "bool": "tu", "Ints": "abcd", FAULT: "eg"}

# {kind} stands for an expression of that kind. Factors and sizes are kept small.
FORMS = {
    "int": [
        *("({int} + {int})", "({int} - {int})", "({int} * {small})", "({int} // {int})"),
        *("(-{int})", "min({int}, {int})", "max({int}, {int})", "({int} if {bool} else {int})"),
        *("len({Ints})", "{Ints}[{small}]", "{Ints}[{small}]", "r.start[{small}]", "{small}"),
    ],
    "bool": [
        *(f"({{int}} {op} {{int}})" for op in ("==", "!=", "<", "<=", ">", ">=")),
        *("({int} <= {int} < {int})", "({int} != {int} == {int} >= {int})", "(not {bool})"),
        *("({bool} and {bool})", "({bool} or {bool} or {bool})", "({bool} and {bool} or {bool})"),
        *("({bool} == {bool})", "({bool} != {bool})", "({fault} is None)", "({fault} is not None)"),
    ],
    FAULT: [
        *("Fault('rule', 'why')", "Fault('rule', f'{{{int}}}', ({int},), tuple(range({small})))"),
        *("({fault} or {fault})", "({fault} if {bool} else {fault})"),
        "as_part_of('rule', 'part', {fault})",
    ],
}
CONSTANTS = {
    "int": ["0", "1", "2", "-2", "3", "NOBODY"],
    "bool": ["True", "False"],
    FAULT: ["None"],
}
RANGES = [
    *("range({small})", "range({small}, {small})", "range(len({Ints}))", "{Ints}", "r.start"),
    *("reversed(range({small}))", "reversed(range({small}, {small}))"),
]
NEW_ARRAYS = ["ints({small} + 2, {int})", f"bigs({{small}} + 2, {{int}} * {3**50})"]
SIMPLE = [
    *("{Ints}[{small}] = {int}", "{Ints}[{small}] += {int}", "{Ints}[{small}] -= {int}"),
    *("x += {int}", "y *= {small}", "x, y = {int}, {int}", "x, y = y, x"),
]


class Program:
    def __init__(self, rng):
        self.rng, self.results, self.source = rng, {}, ""
        for name in "f0", "f1", "f2":
            self.function(name)

    def slips(self):
        return self.rng.random() < 0.01

    def function(self, name):
        self.known, self.result = set(PARAMETERS), self.rng.choice([*NAMES, "None"])
        body = [self.statement(2) for _ in range(self.rng.randint(1, 4))]
        body += [] if self.result == "None" else [self.leave()]
        listed = ", ".join(map(": ".join, PARAMETERS.items()))
        self.source += f"def {name}({listed}) -> {self.result}:\n{indent(''.join(body), '    ')}"
        self.results[name] = self.result

    def fill(self, form, depth=2):
        return form.format_map(Parts(self, depth))

    def variables(self, kind):
        return [name for name in NAMES[kind] if name in self.known or self.slips()]

    def call(self, kind=None):
        names = [name for name, result in self.results.items() if kind in (None, result)]
        if not names:
            return None
        arrays = self.variables("Ints")
        a, b = self.rng.choices(arrays, k=2) if self.slips() else self.rng.sample(arrays, 2)
        return self.fill(f"{self.rng.choice(names)}({a}, {b}, {{int}}, {{int}}, {{bool}}, r)", 0)

    def expression(self, kind, depth):
        if kind == "Ints":
            return self.rng.choice(self.variables(kind))
        if depth > 0 and self.rng.random() < 0.7:
            inside = self.rng.random() < 0.03 and self.call(kind)
            return inside or self.fill(self.rng.choice(FORMS[kind]), depth - 1)
        return self.rng.choice(self.variables(kind) * 2 + CONSTANTS[kind])

    def value(self, kind):
        """Return all the expression of a statement."""
        if kind == "Ints" and not self.slips():
            return self.call(kind) or self.fill(self.rng.choice(NEW_ARRAYS))
        return (self.rng.random() < 0.5 and self.call(kind)) or self.expression(kind, 2)

    def leave(self):
        own = sorted(self.known & set("cd")) if self.result == "Ints" else []
        return f"return {self.rng.choice([*own, self.value(self.result)])}\n"

    def block(self, depth, *new):
        before = set(self.known)
        self.known.update(new)
        body = [self.statement(depth - 1) for _ in range(self.rng.randint(1, 2))]
        if self.result != "None" and self.rng.random() < 0.15:
            body.append(self.leave())
        self.known = before
        return indent("".join(body), "    ")

    def statement(self, depth):
        forms = ["simple", "simple", "assign", "call"] + ["if", "for", "while"] * (depth > 0)
        match self.rng.choice(forms):
            case "assign":
                free = [
                    (k, v) for k in NAMES for v in NAMES[k] if k != "Ints" or v not in self.known
                ]
                kind, name = self.rng.choice(free)
                line = f"{name} = {self.value(kind)}\n"
                self.known.add(name)
                return line
            case "call" if self.results:
                return f"{self.call()}\n"
            case "if":
                code = self.fill("if {bool}:\n") + self.block(depth)
                if self.rng.random() < 0.5:
                    code += self.fill(self.rng.choice(["else:\n", "elif {bool}:\n"]))
                    code += self.block(depth)
                return code
            case "for":
                name, over = self.rng.choice(NAMES["int"]), self.fill(self.rng.choice(RANGES))
                return f"for {name} in {over}:\n{self.block(depth, name)}"
            case "while":
                return self.fill("while x < 4 and {bool}:\n    x += 1\n") + self.block(depth)
        return self.fill(self.rng.choice(SIMPLE)) + "\n"


class Parts:
    """Makes a new expression for each field of a form."""

    def __init__(self, program, depth):
        self.program, self.depth = program, depth

    def __getitem__(self, kind):
        if kind == "small":
            return f"max(-3, min({self['int']}, 3))"
        return self.program.expression(FAULT if kind == "fault" else kind, self.depth)
