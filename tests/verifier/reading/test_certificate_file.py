"""Files of certificates: where each starts and ends, and JSON with only one reading."""

import gzip
import json
import pickle
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lamanverify import InputError
from lamanverify.command import main
from lamanverify.reading import source
from lamanverify.reading.certificate_file import parse_entry, read_entries
from support import DATA
from support.reading import piped

PRISM, GRAPH = DATA / "v1" / "good-prism.json", DATA / "v1" / "prism.txt"
TRICKY = st.text('{}[]"\\ ,:\né', max_size=6)
VALUES = st.recursive(
    st.none() | st.integers() | TRICKY,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(TRICKY, inner, max_size=3),
    max_leaves=6,
)
OBJECTS = st.dictionaries(TRICKY, VALUES, max_size=3)


def documents(data):
    with piped(data):
        return [parse_entry(entry) for entry in read_entries("-")]


@given(
    st.lists(st.tuples(OBJECTS, st.sampled_from([None, 0, 2])), min_size=1, max_size=3),
    st.sampled_from([3, source.CHUNK]),
)
def test_finds_each_object_however_it_is_laid_out(written, chunk):
    text = "\n\n".join(json.dumps(value, indent=indent) for value, indent in written)
    with mock.patch.object(source, "CHUNK", chunk):
        assert documents(text) == [value for value, _ in written]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("indent", [None, 4])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_a_certificate_saved_on_windows_verifies(encoding, indent, pack):
    text = json.dumps(json.loads(PRISM.read_text()), indent=indent) + "\n"
    with piped(pack(text.replace("\n", "\r\n").encode(encoding))):
        assert main(["-", str(GRAPH)]) == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "holds no certificate"),
        (" \n\n", "holds no certificate"),
        ('{"a": 1, "a": 1}', "key a is given twice"),
        ('{}\n{"meta": [{"a": 1, "\\u0061": 2}]}', "line 2: the key a is given twice"),
        ('{"meta": NaN}', "NaN"),
        ('{"meta": [-Infinity]}', "-Infinity"),
        ('{"a":' + "[" * 64 + "]" * 64 + "}", "limit of 64 levels"),
        ('{"a":' * 100_000, "limit of 64 levels"),
        ('{"a": ' + "7" * 1001 + "}", "limit of 1,000 characters"),
        ('\n{\n"a": 1,\nb}\n', "line 4, column 1"),
        ('{"a": [1,\n2', "line 2.*ends too early"),
        ("{}{}", "new line"),
        ("{}\nrest", "line 2"),
        ("{'format': 'laman-certificate'}", "double quotes"),
        ('[{"format": 1}]', "line of its own"),
        ('```json\n{"format": 1}\n```', "remove"),
        ('// by hand\n{"format": 1}', "remove"),
    ],
    ids=lambda value: value[:30],
)
def test_refuses(text, message):
    with pytest.raises(InputError, match=message):
        documents(text)


def test_what_is_just_within_the_limits_is_read():
    deep = '{"a":' + "[" * 63 + "]" * 63 + ', "b": [[], []]}'
    long = json.dumps({"a": int("7" * 1000), "b": "7" * 5000, "c": "[" * 100})
    assert documents(f"{deep}\n{long}") == [json.loads(deep), json.loads(long)]


def test_a_line_cut_short_does_not_swallow_the_stream():
    with piped('{"format": 1}\n{"format": [1,\n{"format": 3}\n'):
        entries = pickle.loads(pickle.dumps(list(read_entries("-"))))
    assert [entry.place[-6:] for entry in entries] == ["line 1", "line 2", "line 3"]
    assert parse_entry(entries[2]) == {"format": 3}


def test_a_stream_is_read_no_further_than_needed():
    with piped('{"a": 1}\n' * 1_000_000) as stdin:
        assert parse_entry(next(read_entries("-"))) == {"a": 1}
        assert stdin.buffer.tell() < 200_000


@pytest.mark.parametrize(
    "name", ["plain.txt", "prism.g6", "python.txt", "mathematica.txt", "excel.csv", "comments.txt"]
)
def test_swapped_arguments_are_named(name, capsys):
    assert main([str(DATA / "inputs" / name), str(PRISM)]) == 2
    assert "swapped" in capsys.readouterr().err


def test_a_certificate_in_place_of_the_graph_is_named(capsys):
    assert main([str(PRISM), str(PRISM)]) == 2
    assert "a certificate, not a graph" in capsys.readouterr().err
