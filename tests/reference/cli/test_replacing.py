"""No output loses a file, leaves a draft, or shows a private file's content."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from subprocess import PIPE

import pytest

from lamancert.cli.replacing import replacing
from lamancert.signals import FATAL
from support import EXAMPLES
from support.streams import start, stream

linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("ICONTRACT_SLOW", "")
    monkeypatch.setenv("PATH", os.path.dirname(sys.executable), os.pathsep)
    Path("g").write_text((EXAMPLES / "prism.txt").read_text())
    Path("log").write_text("old\n")


def shell(line):
    return subprocess.run(["sh", "-ec", line], capture_output=True, text=True, timeout=240)


def drafts():
    return list(Path().glob(".lamancert*"))


@pytest.mark.parametrize(
    ("output", "descriptor"),
    [
        ("/dev/stdout", 1),
        ("/dev/stderr", 2),
        ("/dev/fd/1", 1),
        ("/dev/fd/7", 7),
        ("log", 1),
        ("link", 7),
        pytest.param("/proc/self/fd/7", 7, marks=linux),
        pytest.param("/proc/thread-self/fd/7", 7, marks=linux),
    ],
)
@pytest.mark.parametrize(("redirect", "kept"), [(">>", ["old"]), (">", [])])
def test_an_open_file_is_written_where_it_stands(output, descriptor, redirect, kept):
    os.symlink("/dev/fd/7", "link")
    say = f">&{descriptor} echo"
    certify = f"lamancert certify g -o {output}"
    done = shell(f"exec {descriptor}{redirect}log; {say} before; {certify}; {say} after")
    *before, certificate, after = Path("log").read_text().splitlines()
    assert (done.returncode, before, after) == (0, [*kept, "before"], "after")
    assert json.loads(certificate)["kind"] == "hierarchy"


@linux
def test_another_process_keeps_its_open_file():
    with open("log", "a") as log:
        assert shell(f"lamancert certify g -o /proc/{os.getpid()}/fd/{log.fileno()}").stderr == ""
    assert Path("log").read_text().startswith("old\n{")


@pytest.mark.parametrize(
    "command",
    [
        "generate strip 3 -o",
        "convert g --to graph6",
        "henneberg g -o",
        "audit --max-size 1 true --junit",
    ],
)
def test_every_command_appends(command):
    assert shell(f"lamancert {command} /dev/stdout >> log").returncode == 0
    first, *rest = Path("log").read_text().splitlines()
    assert first == "old" and rest


def test_reports_and_certificates_stay_in_order():
    Path("g").write_text(stream(1))
    lines = shell("lamancert rigidity g --json -o /dev/stdout").stdout.splitlines()
    assert ["kind" in json.loads(line) for line in lines] == [False, True] * 148


@pytest.mark.parametrize(
    "ending", ["/dev/stdout >> g", "/dev/fd/7 7< log", "/dev/stdin < log", "/dev/fd/9"]
)
def test_a_descriptor_that_must_not_be_written(ending):
    before = Path("g").read_text()
    done = shell(f"lamancert certify g -o {ending}")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert (Path("g").read_text(), Path("log").read_text()) == (before, "old\n")


def waiting_for_input(*flags, **options):
    process = start("certify", "-", "-o", "log", *flags, stdin=PIPE, stderr=PIPE, **options)
    while not drafts():
        assert process.poll() is None
        time.sleep(0.01)
    return process


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("number", FATAL, ids=lambda number: number.name)
def test_a_signal_leaves_no_draft(number, jobs):
    heed = lambda: signal.signal(number, signal.SIG_DFL)  # noqa: E731
    with waiting_for_input("--jobs", jobs, preexec_fn=heed) as process:
        process.send_signal(number)
        assert (process.wait(120), process.stderr.read()) == (-number, b"")
    assert (drafts(), Path("log").read_text()) == ([], "old\n")


def test_nohup_still_works():
    ignore = lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN)  # noqa: E731
    with waiting_for_input(preexec_fn=ignore) as process:
        process.send_signal(signal.SIGHUP)
        process.communicate(b"a b\n", 120)
    assert (process.returncode, Path("log").read_text()[0]) == (0, "{")


@pytest.mark.parametrize("mode", [0o600, 0o640, 0o666, 0o755], ids=oct)
def test_the_draft_is_never_more_open_than_the_file(mode, monkeypatch):
    os.chmod("log", mode)
    created, really_open = [], os.open

    def spy(*args):
        descriptor = really_open(*args)
        created.append(os.fstat(descriptor).st_mode & 0o777)
        return descriptor

    monkeypatch.setattr(os, "open", spy)
    with replacing("log"):
        assert [draft.stat().st_mode & 0o777 for draft in drafts()] == [mode]
    assert (created, os.stat("log").st_mode & 0o777) == ([0o600], mode)


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file to others")
def test_the_owner_and_group_are_kept_or_else_the_group_gets_no_rights(monkeypatch):
    def replaced():
        with replacing("log"):
            pass
        status = os.stat("log")
        return status.st_uid, status.st_gid, status.st_mode & 0o777

    def refuse(*args):
        raise PermissionError

    os.chown("log", 1234, 5678)
    os.chmod("log", 0o664)
    assert replaced() == (1234, 5678, 0o664)
    monkeypatch.setattr(os, "fchown", refuse)
    assert replaced() == (0, os.getegid(), 0o644)
