"""The translator takes the kernel, ignores its words, and refuses all else. This needs no Coq."""

import re
import subprocess
import sys
from textwrap import indent

import pytest

from evidence.coq.model import functions
from evidence.coq.refusals import cases, refusal_of, reword
from evidence.coq.running import IMPORTS, KERNEL, copy_kernel, edit, with_program
from support import ROOT
from translator.modules import Package
from translator.refusal import Refusal

TRANSLATOR = ROOT / "proofs_notes" / "translator"

# In each case, the line to refuse ends in `#`.
AROUND = """
TEXT: Final = "words"
def store(p: Ints, q: Ints) -> int:
    p[0] = 1
    return 0
def f(a: Ints, b: Ints, x: int, t: bool, r: Rows) -> int:
{}
    return 0
"""
STATEMENTS = {
    "outside the subset": [
        *("pass #", "assert t #", "raise ValueError #", "del x #", "global y #", "import os #"),
        *("yield x #", "x #", "return #", "y: int = 0 #", "x = y = 0 #", "x, y = 1, 2, 3 #"),
        *("x //= 2 #", "lambda: 0 #", "def g() -> None: #\n    x = 0", "with a: #\n    x = 0"),
        "for i in a:\n    break #",
        "while t:\n    continue #",
        "for i in a: #\n    x = 0\nelse:\n    x = 1",
        "while t: #\n    x = 0\nelse:\n    x = 1",
        "try: #\n    x = a[0]\nexcept IndexError:\n    x = 0",
        "for i in range(0, x, 2): #\n    x = 0",
        "for i in reversed(a): #\n    x = 0",
        *("x = 1.5 #", "x = 'text' #", "x = x % 2 #", "x = x / 2 #", "x = x ** 2 #", "x = ~x #"),
        *("x = (y := 1) #", "c = [1] #", "c = a[:] #", "t = x in a #", "t = a == b #"),
        *("t = t < t #", "t = x is x #", "x = abs(x) #", "x = min(x, x, x) #", "a.append(x) #"),
        *("store(a) #", "store(*a, b) #", "store(p=a, q=b) #", "s = Rows() #", "e = Fault() #"),
        "e = Fault('rule', f'{a.pop()}') #",
        "e = Fault('rule', f'{x:{a.pop()}}') #",
    ],
    "the type is": [
        *("x = t + 1 #", "x = a[t] #", "a[0] = t #", "x = x[0] #", "t = not x #", "a += b #"),
        *("t = x is None #", "t = x == t #", "t = x and t #", "store(a, x) #"),
        *("c = bigs(x, t) #", "c = bigs(a, 0) #"),
        "if x: #\n    x = 0",
        "while x: #\n    x = 0",
    ],
    "are mixed": ["x = x if t else t #", "t = t and x #", "t = t or None #"],
    "`or` takes bools or faults": ["x = x or x #"],
    "only an int, a bool or a fault may stand here": ["store(a if t else b, b) #"],
    "no variable or integer with a sure value": [
        *("x = y #", "x = TEXT #", "x = store #", "y += 1 #"),
        "if t:\n    y = 0\nx = y #",
        "for i in a:\n    x = 0\nx = i #",
    ],
    "no such field": ["x = r.size #", "x = x.real #"],
    "an array changes in the middle of an expression": [
        *("x = a[0] + store(a, b) #", "a[0] = store(a, b) #", "x, y = store(a, b), a[0] #"),
        "e = Fault('rule', f'{store(a, b)}') #",
        "while store(a, b) == 0: #\n    x = 0",
    ],
    "only a named array may change": ["store(r.start, b) #", "store(ints(1, 0), b) #"],
    "an array gets a second name": ["c = a #", "c = r.start #", "s = r #", "store(a, a) #"],
    "an array's name is assigned again": ["a = ints(1, 0) #", "a = bigs(1, 0) #"],
    "a variable changes its type": ["x = t #", "for t in a: #\n    x = 0"],
    "a variable is assigned twice at once": ["x, x = 1, 2 #"],
    "only a variable or its item may change": [
        *("r.start = ints(1, 0) #", "r.start[0] = 1 #", "r.start[0] += 1 #"),
        *("a[0], x = 1, 2 #", "for a[0] in b: #\n    x = 0"),
    ],
    "a loop changes what it runs over": [
        "for i in a: #\n    a[0] = i",
        "for i in a: #\n    store(a, b)",
    ],
    "code follows a `return`": ["return 1 #"],
    "both branches end in a `return`": ["if t: #\n    return 1\nelse:\n    return 2"],
    "the result has another type": ["if t:\n    return None #"],
    "is no plain name": ["_ = 0 #", "é = 0 #"],
    "hides a builtin": ["len = 0 #", "for range in a: #\n    x = 0"],
    "hides a name of the module": ["NOBODY = 0 #", "ints = 0 #"],
}

