"""However the pool of `--jobs` fails, the run ends with exit 3 and one message."""

import os
import resource
import signal
import subprocess
import sys
from contextlib import suppress
from subprocess import PIPE

import pytest

from lamancert.cli.workers import processes
from support.streams import stream

# Each of these runs before the command, so the forked workers inherit it.
DIE_WHILE_SENDING = """
from multiprocessing.connection import Connection
send = Connection._send
def half(self, data):
    if multiprocessing.parent_process() and len(data) > 100:
        send(self, data[: len(data) // 2])
        os.kill(os.getpid(), {})
    send(self, data)
Connection._send = half
"""
FEW_PROCESSES = """
forks = [os.fork] * 3
def fork():
    if not forks:
        raise BlockingIOError(11, "Resource temporarily unavailable")
    return forks.pop()()
os.fork = fork
"""
NO_THREADS = """
begin = threading.Thread.start
def start(self):
    if bool(multiprocessing.parent_process()) == {}:
        raise RuntimeError("can't start new thread")
    begin(self)
threading.Thread.start = start
"""


def certify(folder, setup="", **options):
    """Return the exit code and standard error, which ends only when the last worker has."""
    (folder / "g.g6").write_text(stream(20))
    (folder / "c.json").write_text("old")
    script = (
        f"import multiprocessing, os, sys, threading\nmultiprocessing.set_start_method('fork')\n"
        f"{setup}\nfrom lamancert.cli import main\nsys.exit(main())"
    )
    command = [sys.executable, "-c", script, "certify", "g.g6", "-o", "c.json", "--jobs", "12"]
    with subprocess.Popen(
        command, cwd=folder, stderr=PIPE, text=True, start_new_session=True, **options
    ) as process:
        try:
            _, err = process.communicate(timeout=120)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    assert sorted(os.listdir(folder)) == ["c.json", "g.g6"]
    assert (folder / "c.json").read_text() == "old"
    return process.returncode, err


@pytest.fixture(autouse=True)
def only_cheap_contracts(monkeypatch):
    monkeypatch.setenv("ICONTRACT_SLOW", "")


@pytest.mark.parametrize(
    ("setup", "words"),
    [
        (DIE_WHILE_SENDING.format(int(signal.SIGKILL)), "a worker was killed"),
        (DIE_WHILE_SENDING.format(int(signal.SIGTERM)), "a worker was killed"),
        (FEW_PROCESSES, "cannot start 12 workers (Resource temporarily unavailable)"),
        (NO_THREADS.format(False), "cannot start 12 workers (can't start new thread)"),
        (NO_THREADS.format(True), "a worker was killed"),
    ],
    ids=["SIGKILL", "SIGTERM", "few processes", "no thread here", "no thread there"],
)
def test_a_broken_pool(tmp_path, setup, words):
    code, err = certify(tmp_path, setup)
    assert (code, err.count("\n")) == (3, 1)
    assert words in err


@pytest.mark.parametrize("files", [22, 23, 24])
def test_too_few_files_for_the_pool(tmp_path, files):
    code, err = certify(
        tmp_path, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (files, files))
    )
    assert (code, err.count("\n")) == (3, 1)
    assert "cannot start 12 workers (Too many open files); lower --jobs" in err


def test_neither_ctrl_c_nor_an_error_stops_a_worker():
    with processes(1) as pool:
        worker = pool.submit(os.getpid).result()
        os.kill(worker, signal.SIGINT)
        assert pool.submit(os.kill, worker, signal.SIGINT).result() is None
        assert isinstance(pool.submit(divmod, 1, 0).exception(), ZeroDivisionError)
        assert pool.submit(os.getpid).result() == worker


def test_leaving_the_pool_does_not_wait_for_the_work():
    with processes(1) as pool:
        worker = pool.submit(os.getpid).result()
        endless = [pool.submit(signal.pause) for _ in range(2)]
    assert all(future.done() for future in endless)
    with pytest.raises(ProcessLookupError):
        os.kill(worker, 0)
