import json

import networkx as nx

import lamancert
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.pebbles import witness
from lamancert.algorithms.results import Overbraced
from support import command


def shrunk(n, edges):
    return witness.shrink(Graph.of(n, edges), Overbraced(list(range(n)))).vertices


def test_a_dense_graph_comes_down_to_a_circuit():
    assert shrunk(30, nx.complete_graph(30).edges) == [0, 1, 2, 3]


def test_a_large_set_is_only_peeled(monkeypatch):
    monkeypatch.setattr(witness, "CIRCUIT_LIMIT", 4)
    tail = [(v - back, v) for v in range(5, 50) for back in (1, 2)]
    assert shrunk(50, [*nx.complete_graph(5).edges, *tail]) == [0, 1, 2, 3, 4]


def test_a_repeated_edge_is_its_own_witness():
    edges = lamancert.generate("strip", 20)
    assert shrunk(20, [*edges, edges[7]]) == sorted(edges[7])


def test_certify_and_check_name_the_same_small_witness(tmp_path):
    club, path = nx.karate_club_graph(), tmp_path / "club.txt"
    nx.write_edgelist(club, path, data=False)
    written = json.loads(command.lamancert("certify", path).out)["vertices"]
    assert written == json.loads(command.lamancert("check", path, "--json").out)["witness"]
    assert len(written) == len(lamancert.certify(club).vertices) == 4
