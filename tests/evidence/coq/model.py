"""One call of a function, as CPython runs it and as Coq computes its translation."""

import copy
import re
import subprocess
import sys
from typing import NamedTuple

from support import ROOT
from translator.names import Function

MEANING = (ROOT / "proofs_notes" / "coq" / "Python.v").read_text()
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
        case tuple():
            return "Fault"
        case int():
            return f"({value})".lower()
        case list():
            return f"[{'; '.join(map(str, value))}]"
    return f"(new_{type(value).__name__} {' '.join(map(gallina, vars(value).values()))})"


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
    call = f"{prefix}py_{function.__name__} fuel {' '.join(map(gallina, arguments))}"
    call = call.replace("new_", f"{prefix}new_")
    given = [copy.deepcopy(argument) for argument in arguments]
    try:
        result = within_fuel(function, given)
    except (IndexError, ZeroDivisionError, AttributeError):
        return Run(call, "Raise")
    except Endless:
        return None
    results = ["tt" if translated.result == "unit" else gallina(result)]
    for name, before, after in zip(translated.parameters, arguments, given, strict=True):
        if name in translated.changes:
            results.append(gallina(after))
        else:
            assert gallina(before) == gallina(after), call
    return Run(call, f"Return {', '.join(results)}")


def disagreements(folder, definitions, runs, meaning=MEANING):
    """Return each run that Coq computes otherwise, with what Coq says."""
    (folder / "Python.v").write_text(meaning)
    computed = "".join(f"Compute {run.call}.\n" for run in runs)
    settings = f"Set Printing Depth 9999.\nDefinition fuel := Z.to_nat {FUEL}.\n"
    (folder / "Runs.v").write_text(definitions + settings + computed)
    for name in "Python.v", "Runs.v":
        command = ["coqc", "-q", "-noglob", "-Q", ".", "Laman", name]
        printed = subprocess.check_output(command, cwd=folder, text=True)
    outcomes = re.findall(r"= (.*?)\s+: outcome", printed, re.DOTALL)
    pairs = zip(runs, outcomes, strict=True)
    return [(run, outcome) for run, outcome in pairs if bare(run.outcome) != bare(outcome)]


def bare(term):
    return re.sub(r"[\s()]", "", term)
