from collections import Counter
from itertools import product
from random import Random

import pytest

from lamancert import oracles
from lamancert.audit import menus, specimens
from lamancert.audit.case import EXTENSIONS, Case
from lamancert.audit.questions import QUESTIONS
from lamancert.audit.replay import replayed
from lamancert.audit.suite import suite
from lamancert.oracles import pebble_game


def cases(*args):
    return [entry.build() for entry in suite(*args)]


def test_the_seed_alone_decides_the_suite():
    assert cases(1, 60, 20) == cases(1, 60, 20) != cases(2, 60, 20)


@pytest.mark.parametrize("max_size", [1, 7, 8, 9, 31])
def test_graphs_are_simple_within_the_size_and_smallest_first(max_size):
    built = cases(0, 300, max_size)
    assert [case.n for case in built] == sorted(case.n for case in built)
    assert built[-1].n == max_size
    for n, edges in built:
        assert all(0 <= u < n and 0 <= v < n and u != v for u, v in edges)
        assert len(set(map(frozenset, edges))) == len(edges)


def test_the_default_suite_is_as_documented():
    entries = suite(0, 1000, 3000)
    assert Counter(entry.part for entry in entries) == {
        "small graphs": 500,
        "families": 99,
        "near misses": 198,
        "disconnected graphs": 99,
        "labels and orders": 99,
        "deep graphs": 5,
    }
    small = [entry.build() for entry in entries if entry.n <= 7]
    assert [sum(case.n == n for case in small) for n in range(1, 7)] == [1, 2, 4, 11, 34, 156]
    assert sum((case.n, len(case.edges)) == (7, 11) for case in small) == 148
    laman = Counter(case.n for case in small if case.is_laman())
    assert list(laman.values()) == [1, 1, 1, 1, 3, 13, 70]
    assert sum(entry.n <= 7 for entry in suite(0, 2504, 3000)) == 1252


def test_a_short_suite_has_every_part():
    assert len({entry.part for entry in suite(0, 12, 100)}) == 6


@pytest.mark.parametrize("n", [8, 9, 25])
def test_shapes_are_what_they_are_called(n):
    named = {**specimens.NEAR_MISSES, **specimens.DISCONNECTED, "a ring": specimens.overbraced_ring}
    del named["one edge moved"]
    surplus = {
        "one edge more": 1,
        "one edge less": -1,
        "a Laman graph and an isolated vertex": -2,
        "two Laman components": -3,
    }
    for seed in range(20):
        for name, shape in named.items():
            edges = shape(n, Random(seed))
            assert len(set(map(frozenset, edges))) == 2 * n - 3 + surplus.get(name, 0), name
            assert not pebble_game(n, edges), name
    assert pebble_game(n, specimens.ring(n, Random(0)))


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("edgelist", "0 1\n2\n"),
        ("dimacs", "p edge 3 1\ne 1 2\n"),
        ("matrix", "0 1 0\n1 0 0\n0 0 0\n"),
        ("graph6", "B_\n"),
        ("sparse6", ":Bf\n"),
    ],
)
def test_files_are_as_documented(format, text):
    assert Case.of(3, [(0, 1)]).text(format) == text


@pytest.mark.parametrize("format", EXTENSIONS)
def test_a_saved_graph_replays_as_the_same_file(format, tmp_path):
    path = tmp_path / f"graph{EXTENSIONS[format]}"
    for case in cases(0, 1000, 6) + cases(0, 30, 12):
        assert "#" not in case.text(format)
        path.write_text(case.text(format))
        (entry,) = replayed(str(path), format, lambda note: None)
        assert entry.build().text(format) == case.text(format)


def test_an_edge_that_looks_like_a_header_is_avoided():
    assert not Case.of(3, [(2, 1), (0, 2)]).is_plain()
    assert all(case.is_plain() for case in cases(0, 1252, 7))


@pytest.mark.parametrize("menu", [menus.RIGIDITY, menus.REDUNDANCY], ids=["rigidity", "redundancy"])
def test_every_shape_of_the_other_questions_is_a_simple_graph(menu):
    shapes = {**menu.families, **menu.near_misses, **menu.disconnected, **menu.random}
    for name, shape in [*shapes.items(), *(deep[:2] for deep in menu.deep)]:
        for n, seed in product([*range(8, 14), 21, 40], range(8)):
            edges = shape(n, Random(seed))
            assert all(0 <= u < n and 0 <= v < n and u != v for u, v in edges), (name, n)
            assert len(set(map(frozenset, edges))) == len(edges), (name, n)


@pytest.mark.parametrize(
    ("name", "redundantly_rigid", "three_connected"),
    [
        *((name, True, True) for name in menus.REDUNDANCY.families),
        ("two bodies and three bars", False, True),
        ("four bars from two vertices", True, False),
        ("two bodies on two vertices", True, False),
        ("a circuit that two vertices part", True, False),
        ("a ring of three bodies", True, False),
        ("two bodies and a hinge", False, False),
        ("a circuit with an ear", False, False),
    ],
)
def test_each_condition_of_global_rigidity_fails_by_itself(
    name, redundantly_rigid, three_connected
):
    shape = {**menus.REDUNDANCY.families, **menus.REDUNDANCY.near_misses}[name]
    for n in 9, 10, 13:
        edges = shape(n, Random(n))
        assert oracles.redundantly_rigid_by_rank(n, edges) == redundantly_rigid
        assert oracles.three_connected_by_cuts(n, edges) == three_connected


@pytest.mark.parametrize("name", [q.name for q in QUESTIONS.values() if q.form == "boolean"][1:])
def test_both_answers_are_common_past_the_atlas(name):
    question = QUESTIONS[name]
    built = [case for case in cases(0, 400, 30, question.menu) if case.n > 7]
    assert all(case.is_plain() for case in built)
    yes = sum(question.solve(case.labelled()).answer for case in built)
    assert 0.25 < yes / len(built) < 0.75
