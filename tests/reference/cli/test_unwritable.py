"""No failure looks like an answer, whatever is wrong with standard output or standard error."""

import os
import subprocess
import sys
from contextlib import ExitStack

import pytest

from lamancert.cli import COMMANDS
from support.command import lamancert, refused

# Each command with a G for its graph. Given "good", it prints something.
CALLS = {
    "verify": "lamanverify c.json G",
    "strict": "lamanverify c.json G --strict",
    "verify2": "lamancert verify c.json G",
    "certify": "lamancert certify G",
    "jobs": "lamancert certify G --jobs 2",
    "check": "lamancert check G",
    "filter": "lamancert filter G.g6",
    "rigidity": "lamancert rigidity G",
    "stress": "lamancert stress G",
    "global": "lamancert global G",
    "frame": "lamancert frame G --joints joints",
    "locate": "lamancert locate G.g6 --anchors 0,1,2",
    "henneberg": "lamancert henneberg G",
    "draw": "lamancert draw G --certificate c.json -o out.html",
    "generate": "lamancert generate G 3",
    "convert": "lamancert convert G -",
    "audit": "lamancert audit --replay G true",
}
EACH_CALL = pytest.mark.parametrize("call", CALLS)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "strip").write_text("a b\n")
    (tmp_path / "strip.g6").write_text("Bw\n")
    (tmp_path / "joints").write_text("a 0 0\nb 1 0\n")
    lamancert("certify", "strip", "-o", "c.json")


def run(call, graph, how, *streams):
    """Run a command with these of its streams broken."""
    with ExitStack() as stack:
        if how == "no reader":
            reader, writer = os.pipe()
            os.close(reader)
            broken = stack.enter_context(open(writer, "w"))
        elif how == "read-only":
            broken = stack.enter_context(open(os.devnull))
        elif os.path.exists("/dev/full"):
            broken = stack.enter_context(open("/dev/full", "w"))
        else:
            pytest.skip("needs /dev/full")
        return subprocess.run(
            [sys.executable, "-m", *CALLS[call].replace("G", graph).split()],
            **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
            | dict.fromkeys(streams, broken),
            preexec_fn=(lambda: os.close(2)) if how == "closed" else None,
            env={**os.environ, "ICONTRACT_SLOW": ""},
            timeout=240,
        )


def test_every_command_is_tried():
    assert {call.split()[1] for call in CALLS.values()} >= set(COMMANDS)


@EACH_CALL
@pytest.mark.parametrize("how", ["full", "read-only", "no reader", "closed"])
def test_an_error_that_cannot_be_printed(call, how):
    done = run(call, "missing", how, "stderr")
    assert done.stdout == b""
    # On Python 3.10, argparse itself meets the closed pipe.
    assert done.returncode in ((2, 141) if (call, how) == ("generate", "no reader") else (2,))


@EACH_CALL
def test_an_answer_that_cannot_be_printed(call):
    done = run(call, "strip", "full", "stdout")
    errors = [line for line in done.stderr.splitlines() if not line.startswith(b"note: ")]
    assert (done.returncode, errors) == (2, [b"error: standard output: No space left on device"])
    assert run(call, "strip", "no reader", "stdout", "stderr").returncode == 141


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize("flag", ["--help", "--version"])
@pytest.mark.parametrize(
    "command", ["lamanverify", "lamanverify --strict", "lamancert", "lamancert certify"]
)
def test_help_that_cannot_be_printed(command, flag, unbuffered):
    with open("/dev/full", "w") as full:
        done = subprocess.run(
            [sys.executable, "-m", *command.split(), flag],
            stdout=full,
            stderr=subprocess.PIPE,
            env={**os.environ, "PYTHONUNBUFFERED": unbuffered},
        )
    assert (done.returncode, done.stderr) == (
        2,
        b"error: standard output: No space left on device\n",
    )


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("n", [3, 3000], ids=["on closing", "on writing"])
@pytest.mark.parametrize("call", ["certify big -o", "stress big -o", "convert big"])
@pytest.mark.parametrize("name", ["full.txt", "full.txt.gz"])
def test_an_error_in_writing_names_the_file(call, name, n):
    lamancert("generate", "strip", n, "-o", "big")
    os.symlink("/dev/full", name)
    assert refused(lamancert(*call.split(), name), f"error: {name}: No space left")


def test_a_note_that_cannot_be_printed_leaves_no_answer(tmp_path):
    (tmp_path / "both").write_text("a b\nb a\nb c\nc b\n")
    assert b"note: " in run("certify", "both", "full").stderr
    done = run("certify", "both", "full", "stderr")
    assert (done.returncode, done.stdout) == (2, b"")
