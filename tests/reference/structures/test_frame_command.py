"""`lamancert frame` on the structures whose answers are known, and what it says of them."""

import csv
import json
import os
import subprocess
import sys
from pathlib import Path
from random import Random

import pytest
from benchmarks.frame_shapes import four_bars, pratt

from lamancert.answers import frame
from support.command import lamancert, refused, verify
from support.framing import beside, hanging

DATA = Path(__file__).parents[2] / "data" / "structures"


def table(path):
    return list(csv.DictReader(path.read_text().splitlines(), delimiter="\t"))


def files(case):
    return DATA / f"{case}.txt", "--joints", DATA / f"{case}.joints"


def items(cell):
    return [] if cell == "none" else cell.split(",")


def checked(tmp_path, *arguments):
    """Return the JSON of an answer, once `verify` has accepted its certificate."""
    outcome = lamancert("frame", *arguments, "--json", "-o", tmp_path / "proof.json")
    found = json.loads(outcome.out)
    claim = ("" if found["rigid"] else "not-") + "infinitesimally-rigid"
    assert outcome.code == verify(tmp_path / "proof.json", *arguments, "--expect", claim).code == 0
    return found


CASES = [row for row in table(DATA / "expected.tsv") if row["flexes"] != "-"]


@pytest.mark.parametrize("row", CASES, ids=lambda row: row["case"])
def test_gives_the_expected_answer(row, tmp_path):
    found = checked(tmp_path, *files(row["case"]))
    code, out, _ = verify("--strict", "--json", tmp_path / "proof.json", *files(row["case"]))
    shown = ["flexes", "stresses", "stressed_edges"] + ["moving"] * (row["moving"] != "-")
    assert code == 0 and all(json.loads(out)[field] == found[field] for field in shown)
    assert (found["flexes"], found["stresses"]) == (int(row["flexes"]), int(row["stresses"]))
    assert found["rigid"] == (row["flexes"] == "0")
    assert found["generic_flexes"] == int(row["generic_freedoms"])
    assert list(map("-".join, found["stressed_edges"])) == items(row["stressed"])
    assert row["moving"] == "-" or sorted(found["moving"]) == items(row["moving"])
    assert found["nearly_singular"] == (row["nearly_singular"] == "yes")
    assert found["unproved"] == []
    if row["margin"] == "-":
        assert found["margin"] is None
    else:
        assert 1 / 3 < found["margin"] / float(row["margin"]) < 3


@pytest.mark.parametrize("row", table(DATA / "tables/expected.tsv"), ids=lambda row: row["joints"])
def test_keeps_the_supports_of_each_table(row, tmp_path):
    joints = "--joints", DATA / "tables" / row["joints"], *row["flags"].split()
    found = checked(tmp_path, DATA / "tables/bars.txt", *joints)
    assert [found[key] for key in ("flexes", "stresses", "pins", "rollers")] == [1, 1, ["1"], ["2"]]


@pytest.mark.parametrize(
    ("case", "opening", "words"),
    [
        ("pratt", "RIGID: 8 joints, 13 bars; pin at L0 and roller at L4;", ["an estimate"]),
        ("k33-on-conic", "NOT RIGID: 6 joints, 9 bars; no supports;", ["is kept still"]),
        ("four-bar", "NOT RIGID", ["1 first-order flex,", "Bars or supports are lacking"]),
        ("collinear-joint", "NOT RIGID", ["geometry is at fault, and not the graph", "(1): b"]),
        ("rounded-joint", "NEARLY SINGULAR", ["near flex (1): b", "Estimate"]),
    ],
)
def test_says_what_it_found(case, opening, words):
    outcome = lamancert("frame", *files(case))
    assert outcome.code == 0 and outcome.out.startswith(opening)
    assert [word for word in words if word not in outcome.out] == []
    assert "Not proved" not in outcome.out


def test_blames_both_the_graph_and_the_geometry(tmp_path):
    out = lamancert("frame", *beside(four_bars(2), hanging((3, 1), (6, 2))).write(tmp_path)).out
    assert "2 first-order flexes" in out and "at fault too" in out and "1 degree of freedom" in out


def test_says_what_is_not_proved(tmp_path):
    arguments = four_bars(30, 40).write(tmp_path)
    assert checked(tmp_path, *arguments)["unproved"] == ["moving"]
    assert "Not proved: moving." in lamancert("frame", *arguments).out


def test_a_refusal_is_one_message_and_writes_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(frame, "LIMITS", frame.LIMITS._replace(eliminating=10))
    outcome = lamancert("frame", *pratt(20).write(tmp_path), "-o", tmp_path / "proof.json")
    assert outcome.code == 2 and outcome.out == "" and not (tmp_path / "proof.json").exists()
    assert refused(outcome._replace(err=outcome.err.splitlines()[-1]), "limit", "rigidity")


@pytest.mark.parametrize("digits", [10, 30, 200])
def test_the_last_digit_of_a_long_coordinate_counts(digits, tmp_path):
    random = Random(digits)
    x, y, dx, dy = (random.randrange(10 ** (digits - 1), 2 * 10 ** (digits - 1)) for _ in range(4))
    near, far = (x, y), (x + 3 * dx, y + 3 * dy)
    for offset in 0, 1:
        found = checked(tmp_path, *hanging((x + dx, y + dy + offset), far, near).write(tmp_path))
        assert (found["flexes"], found["unproved"]) == (1 - offset, [])
        assert found["nearly_singular"] == bool(offset)
        other = hanging((x + dx, y + dy + 1 - offset), far, near).write(tmp_path)
        assert verify(tmp_path / "proof.json", *other).code == 1


PROGRAM = """
import os, sys
from lamancert.cli import main
main(sys.argv[1:])
print("numpy" in sys.modules, os.environ["OPENBLAS_NUM_THREADS"])
"""


@pytest.mark.parametrize(("middle", "loads"), [((1, 1), False), ((1, 2), True)])
def test_loads_numpy_only_for_a_margin_and_with_one_thread(middle, loads, tmp_path):
    arguments = hanging(middle, (2, 2)).write(tmp_path)
    env = {name: value for name, value in os.environ.items() if name != "OPENBLAS_NUM_THREADS"}
    command = [sys.executable, "-W", "error", "-c", PROGRAM, "frame", *arguments]
    done = subprocess.run(command, capture_output=True, text=True, env=env, check=True)
    assert done.stdout.splitlines()[-1] == f"{loads} 1"
