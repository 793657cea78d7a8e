"""Any bytes give a sound graph, or a refusal of one line."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lamancert.files import format_graph
from lamanverify import InputError
from lamanverify.reading import FORMATS
from lamanverify.reading.certificate_file import parse_entry, read_entries
from lamanverify.strict.text_graph import TextGraph
from support import DATA
from support.reading import piped, read_all

TRIANGLE = TextGraph(["0", "1", "2", "3"], [0, 1, 1, 2, 0, 2])
GRAPHS = [
    path.read_bytes()
    for folder in ("inputs", "misread")
    for path in sorted((DATA / folder).iterdir())
    if path.suffix != ".tsv"
]
WRITTEN = {format: format_graph(TRIANGLE, format).encode() for format in FORMATS}
CERTIFICATES = [(DATA / "v1" / f"good-{name}.json").read_bytes() for name in ("edge", "with-meta")]
WORDS = (
    "0 1 2 3 9 01 2.5 1e999 -1 ² ٣ a u v source target node1 node2 sep= p edge e c Graph graph "
    '# % // " "" \' \\ , ; : - -- <-> [ ] ( ) { } {} ~ ? @ & \0 \ufeff >>graph6<< \\ud800'
)
PIECES = st.sampled_from([*WORDS.split(" "), *" \n\t" * 8, "\r", "\xa0", "9" * 5000])
SOUP = st.lists(PIECES, max_size=25).map(lambda pieces: "".join(pieces).encode())
FLAGS = st.sampled_from([{}, {}, {}, {"lines": (2, 4)}, {"columns": ("1", "2", "3")}])


@st.composite
def damaged(draw, samples):
    data = draw(st.sampled_from(samples))
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(data)))
        patch = draw(st.binary(max_size=2) | PIECES.map(str.encode))
        data = data[:at] + patch + data[at + draw(st.sampled_from([0, 1, 3, 1000])) :]
    return data


def assert_clean(error):
    assert str(error).startswith("standard input")
    assert str(error).isprintable()
    assert len(str(error)) < 1000


@pytest.mark.parametrize("format", [None, *FORMATS])
@given(data=st.data(), header=st.sampled_from([None, None, True, False]), flags=FLAGS)
def test_graph_readers(format, data, header, flags, few_vertices):
    samples = (
        [WRITTEN[format]] if format not in (None, "edgelist") else [*GRAPHS, *WRITTEN.values()]
    )
    saved = data.draw(st.binary(max_size=30) | SOUP | damaged(samples))
    try:
        graphs = read_all(saved, format=format, header=header, **flags)
    except InputError as error:
        assert_clean(error)
        return
    assert graphs
    for labels, ends in graphs:
        assert 0 < len(labels) == len(set(labels))
        assert all(type(label) is str and len(label) <= 1000 for label in labels)
        assert all(0 <= end < len(labels) for end in ends)
        assert all(u != v for u, v in zip(ends[0::2], ends[1::2], strict=True))


@pytest.fixture(scope="module")
def few_vertices():
    """A damaged size may claim millions of vertices, which are slow to make."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("lamanverify.strict.limits.MAX_VERTICES", 10_000)
        yield


@given(st.binary(max_size=30) | SOUP | SOUP.map(b'{"a":'.__add__) | damaged(CERTIFICATES))
def test_certificate_reader(saved):
    try:
        with piped(saved):
            documents = [parse_entry(entry) for entry in read_entries("-")]
    except InputError as error:
        assert_clean(error)
    else:
        assert isinstance(documents[0], dict)
