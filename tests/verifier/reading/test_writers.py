"""Files as real writers save them: each is read as it was meant, or the user is told why not."""

import csv
import io
import json
import re

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.reading import attempt, graphs, of_pairs, offered, told_of

AWKWARD = [
    *["a", "b", "c", "New York", "San José", "York", "Joint 1", "Joint 2", "Doe, J", "x;y", "a,b"],
    *["Pin #1", "Pin #2", "Pin #A", "#4", "#a", "C#", "5 %", "5%", "%x", "a // b", "//srv", "# 7"],
    *['5" bar', "O'Hara", "a-b", "N-1", "1", "2", "01", "1.5", "-1", "a:b", "(0, 1)", "{}", "é"],
]
NUMBERS = st.integers(0, 9).map(str)
LABELS = st.sampled_from(
    [NUMBERS, st.sampled_from(AWKWARD), st.sampled_from([*"abcdef"] * 4 + AWKWARD)]
)


def by_csv(header=None, numbered=False, **options):
    def write(pairs, path):
        rows = [(k, *pair) for k, pair in enumerate(pairs, 1)] if numbered else pairs
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, **options).writerows([header, *rows] if header else rows)

    return write


def by_pandas(columns=None, **options):
    return lambda pairs, path: pd.DataFrame(pairs, columns=columns).to_csv(path, **options)


def by_numpy(**options):
    return lambda pairs, path: np.savetxt(path, np.array(pairs), "%s", encoding="utf-8", **options)


def by_networkx(write, **options):
    def weighted(pairs, path):
        graph = nx.Graph()
        graph.add_edges_from(pairs, weight=2.5)
        write(graph, path, **options)

    return weighted


def printed(form):
    return lambda pairs, path: path.write_text(form(nx.Graph(pairs)), encoding="utf-8")


WRITERS = {
    "csv.csv": by_csv(),
    "csv-header.csv": by_csv(["source", "target"]),
    "csv-numbered.csv": by_csv(["id", "source", "target"], numbered=True),
    "csv-quoted.csv": by_csv(quoting=csv.QUOTE_ALL),
    "csv-semicolons.csv": by_csv(["from", "to"], delimiter=";"),
    "csv-bare-semicolons.csv": by_csv(delimiter=";"),
    "csv-tabs.tsv": by_csv(dialect="excel-tab"),
    "csv-spaces.txt": by_csv(delimiter=" "),
    "pandas.csv": by_pandas(),
    "pandas-no-index.csv": by_pandas(index=False),
    "pandas-named.csv": by_pandas(["source", "target"]),
    "pandas-own-names.csv": by_pandas(["left", "right"]),
    "pandas-tabs.tsv": by_pandas(index=False, sep="\t"),
    "pandas-index-tabs.tsv": by_pandas(sep="\t"),
    "pandas-no-header.csv": by_pandas(header=False),
    "numpy.txt": by_numpy(),
    "numpy-commas.csv": by_numpy(delimiter=",", header="source,target"),
    "networkx.edgelist": by_networkx(nx.write_edgelist),
    "networkx-bare.edgelist": by_networkx(nx.write_edgelist, data=False),
    "networkx-commas.csv": by_networkx(nx.write_edgelist, delimiter=","),
    "networkx-weighted.tsv": by_networkx(nx.write_weighted_edgelist, delimiter="\t"),
    "networkx.adjlist": by_networkx(nx.write_adjlist),
    "networkx-commas.adjlist": by_networkx(nx.write_adjlist, delimiter=","),
    "networkx-tabs.adjlist": by_networkx(nx.write_adjlist, delimiter="\t"),
    "networkx.gml": by_networkx(nx.write_gml),
    "networkx.graphml": by_networkx(nx.write_graphml),
    "edges.txt": printed(lambda graph: str(graph.edges)),
    "dict.txt": printed(lambda graph: str(nx.to_dict_of_lists(graph))),
    "dicts.txt": printed(lambda graph: str(nx.to_dict_of_dicts(graph))),
    "dict.json": printed(lambda graph: json.dumps(nx.to_dict_of_lists(graph), indent=1)),
}
# These write labels as they are, so a label with the separator in it is lost before we see it.
UNQUOTED = {"numpy.txt": " ", "numpy-commas.csv": ",", "networkx-commas.csv": ","}
UNQUOTED |= {"networkx.edgelist": " ", "networkx-bare.edgelist": " ", "networkx.adjlist": " "}
UNQUOTED |= {"networkx-commas.adjlist": ","}
UNRELATED = "look alike|though the others are numbers"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("written")


