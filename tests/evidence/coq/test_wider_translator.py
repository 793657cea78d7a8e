"""The wider translator takes the builder, and refuses what its model would get wrong. No Coq."""

import subprocess
import sys
from textwrap import indent

import pytest

from evidence.coq.refusals import cases, refusal_of, reword
from evidence.coq.running import BUILDER, KERNEL, REFERENCE, copy_algorithms, edit
from evidence.coq.wider_programs import CLASSES, IMPORTS
from support import ROOT
from translator.refusal import Refusal
from translator.wider.modules import Program

NOTES = ROOT / "proofs_notes"

# In each case, the line to refuse ends in `#`.
AROUND = """
def store(p: Inner, a: Ints) -> int:
    p.a[0] = 1
    return 0
def f(o: Outer, a: Ints, e: Found, x: int, steps: Tally | None) -> Ints:
{}
    return ints(1, 0)
"""
STATEMENTS = {
    "an object gets a second owner": [
        *("p = Inner(0)\np.a = a #", "p = Inner(0)\np.a, p.b = p.b, p.a #"),
        *("b = c = ints(1, 0) #", "g = Found(o.left.s) #"),
        *("if x > 0:\n    return a #", "b = o.left.a\nif x > 0:\n    return b #"),
    ],
    "a call gets an object twice": [
        *("store(o.left, o.left.b) #", "p = o.left\nb = p.a\nstore(o.left, b) #"),
    ],
    "an object of the caller's moves": [
        *("o.left = Inner(0) #", "o.left.a = ints(1, 0) #", "b = ints(1, 0)\na, b = b, a #"),
    ],
    "a function both aliases and moves objects": [
        "p = Inner(0)\nb = p.a\np.a = ints(1, 0) #",
        "p = Inner(0)\ng = Inner(1)\nwhile x > 0:\n    p, g = g, p\n    b = p.a #",
    ],
    "an object changes in the middle of an expression": [
        *("x = 1 + store(o.left, a) #", "x = o.left.s.pop() + 1 #", "x, y = o.left.s.pop(), 0 #"),
        "while o.left.q.popleft() > 0: #\n    x = 0",
    ],
    "only a named object may change": ["store(Inner(0), a) #"],
    "a NamedTuple changes": ["e.items.append(x) #"],
    "is bound again": ["a = ints(1, 0) #", "b = a\nb = o.left.a #"],
    "hides a name": [
        *("NONE = 0 #", "s = [x for x in range(3) if x > 0] #"),
        "if steps is not None:\n    from os import store #",
    ],
    "a field changes its type": ["o.k = x > 0 #"],
    "no such field": ["o.size = 0 #", "x = steps.scans #"],
    "the type is": ["a[0] = x > 0 #", "x = o.left.s[0] #", "if a: #\n    x = 0"],
    "outside the subset": [
        *("a.append(x) #", "x = o.left.q.pop() #", "x = o.left.s.pop(0) #", "b = a[1:] #"),
        *("assert x > 0, print() #", "store(o.left, a=a) #", "for x in a: #\n    x = 0"),
        *("while x > 0:\n    break #", "if steps is not None:\n    NONE = 0 #"),
        "if steps is not None:\n    steps.scans += (yield) #",
    ],
}
USE = "\ndef f() -> int:\n    r = R()\n    return 0"
INIT = "    def __init__(self) -> None:\n        self.x: int = 0"
MODULES = {
    "no plain class": [
        f"class R(Inner): #\n{INIT}{USE}",
        f"class R:\n{INIT}\n    def __setattr__(self) -> None: #\n        pass{USE}",
        f"class R:\n{INIT} #\n    def x(self) -> int:\n        return 1{USE}",
        f"class R:\n{INIT}\n        self.x += 1 #{USE}",
    ],
    "no plain function": ["@print\ndef f() -> int: #\n    return 0"],
    "by recursion": ["def f() -> int: #\n    return f()"],
    "is bound again": ["def f() -> int:\n    return 0\nf = print #"],
    "hides a builtin": ["len = max #\ndef f() -> int:\n    return 0"],
    "no last `return`": ["def f(x: int) -> int: #\n    x = 0"],
    "outside the subset": ["Inner.k = 0 #\ndef f() -> int:\n    return 0"],
}


@pytest.fixture(scope="module")
def translate(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reference")
    copy_algorithms(folder)

    def run(source):
        (folder / "program.py").write_text(source)
        return Program(folder).translate("program", "f")

    return run


def module(source):
    return IMPORTS + CLASSES.format("") + source


def in_function(statement):
    return module(AROUND.format(indent(statement, "    ")))


@pytest.mark.parametrize(("why", "source"), cases(STATEMENTS, in_function) + cases(MODULES, module))
def test_a_refusal_names_its_line(translate, why, source):
    with pytest.raises(Refusal, match=refusal_of(source, why)):
        translate(source)


def test_the_code_around_the_refused_statements_is_taken(translate):
    assert "Definition py_f " in translate(in_function("store(o.left, o.right.a)"))


@pytest.mark.parametrize(
    ("module", "old", "new"),
    [
        ("arrays", "[value] * size if", "[value] * min(size, 1234567) if"),
        ("arrays", "Queue = deque[int]", "Queue = list[int]"),
        ("enforcement", "    return function\n", "    return print\n"),
        ("enforcement", 'bool(os.environ.get("ICONTRACT_SLOW"))', "True"),
    ],
)
def test_what_is_not_translated_cannot_change(tmp_path, module, old, new):
    edit(copy_algorithms(tmp_path) / f"{module}.py", old, new)
    with pytest.raises(Refusal, match=f"{module} differs from its pinned code"):
        Program(tmp_path).translate(*BUILDER)


def test_python_cannot_import_another_file_than_is_translated(tmp_path):
    (copy_algorithms(tmp_path) / "hierarchy" / "splitting_forest.abi3.so").touch()
    with pytest.raises(Refusal, match="splitting_forest is not just one file"):
        Program(tmp_path).translate(*BUILDER)


def test_comments_and_messages_leave_no_trace(tmp_path):
    for path in (copy_algorithms(tmp_path) / "hierarchy").iterdir():
        reword(path)
    assert Program(tmp_path).translate(*BUILDER) == Program(REFERENCE).translate(*BUILDER)


def test_the_kernel_is_translated_without_the_wider_subset():
    command = [sys.executable, "-X", "importtime", "-m", "translator", KERNEL]
    loaded = subprocess.run(command, cwd=NOTES, capture_output=True, text=True, check=True).stderr
    assert "translator.statements" in loaded
    assert "translator.wider" not in loaded


def test_the_notes_state_the_size_of_what_is_trusted():
    trusted = [*NOTES.glob("translator/wider/*.py"), NOTES / "coq" / "Costs.v"]
    lines = sum(len(path.read_text().splitlines()) for path in trusted)
    assert f"about {round(lines, -2):,} more lines" in (NOTES / "subset.md").read_text()
