"""Encodings, line endings and gzip."""

import bz2
import gzip
import lzma
from unittest import mock

import pytest

from lamanverify import InputError
from lamanverify.reading import read_graphs, source
from lamanverify.reading.records import ReadOptions
from support.reading import contents, read, read_all, spelled

TEXT = "Köln Zürich\nZürich €\n"
MEANT = spelled("Köln~Zürich|Zürich~€")
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize("chunk", [1, source.CHUNK])
def test_any_encoding_and_line_ending(encoding, ending, pack, chunk):
    saved = pack((TEXT * 8).replace("\n", ending).encode(encoding))
    with mock.patch.object(source, "CHUNK", chunk), mock.patch.object(source, "HEAD", 4):
        assert read(saved, repeated="merge", format="edgelist") == MEANT
        with pytest.raises(InputError, match="line 3:"):
            read(saved, format="edgelist")


def test_a_code_page_is_noted_and_may_be_mixed_with_utf8():
    notes = []
    assert read("Köln Zürich\n".encode("cp1252") + "Zürich €\n".encode(), notes) == MEANT
    assert "Windows-1252" in notes[0]


def test_joined_files():
    first, second = (line.encode("utf-8-sig") for line in TEXT.splitlines(keepends=True))
    assert read(first + second + b"\x1a") == MEANT
    assert read(gzip.compress(first) + gzip.compress(second) + bytes(9)) == MEANT


def test_a_text_too_long_to_keep_in_memory_comes_back_whole():
    text = "".join(f"é{v} é{v + 1}\n" for v in range(20_000))
    with mock.patch.object(source.limits, "IN_MEMORY", 100_000):
        spooled = read_all(text)
    assert spooled == read_all(text)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (gzip.compress(b"0 1\n1 2\n")[:-5], "cut short"),
        (gzip.compress(b"0 1\n1 2\n")[:-8] + bytes(8), "damaged"),
        (gzip.compress(b"0 1\n") + b"1 2\n", "damaged"),
        (gzip.compress(gzip.compress(b"0 1\n")), "twice"),
        (bz2.compress(b"0 1\n"), "bzip2"),
        (lzma.compress(b"0 1\n"), "xz"),
        (b'a,"b\0c\0",d\0e,#\n', "zero bytes"),
        (b"PK\x03\x04 a b", "CSV"),
        ("0 1\n".encode("utf-16")[:-1], "UTF-16"),
        (b"0 1\n" * 20 + "1 2\n".encode("utf-16-le"), "zero bytes"),
    ],
    ids=range(10),
)
def test_refuses_what_is_not_text(data, message):
    with pytest.raises(InputError, match=message):
        read(data)


def test_a_path_that_cannot_be_read(tmp_path):
    for path in (tmp_path / "missing.txt", tmp_path):
        with pytest.raises(InputError) as refusal:
            list(read_graphs(str(path), ReadOptions(), print))
        assert str(refusal.value).startswith(f"{path}: ")


@pytest.mark.parametrize(
    ("name", "text", "meant"),
    [
        ("a.g6", "0 1\n", "0~1"),
        ("a.col", "a b\n", "a~b"),
        ("a.csv", "Bw\n", "0~1|0~2|1~2"),
        ("a.INT", "7\n", "0~1|0~2|1~2"),
        ("a.adjlist.gz", "0 1 2\n1 2\n", "0~1|0~2|1~2"),
    ],
)
def test_the_extension_is_only_a_hint(name, text, meant, tmp_path):
    (tmp_path / name).write_text(text)
    (graph,) = read_graphs(str(tmp_path / name), ReadOptions(), print)
    assert contents(graph) == spelled(meant)
