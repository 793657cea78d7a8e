"""How a command is run, and how its answer is read."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from lamancert.audit.case import Case
from lamancert.audit.child import Child
from lamancert.audit.executable import Executable
from lamancert.audit.failure import Failure
from lamancert.audit.running import Patience
from lamancert.cli import main

EDGE = Case.of(2, [(0, 1)])
HEAD = '{"format": "laman-certificate", "version": 1, "kind": '
HENNEBERG = HEAD + '"henneberg", "vertices": [%d, %d], "steps": []}'


def ask(script, *args, answer="exit", format="edgelist", case=EDGE):
    command = Executable(Child(), ["sh", "-c", script, *args], answer, format, os.getcwd())
    result = command.ask(case, 200)
    return result.fault if isinstance(result, Failure) else result


@pytest.mark.parametrize(
    ("answer", "script", "expected"),
    [
        ("exit", "exit 0", True),
        ("exit", "echo warning >&2; exit 1", False),
        ("exit", "exit 2", ("crash", "exit status 2")),
        ("exit", "kill -KILL $$", ("crash", "killed by SIGKILL")),
        ("word", r"printf 'no\n\377\n YES\r\n\n'", True),
        ("word", "printf 0", False),
        ("word", "echo false; exit 1", False),
        ("word", "echo true; exit 1", ("crash", "exit status 1")),
        ("word", "exit 1", ("crash", "exit status 1")),
        ("word", "true", ("no-answer", "printed nothing")),
        ("word", "echo maybe", ("no-answer", "the last line is not yes/no, true/false or 1/0")),
        ("word", "head -c 9000000 /dev/zero; echo; echo yes", True),
        ("certificate", f"echo '{HENNEBERG % (0, 1)}'", True),
        ("certificate", "echo yes", ("invalid-certificate", "malformed")),
        (
            "certificate",
            f"echo '{HENNEBERG % (1, 2)}'",
            ("invalid-certificate", "claims Laman and breaks the graph rule"),
        ),
        (
            "certificate",
            "head -c 9000000 /dev/zero",
            ("invalid-certificate", "far longer than any certificate of the graph"),
        ),
    ],
)
def test_answers(answer, script, expected):
    assert ask(script, answer=answer) == expected


def test_a_certificate_for_dimacs_counts_from_one():
    assert ask(f"echo '{HENNEBERG % (1, 2)}'", answer="certificate", format="dimacs") is True


def test_the_graph_is_a_file_or_standard_input():
    assert ask('[ "$(cat)" = "0 1" ]') is True
    assert ask('[ "$(cat {})" = "0 1" ] && [ -z "$(cat)" ]') is True
    assert ask('x={}; [ "$(cat "$0")" = "0 1" ] && [ ${#x} = 2 ]', "{}") is True


def test_a_command_need_not_read_a_large_graph():
    assert ask("exit 1", case=Case.of(50_000, [])) is False


@pytest.mark.parametrize(
    ("source", "error"),
    [
        ("1 / 0", "ZeroDivisionError"),
        ("def f(:", "SyntaxError"),
        ("def f(): f()\nf()", "RecursionError"),
        ("try: 1 / 0\nexcept Exception: assert False", "AssertionError"),
    ],
)
def test_a_traceback_is_a_crash_and_not_a_no(source, error, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    fault = ask('"$0" -S -c "$1"', sys.executable, source)
    assert fault == ("crash", f"{error}, with exit status 1")


@pytest.mark.parametrize(
    ("command", "note"),
    [
        (["sh", "-c", "echo no such file >&2; exit 1"], "may be an error here"),
        (["sh", "-c", "echo no"], "use --answer word"),
        (["sh", "-c", "grep -qx '[0-9]*' && exit 3; true"], "line with one label"),
        (["false"], "add --min-size 2"),
    ],
)
def test_a_likely_misunderstanding_gets_advice(audit, command, note):
    assert note in " ".join(audit("--max-size=2", "--", *command)["notes"])


@pytest.mark.parametrize(
    ("script", "flags"),
    [
        ('[ "$1" ] || { echo usage >&2; exit 2; }', []),
        ('cat "$1"', []),
        ('[ "$1" ] || echo usage', []),
        ('[ "$1" ] || echo usage', ["--answer=word"]),
        ('[ "$1" ] || exit 2', ["--max-size=1"]),
    ],
)
def test_a_forgotten_file_name_gets_a_hint(audit, script, flags):
    size = [] if "--max-size=1" in flags else ["--max-size=2"]
    command = *size, *flags, "--", "sh", "-c", script, "sh"
    assert "the command has no {}" in audit(*command)["notes"][0]
    assert "has no {}" not in str(audit(*command, "{}")["notes"])


def test_a_file_name_too_many_gets_a_hint(audit):
    command = "--max-size=2", "--", "sh", "-c", "read line || exit 2", "{}"
    assert "leave {} out" in audit(*command)["notes"][0]


def test_a_program_that_sees_its_graph_gets_no_such_hint(audit):
    report = audit("--max-size=3", "--shrink-time=0", "--", "grep", "-q", " ")
    assert not report["passed"] and "{}" not in str(report["notes"])


@pytest.mark.parametrize(
    ("command", "reason"),
    [
        (["./missing"], "No such file"),
        (["./faulty.py"], "Permission denied"),
        (["faulty.py"], "write ./faulty.py"),
        (["sh -c true"], "each word by itself"),
        (["sh", "-c", "./missing"], "./missing"),
    ],
)
def test_a_command_that_cannot_start_is_no_finding(command, reason, capsys):
    assert main(["audit", "--max-size=1", "--", *command]) == 2
    printed = capsys.readouterr()
    assert printed.out == ""
    assert printed.err.startswith("error: cannot start") and reason in printed.err


def test_a_flood_is_not_kept():
    child = Child()
    child.start(["sh", "-c", "yes & yes >&2"], subprocess.DEVNULL)
    try:
        assert child.wait(200, lambda: child.out.cut and child.err.cut) is None
        with pytest.raises(TimeoutError):
            child.wait(0.05)
    finally:
        child.end()
    assert len(child.out.data) == len(child.err.data) == 2**16


def test_endless_hangs_and_crashes_stop_the_audit(audit):
    report = audit("--max-size=4", "--timeout=0.02", "--", "sleep", "600")
    assert (report["graphs"], report["skipped"]) == (3, 15)
    assert report["stopped"] == "3 time-outs in a row"
    assert audit("--max-size=5", "--", "sh", "-c", "exit 3")["stopped"] == "20 crashes in a row"


def test_scattered_time_outs_stop_it_after_a_minute():
    patience = Patience()
    for _ in range(3):
        assert patience.exhausted() is None
        patience.record(None, 100)
        patience.record(Failure("time-out", ""), 20)
    assert "a minute" in patience.exhausted()


@pytest.fixture
def lifeline():
    """A pipe that shows its end only when every process that holds it is gone."""
    os.mkfifo("lifeline")
    with open(os.open("lifeline", os.O_RDONLY | os.O_NONBLOCK), "rb", buffering=0) as pipe:
        yield pipe


def eventually(condition):
    for _ in range(6000):
        if condition():
            return True
        time.sleep(0.01)
    return False


SPAWN = "exec 3>lifeline; sleep 600 & touch started; "


def test_a_time_out_ends_the_whole_group(lifeline):
    class Punctual(Child):
        def wait(self, timeout):
            assert eventually(Path("started").exists)
            return super().wait(timeout)

    words = ["sh", "-c", "trap '' TERM; " + SPAWN + "wait"]
    command = Executable(Punctual(), words, "exit", "edgelist", ".")
    assert command.ask(EDGE, 0.01).kind == "time-out"
    assert eventually(lambda: lifeline.read() == b"")


def test_a_process_left_behind_neither_delays_the_answer_nor_survives(lifeline):
    assert ask(SPAWN + "echo yes", answer="word") is True
    assert eventually(lambda: lifeline.read() == b"")


@pytest.mark.parametrize(
    ("number", "program"),
    [
        (signal.SIGINT, ["--", "sh", "-c", SPAWN + "wait"]),
        (signal.SIGINT, ["--python=spawns:f"]),
        (signal.SIGTERM, ["--", "sh", "-c", SPAWN + "wait"]),
    ],
)
def test_an_interrupt_leaves_no_child_and_no_file(number, program, lifeline, tmp_path):
    Path("spawns.py").write_text(f"import os\ndef f(graph): os.system({SPAWN + 'wait'!r})")
    Path("junit.xml").write_text("earlier")
    flags = ["--max-size=1", "--timeout=200", "--junit=junit.xml"]
    with subprocess.Popen(
        [sys.executable, "-m", "lamancert", "audit", *flags, *program],
        stderr=subprocess.PIPE,
        env={**os.environ, "TMPDIR": str(tmp_path)},
        # A test run in the background inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as audit:
        assert eventually(Path("started").exists)
        audit.send_signal(number)
        assert (audit.stderr.read(), audit.wait()) == (b"", 130)
    assert eventually(lambda: lifeline.read() == b"")
    assert Path("junit.xml").read_text() == "earlier"
    assert [name for name in os.listdir() if "lamancert" in name] == []


@pytest.mark.parametrize("kill", [os.kill, os.killpg])
@pytest.mark.parametrize("program", [["--", "sh", "spawns.sh"], ["--python=spawns:f"]])
def test_a_killed_audit_leaves_no_process(kill, program, lifeline, tmp_path):
    # The output is more than a pipe holds, so the audit is past starting the program.
    Path("spawns.sh").write_text(f"trap '' TERM PIPE; head -c 2000000 /dev/zero; {SPAWN} wait")
    Path("spawns.py").write_text("import os\ndef f(graph): os.system('sh spawns.sh')")
    with subprocess.Popen(
        [sys.executable, "-m", "lamancert", "audit", "--max-size=1", "--timeout=200", *program],
        stderr=subprocess.PIPE,
        env={**os.environ, "TMPDIR": str(tmp_path)},
        start_new_session=True,
    ) as audit:
        assert eventually(Path("started").exists)
        kill(audit.pid, signal.SIGKILL)
        # The guard holds standard error too, so its end shows that the guard has gone.
        assert audit.communicate(timeout=120) == (None, b"")
    assert eventually(lambda: lifeline.read() == b"")


def test_a_group_that_has_ended_is_no_longer_guarded():
    """Its number may go to a stranger."""
    told = []
    command = Executable(Child(told.append), ["sh", "-c", "echo $$ >&2"], "exit", "edgelist", ".")
    command.ask(EDGE, 200)
    assert told == [int(command.last_words()), 0]


def test_a_commands_own_flags_reach_it(audit):
    script = '[ "$0 $1 $2" = "cargo -- --json" ]'
    assert audit("--max-size=1", "--", "sh", "-c", script, "cargo", "--", "--json")["passed"]
