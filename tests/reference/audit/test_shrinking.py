from random import Random

import pytest

from lamancert.audit import moves, shrinking, specimens
from lamancert.audit.case import Case
from lamancert.audit.shrinking import shrink
from lamancert.families import shuffled
from lamancert.oracles import pebble_game

AMPLE = 1e6
TIGHT = {name: shape for name, shape in specimens.NEAR_MISSES.items() if "one edge" not in name}


def make(shape, n):
    rng = Random(n)
    return Case.of(n, shuffled(n, shape(n, rng), rng))


def tight(case):
    return len(case.edges) == 2 * case.n - 3


@pytest.mark.parametrize("name", TIGHT)
def test_a_near_miss_comes_down_to_six_vertices_for_a_count_only_test(name):
    small, finished = shrink(make(TIGHT[name], 40), tight, AMPLE)
    assert finished and small.n <= 6
    assert tight(small) and not pebble_game(*small)


@pytest.mark.parametrize("name", specimens.LAMAN)
def test_only_laman_graphs_are_tried_for_a_laman_graph(name):
    def fails(case):
        assert pebble_game(*case)
        return case.n >= 11

    assert shrink(make(specimens.LAMAN[name], 30), fails, AMPLE)[0].n == 11


def test_every_reverse_step_keeps_the_answer_and_the_count():
    for shape, steps, answer in [
        (specimens.LAMAN["henneberg2"], moves.unbuilding, True),
        (TIGHT["a huge overbraced set"], moves.loosening, False),
    ]:
        case = make(shape, 20)
        taken = steps(case)
        assert len(taken) > 10
        for k in range(len(taken) + 1):
            smaller = moves.undone(case, taken[:k])
            assert (smaller.n, tight(smaller), pebble_game(*smaller)) == (20 - k, True, answer)


def test_a_threshold_takes_few_runs():
    sizes = []

    def fails(case):
        sizes.append(case.n)
        return case.n >= 77

    assert shrink(make(specimens.LAMAN["strip"], 200), fails, AMPLE)[0].n == 77
    assert len(sizes) < 80


def test_the_budget_ends_shrinking_with_the_best_so_far(monkeypatch):
    runs = []
    monkeypatch.setattr(shrinking.time, "monotonic", lambda: len(runs))

    def fails(case):
        runs.append(case)
        return case.n > 10

    small, finished = shrink(make(specimens.LAMAN["strip"], 50), fails, 3)
    assert sorted(case.n for case in runs) == [2, 14, 26]
    assert (small, finished) == (runs[-1], False)
