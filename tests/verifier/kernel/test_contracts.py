"""The contracts hold on concrete cases, at each call that one function makes of another."""

import inspect
import pkgutil
from itertools import combinations, permutations, product

import pytest

from lamanverify import kernel
from lamanverify.kernel import counts, henneberg, matching, rank
from lamanverify.kernel import hierarchy as rules
from lamanverify.strict import judge
from lamanverify.strict.structure import judging
from support.claims import CASES
from support.docstring_contracts import KERNEL, BrokenContract, Contract, with_contracts
from support.packing import ends_of, hierarchy_arrays, packed, rows_of
from support.posed import POSED_CASES
from support.samples import (
    K4,
    K4_LESS_ONE,
    K4_WITH_TAIL,
    SHAPES_4,
    SHAPES_5,
    TRIANGLE,
    hierarchy,
)
from support.wheels import K5_LESS_ONE
from verifier.strict.test_judge import RIGHT, verdict


def check(n, edges, parent, leaf, cross_edges):
    return rules.check_hierarchy(n, ends_of(edges), *hierarchy_arrays(parent, leaf, cross_edges))


@pytest.fixture
def enforced(monkeypatch):
    for module in [*KERNEL, judge, judging]:
        for name, function in with_contracts(module).items():
            monkeypatch.setattr(module, name, Contract(function))


@pytest.mark.parametrize("module", KERNEL)
def test_each_function_has_a_contract(module):
    functions = inspect.getmembers(module, inspect.isfunction)
    own = {name for name, function in functions if function.__module__ == module.__name__}
    assert own <= set(with_contracts(module))
    assert own


def test_the_modules_with_no_contracts_hold_no_rule():
    others = {module.name for module in pkgutil.iter_modules(kernel.__path__)}
    others -= {module.__name__.rpartition(".")[2] for module in KERNEL}
    assert others == {"arrays", "big", "fault", "flat"}


def test_a_false_condition_is_noticed():
    def shorten(items):
        """
        pre: items
        post[items]: len(items) == len(__old__.items) - 1
        """
        del items[:2]

    assert Contract(shorten)([1]) is None
    with pytest.raises(BrokenContract, match="post: len"):
        Contract(shorten)([1, 2])
    with pytest.raises(BrokenContract, match="precondition"):
        Contract(shorten)([])


def test_a_condition_may_name_several_arguments_that_change():
    def swap(a, b):
        """
        post[a, b]: (a, b) == (__old__.b, __old__.a)
        """
        a[0], b[0] = b[0], a[0]

    assert Contract(swap)([1], [2]) is None
    with pytest.raises(BrokenContract, match="swap: post"):
        Contract(swap)([1, 3], [2, 4])


@pytest.mark.parametrize(
    "text",
    ["pots: False", "post : False", "post:False", "post[]: False", "post[a,b]: 1", "post[a]: 1"],
)
def test_a_misspelt_condition_is_noticed(text):
    def function():
        pass

    function.__doc__ = f"Do nothing.\n\n    post: True\n    {text}\n    "
    with pytest.raises(BrokenContract, match="misspelt"):
        Contract(function)


@pytest.mark.parametrize("shape", SHAPES_4)
def test_each_tree_serves_k4_less_some_edge_but_not_k4(enforced, shape):
    def accepted(edges):
        return check(4, edges, *hierarchy(shape, edges)) is None

    assert not accepted(K4)
    assert any(accepted(edges) for edges in combinations(K4, 5))


def test_k4_with_a_tail_has_no_hierarchy(enforced):
    for tip, joint in permutations(range(5), 2):
        edges = [*combinations(set(range(5)) - {tip}, 2), (joint, tip)]
        for shape in SHAPES_5:
            assert check(5, edges, *hierarchy(shape, edges)).rule == "tree"


def test_each_list_of_four_parents(enforced):
    failed = set()
    for parent in product([None, -2, 0, 1, 2, 3], repeat=4):
        for leaf in [3], [2, 3]:
            failed.add(check(len(leaf), [], parent, leaf, []).rule)
    assert failed == {"hierarchy", "root", "leaf"}


def test_each_change_to_one_cross_edge(enforced):
    parent, leaf, cross_edges = hierarchy(((0, 1), 2), TRIANGLE)
    for i, j, value in product(range(3), range(4), range(-1, 9)):
        forged = [list(entry) for entry in cross_edges]
        forged[i][j] = value
        fault = check(3, TRIANGLE, parent, leaf, forged)
        assert (fault is None) == (forged == cross_edges)


def test_each_set_of_vertices(enforced):
    sets = [s for k in range(6) for s in combinations(range(-1, 6), k)]
    ends = ends_of(K4_WITH_TAIL)

    def fault(vertices):
        return matching.listing_rule(5, vertices) or counts.overbraced_rule(
            5, ends, vertices, packed([0])
        )

    assert [s for s in sets if fault(packed(s)) is None] == [(0, 1, 2, 3)]


def test_each_last_step(enforced):
    steps = [step for width in (2, 3) for step in product(range(-1, 4), repeat=width)]
    ends = ends_of(K4_LESS_ONE)
    accepted = [s for s in steps if henneberg.henneberg_rule(4, ends, rows_of([(0, 1), s])) is None]
    assert accepted == [(0, 1), (1, 0)]


def test_no_cover_is_below_the_rank(enforced):
    sets = [s for k in range(6) for s in combinations(range(5), k)]
    sums = set()
    for cover in combinations(sets, 2):
        total = sum(2 * len(members) - 3 for members in cover)
        if rank.rank_at_most(5, ends_of(K4_WITH_TAIL), total, rows_of(cover)) is None:
            sums.add(total)
    assert min(sums) == 6


def test_each_right_certificate_against_each_graph(enforced):
    for _, document, *own, _ in RIGHT:
        assert verdict(document, *own).accepted
        for _, _, labels, edges, _ in RIGHT:
            assert verdict(document, labels, edges).edges == len(edges)


def test_each_kind_against_each_graph_of_its_size(enforced):
    samples = [case[:3] for case in CASES] + [K5_LESS_ONE]
    for (n, own, document), (size, edges, _) in product(samples, repeat=2):
        if size == n:
            assert verdict(document, map(str, range(n)), edges).accepted or edges != own


def test_each_structure_against_each_question_of_its_kind_and_size(enforced):
    """Its vertices are listed backwards."""
    samples = [case.posed.renamed([*range(case.posed.n)][::-1]) for case in POSED_CASES]
    for own, other in product(samples, repeat=2):
        if (own.n, own.certificate["kind"]) == (other.n, other.certificate["kind"]):
            found = judging.judge_structure(own.certificate, other.structure())
            assert found.accepted or own != other
