import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from lamancert.cli import main

FAULTY = Path(__file__).parent / "programs" / "faulty.py"


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    """Work in a user's folder, which holds the faulty implementations."""
    shutil.copy(FAULTY, tmp_path)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("ICONTRACT_SLOW", "")


@pytest.fixture
def audit(capsys):
    """Run an audit and return its JSON. The limits are such that no load can reach them."""

    def run(*args):
        words = list(map(str, args))
        given = {word.partition("=")[0] for word in words}
        limits = [f"{flag}=200" for flag in ("--timeout", "--shrink-time") if flag not in given]
        code = main(["audit", "--json", *limits, *words])
        printed = capsys.readouterr()
        assert code in (0, 1), printed.err
        report = json.loads(printed.out)
        assert report["passed"] == (code == 0) == (report["findings"] == [])
        return report

    return run


@pytest.fixture
def shell():
    """Run a line as a user would paste it."""

    def run(line, **env):
        env = {**os.environ, **env}
        return subprocess.run(line, shell=True, capture_output=True, text=True, env=env)

    return run
