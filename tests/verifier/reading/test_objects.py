"""Adjacency dicts, frameworks, arrays, DataFrames and other graphs that callers hold."""

import sys
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import lamancert
import lamanverify
from lamanverify.reading import objects
from support.reading import contents, of_pairs

PRISM = nx.circular_ladder_graph(3)
EDGES = list(PRISM.edges)
FRAME = pd.DataFrame(EDGES, columns=["source", "target"])
SPARSE = nx.to_scipy_sparse_array(PRISM, nodelist=range(6))
pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    "graph",
    [
        nx.to_dict_of_lists(PRISM),
        nx.to_dict_of_dicts(PRISM),
        {u: np.array([v for v in PRISM[u] if v > u or v == 0], int) for u in range(5)},
        PRISM.adj,
        PRISM.edges,
        SimpleNamespace(graph=PRISM, dim=2),  # all that is asked of a PyRigi framework
        np.array(EDGES, float),
        pd.DataFrame(EDGES),
        pd.DataFrame([(u, v, 2.5) for u, v in EDGES]),
        FRAME.astype(float),
        FRAME.astype(str),
        FRAME.assign(weight=1, member=range(9))[["member", "weight", "target", "source"]],
        nx.to_pandas_adjacency(PRISM).iloc[::-1],
        nx.to_pandas_adjacency(nx.relabel_nodes(PRISM, str), nonedge=np.nan),
        *(SPARSE.asformat(format) for format in ("csr", "coo", "dok", "lil", "dia")),
        scipy.sparse.csc_matrix(scipy.sparse.triu(SPARSE) * 2.5),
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
        (np.array([[0.5, 1], [2, 3]]), "0.5 in row 0.*points"),
        (np.array([[0.5, 1, 2], [2, 3, 4]]), "points"),
        (np.array([[0, 0], [4, 0], [2, 3]]), "loop.*points"),
        (np.array([[0, 1], [1, np.nan]]), "edge 1.*lacks an end"),
        (np.array([[0, 1, 5], [1, 2, 5]]), "not a pair"),
        (pd.DataFrame([("a", "b"), ("b", None)]), "edge 1.*lacks an end"),
        (pd.DataFrame([(0.5, 1.5), (2, 3)]), "points"),
        (pd.DataFrame([(1, 0, 4), (2, 3, 4)], columns=["id", "x", "y"]), "coordinates"),
        (pd.DataFrame([(1, 2, 4), (2, 3, 4)], columns=["v1", "v2", "v3"]), "v3 may hold vertices"),
        (pd.DataFrame([1, 2]), "two columns"),
        (FRAME[:0], "no vertex"),
        (nx.incidence_matrix(PRISM), "6 by 9.*incidence"),
        (nx.laplacian_matrix(PRISM), "diagonal.*Laplacian"),
        (scipy.sparse.coo_array((10**8, 10**8)), "limit"),
        ("E{Sw", r"from_graph6_bytes"),
        (Path("g.txt"), r"lamancert\.read"),
    ],
)
def test_anything_else_is_refused(graph, message):
    with pytest.raises(lamancert.InputError, match=message):
        lamancert.certify(graph)


def test_integers_of_one_hash_never_become_keys():
    vertices = [k * sys.hash_info.modulus for k in range(-3, 50)]
    with mock.patch.object(objects, "dict", wraps=dict, create=True) as spy:
        spy.fromkeys = mock.Mock(wraps=dict.fromkeys)
        assert objects.number([], vertices * 2) == (vertices, [*range(53)] * 2)
    (keys,) = spy.fromkeys.call_args.args
    assert len(set(map(hash, keys))) == len(vertices)


@pytest.mark.parametrize(
    ("graph", "doubt"),
    [
        ({"left": ("a", "b"), "right": ("b", "c"), "base": ("a", "c")}, "left.*names of edges"),
        ({"AB": ["x"], "BC": ["y"], "CA": ["x"]}, "AB.*names of edges"),
        ({"left": ("a", "b"), "right": ("b", "c"), "base": ("a", "c")}.items(), "names of edges"),
        (pd.DataFrame([(1, 2, 4), (2, 3, 4), (3, 1, 4)]), "column 2 may hold vertices"),
        (pd.DataFrame([(1, 2), (2, 3), (3, 1)], columns=["x", "y"]), "coordinates"),
        (SimpleNamespace(graph=PRISM, dim=3), "dimension 3.*in the plane"),
    ],
)
def test_a_doubt_is_a_warning_at_the_callers_line(graph, doubt):
    with pytest.warns(UserWarning, match=doubt) as caught:
        certificate = lamancert.certify(graph)
        assert lamanverify.verify(certificate, graph)
    assert [warning.filename for warning in caught] == [__file__] * 2


def test_a_star_of_numbers_or_a_forest_needs_no_warning():
    assert not lamancert.is_laman([(0, 1), (0, 2), (0, 3)])
    fan = ["ab", "ac", "ad", "bc", "cd"]
    assert lamancert.is_laman(map(tuple, fan), forests=map(tuple, fan[:3]))


def test_a_sparse_matrix_keeps_lone_vertices_and_has_no_edge_at_a_zero():
    matrix = scipy.sparse.coo_array(
        ([1, 0, 1, -1, np.inf], ([0, 1, 2, 2, 3], [1, 2, 3, 3, 0])), (4, 4)
    )
    assert contents(objects.from_objects(matrix, (), None)[1]) == of_pairs(["01"], "23")
    assert matrix.nnz == 5


def test_a_small_frame_of_edges_is_no_matrix():
    frame = pd.DataFrame([(0, 1, 2.5), (2, 0, 3.5), (1, 2, 0)])
    assert contents(objects.from_objects(frame, (), None)[1]) == of_pairs(["01", "20", "12"])


@pytest.mark.parametrize(
    ("graph", "answers"),
    [
        (nx.cycle_graph(4), (False, False, False)),
        (PRISM, (True, False, False)),
        (nx.compose(nx.complete_graph(4), nx.complete_graph(range(2, 6))), (True, True, False)),
        (nx.wheel_graph(5), (True, True, True)),
    ],
)
def test_the_predicates(graph, answers):
    predicates = lamancert.is_rigid, lamancert.is_redundantly_rigid, lamancert.is_globally_rigid
    assert tuple(ask(graph) for ask in predicates) == answers
    twice = [*graph.edges] * 2
    assert tuple(ask(twice, repeated="merge") for ask in predicates) == answers
    assert not any(ask(graph, vertices=["alone"]) for ask in predicates)
