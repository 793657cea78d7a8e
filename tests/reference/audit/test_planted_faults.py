"""The default suite catches each fault that is planted in the example pebble game."""

import json
import os
import shutil
import subprocess
from functools import cache
from pathlib import Path
from subprocess import PIPE

import pytest

from lamancert.audit.questions import QUESTIONS
from lamancert.audit.sizes import Sizes
from lamancert.audit.suite import suite
from lamancert.cli.audit import DEFAULTS
from support import EXAMPLES, run
from support.planted_faults import FAULTS, PAYS_AT_V, STACK

pytestmark = pytest.mark.skipif(not shutil.which("cc"), reason="there is no C compiler (cc)")

SOURCE = (EXAMPLES / "pebble" / "pebble.c").read_text(encoding="ascii")
SEEDS = 0, 1, 2


def compiled(edits, path, *flags):
    source = SOURCE
    for old, new in edits.items():
        assert source.count(old) == 1, old
        source = source.replace(old, new)
    command = ["cc", "-std=c99", "-O1", *flags, "-xc", "-o", path, "-"]
    subprocess.run(command, input=source, text=True, check=True)
    return str(path)


@pytest.fixture(scope="module")
def right(tmp_path_factory):
    path = tmp_path_factory.mktemp("right") / "pebble"
    return compiled({}, path, "-Wall", "-Wextra", "-pedantic", "-Werror")


@cache
def default_suite(question, seed):
    sizes = Sizes(DEFAULTS["min_size"], DEFAULTS["max_size"])
    return suite(seed, DEFAULTS["count"], sizes, QUESTIONS[question].menu)


@cache
def text_of(entry):
    return entry.build().text("edgelist")


@cache
def outcome(program, question, entry):
    result = subprocess.run([program, question], input=text_of(entry), stdout=PIPE, text=True)
    return result.returncode, sorted(result.stdout.splitlines())


def suspects(faulty, right, question):
    """Yield a graph of each seed's suite on which two programs differ, trying likely ones first."""
    telling = set()

    def promise(entry):
        return (entry.name, entry.n) in telling, entry.part != "all sizes", entry.n

    for seed in SEEDS:
        for entry in sorted(default_suite(question, seed), key=promise, reverse=True):
            if outcome(faulty, question, entry) != outcome(right, question, entry):
                telling.add((entry.name, entry.n))
                yield entry
                break


@pytest.mark.parametrize(
    ("question", "name"), [(question, name) for question in FAULTS for name in FAULTS[question]]
)
def test_a_planted_fault_is_caught_on_three_seeds(question, name, right, tmp_path):
    """One graph is enough to fail an audit, so only that one is audited."""
    faulty = compiled(FAULTS[question][name], tmp_path / "faulty")
    os.mkdir("suspects")
    for number, entry in enumerate(suspects(faulty, right, question)):
        Path(f"suspects/{number}.txt").write_text(text_of(entry))
    flags = "--json", "--timeout=200", "--replay=suspects", f"--question={question}"
    report = json.loads(run("lamancert", "audit", *flags, "--", faulty, question).stdout)
    assert report["failed"] == len(SEEDS)
    assert {finding["kind"] for finding in report["findings"]} == {"wrong-answer"}


@pytest.mark.parametrize(
    "flags",
    [
        pytest.param(["--count=100", "--max-size=130"], id="short"),
        *(pytest.param([f"--seed={seed}"], id=f"{seed}", marks=pytest.mark.deep) for seed in SEEDS),
    ],
)
@pytest.mark.parametrize("question", QUESTIONS)
def test_the_game_passes_without_a_fault(question, flags, right):
    flags = "--question", question, "--timeout=200", *flags
    assert run("lamancert", "audit", *flags, "--", right, question).stdout.startswith("PASSED")


def test_its_other_styles_are_no_faults(audit, tmp_path):
    game = compiled(STACK | PAYS_AT_V, tmp_path / "game")
    assert audit("--count=200", "--max-size=70", "--", game)["passed"]


def test_a_queue_of_64_shrinks_to_a_graph_that_just_overflows_it(audit, right, tmp_path):
    faulty = compiled(FAULTS["laman"]["a queue of 64"], tmp_path / "faulty")
    (finding,) = audit("--count=400", "--max-size=130", "--out=out", "--", faulty)["findings"]
    assert finding["cause"] == "answered not Laman"
    assert 64 < finding["vertices"] < 100
    assert not audit("--replay=out", "--", faulty)["passed"]
    assert audit("--replay=out", "--", right)["passed"]


def test_the_game_refuses_bad_input(right):
    for text in "", "a b", "1 1", "0 -1", "0 100000":
        result = subprocess.run([right], input=text, capture_output=True, text=True)
        assert (result.returncode, result.stdout) == (2, "")
