"""What a Python function can do, other than answer."""

from pathlib import Path

import pytest

from lamancert.cli import main


@pytest.mark.parametrize(
    ("name", "kind", "cause"),
    [
        ("exits", "crash", "called sys.exit"),
        ("dies", "crash", "exit status 0"),
        ("returns_none", "no-answer", "returned NoneType, not True or False"),
        ("returns_pair", "no-answer", "returned tuple, not True or False"),
    ],
)
def test_a_misdeed_is_no_wrong_answer(audit, name, kind, cause):
    (finding,) = audit(f"--python=faulty:{name}", "--max-size=1")["findings"]
    assert (finding["kind"], finding["cause"]) == (kind, cause)


def test_the_audit_goes_on_after_a_segfault(audit):
    report = audit("--python=faulty:segfaults", "--max-size=3")
    assert [finding["cause"] for finding in report["findings"]] == ["killed by SIGSEGV"]
    assert (report["graphs"], report["failed"]) == (7, 1)


def test_a_hang_is_a_time_out(audit):
    (finding,) = audit("--python=faulty:hangs", "--max-size=1", "--timeout=0.05")["findings"]
    assert (finding["kind"], finding["reproduced"]) == ("time-out", True)


@pytest.mark.parametrize("name", ["faulty:chatters", "faulty:returns_numpy", "./faulty.py:pebbles"])
def test_harmless_habits_pass(audit, name):
    assert audit(f"--python={name}", "--max-size=4")["passed"]


def test_changing_the_graph_is_only_noted(audit):
    report = audit("--python=faulty:mutates", "--max-size=4")
    assert report["passed"]
    assert "changes the graph" in report["notes"][0]


def test_a_fault_that_needs_earlier_calls_is_replayed_with_them(audit, shell):
    (finding,) = audit("--python=faulty:fails_on_third_call", "--max-size=3")["findings"]
    assert finding["reproduced"] is False
    again = shell(finding["replay"])
    assert again.returncode == 1
    assert "did not fail again by itself" in again.stdout


def test_certificates_are_verified(audit):
    flags = "--answer=certificate", "--max-size=3"
    assert audit("--python=lamancert:certify", *flags)["passed"]
    flags += ("--min-size=2",)
    (finding,) = audit("--python=faulty:forges", *flags)["findings"]
    assert finding["kind"] == "invalid-certificate"
    assert finding["cause"] == "claims not Laman and breaks the too-few-edges rule"
    (finding,) = audit("--python=faulty:pebbles", *flags)["findings"]
    assert finding["cause"] == "returned bool, not a certificate"


def test_a_module_may_share_its_name_with_one_of_the_audits(audit):
    Path("faulty.py").rename("suite.py")
    assert audit("--python=suite:pebbles", "--max-size=2")["passed"]


@pytest.mark.parametrize(
    ("name", "source", "reason"),
    [
        ("mine", "", "takes MODULE:FUNCTION"),
        ("missing:f", "", "No module named 'missing'"),
        ("mine:f", "", "has no attribute 'f'"),
        ("mine:f", "f = 3", "f is not a function"),
        ("mine:f", "def f(:", "SyntaxError"),
        ("mine:f", "import os; os._exit(4)", "exit status 4"),
    ],
)
def test_a_function_that_cannot_be_loaded_is_no_finding(name, source, reason, capsys):
    Path("mine.py").write_text(source)
    assert main(["audit", "--python", name, "--max-size=1"]) == 2
    printed = capsys.readouterr()
    assert printed.out == ""
    assert reason in printed.err and printed.err.count("\n") == 1