INIT = "    def __init__(self) -> None:\n        self.x: int = 0"
MODULES = {
    "outside the subset": [
        *("import os #", "from os import path #", "from . import flat #", "X = 1 #", "print() #"),
        "from lamanverify.kernel.flat import * #",
        "from lamanverify.kernel.flat import RANK as LAMAN #",
        "from lamanverify.kernel.nowhere import RANK #",
        "if True: #\n    X: Final = 1",
        "async def f() -> int: #\n    return 0",
    ],
    "a constant is an integer or a text": ["X: Final = 1 + 1 #", "X: Final = 1.5 #", "X: Final #"],
    "is bound again": [
        "X: Final = 1\nX: Final = 2 #",
        "RANK: Final = 7 #",
        "from lamanverify.kernel.flat import Rows #",
    ],
    "differs from its pinned code": [
        "def packed(values: Ints) -> int: #\n    return 0",
        "def bigs(size: int, value: Big) -> Bigs: #\n    return ints(size, 0)",
        "Big: Final = 0 #",
    ],
    "hides a builtin": ["def len(a: Ints) -> int: #\n    return 0"],
    "is no plain name": [
        "def __getattr__(x: int) -> int: #\n    return 0",
        f"class R:\n{INIT}\n        self.__class__: int = 0 #",
    ],
    "hides a name of the module": ["def f(NOBODY: int) -> int: #\n    return 0"],
    "no plain function": [
        f"def f({parameters}) -> int: #\n    return 0"
        for parameters in ("x", "x: int = 0", "*x: int", "*, x: int", "x: int, /", "x: int, x: int")
    ]
    + ["@print\ndef f() -> int: #\n    return 0"],
    "no type of the subset": [
        "def f(x: float) -> int: #\n    return 0",
        "def f(x: int) -> str: #\n    return 0",
    ],
    "no last `return`": ["def f(t: bool) -> Fault | None: #\n    if t:\n        return None"],
    "an array gets a second name": [
        "def f(a: Ints) -> Ints:\n    return a #",
        "def f(a: Bigs) -> Bigs:\n    return a #",
        "def f(r: Rows) -> Ints:\n    return r.start #",
        "def f(r: Rows) -> Rows:\n    return r #",
    ],
    "recursion": [
        "def f() -> int: #\n    return f()",
        "def f() -> int: #\n    return g()\ndef g() -> int:\n    return f()",
    ],
    "no plain record": [
        f"class R(Rows): #\n{INIT}",
        f"@print\nclass R: #\n{INIT}",
        f"class R: #\n{INIT}\n    def __getattribute__(self, name: int) -> int:\n        return 0",
        f"class R:\n{INIT}\n        self.x: int = 1 #",
        f"class R:\n{INIT}\n        self.y: int = print() #",
        f"class R:\n{INIT}\n        Rows.start = 0 #",
        # Under a false type, `r.y + 1 == r.y` can hold in Python, and never does in the model.
        *(
            f'TEXT: Final = "a"\nself: Final = 0\nclass R:\n{INIT}\n        self.y: {first} #'
            for first in (
                *("int = 1e999", "int = 1j", "int = None", "int = TEXT", "int = self"),
                *("int = ints(1, 0)", "bool = 2", "Ints = TEXT", "Rows = NOBODY"),
                *("Big = 1e999", "Big = TEXT", "Big = bigs(1, 0)", "Bigs = 0", "Bigs = TEXT"),
            )
        ),
    ],
    "the imports form a cycle": ["from lamanverify.kernel.program import f #"],
}


def in_function(statement):
    return AROUND.format(indent(statement, "    "))


@pytest.mark.parametrize(("why", "source"), cases(STATEMENTS, in_function) + cases(MODULES, str))
def test_a_refusal_names_its_line(tmp_path, why, source):
    with pytest.raises(Refusal, match=f"program.py, {refusal_of(IMPORTS + source, why)}"):
        Package(with_program(tmp_path, source))


