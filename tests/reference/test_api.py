import json
import pickle

import networkx as nx
import numpy as np
import pytest

import lamancert
import lamanverify
from lamancert.algorithms.results import Overbraced, TooFewEdges
from lamancert.answers import certificate, certifying, writing
from support import run

TRIANGLE = [(0, 1), (1, 2), (0, 2)]
PRISM = [*TRIANGLE, (3, 4), (4, 5), (3, 5), (0, 3), (1, 4), (2, 5)]
K4_WITH_TAIL = [*nx.complete_graph(4).edges, (3, 4)]


def test_the_public_names():
    assert lamancert.__all__ == [
        *("Certificate", "Frame", "GlobalRigidity", "Henneberg", "InputError", "Location"),
        *("NotLamanError", "Rigidity", "SelfCheckError", "Stress", "SupportedRigidity"),
        *("SupportedStress", "__version__", "certify", "draw", "frame", "generate"),
        *("global_rigidity", "henneberg", "is_globally_rigid", "is_laman", "is_redundantly_rigid"),
        *("is_rigid", "locate", "read", "rigidity", "stress"),
    ]
    assert lamanverify.__all__ == ["InputError", "Verdict", "__version__", "verify"]


@pytest.mark.parametrize(
    ("edges", "vertices", "kind"),
    [
        (PRISM, (), "hierarchy"),
        ([(0, 1)], (), "hierarchy"),
        ([], ["alone"], "single-vertex"),
        ([], ["a", "b"], "too-few-edges"),
        (PRISM, [6], "too-few-edges"),
        (K4_WITH_TAIL, (), "overbraced"),
        (list(nx.complete_graph(5).edges), (), "overbraced"),
    ],
)
def test_each_kind(edges, vertices, kind):
    found = lamancert.certify(iter(edges), iter(vertices))
    laman = kind in ("hierarchy", "single-vertex")
    assert (found.kind, found.is_laman, lamancert.is_laman(edges, vertices)) == (kind, laman, laman)
    assert json.loads(found.to_json()) == found.to_dict()
    verdict = lamanverify.verify(found.to_dict(), edges, vertices=vertices)
    assert (bool(verdict), verdict.rule) == (True, None)
    assert verdict.claim == ("laman" if laman else "not-laman")


def test_a_rejection_is_false():
    verdict = lamanverify.verify(lamancert.certify(PRISM).to_dict(), PRISM[1:])
    assert (bool(verdict), verdict.accepted, verdict.rule) == (False, False, "graph")


def test_results_hold_the_callers_objects():
    name = [(0, 0), frozenset("x"), 2**70, None, "tail"]
    graph = [(name[u], name[v]) for u, v in K4_WITH_TAIL]
    found = lamancert.certify(graph)
    assert set(found.vertices) == set(name[:4])
    assert lamanverify.verify(json.loads(found.to_json()), graph)
    assert set(lamancert.rigidity(graph).components[0]) == set(name[:4])


def test_a_networkx_graph_keeps_its_isolated_vertices_and_is_not_changed():
    graph = nx.Graph(PRISM)
    assert lamancert.is_laman(nx.freeze(graph.copy()))
    graph.add_node("alone")
    before = nx.to_dict_of_dicts(graph.copy())
    assert not lamancert.is_laman(graph, ["another"])
    assert nx.to_dict_of_dicts(graph) == before


@pytest.mark.parametrize(
    "graph",
    [
        nx.DiGraph(PRISM),
        nx.Graph(PRISM).to_directed(),
        nx.MultiGraph(PRISM),
        nx.MultiGraph(PRISM).to_directed(),
        nx.Graph(PRISM).edges(data=True),
        np.array(PRISM),
        [tuple(np.array(edge, dtype=np.uint8)) for edge in PRISM],
        list(np.array(PRISM)),
        [set(edge) for edge in PRISM],
        PRISM + [(v, u) for u, v in PRISM],
    ],
    ids=lambda graph: type(graph).__name__,
)
def test_other_ways_to_hold_the_prism(graph):
    found = lamancert.certify(graph)
    assert found.is_laman
    assert lamanverify.verify(json.loads(found.to_json()), PRISM)
    assert lamanverify.verify(found.to_dict(), graph)


def test_parallel_edges_count_in_a_multigraph_and_are_asked_about_elsewhere():
    twice = [(0, 1), (0, 1), (1, 2)]
    found = lamancert.certify(nx.MultiGraph(twice))
    assert (found.kind, found.vertices) == ("overbraced", [0, 1])
    assert lamanverify.verify(found.to_dict(), twice)
    assert not lamanverify.verify(found.to_dict(), twice, repeated="merge")
    for graph in [*TRIANGLE, (1, 0)], nx.DiGraph([*TRIANGLE, (1, 0)]):
        with pytest.raises(ValueError, match=r"given twice.*repeated="):
            lamancert.certify(graph)
        assert lamancert.is_laman(graph, repeated="merge")
        assert not lamancert.is_laman(graph, repeated="keep")


