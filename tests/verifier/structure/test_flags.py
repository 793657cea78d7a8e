"""The flags that name supports, anchors and a file of joints."""

from argparse import Namespace

import pytest

from lamanverify.cli.structure_flags import asks_of_structure
from lamanverify.strict.errors import InputError
from lamanverify.strict.structure.flags import labels_of
from lamanverify.strict.structure.setting import Joints, setting_of
from support import DATA
from support.command import lamancert, refused, verify

TABLES = DATA / "structures" / "tables"
BARS, STRICT = TABLES / "bars.txt", TABLES / "strict.joints"


def test_each_value_is_a_row_of_csv():
    args = Namespace(roller_x=["a, b", '"1,2",New York', '"say ""x"""'])
    assert labels_of(args, "--roller-x") == ["a", "b", "1,2", "New York", 'say "x"']
    assert labels_of(args, "--pin") == []


@pytest.mark.parametrize("value", ["", ",", "a,", "a,,b", '"a', '"a"b', "a\nb"])
def test_a_value_that_is_no_list_of_labels(value):
    with pytest.raises(InputError, match="--pin: give labels"):
        labels_of(Namespace(pin=[value]), "--pin")


def test_the_directions_of_the_flags():
    args = Namespace(pin=["a"], roller=["b"], roller_x=["c"])
    found = [one[:2] for one in setting_of(args, Joints("j", {})).reactions]
    assert found == [("a", (1, 0)), ("a", (0, 1)), ("b", (0, 1)), ("c", (1, 0))]


def test_whether_more_than_the_graph_is_asked():
    assert not asks_of_structure(Namespace(joints=None, pin=None))
    assert asks_of_structure(Namespace(joints=""))
    assert asks_of_structure(Namespace(anchors=["a"]))


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    path = tmp_path_factory.mktemp("flags") / "c.json"
    lamancert("frame", BARS, "--joints", STRICT, "-o", path)
    return path


def test_a_table_verifies_what_the_strict_form_made(certificate):
    outcome = verify(certificate, BARS, "--joints", TABLES / "axis-flags.csv")
    assert outcome.code == 0
    assert outcome.err.startswith("read: 3 joints from columns Node,")
    assert verify(certificate, BARS, "--joints", STRICT)[::2] == (0, "")
    assert verify(certificate, BARS, "--joints", TABLES / "bare.txt").code == 1


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--joint-lines", "1:3"], "name it with --joints"),
        (["--joint-columns", "1,2,3", "--pin", "1"], "name it with --joints"),
        (["--roller-x", "1"], "it needs --joints"),
        (["--joints", TABLES / "none.txt"], "none.txt: No such file"),
        (["--joints", TABLES / "minus-one.txt"], "--joint-columns 1,2,3,4,5 holds joints"),
        (["--joints", TABLES / "sections.txt"], "--joint-lines 3:5"),
        (["--joints", STRICT, "--pin", "9"], "--pin: no vertex is called 9"),
        (["--joints", STRICT, "--roller-x", "2"], "--roller-x: 2 is held that way already"),
        (["--joints", TABLES / "axis-flags.csv", "--strict"], "line 1: a label may not hold ','"),
    ],
)
def test_refusals(certificate, flags, words):
    assert refused(verify(certificate, BARS, *flags), words)


def test_only_one_file_is_standard_input(certificate, monkeypatch):
    with open(BARS, encoding="utf-8") as file:
        monkeypatch.setattr("sys.stdin", file)
        assert refused(verify(certificate, "-", "--joints", "-"), "only one file can be -")