def test_the_code_around_the_refused_statements_is_taken(tmp_path):
    assert "Definition py_f " in Package(with_program(tmp_path, in_function("x = 1"))).gallina


def test_large_integers_mean_what_the_others_do(tmp_path):
    small = (
        f"class R:\n{INIT}\n        self.a: Ints = ints(0, 0)\n"
        "def f(a: Ints, x: int) -> Ints:\n    a[0] = x\n    return ints(2, x)\n"
    )
    large = small.replace("Ints", "Bigs").replace("ints(", "bigs(").replace(": int", ": Big")
    assert "int" not in large.lower()
    expected = Package(with_program(tmp_path, small)).gallina
    assert Package(with_program(tmp_path, large)).gallina == expected


@pytest.mark.parametrize(
    ("module", "old", "new"),
    [
        ("arrays", "[value] * size", "[value] * min(size, 1234567)"),
        ("arrays", "Ints = list[int]", "Ints = list[float]"),
        ("arrays", "else list(values)", "else list(values)[:1234567]"),
        ("big", "[value] * size", "[value % 2**64] * size"),
        ("big", "Big = int", "Big = float"),
        ("big", "Bigs = list[int]", "Bigs = list[float]"),
        ("fault", "(NamedTuple)", "(int)"),
        ("fault", "    rule: str\n", "    rule: str\n    def __bool__(self): return False\n"),
        ("fault", "return fault._replace(rule=rule, reason=reason)", "return None"),
        ("fault", "{part}", "{exec(part)}"),
        ("fault", 'return Fault(rule, f"set', 'return None and Fault(rule, f"set'),
        ("fault", "return as_part_of(rule, part, Fault(fault.rule, reason))", "return None"),
        ("fault", "from typing", "from other"),
        ("__init__", '"""\n', '"""\nX: Final = 1\n'),
    ],
)
def test_what_is_not_translated_cannot_change(tmp_path, module, old, new):
    edit(copy_kernel(tmp_path) / f"{module}.py", old, new)
    with pytest.raises(Refusal, match=f"{module}.py, line"):
        Package(tmp_path)


@pytest.mark.parametrize(
    ("translated", "imported"),
    [
        ("rank.py", "rank/__init__.py"),
        ("rank.py", "rank.abi3.so"),
        ("__init__.py", "__init__.so"),
        ("empty.py", "empty/__init__.py"),
        ("inner.rule.py", "inner/rule.py"),
    ],
)
def test_python_cannot_import_another_file_than_is_translated(tmp_path, translated, imported):
    for name in translated, imported:
        path = copy_kernel(tmp_path) / name
        path.parent.mkdir(exist_ok=True)
        path.touch()
    with pytest.raises(Refusal, match=f"{translated}, a folder or another file .* could hide"):
        Package(tmp_path)


def test_the_judge_lets_no_function_change_the_graph():
    """The theorem speaks of the arrays as `check` gets them, and of no call that comes before."""
    judge = (KERNEL.parent / "strict" / "judge.py").read_text()
    translated = functions(Package(KERNEL))
    called = set(re.findall(r"(\w+)\(", judge)) & set(translated)
    changes = {name: translated[name].changes for name in called}
    assert changes == {"check": ["spanned"], "follows": []}


def test_comments_and_messages_leave_no_trace(tmp_path):
    for path in copy_kernel(tmp_path).iterdir():
        reword(path)
    assert Package(tmp_path).gallina == Package(KERNEL).gallina


def test_the_command(tmp_path):
    def translate(folder):
        command = [sys.executable, "-m", "translator", folder]
        return subprocess.run(command, cwd=TRANSLATOR.parent, capture_output=True, text=True)

    assert "Definition py_check " in translate(KERNEL).stdout
    refused = translate(with_program(tmp_path, "import os"))
    assert (refused.returncode, refused.stdout) == (1, "")
    assert refused.stderr == "program.py, line 6: outside the subset: import os\n"


def test_the_notes_state_the_size_of_what_is_trusted():
    trusted = [*TRANSLATOR.glob("*.py"), ROOT / "proofs_notes" / "coq" / "Python.v"]
    lines = sum(len(path.read_text().splitlines()) for path in trusted)
    assert f"about {round(lines, -2):,} lines" in (ROOT / "proofs_notes" / "subset.md").read_text()
