"""The pictures say what is true, and can be read."""

import json
from itertools import combinations
from random import Random

import networkx as nx
import numpy as np
import pytest
from matplotlib.text import Text
from scipy.optimize import check_grad

import lamancert
from lamancert.answers.picture import of_graph
from lamancert.drawing.graph_layout import energy, place_vertices
from lamancert.drawing.panels import compose
from lamancert.drawing.scene import of_certificate
from lamancert.drawing.strokes import Disc, extremes
from lamancert.drawing.tree_panel import tree_panel
from lamancert.families import FAMILIES
from lamanverify.reading import read_graphs
from lamanverify.reading.records import ReadOptions
from lamanverify.strict.judge import judge
from lamanverify.strict.text_graph import TextGraph
from support import DATA, EXAMPLES


def graph_of(n, edges):
    return TextGraph([str(v) for v in range(n)], [v for edge in edges for v in edge])


def read(path):
    return next(read_graphs(str(path), ReadOptions(None, None, None), print))


def with_certificate(graph, document):
    return of_certificate(graph, document, judge(document, graph))


def kept(name, graph):
    document = json.loads((DATA / "v1" / f"{name}.json").read_text())
    return with_certificate(read(DATA / "v1" / f"{graph}.txt"), document)


def named(subject, wanted, view=0):
    links = filter(wanted, subject.graphs[view].links)
    return sorted("-".join(sorted(subject.labels[v] for v in link[:2])) for link in links)


@pytest.mark.parametrize("family", FAMILIES)
def test_red_is_one_tree_and_black_is_two(family):
    subject = of_graph(graph_of(30, lamancert.generate(family, 30)))
    for ink, trees in ("red", 1), ("black", 2):
        forest = nx.empty_graph(30, nx.MultiGraph)
        forest.add_edges_from(link[:2] for link in subject.graphs[0].links if link.ink == ink)
        assert nx.is_forest(forest) and nx.number_connected_components(forest) == trees


@pytest.mark.parametrize("family", ["henneberg", "strip", "book", "balanced"])
def test_no_two_nodes_touch(family):
    subject = of_graph(graph_of(50, lamancert.generate(family, 50)))
    panel = tree_panel(subject.tree, ["long" * (v % 4) + str(v) for v in range(50)])
    boxes = [extremes(shape) for shape in panel.shapes if isinstance(shape, Disc)]
    assert len(boxes) == len(subject.tree.parent)
    for (a, b), (c, d) in combinations(boxes, 2):
        assert b.real < c.real or d.real < a.real or b.imag < c.imag or d.imag < a.imag


@pytest.mark.parametrize(("family", "n"), [("henneberg", 20), ("henneberg", 50), ("book", 12)])
def test_no_edge_runs_through_a_vertex(family, n):
    edges = lamancert.generate(family, n)
    at = place_vertices(n, edges)
    for u, v in edges:
        line = np.linspace(at[u], at[v], 200)
        assert all(abs(line - at[w]).min() > 1 for w in range(n) if w not in (u, v))


def test_the_gradient_is_that_of_the_energy():
    lines = np.array(lamancert.generate("henneberg", 8))
    ideal = 5 * (1 - np.eye(8))
    start = np.random.default_rng(0).uniform(0, 8, 16)
    parts = [lambda x, i=i: energy(x, ideal, lines)[i] for i in (0, 1)]
    assert check_grad(*parts, start) < 1e-4


def test_the_overbraced_set_and_the_components_are_marked():
    subject = of_graph(read(EXAMPLES / "overbraced.txt"))
    assert named(subject, lambda link: link.marked) == ["a-b", "a-c", "a-d", "b-c", "b-d", "c-d"]
    assert sorted(subject.labels[v] for v in subject.graphs[1].groups[0]) == list("abcd")
    assert len(named(subject, lambda link: link.ink == "absent", view=1)) == 1


def test_a_rejection_is_marked_in_both_panels():
    subject = kept("bad-tree-doubled", "k4")
    assert named(subject, lambda link: link.marked) == ["p1-p3"]
    assert subject.tree.marked == {0, 3, 4}
    assert [(cross.x, cross.y) for cross in subject.tree.crosses if cross.marked] == [(4, 3)]


def test_an_invented_edge_is_shown_as_absent():
    subject = kept("bad-edge-invented", "prism-less-one")
    assert named(subject, lambda link: link.marked and link.ink == "absent") == ["p2-p5"]


def test_parents_that_form_no_tree_leave_the_graph_alone():
    subject = kept("bad-parent-cycle", "triangle")
    assert subject.tree is None and "no tree" in subject.remark


def test_a_construction_is_shown_in_order_with_what_it_removes():
    edges = lamancert.generate("henneberg2", 9)
    found = lamancert.henneberg(edges)
    (view,) = with_certificate(graph_of(9, edges), found.certificate.to_dict()).graphs
    assert [view.order[step.vertex] for step in found.steps] == list(range(3, 10))
    removed = [step.removed for step in found.steps if step.removed]
    assert [link[:2] for link in view.links if link.ink == "absent"] == removed != []


