"""What `is_literal` lets through is what the general reader makes of the file."""

from collections import Counter
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lamanverify.reading import dispatch
from lamanverify.reading.formats import edgelist
from lamanverify.reading.formats.plain import is_literal
from lamanverify.reading.records import ReadOptions
from lamanverify.strict.text_graph import TextGraph

NUMBERS = [*"012345678", "01"]
NAMES = ["a", "b", "A", "u", "v", "x", "y", "from", "to", "node1", "node2", "node3", "_", "NaN"]


def scanned(pairs):
    labels = list(dict.fromkeys(end for pair in pairs for end in pair))
    return TextGraph(labels, [labels.index(end) for pair in pairs for end in pair])


@settings(max_examples=600)
@given(st.data(), st.sampled_from([NUMBERS[:5], NUMBERS, NAMES[:5], NAMES, [*"012ab", "1e0"]]))
def test_the_general_reader_agrees(data, labels):
    pair = st.lists(st.sampled_from(labels), min_size=2, max_size=2, unique=True)
    pairs = data.draw(st.lists(pair, min_size=1, max_size=10, unique_by=frozenset))
    text = "".join(data.draw(st.sampled_from(" \t")).join(pair) + "\n" for pair in pairs)
    if is_literal(scanned(pairs), 0, "g.txt", ReadOptions()):
        notes = []
        assert edgelist.read(text, "g.txt", ReadOptions(), notes.append) == scanned(pairs)
        assert notes == []


@pytest.mark.parametrize("pairs", [["01", "12", "02", "13", "23"], ["ab", "bc", "ac"], ["02"]])
def test_ordinary_files_are_literal_unless_a_flag_or_the_name_says_more(pairs):
    assert is_literal(scanned(pairs), 0, "g.txt", ReadOptions())
    assert not is_literal(scanned(pairs), 0, "g.tsv", ReadOptions())
    assert not is_literal(scanned(pairs), 0, "g.txt", ReadOptions(header=True))
    assert not is_literal(scanned(pairs), 0, "g.txt", ReadOptions(columns=("2", "1")))


def test_it_agrees_on_vertices_with_no_edge_and_says_the_same():
    rng, answered = Random(0), Counter()
    for _ in range(400):
        prefix, m = rng.choice(["", "", "p"]), rng.choice([3, 199, 200, 230])
        edges = rng.sample([(u, v) for v in range(60) for u in range(v)], m)
        top = rng.choice(["", "", f"60 {m}\n", f"62 {m}\n", "from to\n"])
        lone = rng.sample([f"{prefix}{v}" for v in (3, 60, 61, m, m + 1)] + ["END", "P7", "07"], 2)
        text = top + "".join(f"{prefix}{u} {prefix}{v}\n" for u, v in edges) + "\n".join(lone)
        quick_notes, notes = [], []
        quick = dispatch.read_plain_edges(text, "g.txt", ReadOptions(), quick_notes.append)
        answered[quick is not None] += 1
        if quick:
            general = edgelist.read(text, "g.txt", ReadOptions(), notes.append)
            assert (quick.labels, list(quick.ends), quick_notes) == (*general, notes)
    assert min(answered[True], answered[False]) > 20
