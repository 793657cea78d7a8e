"""The translation, computed by Coq, must do just what CPython does.

`make proofs` runs this file. Its name keeps it from `make test`, which needs no Coq.
"""

import copy
import os
import sys
from collections import defaultdict
from random import Random

import pytest

from evidence.coq.model import disagreements, functions, gallina, in_cpython, misread, tally
from evidence.coq.programs import Program
from evidence.coq.running import IMPORTS, KERNEL, with_program
from lamanverify.kernel.flat import Rows
from support.structures import verified
from translator.modules import Package
from translator.refusal import Refusal
from verifier.conformance.vectors import ALL

pytestmark = pytest.mark.plain


def calls_on_the_vectors(translated):
    """Return, by function, the distinct arguments that it gets on the conformance vectors."""
    calls = defaultdict(dict)

    def note(frame, event, _):
        name, folder = frame.f_code.co_name, os.path.dirname(frame.f_code.co_filename)
        if event == "call" and name in translated and os.path.samefile(folder, KERNEL):
            arguments = [frame.f_locals[parameter] for parameter in translated[name].parameters]
            calls[frame.f_globals[name]][tuple(map(gallina, arguments))] = copy.deepcopy(arguments)

    for vector in ALL:
        if vector["outcome"] in ("accept", "reject") and "certificate" in vector:
            graph, question = vector["graph"], vector.get("question", {})
            sys.setprofile(note)
            try:
                verified(vector["certificate"], graph["vertices"], graph["edges"], question)
            finally:
                sys.setprofile(None)
    return {function: list(found.values()) for function, found in calls.items()}


def spoiled(rng, value):
    """Change one integer or length, with no regard for any contract."""
    if isinstance(value, int):
        return rng.choice([value - 1, value + 1, rng.randint(-6, 6)])
    if not isinstance(value, list):
        value, field = copy.copy(value), rng.choice(list(vars(value)))
        setattr(value, field, spoiled(rng, getattr(value, field)))
        return value
    if not value or rng.random() < 0.2:
        return rng.choice([value[:-1], [*value, rng.randint(-3, 3)]])
    i = rng.randrange(len(value))
    return [*value[:i], spoiled(rng, value[i]), *value[i + 1 :]]


def test_every_function_of_the_kernel(tmp_path):
    rng, package, runs = Random(0), Package(KERNEL), []
    translated = functions(package)
    calls = calls_on_the_vectors(translated)
    for function, found in calls.items():
        honest = found if function.__name__ == "check" else rng.choices(found, k=10)
        for arguments, edits in [(a, 0) for a in honest] + [
            (list(rng.choice(found)), rng.randint(1, 3)) for _ in range(80)
        ]:
            for i in rng.choices(range(len(arguments)), k=edits):
                arguments[i] = spoiled(rng, arguments[i])
            runs.append(in_cpython(function, translated[function.__name__], arguments))
    runs = list(dict.fromkeys(filter(None, runs)))
    returned = {run.call.split()[0] for run in runs if run.outcome != "Raise"}
    assert returned == {f"py_{name}" for name in translated}
    assert disagreements(tmp_path, package.gallina, runs) == []
    print(f"{len(calls)} functions of the kernel agree on {len(runs)} runs: {tally(runs)}")
    assert tally(runs)["Return"] > 1500
    assert tally(runs)["Raise"] > 300


def random_arguments(rng):
    a, b, start = ([rng.randint(-4, 4) for _ in range(rng.choice([2, 4, 4, 5]))] for _ in range(3))
    rows = Rows()
    rows.start = start
    return [a, b, rng.randint(-4, 4), rng.randint(-4, 4), rng.random() < 0.5, rows]


def random_runs(folder, seed, count):
    """Return the Gallina of so many programs that the translator takes, and runs of them."""
    rng, modules, runs = Random(seed), [], []
    while len(modules) < count:
        source, name = Program(rng).source, f"P{len(modules)}"
        try:
            package = Package(with_program(folder, source))
        except Refusal:
            continue
        header, _, definitions = package.gallina.partition("\n")
        modules.append(f"Module {name}.{definitions}End {name}.\n")
        exec(IMPORTS + source, defined := {})
        for function, translated in functions(package).items():
            for arguments in (random_arguments(rng) for _ in range(4)):
                runs.append(in_cpython(defined[function], translated, arguments, f"{name}."))
    return "\n".join([header, *modules]), list(filter(None, runs))


@pytest.mark.parametrize("seed", [0, 1])
def test_random_programs(tmp_path, seed):
    definitions, runs = random_runs(tmp_path, seed, 100)
    assert disagreements(tmp_path, definitions, runs) == []
    print(f"100 random programs agree on {len(runs)} runs: {tally(runs)}")
    assert tally(runs)["Return"] > 600
    assert tally(runs)["Raise"] > 100


@pytest.mark.parametrize(
    ("old", "new"),
    [("Next (Z.to_nat (i + len array))", "Raise"), ("(a / b)", "(Z.quot a b)")],
    ids=["no negative index", "division toward zero"],
)
def test_a_wrong_meaning_is_noticed(tmp_path, old, new):
    assert disagreements(tmp_path, *random_runs(tmp_path, 0, 30), misread("Python.v", old, new))
