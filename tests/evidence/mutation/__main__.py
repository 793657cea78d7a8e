"""`python -m evidence.mutation FOLDER` mutates a copy of the verifier that it makes in FOLDER.

It fails on a survivor that equivalent.txt does not list, and on an entry that is no survivor.
With `--again` it tries only the last run's survivors, which helps in writing tests, and with
`--only` just some modules.
"""

import argparse
import shutil
import sys
from collections import Counter
from pathlib import Path

import pytest

from evidence.mutation.equivalent import complaints, read_entries
from evidence.mutation.mutants import mutants
from evidence.mutation.trial import MODULES, Trials, file_of

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
# The tests that call the code directly. The others need fixtures, which a trial does not set up.
TESTS = {
    "strict": "edge_list shape judge claims",
    "structure": "judging",
    "kernel": "flat matching edges trees hierarchy counts henneberg rank",
}
TESTS["kernel"] += " circuits stress global_rigidity claims"
TESTS["kernel"] += " question supported located matrices elimination placed structures steps"

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("folder", type=Path)
parser.add_argument("--again", action="store_true")
parser.add_argument("--only", nargs="+", choices=MODULES, default=MODULES)
arguments = parser.parse_args()

folder = arguments.folder.resolve()
package, record = folder / "lamanverify", folder / "survivors.txt"
shutil.rmtree(package, ignore_errors=True)
binaries = shutil.ignore_patterns("*.pyc", "*.so")
shutil.copytree(ROOT / "verifier/lamanverify", package, ignore=binaries)
sys.path.insert(0, str(folder))
# Cached bytecode would stand in for a mutant of the same size written in the same second.
sys.dont_write_bytecode = True

entries = read_entries((HERE / "equivalent.txt").read_text())
others = tuple(module + end for module in set(MODULES) - set(arguments.only) for end in ".: ")
entries = [entry for entry in entries if not entry.startswith(others)]
chosen = {m: list(mutants(m, file_of(package, m).read_text())) for m in arguments.only}
if arguments.again:
    names = record.read_text().splitlines()
    chosen = {m: [mutant for mutant in chosen[m] if mutant.name in names] for m in chosen}

trials = Trials(package, chosen)
tests = [
    f"{ROOT}/tests/verifier/{room}/test_{name}.py" for room in TESTS for name in TESTS[room].split()
]
options = ["-qq", "--noconftest", "--disable-plugin-autoload", "-p", "no:cacheprovider"]
if pytest.main([*options, *tests], plugins=[trials]) != 0:
    sys.exit("the mutation run broke down")

survivors = [name for _, name, outcome in trials.outcomes if outcome == "survived"]
record.write_text("".join(f"{name}\n" for name in survivors))
(folder / "outcomes.tsv").write_text("".join(f"{o}\t{name}\n" for _, name, o in trials.outcomes))
for module in chosen:
    tally = Counter(outcome for m, _, outcome in trials.outcomes if m == module)
    print(f"{module}: {tally.total()} mutants", *(f"{n} {o}" for o, n in tally.items()), sep=", ")
if wrong := complaints(survivors, entries):
    sys.exit("\n".join(wrong))
killed = len(trials.outcomes) - len(survivors)
print(f"{killed} mutants are killed, and the other {len(survivors)} are listed as equivalent")