@pytest.mark.parametrize(
    ("graph", "words"),
    [
        ([], "no vertex"),
        (nx.Graph(), "no vertex"),
        ([(0, 1), (1, 1)], "at 1 is a loop"),
        (nx.Graph([(0, 0)]), "loop"),
        ([(1, "1")], "same text"),
        ([(0, 1, 2.5)], "not a pair"),
        (["ab"], "not a pair"),
        ([0, 1], "not a pair"),
        (np.ones((3, 3)), "from_numpy_array"),
        ([([0], [1])], "hashable"),
        ([("x" * 1001, 1)], "limit"),
        ([(10**5000, 1)], "limit"),
        ("graph.txt", "networkx graph or pairs"),
        (None, "networkx graph or pairs"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unusable_graphs(graph, words):
    with pytest.raises(lamancert.InputError, match=words):
        lamancert.certify(graph)
    with pytest.raises(ValueError, match=words):
        lamanverify.verify(lamancert.certify(TRIANGLE).to_dict(), graph)


@pytest.mark.parametrize("option", ["repeated", "partition", "scan", "vertices"])
def test_unknown_options(option):
    with pytest.raises(lamancert.InputError, match=option):
        lamancert.certify(TRIANGLE, **{option: "other"})


def test_to_dict_is_the_callers_to_change():
    found = lamancert.certify(PRISM)
    before = found.to_json()
    document = found.to_dict()
    document["cross_edges"][0][0] = document["parent"][1] = -1
    assert found.to_json() == before


def test_large_certificates_are_written_in_pieces_that_make_the_same_json(monkeypatch):
    certificates = [lamancert.certify(PRISM), lamancert.rigidity(PRISM).certificate]
    whole = [found.to_json() for found in certificates]
    monkeypatch.setattr(writing, "PIECE", 2)
    assert [found.to_json() for found in certificates] == whole
    assert len(list(certificate.json_pieces(certificates[0]))) > 20


@pytest.mark.parametrize("wrong", [TooFewEdges(), Overbraced([0, 1, 2])])
def test_a_wrong_proof_is_never_handed_out(monkeypatch, wrong):
    monkeypatch.setattr(certifying, "decide", lambda *args, **options: wrong)
    with pytest.raises(lamancert.SelfCheckError):
        lamancert.is_laman(PRISM)


def test_the_output_does_not_depend_on_hashing():
    edges = [*lamancert.generate("henneberg2", 60, near_miss=True), (60, 0)]
    laman = "".join(f"v{u} v{v}\n" for u, v in lamancert.generate("henneberg2", 60))
    loose = "".join(f"v{u} v{v}\n" for u, v in edges)
    for args, text in [(["certify"], laman), (["henneberg"], laman), (["rigidity"], loose)]:
        one, other = (
            run("lamancert", *args, "-", "-o", "-", stdin=text, env={"PYTHONHASHSEED": seed}).stdout
            for seed in "12"
        )
        assert one == other != ""


def test_not_laman_has_no_construction_but_a_proof():
    with pytest.raises(lamancert.NotLamanError, match="4 vertices span 6 edges") as caught:
        lamancert.henneberg(K4_WITH_TAIL)
    assert pickle.loads(pickle.dumps(caught.value)).certificate.vertices == [0, 1, 2, 3]


class TestGivenForests:
    tree = ((0, 1), (1, 2), (3, 4), (4, 5), (0, 3))

    def test_either_forest_gives_the_hierarchy_of_that_partition(self):
        rest = [edge for edge in PRISM if edge not in self.tree]
        for forest in self.tree, rest, nx.Graph(rest):
            document = lamancert.certify(PRISM, forests=forest).to_dict()
            depth = [0]
            for p in document["parent"][1:]:
                depth.append(depth[p] + 1)
            red = {tuple(sorted(e[:2])) for e in document["cross_edges"] if depth[e[2]] % 2 == 0}
            assert red == set(self.tree)

    def test_two_forests_need_not_be_laman(self):
        found = lamancert.certify(K4_WITH_TAIL, forests=[(0, 1), (1, 2), (2, 3), (3, 4)])
        assert (found.kind, found.vertices) == ("overbraced", [0, 1, 2, 3])
        assert lamancert.certify(PRISM[:-1], forests=self.tree).kind == "too-few-edges"

    @pytest.mark.parametrize(
        ("forest", "words"),
        [
            (TRIANGLE, "the forest has a cycle through 1, 0, 2;"),
            ([(0, 1), (0, 3)], "the rest of the graph has a cycle through [1-5], [1-5], [1-5]"),
            ([(0, 4)], "0-4, which is no edge"),
            ([(0, "x")], "0-x, which is no edge"),
            ([(0, 1), (0, 1)], "too often"),
        ],
    )
    def test_what_is_not_two_forests_is_refused(self, forest, words):
        with pytest.raises(ValueError, match=words):
            lamancert.certify(PRISM, forests=forest)
