import os

# As the command does; here numpy may be imported before it runs.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import json
from types import SimpleNamespace

import pytest

from lamancert.cli import main

PRISM = [(0, 1), (1, 2), (0, 2), (3, 4), (4, 5), (3, 5), (0, 3), (1, 4), (2, 5)]


@pytest.fixture
def draw(tmp_path, capsys):
    """Run the command, and return its exit code, what it printed and the picture's path."""

    def run(graph, name, *flags):
        path = tmp_path / name
        code = main(["draw", str(graph), "-o", str(path), *map(str, flags)])
        out, err = capsys.readouterr()
        return SimpleNamespace(code=code, out=out, err=err, path=path)

    return run


@pytest.fixture
def prism_with(tmp_path):
    """Write the prism with any six labels."""

    def write(labels):
        nodes = [{"id": label} for label in labels]
        edges = [{"source": labels[u], "target": labels[v]} for u, v in PRISM]
        path = tmp_path / "prism.json"
        path.write_text(json.dumps({"nodes": nodes, "edges": edges}))
        return path

    return write
