import contextlib
import fcntl
import itertools
import os
import pty
import signal
import struct
import subprocess
import termios
from concurrent.futures import ThreadPoolExecutor
from subprocess import PIPE

import pytest

from lamancert.cli import parallel
from support import EXAMPLES, run
from support.command import lamancert, refused
from support.streams import start, stream

JOBS = pytest.mark.parametrize("jobs", [1, 2])


@pytest.fixture(autouse=True)
def only_cheap_contracts(monkeypatch):
    monkeypatch.setenv("ICONTRACT_SLOW", "")


@JOBS
def test_filter_keeps_lines_and_order(jobs):
    for flags, expected in [
        ([], stream(16, [True])),
        (["--not"], stream(16, [False])),
        (["--count"], f"{16 * 70}\n"),
    ]:
        done = run("lamancert", "filter", "--jobs", jobs, *flags, stdin=stream(16))
        assert (done.returncode, done.stdout, done.stderr) == (0, expected, "")


@JOBS
def test_a_bad_line_stops_the_run_and_what_came_before_stands(jobs):
    done = run("lamancert", "filter", "--jobs", jobs, stdin=stream(8) + "F??\n" + stream(8))
    assert (done.returncode, done.stdout) == (2, stream(8, [True]))
    assert f"line {8 * 148 + 1}" in done.stderr


def test_filter_takes_an_empty_stream_but_no_edge_list():
    assert run("lamancert", "filter", "--count", stdin="").stdout == "0\n"
    assert refused(lamancert("filter", EXAMPLES / "prism.txt"), "graph6")


@JOBS
def test_certify_and_verify_a_certificate_a_line(tmp_path, jobs):
    (tmp_path / "g.g6").write_text(stream(8))
    made = run("lamancert", "certify", tmp_path / "g.g6", "--jobs", jobs)
    done = run("lamancert", "verify", "-", tmp_path / "g.g6", "--jobs", jobs, stdin=made.stdout)
    assert done.returncode == 0
    assert (done.stdout.count("VERIFIED: Laman"), done.stdout.count("\n")) == (8 * 70, 8 * 148)


@pytest.mark.parametrize("weight", [1, parallel.CHUNK_WEIGHT])
def test_a_pool_reads_only_a_few_chunks_ahead(weight):
    endless = itertools.count()
    with ThreadPoolExecutor(2) as executor:
        results = parallel.Pool(executor.submit, lambda: 2).map(abs, endless, lambda item: weight)
        assert list(itertools.islice(results, 3000)) == list(range(3000))
    assert next(endless) <= 3000 + 6 * (parallel.CHUNK_ITEMS if weight == 1 else 1)


@JOBS
@pytest.mark.parametrize(("ending", "code"), [("closed pipe", 141), ("Ctrl-C", 130), ("kill", -9)])
def test_ends_quietly_with_all_its_workers(tmp_path, jobs, ending, code):
    (tmp_path / "g.g6").write_text(stream(500))
    args = "certify", tmp_path / "g.g6", "--jobs", jobs

    def as_in_a_terminal():
        os.setsid()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with start(*args, stdout=PIPE, stderr=PIPE, preexec_fn=as_in_a_terminal) as process:
        assert process.stdout.readline().startswith(b"{")
        if ending == "Ctrl-C":
            os.killpg(process.pid, signal.SIGINT)
        elif ending == "kill":
            process.kill()
        else:
            process.stdout.close()
        try:
            # Standard error ends only when the last worker has.
            assert process.communicate(timeout=120)[1] == b""
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    assert process.returncode == code


def on_a_terminal(*args):
    """Return what a command shows when its standard error is a terminal."""
    screen, terminal = pty.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    shown = b""
    with start(*args, stdout=subprocess.DEVNULL, stderr=terminal):
        os.close(terminal)
        with contextlib.suppress(OSError):  # how Linux says that the other side has closed
            while more := os.read(screen, 4096):
                shown += more
    os.close(screen)
    return shown.decode()


def test_progress_shows_on_a_terminal(tmp_path):
    (tmp_path / "g.g6").write_text(stream(1))
    assert " graphs" in on_a_terminal("filter", tmp_path / "g.g6", "--count")
    assert on_a_terminal("check", EXAMPLES / "prism.txt") == ""


def test_a_large_graph_shows_its_stages(tmp_path):
    lamancert("generate", "strip", 20_000, "-o", tmp_path / "g.txt")
    shown = on_a_terminal("certify", tmp_path / "g.txt")
    assert all(stage in shown for stage in ["orientation", "forests", "hierarchy", "self-check"])
