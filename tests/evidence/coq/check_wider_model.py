"""The wider subset's translation, computed by Coq, must do just what CPython does.

`make proofs` runs this file. Its name keeps it from `make test`, which needs no Coq.
"""

import inspect
from contextlib import suppress
from functools import partial
from random import Random

import pytest

from evidence.coq.model import computed, disagreements, in_cpython, misread, tally
from evidence.coq.running import BUILDER, REFERENCE, copy_algorithms
from evidence.coq.wider_programs import IMPORTS, WiderProgram
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.hierarchy import splitting_forest
from lamancert.algorithms.hierarchy.construction import red_black_hierarchy
from lamancert.algorithms.results import Forests
from translator.refusal import Refusal
from translator.wider.modules import Program

pytestmark = pytest.mark.plain

FUNCTIONS = "f0", "f1", "f2"


def untimed(runs):
    """Leave out the runs that do not end, and the count of steps."""
    return [run._replace(call=f"fst ({run.call})") for run in runs if run]


def random_forest(rng, n, trees):
    order, parent = rng.sample(range(n), n), [NONE] * n
    for i in range(trees, n):
        parent[order[i]] = order[rng.randrange(i)]
    return parent


def test_the_builder(tmp_path, monkeypatch):
    """The model has the builder as users run it, without its slow contracts."""
    monkeypatch.setattr(splitting_forest, "SLOW", False)
    rng, program, runs = Random(0), Program(REFERENCE), []
    definitions = program.translate(*BUILDER)
    translated = program.functions["py_red_black_hierarchy"]
    for _ in range(600):
        n = rng.randint(2, 9)
        forests = Forests.of(random_forest(rng, n, 1), random_forest(rng, n, 2))
        if rng.random() < 0.3:
            rng.choice([forests.red, forests.black])[rng.randrange(n)] = rng.randint(-n - 1, n)
        arguments = [forests, rng.random() < 0.2, None]
        runs.append(in_cpython(inspect.unwrap(red_black_hierarchy), translated, arguments))
    runs = untimed(runs)
    assert disagreements(tmp_path, definitions, runs) == []
    print(f"the builder agrees on {len(runs)} runs: {tally(runs)}")
    assert sum(run.outcome.startswith("Return inl") for run in runs) > 50
    assert sum(run.outcome.startswith("Return inr") for run in runs) > 50
    assert tally(runs)["Raise"] > 50


def translation(folder, source, *names):
    """Return the program that has translated these functions, or methods of `Inner`."""
    (folder / "program.py").write_text(source)
    program = Program(folder)
    module = program.load("program")
    for name in names:
        if name in module.definitions:
            module.meaning(name)
        else:
            module.meaning("Inner")
            program.classes["py_Inner"].method(name)
    return program


def is_taken(folder, source, name):
    with suppress(Refusal):
        return bool(translation(folder, source, name))
    return False


def random_arguments(rng, defined):
    def numbers():
        return [rng.randint(-3, 3) for _ in range(rng.choice([1, 4, 4, 5]))]

    outer, inner = defined["Outer"](0, None), defined["Inner"](2)
    for part in outer.left, outer.right, inner:
        part.a = numbers()
        part.s.extend(numbers()[1:])
        part.q.extend(numbers()[1:])
    x, y = rng.randint(-3, 3), rng.randint(-3, 3)
    return [outer, inner, numbers(), x, y, rng.random() < 0.5, None]


def random_runs(folder, seed, count):
    """Return the Gallina of so many programs that the translator takes, and runs of them."""
    rng, modules, runs = Random(seed), [], []
    copy_algorithms(folder)
    for name in (f"P{i}" for i in range(count)):
        source = WiderProgram(rng, partial(is_taken, folder)).source
        program = translation(folder, source, *FUNCTIONS)
        header, _, definitions = program.gallina.partition("\n")
        modules.append(f"Module {name}.{definitions}End {name}.\n")
        exec(source, defined := {})
        for function in FUNCTIONS:
            translated = program.functions[f"py_{function}"]
            for arguments in (random_arguments(rng, defined) for _ in range(4)):
                runs.append(in_cpython(defined[function], translated, arguments, f"{name}."))
    return "\n".join([header, *modules]), untimed(runs)


@pytest.mark.parametrize("seed", [0, 1])
def test_random_programs(tmp_path, seed):
    definitions, runs = random_runs(tmp_path, seed, 100)
    assert disagreements(tmp_path, definitions, runs) == []
    print(f"100 random programs with objects agree on {len(runs)} runs: {tally(runs)}")
    assert tally(runs)["Return"] > 600
    assert tally(runs)["Raise"] > 100


@pytest.fixture(scope="module")
def some_runs(tmp_path_factory):
    return random_runs(tmp_path_factory.mktemp("programs"), 0, 30)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("items ++ [value]", "value :: items"),
        ("stop + len array", "0"),
        ("(Raise, 0).", "Next tt."),
    ],
    ids=["append at the front", "no negative stop", "no assert"],
)
def test_a_wrong_meaning_is_noticed(tmp_path, some_runs, old, new):
    assert disagreements(tmp_path, *some_runs, misread("Costs.v", old, new))


def test_a_translator_that_lets_objects_be_shared_is_noticed(tmp_path, monkeypatch):
    monkeypatch.setattr("translator.wider.expressions.overlap", lambda a, b: False)
    # `in_cpython` objects itself if an argument changes that the translation leaves alone.
    with pytest.raises(AssertionError):
        assert disagreements(tmp_path, *random_runs(tmp_path, 0, 40)) == []


STEPS = {
    "x = x + 1": 0,
    "a[0] = a[1]": 2,
    "b = ints(1000, 0)": 1000,
    "b = ints(1000, 0)[:1000]": 2000,
    "for _ in range(1000):\n        x += 1": 1000,
    "while x < 1000:\n        x += 1": 1000,
    "s = [v for v in range(1000) if v < 10]": 1010,
    "q = Queue()\n    q.append(x)\n    x = q.popleft()": 2,
    "f2(a, x)": 1001,
}


def test_what_a_step_is(tmp_path):
    copy_algorithms(tmp_path)
    names = [f"f{i}" for i in range(len(STEPS))]
    source = "".join(f"def {f}(a: Ints, x: int) -> None:\n    {s}\n" for f, s in zip(names, STEPS))
    definitions = translation(tmp_path, IMPORTS + source, *names).gallina
    counts = computed(tmp_path, definitions, [f"snd (py_{name} fuel [1; 2] 0)" for name in names])
    assert dict(zip(STEPS, map(int, counts), strict=True)) == STEPS
