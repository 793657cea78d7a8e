"""What `is_literal` lets through is what the general reader makes of the file."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lamanverify.reading.formats import edgelist
from lamanverify.reading.formats.plain import is_literal
from lamanverify.reading.records import ReadOptions

NUMBERS = [*"012345678", "01"]
NAMES = ["a", "b", "A", "u", "v", "x", "y", "from", "to", "node1", "node2", "node3", "_", "NaN"]


def scanned(pairs):
    labels = list(dict.fromkeys(end for pair in pairs for end in pair))
    return labels, [labels.index(end) for pair in pairs for end in pair]


@settings(max_examples=600)
@given(st.data(), st.sampled_from([NUMBERS[:5], NUMBERS, NAMES[:5], NAMES, [*"012ab", "1e0"]]))
def test_the_general_reader_agrees(data, labels):
    pair = st.lists(st.sampled_from(labels), min_size=2, max_size=2, unique=True)
    pairs = data.draw(st.lists(pair, min_size=1, max_size=10, unique_by=frozenset))
    text = "".join(data.draw(st.sampled_from(" \t")).join(pair) + "\n" for pair in pairs)
    if is_literal(*scanned(pairs), "g.txt", ReadOptions()):
        notes = []
        assert edgelist.read(text, "g.txt", ReadOptions(), notes.append) == scanned(pairs)
        assert notes == []


@pytest.mark.parametrize("pairs", [["01", "12", "02", "13", "23"], ["ab", "bc", "ac"], ["02"]])
def test_ordinary_files_are_literal_unless_a_flag_or_the_name_says_more(pairs):
    assert is_literal(*scanned(pairs), "g.txt", ReadOptions())
    assert not is_literal(*scanned(pairs), "g.tsv", ReadOptions())
    assert not is_literal(*scanned(pairs), "g.txt", ReadOptions(header=True))
    assert not is_literal(*scanned(pairs), "g.txt", ReadOptions(columns=("2", "1")))
