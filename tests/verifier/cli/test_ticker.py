"""Long silent work shows on a terminal, and leaves no trace in what is printed."""

import os
import subprocess
import sys
from contextlib import suppress

import pytest

pty = pytest.importorskip("pty")

PROGRAM = """
import sys
from lamanverify.cli import ticker
ticker.TICK_SECONDS = ticker.SILENT_SECONDS = 0.01
with ticker.ticking():
    for stream in sys.stdout, sys.stderr, None:
        while hasattr(sys.stderr, "ticker") and not sys.stderr.ticker.is_shown:
            sum(range(10_000))
        if stream:
            print("a line", file=stream)
"""


def screen(*words, terminal="xterm"):
    """Return what is sent to the terminal that is both outputs of Python with these words."""
    ours, theirs = pty.openpty()
    env, shown = {**os.environ, "TERM": terminal}, b""
    with subprocess.Popen([sys.executable, *words], stdout=theirs, stderr=theirs, env=env):
        os.close(theirs)
        with suppress(OSError):  # how Linux says that the other side has closed
            while more := os.read(ours, 4096):
                shown += more
    os.close(ours)
    return shown.decode()


def test_the_line_is_shown_and_then_erased():
    lines = screen("-c", PROGRAM).split("\r\n")
    assert all("working: " in line for line in lines)
    assert [line.rpartition("\r\x1b[K")[2] for line in lines] == ["a line", "a line", ""]


def test_nothing_is_shown_where_it_could_not_be_erased():
    assert screen("-c", PROGRAM, terminal="dumb") == "a line\r\n" * 2
    done = subprocess.run([sys.executable, "-c", PROGRAM], capture_output=True)
    assert (done.stdout, done.stderr) == (b"a line\n", b"a line\n")


@pytest.mark.parametrize("module", ["lamanverify.command", "lamancert.cli"])
def test_both_commands_show_it(module, tmp_path):
    graph, certificate = tmp_path / "g.txt", tmp_path / "c.json"
    graph.write_text("".join(f"v{v},v{v + 1}\n" for v in range(100_000)))
    certificate.write_text('{"format": "laman-certificate", "version": 1, "kind": "too-few-edges"}')
    program = (
        "from lamanverify.cli import ticker; ticker.TICK_SECONDS = ticker.SILENT_SECONDS = 0.001; "
        f"from {module} import main; main()"
    )
    words = ["verify"] * (module == "lamancert.cli") + [certificate, graph]
    assert "working: " in screen("-c", program, *words).partition("VERIFIED")[0]
