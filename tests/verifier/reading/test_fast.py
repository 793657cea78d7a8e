"""Whenever a quick scan answers, the general reader gives the very same answer."""

import json
from collections import Counter
from functools import cache
from itertools import count, islice, pairwise
from random import Random

import networkx as nx
import pytest

import lamancert
from lamanverify import InputError
from lamanverify.reading import dispatch, objects
from lamanverify.reading.fast import certificate, graphs, scan_edges
from lamanverify.reading.records import Line
from lamanverify.strict import edge_list, json_text, limits
from lamanverify.strict.flatten import flatten
from lamanverify.strict.shape import KINDS, check_shape, listed_labels
from support.posed import POSED_CASES
from support.wheels import EARED, HINGED, K5_LESS_ONE, TAILED, TRIPLED


def damaged(text, pieces, rng):
    """Make up to two small edits."""
    for _ in range(rng.choice([0, 1, 1, 2])):
        at = rng.randrange(len(text) + 1)
        text = text[:at] + rng.choice(["", *pieces]) + text[at + rng.choice([0, 0, 1, 2]) :]
    return text


def agree(quick, general, texts):
    """Hold one against the other, on texts of which many are answered and many handed over."""
    answered = Counter()
    for text in texts:
        found = quick(text)
        answered[found is not None] += 1
        assert found is None or found == general(text), text
    assert min(answered[True], answered[False]) > answered.total() / 10


def listed(graph):
    return graph and (list(graph.labels), list(graph.ends))


def any_graph(rng):
    n = rng.choice([2, 3, 4, 5, 8, 9, 16, 17, 63, 70])
    return nx.gnm_random_graph(n, rng.randint(1, 2 * n), rng.randrange(10**6))


def test_edge_lists():
    rng = Random(0)
    pieces = [*"0123aZ_ \t\n\r#,;-.@[`{é٣\xa0", "\n\n", "1 1\n", "0 1\n"]
    texts = [
        damaged("".join(form.format(*edge) for edge in any_graph(rng).edges), pieces, rng)
        for form in ["{} {}\n", "v{}\tv{}\n", "{}_ {}_\n", "v{} w{}\n", "v{} {}\n"] * 600
    ]
    texts += [damaged(text + "x\n77\n", pieces, rng) for text in texts[:1000]]
    agree(
        lambda text: listed((graphs.edge_list(text) or [None])[0]),
        lambda text: listed(edge_list.read(text, "file", False)),
        texts,
    )


def test_colliding_labels_stay_apart_and_too_many_are_handed_over():
    def slot(label):
        return scan_edges.Labels(label.encode(), 400).hashed_slot(0, len(label))

    labels = list(islice((f"v{k}x" for k in count() if slot(f"v{k}x") == 0), 201))
    lines = [f"{u} {v}\n" for u, v in pairwise(labels)]
    assert graphs.edge_list("".join(lines[:5]))[0].labels == labels[:6]
    assert graphs.edge_list("".join(lines)) is None


def test_a_label_is_not_taken_for_a_longer_one():
    labels = scan_edges.Labels(b"abc ab abc\n", 4)
    assert (labels.is_again(4, 6, 0), labels.is_again(7, 10, 0)) == (False, True)


@pytest.mark.parametrize("format", ["graph6", "sparse6"])
def test_nauty_lines(format):
    rng, write = Random(0), getattr(nx, f"to_{format}_bytes")
    lines = [write(any_graph(rng), header=False).decode().strip() for _ in range(150)]
    general = dispatch.general_decoder(format, None)
    agree(
        lambda text: listed(getattr(graphs, format)(text)),
        lambda text: listed(general(Line(text, "file", 1, format))),
        [damaged(line, [*"?@A_~:> é\x7f", "~~"], rng) for line in lines * 20],
    )


@pytest.mark.parametrize("limit", ["MAX_VERTICES", "MAX_EDGES"])
def test_a_graph_past_a_limit_is_handed_over(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 2)
    assert graphs.edge_list("a b\nb c\na c\n") is graphs.graph6("Bw") is None
    assert graphs.sparse6(":BcN") is None


@cache
def fields_of(record):
    return [name for name in dir(record()) if name[0] != "_"]


def as_lists(value):
    if isinstance(value, int):
        return value
    if hasattr(value, "__len__"):
        return list(value)
    return {name: as_lists(getattr(value, name)) for name in fields_of(type(value))}


def test_certificates():
    def general(text):
        document = check_shape(json_text.load(text))
        return as_lists(flatten(document, [])), listed_labels(document)

    def quick(text):
        scanned = certificate.scan(text)
        return scanned and (as_lists(scanned.flat), scanned.listed)

    laman, loose = lamancert.generate("henneberg2", 6), [(0, 1), (1, "]"), (0, 2), (1, 2)]
    found = [lamancert.certify(edges) for edges in (laman, loose, nx.complete_graph(4))]
    found += [lamancert.rigidity(edges).certificate for edges in (laman, loose, nx.path_graph(4))]
    found.append(lamancert.henneberg(laman).certificate)
    documents = [c.to_dict() for c in found] + [lamancert.stress(laman).certificate.to_dict()]
    documents += [sample[2] for sample in (TAILED, TRIPLED, K5_LESS_ONE, HINGED, EARED)]
    posed = [case.posed.certificate for case in POSED_CASES]
    assert {document["kind"] for document in documents + posed} >= set(KINDS) - {"single-vertex"}
    assert not any(quick(json.dumps(document)) for document in posed)  # it would lose their fields
    texts = [json.dumps(d, indent=indent) for d in documents for indent in (None, 0)]
    pieces = [*'019-.e,:[]{}"\\ \n\f\xa0٣', "null", "true", "[]", ",0", "9" * 9, '"leaf":[],']
    rng = Random(0)
    agree(quick, general, [damaged(text, pieces, rng) for text in texts * 1000])


def test_networkx_graphs(monkeypatch):
    monkeypatch.setattr(objects, "COMPILED", False)
    rng, kinds = Random(0), [nx.Graph, nx.Graph, nx.Graph, nx.DiGraph, nx.MultiGraph]
    made = [
        rng.choice(kinds)([rng.choices([*range(9), "a", (1, 2)], k=2) for _ in range(5)])
        for _ in range(300)
    ]
    views = [graph.subgraph(list(graph)[1:]) for graph in made]
    agree(objects.from_simple, lambda graph: objects.from_objects(graph, (), None), made + views)
    with pytest.raises(InputError, match="same text"):
        objects.from_simple(nx.Graph([(1, "1")]))
