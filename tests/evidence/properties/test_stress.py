"""`stress`, `global_rigidity` and the fans on random graphs, against the oracles."""

from collections import Counter
from itertools import combinations
from math import log2
from random import Random

import networkx as nx
import pytest

import lamancert
from lamancert.algorithms.arrays import packed
from lamancert.algorithms.fans import three_fans
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.results import Fans
from lamancert.families import shuffled
from support.stress import check_global, check_stress, truths


def glued(rng):
    """Dense parts that share up to three vertices, with a few edges added or doubled."""
    n, edges = 3, []
    for _ in range(rng.randint(1, 4)):
        new = rng.randint(1, 4)
        part = [*rng.sample(range(n), rng.choice([1, 2, 2, 3, 3])), *range(n, n + new)]
        edges += [pair for pair in combinations(part, 2) if rng.random() < 0.95]
        n += new
    edges += [tuple(rng.sample(range(n), 2)) for _ in range(rng.randint(0, 4))]
    return n, edges


def braced(rng):
    """A Laman graph with more edges."""
    n = rng.randint(4, 14)
    edges = lamancert.generate(rng.choice(["henneberg2", "strip"]), n, rng.randrange(1000))
    return n, edges + [tuple(rng.sample(range(n), 2)) for _ in range(rng.randint(0, n))]


def test_random_graphs():
    rng, met = Random(0), Counter()
    for make in [glued, glued, braced] * 100:
        n, edges = make(rng)
        edges = shuffled(n, edges, rng)
        true = truths(n, edges)
        found = check_stress(n, edges, true)
        met.update([check_global(n, edges, true), ("regions", min(2, len(found.regions)))])
    assert len(met) == 7 and min(met.values()) >= 3


def test_fans_are_found_just_in_the_3_connected_graphs():
    rng, met = Random(0), Counter()
    for seed in range(600):
        n = 2 * rng.randint(2, 20)
        graph = nx.random_regular_graph(3, n, seed)
        if seed % 2:
            graph = nx.random_geometric_graph(n, 2 / n**0.5, seed=seed)
        found = three_fans(Graph.of(n, graph.edges), packed(rng.sample(range(n), n)))
        assert isinstance(found, Fans) == (nx.node_connectivity(graph) >= 3)
        met[type(found)] += 1
    assert min(met.values()) > 100


LARGE = {
    "wheel": nx.wheel_graph,
    "power of a path": lambda n: nx.power(nx.path_graph(n), 3),
    "power of a cycle": lambda n: nx.power(nx.cycle_graph(n), 2),
    "three hubs": lambda n: nx.complete_multipartite_graph(1, 2, n - 3),
    "torus": lambda n: nx.grid_2d_graph(n // 50, 50, periodic=True),
}


@pytest.mark.parametrize("shape", LARGE)
def test_certificates_stay_near_linear(shape):
    n = 2_000
    document = lamancert.global_rigidity(LARGE[shape](n)).certificate.to_dict()
    assert sum(map(len, document["fans"])) <= 2 * n * log2(n)
    assert sum(map(len, document["circuits"])) <= 6 * n
