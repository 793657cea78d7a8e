"""One call of a function, as CPython runs it and as Coq computes its translation."""

import copy
import re
import subprocess
import sys
from collections import Counter, deque
from typing import NamedTuple

from support import ROOT
from translator.names import Function
from translator.wider.names import ABSENT

COQ = ROOT / "proofs_notes" / "coq"
MEANING = {name: (COQ / name).read_text() for name in ("Python.v", "Costs.v")}
FUEL = 5000
"""CPython gets this many lines, so no loop in a run that ends has more rounds."""


class Run(NamedTuple):
    call: str
    outcome: str


class Endless(Exception):
    pass


def functions(package):
    names = [module.names for module in package.modules.values()]
    return {name: f for known in names for name, f in known.items() if isinstance(f, Function)}


def gallina(value):
    match value:
        case None:
            return "NoFault"
        case tuple() if type(value).__name__ == "Fault":
            return "Fault"
        case int():
            return f"({value})".lower()
        case list() | deque():
            return f"[{'; '.join(map(str, value))}]"
    fields = value if isinstance(value, tuple) else vars(value).values()
    return f"(new_{type(value).__name__} {' '.join(map(gallina, fields))})"


def as_result(kind, value):
    if kind == "unit":
        return "tt"
    if " + " in kind:
        side = "inl" if kind.startswith(f"(py_{type(value).__name__} ") else "inr"
        return f"{side} {gallina(value)}"
    return gallina(value)


def within_fuel(function, arguments):
    lines = iter(range(FUEL))

    def count(*_):
        if next(lines, None) is None:
            raise Endless
        return count

    before = sys.gettrace()
    sys.settrace(count)
    try:
        return function(*arguments)
    finally:
        sys.settrace(before)


def in_cpython(function, translated, arguments, prefix=""):
    """Return the call in Gallina and the outcome that it must have, or None if it does not end."""
    present = [a for a, kind in zip(arguments, translated.parameters.values()) if kind != ABSENT]
    call = f"{prefix}py_{function.__name__} fuel {' '.join(map(gallina, present))}"
    call = call.replace("new_", f"{prefix}new_")
    given = [copy.deepcopy(argument) for argument in arguments]
    try:
        result = within_fuel(function, given)
    except (IndexError, ZeroDivisionError, AttributeError, AssertionError):
        return Run(call, "Raise")
    except Endless:
        return None
    results = [as_result(translated.result, result)]
    for name, before, after in zip(translated.parameters, arguments, given, strict=True):
        if name in translated.changes:
            results.append(gallina(after))
        else:
            assert gallina(before) == gallina(after), call
    return Run(call, f"Return {', '.join(results)}".replace("new_", f"{prefix}new_"))


def tally(runs):
    return Counter(run.outcome.split()[0] for run in runs)


def computed(folder, definitions, terms, meaning=MEANING):
    """Return the value that Coq gives each term."""
    settings = "Import Python.\nSet Printing Depth 9999.\nUnset Printing Records.\n"
    settings += f"Definition fuel := Z.to_nat {FUEL}.\n"
    runs = definitions + settings + "".join(f"Compute {term}.\n" for term in terms)
    for name, source in {**meaning, "Runs.v": runs}.items():
        (folder / name).write_text(source)
        command = ["coqc", "-q", "-noglob", "-Q", ".", "Laman", name]
        printed = subprocess.check_output(command, cwd=folder, text=True)
    return re.findall(r"= (.*?)\s+: ", printed, re.DOTALL)


def disagreements(folder, definitions, runs, meaning=MEANING):
    """Return each run that Coq computes otherwise, with what Coq says."""
    outcomes = computed(folder, definitions, [run.call for run in runs], meaning)
    pairs = zip(runs, outcomes, strict=True)
    return [(run, outcome) for run, outcome in pairs if bare(run.outcome) != bare(outcome)]


def misread(name, old, new):
    """Return the meaning with a mistake in one file."""
    assert old in MEANING[name]
    return {**MEANING, name: MEANING[name].replace(old, new)}


def bare(term):
    return re.sub(r"[\s()]", "", term)
