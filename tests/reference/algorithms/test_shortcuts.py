"""What only large graphs need gives the same answers when small graphs are made to use it."""

from random import Random

import pytest
from benchmarks.graphs import ORDINARY

import lamancert
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.pebbles import analysis, components
from lamancert.algorithms.pebbles.clusters import ClusterGame
from lamancert.algorithms.pebbles.tying import ties
from lamancert.oracles import pebble_game


def random_graphs():
    rng = Random(0)
    for _ in range(300):
        n = rng.randrange(2, 16)
        yield n, [tuple(rng.sample(range(n), 2)) for _ in range(rng.randrange(3 * n))]


@pytest.mark.plain
def test_sweeping_and_fetching_at_every_chance(monkeypatch):
    def answers():
        graphs = [*random_graphs(), *((0, make(100)) for make in ORDINARY.values())]
        return [lamancert.rigidity(edges, range(n), repeated="keep")[:-1] for n, edges in graphs]

    patient = answers()
    monkeypatch.setattr(analysis, "PATIENCE", 0)
    monkeypatch.setattr(components, "FAR", 0)
    assert answers() == patient


def test_ties_make_any_graph_laman():
    for n, edges in random_graphs():
        game = ClusterGame(n)
        basis = [edge for edge in edges if game.insert(*edge)]
        assert pebble_game(n, basis + ties(game, Graph.of(n, edges)))
