"""The pool of `--jobs` ends with the command, and if it fails, with exit 3 and one message."""

import multiprocessing
import os
import resource
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress
from subprocess import PIPE

import pytest

from lamancert.cli.workers import processes
from lamancert.errors import NoAnswerError
from support import EXAMPLES
from support.streams import stream

METHODS = ["fork", "spawn", "forkserver"]
COMMAND = "from lamancert.cli import main\nsys.exit(main())"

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
    if {}:
        raise RuntimeError("can't start new thread")
    begin(self)
threading.Thread.start = start
"""
NO_THREAD_MESSAGE = "cannot start 12 workers (can't start new thread)"
IN_A_WORKER = "multiprocessing.parent_process()"
AS_ON_MACOS = """
from lamancert.cli import lifeline
lifeline.follow_by_kernel = lambda pipe: False
"""
AS_ON_WINDOWS = AS_ON_MACOS + "del signal.setitimer\n"


@contextmanager
def running(script, *args, method="fork", **options):
    """Yield a process whose standard error ends only when all that it started have ended."""
    head = (
        "import multiprocessing, os, signal, sys, threading\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"multiprocessing.set_start_method({method!r})\n"
    )
    command = [sys.executable, "-c", head + script, *args]
    with subprocess.Popen(
        command, stdout=PIPE, stderr=PIPE, text=True, start_new_session=True, **options
    ) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def certify(folder, setup="", **options):
    """Return the exit code and standard error of a run that must leave its output as it was."""
    (folder / "g.g6").write_text(stream(20))
    (folder / "c.json").write_text("old")
    args = "certify", "g.g6", "-o", "c.json", "--jobs", "12"
    with running(setup + COMMAND, *args, cwd=folder, **options) as process:
        _, err = process.communicate(timeout=120)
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
        (NO_THREADS.format(True), NO_THREAD_MESSAGE),
        (NO_THREADS.format("'Pool' in self.name"), NO_THREAD_MESSAGE),
        (AS_ON_WINDOWS + NO_THREADS.format(IN_A_WORKER), "a worker was killed"),
    ],
    ids=["SIGKILL", "SIGTERM", "few processes", "no thread", "one thread", "no thread there"],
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


BUSY = """
from lamancert.cli.workers import processes
with processes(2) as pool:
    work = "import itertools, os, re, time; os.write(1, b'.'); " + sys.argv[1]
    for future in [pool.submit(exec, work) for _ in range(2)]:
        future.result()
"""
DEAF_LOOP = "sum(itertools.repeat(0))"  # lets neither a thread nor a signal's handler run
COMPILED_LOOP = "re.match('(a*)*b', 'a' * 99)"  # lets only a handler run, as our own loops do


def stopped_at_work(number, work, setup="", method="fork"):
    """Signal the main process alone while both workers are busy, and return how all ended."""
    with running(setup + BUSY, work, method=method) as process:
        assert process.stdout.read(2) == ".."
        process.send_signal(number)
        _, err = process.communicate(timeout=120)
    return process.returncode, err


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux kills the workers itself")
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL], ids=["SIGTERM", "SIGKILL"])
def test_no_busy_worker_outlives_the_command(number, method):
    assert stopped_at_work(number, DEAF_LOOP, method=method) == (-number, "")


@pytest.mark.parametrize(
    ("setup", "work"),
    [(AS_ON_MACOS, COMPILED_LOOP), (AS_ON_WINDOWS, "time.sleep(9999)")],
    ids=["by a timer", "by a thread"],
)
def test_workers_follow_without_the_kernels_help(setup, work):
    assert stopped_at_work(signal.SIGKILL, work, setup) == (-signal.SIGKILL, "")


def test_a_worker_that_starts_after_the_commands_death_exits():
    script = """
from lamancert.cli import lifeline
ended, held = multiprocessing.Pipe(duplex=False)
held.close()
lifeline.follow(ended)
print("alive")
"""
    with running(script) as process:
        assert process.communicate(timeout=120) == ("", "")


@pytest.mark.parametrize("victim", range(3))
def test_any_workers_death_fails_the_call_that_is_waited_on(victim):
    others = set(multiprocessing.active_children())
    with processes(3) as pool:
        workers = sorted(set(multiprocessing.active_children()) - others, key=lambda w: w.pid)
        endless = [pool.submit(signal.pause) for _ in range(2)]
        workers[victim].kill()
        assert all(isinstance(future.exception(120), NoAnswerError) for future in endless)


KILL_A_WORKER_AND_READ = """
from lamancert.cli import parallel
chunks = parallel.chunks
def chunks_after_a_death(*args):
    multiprocessing.active_children()[0].kill()
    yield from chunks(*args)
parallel.chunks = chunks_after_a_death
"""


@pytest.mark.parametrize("method", METHODS)
def test_a_workers_death_ends_the_wait_for_input(method):
    script = KILL_A_WORKER_AND_READ + COMMAND
    with running(script, "filter", "--jobs", "2", method=method, stdin=PIPE) as process:
        assert process.wait(120) == 3
        assert process.stderr.read() == "error: a worker was killed, perhaps for want of memory\n"


def at_each_start(folder, monkeypatch, code):
    """Have each new Python run the code first, before any of ours could set a handler."""
    (folder / "sitecustomize.py").write_text(f"import os, signal, sys, time\n{code}")
    monkeypatch.setenv("PYTHONPATH", str(folder), prepend=os.pathsep)
    monkeypatch.chdir(folder)


def check_a_graph(method):
    args = "check", EXAMPLES / "prism.txt", "--jobs", "2"
    with running(COMMAND, *args, method=method) as process:
        _, err = process.communicate(timeout=120)
    return process.returncode, err


CTRL_C_TO_ITSELF = """
if "from multiprocessing." in str(sys.orig_argv):
    os.kill(os.getpid(), signal.SIGINT)
"""
# Only the first to come presses it, and the others must not finish the run meanwhile.
CTRL_C_TO_ALL = """
if "from multiprocessing." in str(sys.orig_argv) and "resource_tracker" not in str(sys.orig_argv):
    try:
        os.mkdir("pressed")
    except FileExistsError:
        time.sleep(9999)
    os.killpg(0, signal.SIGINT)
"""


@pytest.mark.parametrize("method", ["spawn", "forkserver"])
@pytest.mark.parametrize(
    ("press", "code"), [(CTRL_C_TO_ITSELF, 0), (CTRL_C_TO_ALL, 130)], ids=["to one", "to all"]
)
def test_ctrl_c_while_workers_start_prints_nothing(tmp_path, monkeypatch, method, press, code):
    at_each_start(tmp_path, monkeypatch, press)
    assert check_a_graph(method) == (code, "")


def test_a_fork_server_that_dies_is_one_message(tmp_path, monkeypatch):
    at_each_start(tmp_path, monkeypatch, "os.fork = lambda: os._exit(1)")
    code, err = check_a_graph("forkserver")
    assert (code, err.count("\n")) == (3, 1)
    assert "cannot start 2 workers" in err
