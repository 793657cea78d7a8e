"""With a builder spoiled on purpose, each field stays right, or SelfCheckError is raised."""

from functools import partial
from itertools import combinations, product

import pytest

import lamancert
import lamanverify
from lamancert import SelfCheckError
from lamancert.algorithms import fans
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.henneberg import rounds
from lamancert.algorithms.pebbles import analysis, stress
from lamancert.algorithms.results import Cut
from lamancert.answers import global_rigidity, rigidity
from lamancert.answers.flat_proofs import flat_rank
from support.samples import K4, K4_WITH_TAIL, TRIANGLE

pytestmark = pytest.mark.plain

HINGED = sorted({*K4, *combinations(range(2, 6), 2)})
PRISM = [*TRIANGLE, (3, 4), (3, 5), (4, 5), (0, 3), (1, 4), (2, 5)]
GRAPHS = {
    "globally rigid": K4,
    "tailed": K4_WITH_TAIL,
    "eared": [*K4, (2, 4), (3, 4)],
    "hinged": HINGED,
    "hinged and eared": [*HINGED, (0, 6), (1, 6)],
    "pinned": [*K4, *combinations(range(3, 7), 2)],
    "doubled": [*TRIANGLE, (1, 0), (2, 3)],
    "prism": PRISM,
    "path": [(0, 1), (1, 2), (2, 3)],
}
each_graph = pytest.mark.parametrize("edges", GRAPHS.values(), ids=GRAPHS)


def fields(found):
    return {name: value for name, value in found._asdict().items() if name != "certificate"}


def outcome(monkeypatch, function, edges, module, builder, spoil):
    """Return the right fields, and those with the spoiled builder unless that is noticed."""
    right, honest = fields(function(edges, repeated="keep")), getattr(module, builder)
    monkeypatch.setattr(module, builder, lambda *given: spoil(honest(*given)))
    try:
        return right, fields(function(edges, repeated="keep"))
    except SelfCheckError:
        return right, right


def changing(field, change):
    def spoil(found):
        return found._replace(**{field: change(getattr(found, field))})

    return pytest.param(spoil, id=field)


def less_an_edge(graph):
    return Graph(graph.n, graph.ends[2:])


OF_BASIS = [
    changing("basis", less_an_edge),
    changing("basis", lambda basis: Graph(basis.n, [*basis.ends, 0, basis.n - 1])),
    changing("braces", lambda braces: braces[1:]),
    changing("braces", lambda braces: [*braces, (0, 1)]),
    changing("braces", lambda braces: [(0, 1) for _ in braces]),
]
OF_STRESSES = [
    *OF_BASIS,
    changing("is_stressed", lambda flags: [not flag for flag in flags]),
    changing("is_stressed", lambda flags: [True] * len(flags)),
    changing("is_stressed", lambda flags: [False] * len(flags)),
    changing("is_stressed", lambda flags: [not flags[0], *flags[1:]]),
    changing("regions", lambda regions: regions[1:]),
    changing("regions", lambda regions: [*regions, [0, 1]]),
    changing("regions", lambda regions: [region[1:] for region in regions]),
]


@each_graph
@pytest.mark.parametrize("function", [lamancert.stress, lamancert.global_rigidity])
@pytest.mark.parametrize("spoil", OF_STRESSES)
def test_stress_and_global_rigidity(monkeypatch, function, edges, spoil):
    right, found = outcome(monkeypatch, function, edges, stress, "analyse_stress", spoil)
    assert found == right


@each_graph
@pytest.mark.parametrize("cut", [([0, 1], [2]), ([2, 2], [0]), ([2, 3], []), ([2, 3], [0])])
def test_a_false_cut(monkeypatch, edges, cut):
    function = lamancert.global_rigidity
    right, found = outcome(monkeypatch, function, edges, fans, "three_fans", lambda _: Cut(*cut))
    assert found == right


