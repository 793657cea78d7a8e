"""No ordinary graph is quadratic. These bounds are what we have seen, and are not proved."""

from math import sqrt

import pytest
from benchmarks.graphs import LAMAN, ORDINARY

from lamancert.algorithms.decide import decide
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.henneberg import rounds
from lamancert.algorithms.pebbles import analysis
from lamancert.algorithms.pebbles.game import PebbleGame
from lamancert.algorithms.pebbles.stress import analyse_stress

pytestmark = pytest.mark.plain
two_sizes = pytest.mark.parametrize("n", [500, 4000])


@pytest.fixture
def games(monkeypatch):
    """Every game that is started. The first takes over the steps of its copies."""
    started, start = [], PebbleGame.__init__

    def recording(self, n):
        start(self, n)
        started.append(self)

    monkeypatch.setattr(PebbleGame, "__init__", recording)
    return started


def graph_of(family, n):
    edges = ORDINARY[family](n)
    return Graph.of(max(map(max, edges)) + 1, edges)


@two_sizes
@pytest.mark.parametrize("family", ORDINARY)
def test_rigidity(games, family, n):
    analysis.analyse(graph_of(family, n))
    assert games[0].steps <= 3 * n * sqrt(n)


def test_that_bound_notices_a_game_that_never_sweeps(games, monkeypatch):
    monkeypatch.setattr(analysis, "PATIENCE", 10**9)
    analysis.analyse(graph_of("ladder with both diagonals", 4000))
    assert games[0].steps > 3 * 4000 * sqrt(4000)


@two_sizes
@pytest.mark.parametrize("family", ORDINARY)
def test_stress(games, family, n):
    found = analyse_stress(graph_of(family, n))
    assert games[0].steps <= n * sqrt(n)
    assert len(found.circuits.vertex) <= 2.5 * n


@two_sizes
@pytest.mark.parametrize("family", LAMAN)
def test_henneberg(games, monkeypatch, family, n):
    sizes = []
    monkeypatch.setattr(rounds, "decide", lambda graph: sizes.append(graph.n) or decide(graph))
    assert rounds.henneberg_construction(graph_of(family, n))
    assert sum(sizes) <= 4 * n
    assert sum(game.steps for game in games) <= (2 * n * sqrt(n) if family == "torus" else n)
