"""`--scheduler`, on a real Dask scheduler and two workers, all on loopback."""

import json
import os
import re
import shlex
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from importlib.metadata import version

import pytest

from lamancert import __version__
from support import EXAMPLES, ROOT
from support.command import Outcome, lamancert, refused
from support.streams import start, stream

LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def eventually(found):
    for _ in range(2400):
        if value := found():
            return value
        time.sleep(0.05)
    raise AssertionError("the cluster never got there")


@pytest.fixture
def dask(tmp_path, monkeypatch):
    """Yield a function that starts a `dask` command, perhaps with another lamancert or none."""
    monkeypatch.setenv("ICONTRACT_SLOW", "")
    with ExitStack() as stack:

        def start_dask(*args, setup="pass"):
            script = f"import sys; {setup}; from dask.__main__ import main; main()"
            command = [sys.executable, "-c", script, *args, *LOCAL]
            process = stack.enter_context(
                subprocess.Popen(command, stderr=subprocess.DEVNULL, cwd=tmp_path)
            )
            stack.callback(process.kill)
            return process

        yield start_dask


def address_in(file):
    """Return the scheduler's address, once it has written all of its file."""
    if file.exists() and file.read_text().rstrip().endswith("}"):
        return json.loads(file.read_text())["address"]
    return None


def start_scheduler(dask, tmp_path, **options):
    file = tmp_path / "scheduler.json"
    process = dask("scheduler", "--port", "0", "--scheduler-file", file, **options)
    return process, eventually(lambda: address_in(file))


def start_worker(dask, address, **options):
    flags = "--no-nanny", "--nthreads", "1", "--local-directory", "."
    return dask("worker", address, *flags, **options)


def connected(address):
    from distributed import Client

    return Client(address, timeout=120, set_as_default=False)


@pytest.fixture
def cluster(dask, tmp_path):
    """Yield a client, the scheduler's process, and each worker's process by its address."""
    scheduler, address = start_scheduler(dask, tmp_path)
    workers = {w.pid: w for w in [start_worker(dask, address) for _ in range(2)]}
    with connected(address) as client:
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


WITHOUT = (
    "import importlib.machinery as m; find = m.PathFinder.find_spec; m.PathFinder.find_spec = "
    "lambda name, *more: None if name == {!r} else find(name, *more)"
)
UNFIT = {
    "has no lamancert": WITHOUT.format("lamancert"),
    "has lamancert 0.0.9": "import lamanverify; lamanverify.__version__ = '0.0.9'",
    "has another build": WITHOUT.format("lamancert.cli.cluster"),
}


