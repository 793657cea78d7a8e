"""What the tests of the readers share."""

import io
import re
import shlex
from collections import Counter
from typing import NamedTuple
from unittest import mock

from hypothesis import strategies as st

from lamanverify import InputError
from lamanverify.reading import Account, parse_columns, parse_lines, read_graphs
from lamanverify.reading.records import ReadOptions
from lamanverify.strict.text_graph import TextGraph


def piped(data):
    """Make text or bytes the standard input, for the length of a `with`."""
    data = data.encode() if isinstance(data, str) else data
    return mock.patch("sys.stdin", io.TextIOWrapper(io.BytesIO(data)))


def read_all(data, notes=None, **options):
    """Return the graphs that text or bytes hold, and add the notes to `notes`."""
    said = []
    with piped(data):
        graphs = list(read_graphs("-", ReadOptions(**options), said.append))
    if notes is not None:
        notes += only_notes(said)
    return graphs


def only_notes(said):
    """Leave out the `read:` line."""
    return [text for text in said if not isinstance(text, Account)]


def read(data, notes=None, **options):
    """Return the one graph that text or bytes hold, as `contents` gives it."""
    (graph,) = read_all(data, notes, **options)
    return contents(graph)


def contents(graph):
    """Return the vertices and the edges by label, in no order."""
    labels, ends = graph
    assert len(set(labels)) == len(labels) > 0
    pairs = zip(ends[0::2], ends[1::2], strict=True)
    return set(labels), Counter(frozenset([labels[u], labels[v]]) for u, v in pairs)


def of_pairs(pairs, vertices=()):
    """Return the `contents` of the graph with these edges and further vertices."""
    edges = Counter(frozenset(map(str, pair)) for pair in pairs)
    return set(map(str, vertices)).union(*edges), edges


def spelled(text):
    """Return the `contents` of a graph written as `a~b|b~c|d`."""
    rows = [row.split("~") for row in text.split("|")]
    return of_pairs([row for row in rows if len(row) == 2], [row[0] for row in rows])


@st.composite
def graphs(draw, labels=None, most=12, parallel=False):
    """Draw a graph, on 0..n-1 in any order unless a strategy for labels is given."""
    if labels is None:
        names = draw(st.permutations([str(v) for v in range(draw(st.integers(1, most)))]))
    else:
        names = draw(st.lists(labels, min_size=1, max_size=most, unique=True))
    n = len(names)
    if n == 1:
        return TextGraph(names, [])
    steps = st.tuples(st.integers(0, n - 1), st.integers(1, n - 1))
    pairs = steps.map(lambda step: (step[0], sum(step) % n))
    edges = draw(st.lists(pairs, max_size=3 * n, unique_by=None if parallel else frozenset))
    return TextGraph(names, [end for edge in edges for end in edge])


class Outcome(NamedTuple):
    """The `contents` of a file's graphs, or None with the refusal last among the messages."""

    graphs: list | None
    messages: list[str]


def options_of(flags):
    """Return what flags say, as they are typed."""
    words = shlex.split(flags)
    given = dict(zip(words[0::2], words[1::2], strict=True))
    options = ReadOptions(
        given.pop("--format", None),
        {"yes": True, "no": False, None: None}[given.pop("--header", None)],
        given.pop("--repeated", None),
        parse_columns(given.pop("--columns")) if "--columns" in given else None,
        parse_lines(given.pop("--lines")) if "--lines" in given else None,
    )
    assert not given
    return options


def attempt(path, flags=""):
    """Read a file with flags as they are typed."""
    said = []
    try:
        graphs = list(map(contents, read_graphs(str(path), options_of(flags), said.append)))
    except InputError as error:
        return Outcome(None, [*only_notes(said), str(error)])
    return Outcome(graphs, only_notes(said))


def offered(messages):
    """Return the flags that messages offer, each set as it would be typed."""
    flag = r"--(?:columns \w+(?:,\w+)+|lines \d*:\d*|header (?:yes|no)|(?:format|repeated) \w+)"
    found = re.findall(rf"{flag}(?: {flag})*", "; ".join(messages))
    return [flags for flags in found if flags not in ("--format if", "--format to")]


def told_of(path, flags=""):
    """Return the `read:` line of a file, which has at most one, or else nothing."""
    said = []
    list(read_graphs(str(path), options_of(flags), said.append))
    assert len(said) - len(only_notes(said)) < 2
    return "".join(text for text in said if isinstance(text, Account))
