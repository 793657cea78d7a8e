"""Adjacency dicts, frameworks and other graphs that callers hold."""

import sys
from types import SimpleNamespace
from unittest import mock

import networkx as nx
import numpy as np
import pytest

import lamancert
import lamanverify
from lamanverify.reading import objects
from support.reading import contents, of_pairs

PRISM = nx.circular_ladder_graph(3)


@pytest.mark.parametrize(
    "graph",
    [
        nx.to_dict_of_lists(PRISM),
        nx.to_dict_of_dicts(PRISM),
        {u: np.array([v for v in PRISM[u] if v > u or v == 0], int) for u in range(5)},
        PRISM.adj,
        PRISM.edges,
        SimpleNamespace(graph=PRISM),  # all that is asked of a PyRigi framework
    ],
)
def test_each_form_is_the_same_graph(graph):
    assert contents(objects.from_objects(graph, (), None)[1]) == of_pairs(PRISM.edges)
    certificate = lamancert.certify(graph)
    assert certificate.is_laman
    assert lamanverify.verify(certificate, graph)


def test_a_dict_keeps_its_lone_vertices_and_its_parallel_edges():
    graph = {"a": ["b", "b"], "b": ["a", "a"], "c": []}
    kept = objects.from_objects(graph, (), "keep")[1]
    assert contents(kept) == of_pairs(["ab", "ab"], "c")
    with pytest.raises(lamancert.InputError, match="twice"):
        lamancert.certify(graph)


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        ({0: 1}, "value of the dict is int"),
        ({"a": "bc"}, "value of the dict is str"),
        ({0: (0.5, 1.0), 1: (2.0, 3.0)}, "neighbour is float"),
        ({0: [(1, 2.5)]}, "neighbour is tuple"),
        ({0: {"pos": 1}}, "neighbour is str"),
        ({(0, 1): {}, (1, 2): {}}, "look like edges"),
        ({"source": ["a", "b"], "target": ["b", "c"]}, "look like columns"),
        ({0: [0]}, "loop"),
        ({}, "no vertex"),
    ],
)
def test_a_dict_of_anything_else_is_refused(graph, message):
    with pytest.raises(lamancert.InputError, match=message):
        lamancert.certify(graph)


def test_integers_of_one_hash_never_become_keys():
    vertices = [k * sys.hash_info.modulus for k in range(-3, 50)]
    with mock.patch.object(objects, "dict", wraps=dict, create=True) as spy:
        spy.fromkeys = mock.Mock(wraps=dict.fromkeys)
        assert objects.number([], vertices * 2) == (vertices, [*range(53)] * 2)
    (keys,) = spy.fromkeys.call_args.args
    assert len(set(map(hash, keys))) == len(vertices)
