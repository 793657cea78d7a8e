"""`lamancert convert`."""

import gzip

import pytest

from lamancert.cli import main
from lamanverify.reading import read_graphs
from lamanverify.reading.records import ReadOptions
from support import DATA
from support.reading import contents, piped

INPUTS = DATA / "inputs"
LABELLED = ["txt", "csv", "TSV", "adjlist", "graphml", "gml", "json", "txt.gz"]


def held(path):
    return [contents(graph) for graph in read_graphs(str(path), ReadOptions(), [].append)]


@pytest.mark.parametrize(
    ("name", "extension"),
    [("excel.csv", extension) for extension in LABELLED]
    + [("lone-vertex.txt", extension) for extension in [*LABELLED, "g6", "s6", "int", "g6.gz"]]
    + [("mathematica.txt", "col"), ("mathematica.txt", "mtx")],
)
def test_the_output_is_the_same_graph(name, extension, tmp_path, capsys):
    output = tmp_path / f"out.{extension}"
    assert main(["convert", str(INPUTS / name), str(output)]) == 0
    assert held(output) == held(INPUTS / name)
    out, err = capsys.readouterr()
    assert (out, [line[:5] for line in err.splitlines()]) == ("", ["read:"])


def test_from_pipe_to_pipe(capsys):
    with piped("Bg\n"):
        assert main(["convert", "-", "-"]) == 0
    assert capsys.readouterr().out == "0 1\n1 2\n"
    with piped("Bw\nA_\n"):
        assert main(["convert", "-", "-", "--to", "integer"]) == 0
    out, err = capsys.readouterr()
    assert out == "7\n1\n"
    assert "--format integer" in err


def test_gzip_output_is_gzip(tmp_path):
    assert main(["convert", str(INPUTS / "plain.txt"), str(tmp_path / "a.g6.gz")]) == 0
    assert gzip.decompress((tmp_path / "a.g6.gz").read_bytes()) == b"E{Sw\n"


def test_lost_labels_are_noted(tmp_path, capsys):
    assert main(["convert", str(INPUTS / "dashes.txt"), str(tmp_path / "a.g6")]) == 0
    assert "cannot hold labels" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("text", "output", "message"),
    [
        ("Bw\nBw\n", "old.txt", "several graphs"),
        ("Bw\nB\n", "old.s6", "line 2"),
        ("Bw\n", "old.xyz", "--to"),
        ("Bw\n", "in.g6", "an input"),
    ],
)
def test_a_refusal_leaves_the_output_as_it_was(text, output, message, tmp_path, capsys):
    for name in ("in.g6", output):
        (tmp_path / name).write_text(text)
    assert main(["convert", str(tmp_path / "in.g6"), str(tmp_path / output)]) == 2
    assert message in capsys.readouterr().err
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {
        "in.g6": text,
        output: text,
    }