def test_a_cut_alone_does_not_show_that_nothing_moves(monkeypatch):
    """The builder calls a graph rigid that turns about a vertex, and names a true cut."""
    edges, honest = GRAPHS["pinned"], stress.analyse_stress
    monkeypatch.setattr(fans, "three_fans", lambda *_: Cut([3, 0], [1, 2]))
    monkeypatch.setattr(stress, "analyse_stress", lambda graph: honest(graph)._replace(braces=[]))
    with pytest.raises(SelfCheckError):
        lamancert.global_rigidity(edges)


def test_a_certificate_that_leaves_the_answer_open(monkeypatch):
    of_rank, no_rank = lamancert.rigidity(K4).certificate, lamancert.certify(K4)
    for both, left_open in ((of_rank, of_rank), "globally-rigid"), ((of_rank, no_rank), "rank"):
        monkeypatch.setattr(global_rigidity, "settle", lambda _, both=both: both)
        with pytest.raises(SelfCheckError, match=left_open):
            lamancert.global_rigidity(K4)


@each_graph
@pytest.mark.parametrize(
    "spoil",
    [
        *OF_BASIS,
        changing("redundant", lambda edges: []),
        changing("redundant", lambda edges: [(2, 3), *edges]),
        changing("components", lambda sets: sets[1:]),
        changing("components", lambda sets: [sorted({v for members in sets for v in members})]),
        changing("circuit", lambda edges: []),
        changing("circuit", lambda edges: edges[1:]),
        changing("circuit", lambda edges: [(0, 2), (2, 0)]),
        changing("circuit", lambda edges: [(u - 1, v - 1) for u, v in edges]),
    ],
)
def test_rigidity(monkeypatch, edges, spoil):
    right, found = outcome(monkeypatch, lamancert.rigidity, edges, analysis, "analyse", spoil)
    assert found == right


def test_braces_that_the_certificate_lacks(monkeypatch):
    monkeypatch.setattr(rigidity, "flat_rank", lambda basis, _, cover: flat_rank(basis, [], cover))
    honest = analysis.analyse
    monkeypatch.setattr(analysis, "analyse", lambda graph: honest(graph)._replace(braces=[(0, 4)]))
    with pytest.raises(SelfCheckError, match="braces"):
        lamancert.rigidity(PRISM)


def test_henneberg(monkeypatch):
    """Each entry of the construction in turn gets each value."""
    honest, outcomes = rounds.henneberg_construction, set()

    def spoiled(field, i, value, graph):
        found = honest(graph)
        getattr(found, field)[i] = value
        return found

    for field, size in ("order", 6), ("place", 6), ("joined", 18):
        for i, value in product(range(size), range(-1, 6)):
            monkeypatch.setattr(rounds, "henneberg_construction", partial(spoiled, field, i, value))
            try:
                found = lamancert.henneberg(PRISM)
            except SelfCheckError:
                outcomes.add("noticed")
                continue
            outcomes.add("right")
            edges = {frozenset(found.start)}
            for vertex, neighbours, removed in found.steps:
                edges -= {frozenset(removed or ())}
                edges |= {frozenset((vertex, w)) for w in neighbours}
            assert edges == set(map(frozenset, PRISM))
            assert lamanverify.verify(found.certificate, PRISM)
    assert outcomes == {"noticed", "right"}


def test_no_construction_for_a_laman_graph(monkeypatch):
    monkeypatch.setattr(rounds, "henneberg_construction", lambda graph: None)
    with pytest.raises(SelfCheckError):
        lamancert.henneberg(PRISM)


@pytest.mark.parametrize(
    ("function", "module", "builder"),
    [(lamancert.rigidity, analysis, "analyse"), (lamancert.stress, stress, "analyse_stress")],
)
def test_a_builder_that_changes_its_graph(monkeypatch, function, module, builder):
    honest = getattr(module, builder)

    def spoiled(graph):
        graph.ends[:2] = [0, 4]  # that would make it Laman
        return honest(graph)

    monkeypatch.setattr(module, builder, spoiled)
    with pytest.raises(SelfCheckError):
        function(K4_WITH_TAIL)
