"""`--scheduler`, on a real Dask scheduler and two workers, all on loopback."""

import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack

import pytest

from lamancert.cli import parallel
from support import EXAMPLES
from support.command import lamancert, refused
from support.streams import start, stream

LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def eventually(found):
    for _ in range(2400):
        if value := found():
            return value
        time.sleep(0.05)
    raise AssertionError("the cluster never got there")


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    """Yield a client, the scheduler's process, and each worker's process by its address."""
    from distributed import Client

    monkeypatch.setenv("ICONTRACT_SLOW", "")
    with ExitStack() as stack:

        def dask(*args):
            command = [sys.executable, "-m", "dask", *args, *LOCAL]
            process = stack.enter_context(subprocess.Popen(command, stderr=subprocess.DEVNULL))
            stack.callback(process.kill)
            return process

        file = tmp_path / "scheduler.json"
        scheduler = dask("scheduler", "--port", "0", "--scheduler-file", file)
        eventually(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        address = json.loads(file.read_text())["address"]
        flags = "--no-nanny", "--nthreads", "1", "--local-directory", tmp_path
        workers = {w.pid: w for w in [dask("worker", address, *flags) for _ in range(2)]}
        client = stack.enter_context(Client(address, timeout=120, set_as_default=False))
        client.wait_for_workers(2, timeout=120)
        yield client, scheduler, {name: workers[pid] for name, pid in client.run(os.getpid).items()}


def test_no_graph_is_lost_or_doubled_when_a_worker_dies(cluster, tmp_path):
    client, _, workers = cluster
    (name, victim), _ = workers.items()
    (tmp_path / "in.g6").write_text(stream(200))
    args = "filter", tmp_path / "in.g6", "--scheduler", client.scheduler.address
    with open(tmp_path / "out.g6", "w") as out, start(*args, stdout=out) as process:
        eventually(lambda: (tmp_path / "out.g6").stat().st_size)
        # Frozen first, so that it is sure to die with work in hand.
        victim.send_signal(signal.SIGSTOP)
        eventually(lambda: client.processing()[name])
        assert process.poll() is None
        victim.kill()
    assert process.returncode == 0
    assert (tmp_path / "out.g6").read_text() == stream(200, [True])


def test_a_lost_scheduler_is_no_answer(cluster, tmp_path):
    client, scheduler, _ = cluster
    (tmp_path / "in.g6").write_text(stream(2000))
    args = "filter", tmp_path / "in.g6", "--count", "--scheduler", client.scheduler.address
    with start(*args, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        eventually(lambda: any(client.processing().values()))
        client.close()
        scheduler.kill()
        try:
            out, err = process.communicate(timeout=240)
        finally:
            process.kill()
    assert (process.returncode, out) == (3, "")
    assert "lost" in err
    assert "Traceback" not in err


def test_no_scheduler_there(monkeypatch):
    monkeypatch.setattr(parallel, "CONNECT_SECONDS", 0.3)
    with socket.socket() as taken:
        taken.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{taken.getsockname()[1]}"
        outcome = lamancert("check", EXAMPLES / "prism.txt", "--scheduler", address)
    assert refused(outcome, "no Dask scheduler", address)


def test_without_dask(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert refused(lamancert("check", EXAMPLES / "prism.txt", "--scheduler", "x"), "[cluster]")
