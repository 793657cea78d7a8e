import re
from collections import Counter
from itertools import combinations, pairwise, product
from random import Random

import pytest

from lamancert import oracles
from lamancert.audit import extremes, flaws, menus, specimens
from lamancert.audit.case import EXTENSIONS, Case
from lamancert.audit.orders import ORDERS
from lamancert.audit.questions import QUESTIONS
from lamancert.audit.replay import replayed
from lamancert.audit.sizes import Sizes
from lamancert.audit.suite import suite
from lamancert.cli.audit import DEFAULTS
from lamancert.oracles import pebble_game
from support import ROOT

MENUS = {"laman": menus.LAMAN, "rigidity": menus.RIGIDITY, "redundancy": menus.REDUNDANCY}
DEFAULT = DEFAULTS["count"], Sizes(DEFAULTS["min_size"], DEFAULTS["max_size"])


def cases(seed, count, max_size, menu=menus.LAMAN, min_size=1):
    return [entry.build() for entry in suite(seed, count, Sizes(min_size, max_size), menu)]


def test_the_seed_alone_decides_the_suite():
    assert cases(1, 60, 20) == cases(1, 60, 20) != cases(2, 60, 20)


@pytest.mark.parametrize("menu", MENUS.values(), ids=MENUS)
@pytest.mark.parametrize(
    ("low", "high"), [(1, 1), (1, 7), (1, 8), (7, 9), (1, 31), (8, 8), (33, 70), (64, 64)]
)
def test_graphs_are_simple_within_the_sizes_and_smallest_first(low, high, menu):
    built = cases(0, 300, high, menu, low)
    assert [case.n for case in built] == sorted(case.n for case in built)
    assert low <= built[0].n and built[-1].n == high
    for n, edges in built:
        assert all(0 <= u < n and 0 <= v < n and u != v for u, v in edges)
        assert len(set(map(frozenset, edges))) == len(edges)


def test_the_default_suite_is_as_documented():
    entries = suite(0, *DEFAULT)
    page = (ROOT / "docs" / "ci.md").read_text(encoding="utf-8")
    documented = re.findall(r"^\| ([a-z ]+) \| (\d+) \|", page, re.M)
    assert Counter(entry.part for entry in entries) == {part: int(k) for part, k in documented}
    small = [entry.build() for entry in entries if entry.n <= 7]
    assert [sum(case.n == n for case in small) for n in range(1, 7)] == [1, 2, 4, 11, 34, 156]
    assert sum((case.n, len(case.edges)) == (7, 11) for case in small) == 148
    laman = Counter(case.n for case in small if case.is_laman())
    assert list(laman.values()) == [1, 1, 1, 1, 3, 13, 70]
    assert sum(entry.n <= 7 for entry in suite(0, 2504, Sizes(1, 3000))) == 1252


def test_a_short_suite_has_every_part():
    short, default = suite(0, 24, Sizes(1, 100)), suite(0, *DEFAULT)
    assert {entry.part for entry in short} == {entry.part for entry in default}


@pytest.mark.parametrize("menu", MENUS.values(), ids=MENUS)
@pytest.mark.parametrize("seed", range(3))
def test_the_sizes_leave_no_gap_and_skip_no_power_of_two(menu, seed):
    graphs = Counter(entry.n for entry in suite(seed, *DEFAULT, menu))
    assert all(larger < 1.15 * n for n, larger in pairwise(sorted(graphs)) if n >= 100)
    for power, step in product(range(5, 12), (-1, 0, 1, 2)):
        assert graphs[2**power + step] >= len(menu.near_powers)
    assert graphs[3000] + graphs[2999] >= len(menu.deep) + len(menu.largest)


def test_the_largest_graphs_have_a_flaw_of_each_size_and_each_remainder():
    flaw_sizes, ns = zip(*Sizes(1, 3000).graded())
    assert set(flaw_sizes) >= {2**power + step for power in range(3, 12) for step in (-1, 0, 1)}
    assert min(ns) > 2900 and {n % 32 for n in ns} == set(range(32))
    assert sum(entry.part == "graded flaws" for entry in suite(0, *DEFAULT)) == len(ns)


@pytest.mark.parametrize("form", flaws.CIRCUITS)
def test_a_circuit_is_overbraced_by_each_of_its_edges(form):
    for n in range(4, 14):
        edges = flaws.CIRCUITS[form](n, Random(n))
        assert all(pebble_game(n, list(rest)) for rest in combinations(edges, len(edges) - 1))


@pytest.mark.parametrize("flaw", [flaws.buried, flaws.attached])
@pytest.mark.parametrize(
    ("order", "low", "high"),
    [
        ("as built", 10, 10),
        ("turned to the middle", 39, 78),
        ("mirrored", 117, 117),
        ("first edge last", 117, 117),
    ],
)
def test_the_order_decides_when_a_circuit_closes(flaw, order, low, high):
    for rng in map(Random, range(5)):
        edges = ORDERS[order](60, flaw(lambda n, rng: 6, flaws.any_circuit, 60, rng), rng)
        inside = range(54, 60) if "turned" in order or order == "mirrored" else range(6)
        places = [i for i, (u, v) in enumerate(edges, start=1) if u in inside and v in inside]
        assert (len(edges), len(places)) == (117, 10)
        assert low <= places[-1] <= high


@pytest.mark.parametrize("n", [8, 9, 25])
def test_shapes_are_what_they_are_called(n):
    named = {**specimens.NEAR_MISSES, **specimens.DISCONNECTED, "a ring": specimens.overbraced_ring}
    named |= menus.OVERBRACED | {"many spare edges": extremes.lopsided}
    named |= {name: shape for name, shape in menus.PICKED.items() if name.endswith("then K4")}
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
    for shape in specimens.ring, *menus.LAMAN.families.values(), *menus.PROBED.values():
        assert pebble_game(n, shape(n, Random(0)))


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
        (entry,) = replayed([str(path)], format, 1, lambda note: None)
        assert entry.build().text(format) == case.text(format)


def test_an_edge_that_looks_like_a_header_is_avoided():
    assert not Case.of(3, [(2, 1), (0, 2)]).is_plain()
    assert all(case.is_plain() for case in cases(0, 1252, 7))


@pytest.mark.parametrize("menu", MENUS.values(), ids=MENUS)
def test_every_shape_is_a_simple_graph(menu):
    for name, shape in menu.shapes.items():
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
        *((f"a {size} circuit on three bars", False, True) for size in flaws.SHARES),
        *((f"a {size} circuit on two vertices", True, False) for size in flaws.SHARES),
        *((f"a {size} circuit on a locked hinge", False, False) for size in flaws.SHARES),
        ("K4s on one edge", True, False),
    ],
)
def test_each_condition_of_global_rigidity_fails_by_itself(
    name, redundantly_rigid, three_connected
):
    shape = menus.REDUNDANCY.shapes[name]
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
