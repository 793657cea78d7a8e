"""What the tests of the readers share."""

import io
import re
import shlex
from collections import Counter
from typing import NamedTuple
from unittest import mock

from hypothesis import strategies as st

from lamanverify import InputError
from lamanverify.cli.reading_flags import two_columns
from lamanverify.reading import read_graphs
from lamanverify.reading.records import ReadOptions
from lamanverify.strict.text_graph import TextGraph


def piped(data):
    """Make text or bytes the standard input, for the length of a `with`."""
    data = data.encode() if isinstance(data, str) else data
    return mock.patch("sys.stdin", io.TextIOWrapper(io.BytesIO(data)))


def read_all(data, notes=None, **options):
    """Return the graphs that text or bytes hold."""
    note = [].append if notes is None else notes.append
    with piped(data):
        return list(read_graphs("-", ReadOptions(**options), note))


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


def attempt(path, flags=""):
    """Read a file with flags as they are typed."""
    words = shlex.split(flags)
    given = dict(zip(words[0::2], words[1::2], strict=True))
    options = ReadOptions(
        given.pop("--format", None),
        {"yes": True, "no": False, None: None}[given.pop("--header", None)],
        given.pop("--repeated", None),
        two_columns(given.pop("--columns")) if "--columns" in given else None,
    )
    assert not given
    messages = []
    try:
        return Outcome(
            list(map(contents, read_graphs(str(path), options, messages.append))), messages
        )
    except InputError as error:
        return Outcome(None, [*messages, str(error)])


def offered(messages):
    """Return the flags that messages offer, each as it would be typed."""
    flag = r"--columns \w+,\w+(?: --repeated merge)?|--header (?:yes|no)|--(?:format|repeated) \w+"
    return [found for found in re.findall(flag, " ".join(messages)) if found != "--format if"]
