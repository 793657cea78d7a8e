"""Run the tests on each mutant: collected once, then in a forked process for each.

Starting pytest anew for each of thousands of mutants would take most of the time.
"""

import gc
import importlib
import os
import resource
import signal
import sys
import warnings
from pathlib import Path

# Each comes after those that it imports from.
KERNEL = "arrays big fault flat matching edges trees hierarchy counts henneberg rank"
KERNEL += " circuits stress global_rigidity claims"
KERNEL += " question supported located matrices elimination placed structures entry"
STRICT = "edge_list shape flatten verdict wording judge"
STRICT += " structure.fields structure.findings structure.judging"
MODULES = [f"kernel.{m}" for m in KERNEL.split()] + [f"strict.{m}" for m in STRICT.split()]
CPU_SECONDS = 3  # several times what all the tests take
MEMORY = 1024**3
OUTCOMES = {
    0: "survived",
    10: "failed a test",
    11: "failed on import",
    -signal.SIGPROF: "ran out of time",
}


def file_of(package, module):
    return package / f"{module.replace('.', '/')}.py"


class Trials:
    """A pytest plugin that takes over the running of the tests."""

    def __init__(self, package: Path, mutants):
        self.package, self.mutants = package, mutants
        self.outcomes = []

    def pytest_runtestloop(self, session):
        if session.testsfailed or not session.items:
            raise RuntimeError("the tests could not be collected")
        for module in MODULES:
            path = file_of(self.package, module)
            if Path(sys.modules[f"lamanverify.{module}"].__file__) != path:
                raise RuntimeError(f"the tests do not import {path}")
        gc.freeze()  # or each child would copy the parent's memory by scanning it
        for module, mutants in self.mutants.items():
            path = file_of(self.package, module)
            original = path.read_text()
            own = f"test_{path.name}"
            items = sorted(session.items, key=lambda item: item.path.name != own)
            if (outcome := trial(module, items)) != "survived":
                raise RuntimeError(f"with no mutation, {module} {outcome}")
            for mutant in mutants:
                path.write_text(mutant.source)
                self.outcomes.append((module, mutant.name, trial(module, items)))
            path.write_text(original)
        return True


def trial(module, items):
    child = os.fork()
    if child == 0:
        code = 1
        try:
            code = run_tests(module, items)
        finally:
            os._exit(code)
    code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if code not in OUTCOMES:
        raise RuntimeError(f"a trial of {module} ended with the unknown code {code}")
    return OUTCOMES[code]


def run_tests(module, items):
    # CPU time, so that a busy machine kills no mutant.
    signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS)
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    warnings.simplefilter("ignore", SyntaxWarning)  # `x is 0`
    try:
        for name in MODULES[MODULES.index(module) :]:
            importlib.reload(sys.modules[f"lamanverify.{name}"])
    except Exception:
        return 11
    for item in items:
        parameters = item.callspec.params if hasattr(item, "callspec") else {}
        try:
            item.function(**parameters)
        except BaseException:  # pytest's own failures are no Exception
            return 10
    return 0