def check_on(address):
    args = "check", EXAMPLES / "prism.txt", "--scheduler", address
    return start(*args, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def ends_with_one_message(process, *words, ours=__version__):
    with process:
        try:
            out, err = process.communicate(timeout=120)
        finally:
            process.kill()
    assert out == ""
    assert refused(Outcome(process.returncode, out, err), *words, ours), err


@pytest.mark.parametrize("problem", list(UNFIT)[:2])
def test_an_unfit_scheduler_is_named(dask, tmp_path, problem):
    _, address = start_scheduler(dask, tmp_path, setup=UNFIT[problem])
    ends_with_one_message(check_on(address), f"scheduler at {address} {problem}")


@pytest.mark.parametrize("problem", UNFIT)
def test_an_unfit_worker_is_named_whether_it_joins_late_or_early(dask, tmp_path, problem):
    _, address = start_scheduler(dask, tmp_path)
    waiting = check_on(address)
    assert "waiting for a worker" in waiting.stderr.readline()
    start_worker(dask, address, setup=UNFIT[problem])
    ends_with_one_message(waiting, "worker at tcp://127.0.0.1:", problem)
    ends_with_one_message(check_on(address), "worker at tcp://127.0.0.1:", problem)


OTHER_DASK = (
    "import distributed as d, os; d.__version__ = '1.2'; get = d.versions.get_package_info; "
    "d.versions.get_package_info = lambda names: {**get(names), 'distributed': '1.2'}; "
)
# Each fails as a real mix of Dask 2024.1 and 2026.11 does.
REFUSES_CLIENTS = "known = d.Scheduler.identity; d.Scheduler.identity = lambda self: known(self)"
DIES_OF_A_TASK = "d.Worker.execute = lambda *args, **more: os._exit(1)"


def test_a_scheduler_with_another_dask_is_named_if_it_fails(dask, tmp_path):
    _, address = start_scheduler(dask, tmp_path, setup=OTHER_DASK + REFUSES_CLIENTS)
    words = f"scheduler at {address} has Dask 1.2"
    ends_with_one_message(check_on(address), words, ours=version("distributed"))


def test_a_worker_with_another_dask_is_named_if_it_fails(dask, tmp_path):
    _, address = start_scheduler(dask, tmp_path)
    start_worker(dask, address, setup=OTHER_DASK + DIES_OF_A_TASK)
    words = "worker at tcp://127.0.0.1:", "has Dask 1.2"
    ends_with_one_message(check_on(address), *words, ours=version("distributed"))


def test_another_dask_that_works_is_not_mentioned(dask, tmp_path):
    _, address = start_scheduler(dask, tmp_path, setup=OTHER_DASK + "pass")
    start_worker(dask, address)
    with check_on(address) as process:
        out, err = process.communicate(timeout=120)
    assert (process.returncode, out[:6]) == (0, "LAMAN:")
    assert all(line.startswith("note: waiting") for line in err.splitlines())


# It refuses as well as records, so that a wrong recipe opens no port even here.
RECORD_BINDS = """
import sys
def record(event, args):
    if event == "socket.bind" and isinstance(args[1], tuple):
        with open("binds", "a") as file:
            print(repr(args[1][0]), file=file)
        if args[1][0] != "127.0.0.1":
            raise OSError("not on loopback")
sys.addaudithook(record)
"""


def test_the_manuals_recipe_listens_on_loopback_only(tmp_path, monkeypatch):
    monkeypatch.setenv("ICONTRACT_SLOW", "")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    monkeypatch.setenv("DASK_TEMPORARY_DIRECTORY", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sitecustomize.py").write_text(RECORD_BINDS)
    binds, file = tmp_path / "binds", tmp_path / "scheduler.json"
    binds.touch()
    page = (ROOT / "docs/streams.md").read_text(encoding="utf-8").replace("\\\n", "")
    scheduler, worker = re.findall(r"^(dask .*) &$", page, re.MULTILINE)

    def on_loopback():
        assert set(binds.read_text().split()) <= {"'127.0.0.1'"}
        return True

    with ExitStack() as stack:

        def run_line(line):
            command = [sys.executable, "-m", *shlex.split(line)]
            process = subprocess.Popen(command, stderr=subprocess.DEVNULL, start_new_session=True)
            stack.enter_context(process)
            stack.callback(os.killpg, process.pid, signal.SIGKILL)

        run_line(f"{scheduler} --port 0 --scheduler-file {file.name}")
        eventually(lambda: on_loopback() and address_in(file))
        run_line(worker.replace("tcp://127.0.0.1:8786", address_in(file)))
        with connected(address_in(file)) as client:
            eventually(lambda: on_loopback() and len(client.nthreads()) == 2)
        assert lamancert("check", EXAMPLES / "prism.txt", "--scheduler", address_in(file)).code == 0
    # The scheduler and both workers have two ports each, one of them for HTTP.
    assert on_loopback() and len(binds.read_text().split()) >= 6


def test_no_scheduler_there(monkeypatch):
    monkeypatch.setattr("lamancert.cli.cluster.CONNECT_SECONDS", 0.3)
    with socket.socket() as taken:
        taken.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{taken.getsockname()[1]}"
        outcome = lamancert("check", EXAMPLES / "prism.txt", "--scheduler", address)
    assert refused(outcome, "no Dask scheduler", address)


def test_without_dask(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert refused(lamancert("check", EXAMPLES / "prism.txt", "--scheduler", "x"), "[cluster]")
