"""The kernel's time on covers, circuits, fans and structures, counted as the lines that it runs."""

import sys

import pytest

from lamanverify.kernel import entry, flat, question, rank
from support import posed
from support.packing import braced_basis, ends_of, packed, rows_of
from support.samples import book, book_hierarchy, certificate
from support.wheels import as_flat, cones, doubled_star

pytestmark = pytest.mark.plain


def lines_run(function, *arguments):
    """Call a rule that must pass, and count the lines that it runs."""
    count = 0

    def trace(frame, event, argument):
        nonlocal count
        count += event == "line"
        return trace

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        fault = function(*arguments)
    finally:
        sys.settrace(before)
    assert fault is None
    return count


def two_hubs(n):
    """The vertices 0 and 1 are each in half of the sets, and their edge is repeated."""
    tree = [(0, 1), *((v % 2, v) for v in range(2, n))]
    return tree + [(0, 1)] * n, tree


def one_large_set(n):
    """Most of its members have only two edges. It comes after the five sets of a tail."""
    tail = [(0, v) for v in range(n - 5, n)]
    return book(n - 5) + tail, [*tail, range(n - 5)]


@pytest.mark.parametrize("family", [two_hubs, one_large_set])
@pytest.mark.parametrize("n", [30, 120])
def test_the_cover_takes_linear_time(family, n):
    edges, cover = family(n)
    total = sum(2 * len(members) - 3 for members in cover)
    steps = lines_run(rank.rank_at_most, n, ends_of(edges), total, rows_of(cover))
    assert len(edges) < steps < 30 * (n + len(edges))


def test_twice_the_certificate_with_two_hubs_takes_twice_the_steps():
    def steps(n):
        edges, tree = two_hubs(n)
        parent, leaf, cross_edges = book_hierarchy(n)
        basis = [row for row in cross_edges if tuple(row[:2]) in tree]
        braces = [row for row in cross_edges if row not in basis]
        proof = braced_basis(n - 1, parent, leaf, basis, braces)
        proof.vertices, proof.cover = packed(range(n)), rows_of(tree)
        arguments = n, ends_of(edges), question.Question(), proof
        return lines_run(entry.check, *arguments, flat.NOT_LAMAN, packed([0]))

    assert steps(200) < 2.05 * steps(100)


def book_with_a_cut(n):
    return n, [*book(n), (2, 3)], certificate("cut", vertices=list(range(n // 2)))


def book_with_bridges(n):
    cover = [[0, 1], *book(n)[1:]]
    return n, book(n) + [(0, 1)] * n, certificate("bridge", vertices=list(range(n)), cover=cover)


HUBS = {
    f.__name__: [f(30), f(90)] for f in (cones, doubled_star, book_with_a_cut, book_with_bridges)
}


@pytest.mark.parametrize("family", HUBS)
def test_the_steps_per_integer_do_not_grow_with_the_hubs(family):
    def steps_per_integer(n, edges, document):
        arguments = n, ends_of(edges), question.Question(), as_flat(document)
        steps = lines_run(entry.check, *arguments, flat.NOT_LAMAN, packed([0]))
        return steps / str([edges, document]).count(",")

    small, large = (steps_per_integer(*sample) for sample in HUBS[family])
    assert large < 1.05 * small < 30


STRUCTURES = {
    family.__name__: ([family(30), family(90)], claim)
    for family, claim in [
        (posed.chain, flat.NOT_RIGID),
        (posed.pinned_strip, flat.REDUNDANTLY_RIGID),
        (posed.zigzag, flat.INFINITESIMALLY_RIGID),
        (posed.line, flat.NOT_INFINITESIMALLY_RIGID),
        (posed.trilaterated, flat.ALL_LOCATED),
        (posed.winged, flat.NOT_ALL_LOCATED),
    ]
}


@pytest.mark.parametrize("family", STRUCTURES)
def test_nor_do_they_with_the_supports_flexes_stresses_or_gates(family):
    def steps_per_integer(sample):
        steps = lines_run(entry.check, *sample.arguments(), claim, packed([0]))
        return steps / str([sample.edges, sample.certificate]).count(",")

    samples, claim = STRUCTURES[family]
    small, large = map(steps_per_integer, samples)
    assert large < 1.05 * small < 30