def test_a_rank_certificate_shows_its_cover_and_its_basis():
    edges = [*combinations(range(4), 2), (3, 4)]
    found = lamancert.rigidity(edges)
    cover, basis = with_certificate(graph_of(5, edges), found.certificate.to_dict()).graphs
    assert cover.groups == found.components
    assert [link[:2] for link in basis.links if link.ink == "faint"] == found.redundant_edges
    assert sum(link.ink in ("red", "black") for link in basis.links) == 7


@pytest.mark.parametrize("make", [lamancert.certify, lamancert.henneberg, lamancert.rigidity])
def test_any_forgery_stays_on_the_page(make, monkeypatch):
    edges = lamancert.generate("henneberg2", 6)
    layout = place_vertices(6, edges)
    monkeypatch.setattr("lamancert.drawing.panels.place_vertices", lambda *_: layout)
    found, rng = make(edges), Random(0)
    rejected = 0
    for _ in range(60):
        document = getattr(found, "certificate", found).to_dict()
        for _ in range(rng.randint(1, 3)):
            field = rng.choice(
                [value for value in document.values() if isinstance(value, list) and value]
            )
            i = rng.randrange(len(field))
            wrong = rng.choice([-1, 10**30, *range(16)])
            if rng.random() < 0.3:
                field[i:] = rng.choice([[], field[i:] * 2])
            elif isinstance(field[i], list):
                field[i][rng.randrange(len(field[i]))] = wrong
            else:
                field[i] = wrong
        subject = with_certificate(graph_of(6, edges), document)
        rejected += subject.headline.startswith("REJECTED")
        shapes, width, height = compose(subject, escape=False)
        points = [point for shape in shapes for point in extremes(shape)]
        assert all(0 < point.real < width and 0 < point.imag < height for point in points)
    assert rejected > 40


@pytest.mark.parametrize(
    ("n", "edges"), [(2, []), (5, []), (2, [(0, 1)] * 3), (4, [(0, 1), (2, 3)])]
)
def test_graphs_in_pieces_and_multigraphs(n, edges):
    shapes, _, _ = compose(of_graph(graph_of(n, edges)), escape=False)
    centres = [shape.centre for shape in shapes if shape.ink.endswith("vertex")]
    assert len(centres) == n and all(abs(p - q) > 20 for p, q in combinations(centres, 2))
    curves = {tuple(shape.points) for shape in shapes if shape.ink == "plain"}
    assert len(curves) == len(edges)


def of_answer(function, name):
    graph = read(EXAMPLES / name)
    edges = [(graph.labels[u], graph.labels[v]) for u, v in zip(graph.ends[::2], graph.ends[1::2])]
    return with_certificate(graph, function(edges).certificate.to_dict())


def test_stressed_regions_are_tinted_and_bridges_are_faint():
    subject = of_answer(lamancert.stress, "overbraced.txt")
    [region] = subject.graphs[0].groups
    assert sorted(subject.labels[v] for v in region) == list("abcd")
    assert named(subject, lambda link: link.ink == "faint") == ["c-e", "d-f", "e-f"]


def test_a_cut_is_marked_with_one_of_its_sides():
    subject = of_answer(lamancert.global_rigidity, "sensors.txt")
    [view] = subject.graphs
    assert sorted(subject.labels[v] for v in view.marked) == ["c", "d"]
    assert "".join(sorted(subject.labels[v] for v in view.groups[0])) in ("abcd", "cdef")


def test_a_bridge_is_marked():
    edges = [*combinations(range(4), 2), (2, 4), (3, 4)]
    document = lamancert.global_rigidity(edges).certificate.to_dict()
    subject = with_certificate(graph_of(5, edges), document)
    assert named(subject, lambda link: link.marked) == ["2-4"]


@pytest.mark.parametrize("function", [lamancert.stress, lamancert.global_rigidity])
def test_their_certificates_can_be_drawn_on_the_wrong_graph(function):
    k4 = list(combinations(range(4), 2))
    for edges in k4, [*k4, (2, 4), (3, 4)], [*k4, (2, 4), (3, 4), (2, 5), (3, 5), (4, 5)]:
        document = function(edges).certificate.to_dict()
        for other in edges, [(0, 1), (1, 2)]:
            subject = with_certificate(graph_of(len(nx.Graph(other)), other), document)
            assert subject.headline.startswith("VERIFIED") == (other is edges)
            assert compose(subject, escape=True).shapes


@pytest.mark.parametrize(
    "function",
    [lamancert.rigidity, lamancert.stress, lamancert.global_rigidity, lamancert.henneberg],
)
def test_an_answer_is_drawn_as_its_certificate(function):
    def words(*arguments):
        return [text.get_text() for text in lamancert.draw(*arguments).findobj(Text)]

    edges = lamancert.generate("strip", 4)
    found = function(edges)
    assert words(found) == words(edges, found) == words(found.certificate) != words(edges)
