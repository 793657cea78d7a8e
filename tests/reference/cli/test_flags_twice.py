"""No command drops the first value of a flag that is given twice."""

import argparse
from importlib import import_module

import pytest

from lamancert.cli import COMMANDS, MODULES
from lamanverify import console
from support import DATA, EXAMPLES
from support.command import lamancert, verify

PRISM = DATA / "v1" / "good-prism.json", DATA / "v1" / "prism.txt"


@pytest.mark.parametrize("name", COMMANDS)
def test_no_flag_simply_stores_its_last_value(name):
    parser = console.Parser(name, "", "")
    import_module(f"lamancert.cli.{MODULES.get(name, name)}").add_arguments(parser)
    assert not [a.dest for a in parser._actions if isinstance(a, argparse._StoreAction)]


@pytest.mark.parametrize(
    "flags",
    [
        "-o a.json --output b.json",
        "--jobs 1 --jobs 2",
        "--jobs 2 --jobs 1",
        "--repeated keep --repeated=merge",
        "--columns 1,2 --columns 2,1",
    ],
)
def test_two_values_that_cannot_both_hold_are_refused(flags, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    code, out, err = lamancert("certify", EXAMPLES / "prism.txt", *flags.split())
    assert (code, out, list(tmp_path.iterdir())) == (2, "", [])
    assert "given twice" in err


def test_the_same_value_twice_is_no_fault():
    assert verify(*PRISM, "--format", "edgelist", "--format", "edgelist").code == 0


@pytest.mark.parametrize("path", [[], ["--strict"]])
@pytest.mark.parametrize(
    ("words", "code"),
    [
        ("laman rigid", 0),
        ("rigid rigid", 0),
        ("globally-rigid laman", 1),
        ("laman globally-rigid", 1),
        ("laman not-laman", 2),
        ("not-laman laman", 2),
    ],
)
def test_each_word_that_is_expected_counts(path, words, code):
    assert verify(*PRISM, *path, *[f"--expect={word}" for word in words.split()]).code == code