@pytest.mark.parametrize("name", WRITERS)
@settings(max_examples=settings().max_examples // 5)
@given(data=st.data())
def test_a_file_is_read_as_meant_or_the_user_is_told(name, data, folder):
    labels = data.draw(LABELS).filter(lambda label: UNQUOTED.get(name, "\0") not in label)
    names, ends = data.draw(graphs(labels, most=6).filter(lambda graph: len(graph.ends) > 4))
    pairs = [(names[u], names[v]) for u, v in zip(ends[0::2], ends[1::2], strict=True)]
    WRITERS[name](pairs, folder / name)
    read, messages = attempt(folder / name)
    if read and read != [of_pairs(pairs)] and re.search("skipped|between", told_of(folder / name)):
        return
    if read != [of_pairs(pairs)]:
        told = [message for message in messages if not re.search(UNRELATED, message)]
        assert told, ((folder / name).read_text(), messages)
        assert all(";" in message for message in told)  # the way out


def table(graph, before, after, separator, header):
    """Return a table with further columns around the ends, and the graph that it means."""
    pairs = [
        (graph.labels[u], graph.labels[v])
        for u, v in zip(graph.ends[0::2], graph.ends[1::2], strict=True)
    ]
    rows = [
        [*(column(k) for column in before), *pair, *(column(k) for column in after)]
        for k, pair in enumerate(pairs)
    ]
    text = io.StringIO()
    names = ["alpha", "beta", "gamma", "delta", "kappa"][: len(rows[0])]
    csv.writer(text, delimiter=separator).writerows([names] * header + rows)
    return text.getvalue(), of_pairs(pairs)


COLUMNS = st.sampled_from(
    [
        lambda k: k + 1,
        lambda k: 101 + k,
        lambda k: f"M{k + 1}",
        lambda k: k * k % 3 + 1,
        lambda k: k // 3,
        lambda k: 7,
        lambda k: "TC"[k % 2],
        lambda k: k + 0.5,
    ]
)


@given(
    graphs(most=7).filter(lambda graph: len(graph.ends) > 8),
    st.lists(COLUMNS, max_size=1),
    st.lists(COLUMNS, max_size=1),
    st.sampled_from(" ,\t"),
    st.booleans(),
)
def test_the_flags_that_a_message_offers_work(folder, graph, before, after, separator, header):
    text, meant = table(graph, before, after, separator, header)
    path = folder / "table.txt"
    path.write_text(text)
    read, messages = attempt(path)
    for flag, edges in re.findall(
        r"(--columns \S+(?: --repeated merge)?) reads ([\w, -]+)", " ".join(messages)
    ):
        followed = attempt(path, flag + " --header yes" * header)
        assert followed.graphs, (text, flag, followed.messages)
        shown = [edge.strip().split("-") for edge in edges.split(",") if "-" in edge]
        assert set(of_pairs(shown)[1]) <= set(followed.graphs[0][1])
    if read is None and not offered(messages):
        assert re.search("`source` and `target`|only the two ends", messages[0])
    elif read != [meant]:
        assert leads_to(meant, path, "", messages), (text, messages)


def leads_to(meant, path, flags, messages):
    """Does one of the offered flags give the graph, if need be with one more that is offered?"""
    for flag in offered(messages):
        if flag.split()[0] not in flags:
            read, more = attempt(path, f"{flags} {flag}")
            if read == [meant] or leads_to(meant, path, f"{flags} {flag}", more):
                return True
    return False
