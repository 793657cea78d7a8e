"""The summary, the saved files, the replay line and the flags."""

import os
import pty
import subprocess
import sys
import termios
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

import pytest

from lamancert.audit.replay import shell_line
from lamancert.cli import main

# Wrong on graphs with an odd number of lines. Its own lines and quotes must survive a replay.
ODD = ["sh", "-c", "lines=$(wc -l)\n[ \"$((lines % 2))\" = '1' ]"]


@pytest.mark.parametrize("format", ["edgelist", "dimacs", "graph6"])
def test_saved_files_verify_and_replay(audit, shell, format):
    findings = audit("--max-size=3", "--out=my out", "--format", format, "--", *ODD)["findings"]
    files = findings[-1]["files"]
    assert Path(files["replay"]).read_text() == findings[-1]["replay"] + "\n"
    expect = "laman" if findings[-1]["laman"] else "not-laman"
    assert main(["verify", files["certificate"], files["graph"], "--expect", expect]) == 0
    again = shell(findings[-1]["replay"])
    assert again.returncode == 1
    assert f"WRONG ANSWER on 1 graph: {findings[-1]['cause']}" in again.stdout


def test_a_replay_needs_no_file_and_keeps_the_order_of_edges(audit, shell):
    (finding,) = audit("--python=faulty:order_dependent", "--max-size=5")["findings"]
    again = shell(finding["replay"])
    assert again.returncode == 1
    assert " ".join(f"{u}-{v}" for u, v in finding["edges"]) in again.stdout


def test_a_replay_passes_once_the_fault_is_mended(audit):
    (finding,) = audit("--python=faulty:count_only", "--max-size=5", "--out=out")["findings"]
    assert audit("--python=faulty:pebbles", "--replay", finding["files"]["graph"])["passed"]


def test_a_replay_takes_a_stream_in_any_format(audit):
    Path("graphs").write_text("Bw\nC~\n")
    report = audit("--replay=graphs", "--", "sh", "-c", '[ "$(wc -l)" -eq 3 ]')
    assert (report["passed"], report["graphs"]) == (True, 2)


@pytest.mark.parametrize("word", ["a b", "", "-\n'$x' \\n %s!", "\x1b[2J é", "VERIFIED"])
def test_any_word_survives_the_shell(word, shell):
    line = shell_line(["printf", "%s", word])
    assert line.isprintable() and "VERIFIED" not in line
    assert shell(line).stdout == word


def test_a_programs_output_stays_text(capsys):
    assert main(["audit", "--python=faulty:hostile", "--max-size=1", "--junit=junit.xml"]) == 1
    lines = capsys.readouterr().out.split("\n")
    assert all(line.isprintable() and not line.startswith("PASSED") for line in lines)
    assert lines[-2] == "FAILED: 1 of 1 graph (1 vertex, seed 0)"
    failure = ElementTree.parse("junit.xml").find("testsuite/testcase/failure")
    assert r"\x1b[2J\nPASSED <b>&\x00\ud800\uffff" in failure.text
    assert (failure.get("type"), len(failure)) == ("crash", 0)


def test_junit_counts_parts_that_pass_fail_and_are_skipped(audit):
    def counts():
        suite = ElementTree.parse("junit.xml").find("testsuite")
        return [int(suite.get(name)) for name in ("tests", "failures", "skipped")]

    flags = "--count=20", "--max-size=9", "--junit=junit.xml"
    audit(*flags, "--python=faulty:pebbles")
    assert counts() == [9, 0, 0]
    audit(*flags, "--timeout=0.02", "--", "sleep", "600")
    assert counts() == [9, 1, 8]


def test_progress_shows_only_on_a_terminal(capsys):
    words = ["audit", "--max-size=1", "--", "true"]
    assert main(words) == 0
    assert capsys.readouterr() == ("PASSED: 1 graph (1 vertex, seed 0)\n", "")
    ours, theirs = pty.openpty()
    if hasattr(termios, "tcsetwinsize"):
        termios.tcsetwinsize(theirs, (24, 80))
    else:
        subprocess.run(["stty", "rows", "24", "cols", "80"], stdin=theirs, check=True)
    with subprocess.Popen([sys.executable, "-m", "lamancert", *words], stderr=theirs):
        os.close(theirs)
        shown = b""
        with suppress(OSError):
            while chunk := os.read(ours, 4096):
                shown += chunk
    os.close(ours)
    assert b"auditing" in shown


@pytest.mark.parametrize(
    ("flags", "reason"),
    [
        ([], "name one program"),
        (["--python=a:b", "true"], "name one program"),
        (["--python=a:b", "--answer=word"], "--python goes with"),
        (["--python=a:b", "--format=dimacs"], "--python goes with"),
        (["--timeout=0", "true"], "more than 0"),
        (["--count=9999999", "true"], "at most"),
        (["--max-size=99999999", "true"], "at most"),
        (["--min-size=3001", "true"], "raise that too"),
        (["--out=faulty.py", "touch", "ran"], "cannot write a folder"),
        (["--junit=missing/junit.xml", "touch", "ran"], "cannot write there"),
        (["--junit=faulty.py", "cat", "faulty.py"], "that is an input"),
        (["--junit=-", "true"], "name of a file"),
        (["--replay=missing.txt", "true"], "missing.txt"),
    ],
)
def test_bad_usage_is_refused_before_anything_runs(flags, reason, capsys):
    assert main(["audit", *flags]) == 2
    assert reason in capsys.readouterr().err
    assert os.listdir() == ["faulty.py"]


@pytest.mark.parametrize("flag", ["--timeout=nan", "--timeout=inf", "--timeout=x", "--count=0"])
def test_bad_numbers_are_refused(flag):
    with pytest.raises(SystemExit) as stop:
        main(["audit", flag, "true"])
    assert stop.value.code == 2


def test_an_audit_needs_neither_hypothesis_nor_pytest(shell):
    for name in "hypothesis", "pytest":
        Path(f"{name}.py").write_text("raise ImportError")
    line = shell_line([sys.executable, "-m", "lamancert", "audit", "--python=faulty:pebbles"])
    assert shell(line + " --count=12 --max-size=9", PYTHONPATH=".").returncode == 0
