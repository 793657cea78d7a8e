"""The paper's bounds, in steps. The constants are those of proofs_notes/running-times.md."""

from math import log2, sqrt
from random import Random

import pytest

import lamancert
from lamancert.algorithms.decide import decide
from lamancert.algorithms.forests.given import red_and_black, root_forest
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.tally import Tally
from lamancert.families import FAMILIES, strip

pytestmark = pytest.mark.plain


def count(n, edges, forests=None, **options):
    steps = Tally()
    return steps, decide(Graph.of(n, edges), forests, steps=steps, **options)


@pytest.mark.parametrize("n", [64, 2048])
@pytest.mark.parametrize("family", FAMILIES)
def test_every_family_is_within_the_bounds(family, n):
    steps, hierarchy = count(n, lamancert.generate(family, n))
    assert n - 1 <= steps.scans <= n * log2(n) / 2
    assert 2 * n - 3 <= steps.relabels <= n * log2(n)
    assert steps.relabels < steps.walks <= 3.5 * n * log2(n) + 2 * n
    assert steps.phases <= sqrt(n)  # tighter than the proved bound
    assert len(hierarchy.parent) <= 3 * n - 1


def test_phases_are_counted():
    assert count(2048, lamancert.generate("grid", 2048))[0].phases >= 2


def halving(n):
    """Two forests on n = 2^k vertices in which every node splits into equal halves."""
    colours = [], []
    parts = [(0, n, 0)]
    for low, size, colour in parts:
        if size == 2:
            colours[colour].append((low, low + 1))
        else:
            quarters = range(low, low + size, size // 4)
            colours[colour].extend((quarters[i], quarters[j]) for i, j in [(0, 2), (1, 2), (1, 3)])
            parts += [(low, size // 2, 1 - colour), (quarters[2], size // 2, 1 - colour)]
    return colours


@pytest.mark.parametrize("n", [16, 256, 2048])
def test_balanced_splits_take_n_log_n(n):
    red, black = halving(n)
    steps, _ = count(n, red + black, red_and_black(root_forest(n, red), root_forest(n, black)))
    assert steps.scans == n * log2(n) / 2
    assert steps.relabels >= n * log2(n) / 2


def test_the_balanced_family_takes_n_log_n_with_the_default_forests():
    for n in 64, 2048:
        steps, _ = count(n, lamancert.generate("balanced", n))
        assert steps.scans + steps.relabels >= n * log2(n) / 2


@pytest.mark.parametrize("n", [200, 800])
def test_the_2005_construction_is_quadratic_on_a_strip(n):
    edges = strip(n, Random(0))
    assert count(n, edges, scan="all")[0].scans >= n * n / 4
    assert count(n, edges)[0].scans <= 2 * n
