"""The theorem from the other side: list every hierarchy, and see which graphs come out."""

from itertools import chain, combinations, combinations_with_replacement, product

import pytest

import lamancert
from evidence.properties.naive import pieces
from evidence.properties.shapes import Tree, red_edges, unnumbered
from lamancert.oracles import laman_count
from lamanverify import verify

DEEP = pytest.mark.deep


def set_partitions(items):
    found = [[]]
    for item in items:
        found = [
            [*blocks[:i], (*block, item), *blocks[i + 1 :]]
            for blocks in found
            for i, block in enumerate([*blocks, ()])
        ]
    return found


def shapes(n):
    """Return every tree on the leaves 0..n-1 that obeys the Leaf rule, with any root."""
    on = {(v,): [(v,)] for v in range(n)}
    for size in range(2, n + 1):
        for vertices in combinations(range(n), size):
            splits = [blocks for blocks in set_partitions(vertices) if len(blocks) > 1]
            on[vertices] = [s for blocks in splits for s in product(*map(on.get, blocks))]
    return on[tuple(range(n))]


def spanning_trees(tree, family):
    """Return each choice of edges whose cross edges obey the last two rules on one family."""
    allowed = [
        (u, v, x, y)
        for x, y in combinations(family, 2)
        if tree.parent[x] != tree.parent[y]
        for u, v in product(tree.below[x], tree.below[y])
    ]
    choices = combinations(allowed, len(family) - 1)
    return [chosen for chosen in choices if pieces(family, [e[2:] for e in chosen]) == 1]


def hierarchies(n):
    """Yield every red-black hierarchy on the vertices 0..n-1, once."""
    for tree in [Tree(shape) for shape in shapes(n) if len(shape) == 2]:
        for levels in product(*[spanning_trees(tree, family) for family in tree.families()]):
            yield tree.certificate(chain.from_iterable(levels))


def edges_of(certificate):
    return tuple(sorted((min(u, v), max(u, v)) for u, v, _, _ in certificate["cross_edges"]))


def test_no_shape_is_missed():
    assert [len(shapes(n)) for n in range(1, 7)] == [1, 1, 4, 26, 236, 2752]  # Schroeder's numbers


@pytest.mark.parametrize("n", [2, 3, 4, 5, pytest.param(6, marks=DEEP)])
def test_the_graphs_of_all_hierarchies_are_exactly_the_laman_graphs(n):
    found = set()
    for certificate in hierarchies(n):
        assert verify(certificate, edges_of(certificate), range(n), repeated="keep"), certificate
        found.add(edges_of(certificate))
    candidates = combinations(combinations(range(n), 2), 2 * n - 3)
    assert found == {edges for edges in candidates if laman_count(n, edges)}


@pytest.mark.parametrize("n", [2, 3, 4, 5])
def test_the_builder_makes_each_hierarchy_from_its_red_tree(n):
    """Hierarchies and partitions into two forests are one to one."""
    for certificate in hierarchies(n):
        built = lamancert.certify(edges_of(certificate), forests=red_edges(certificate))
        assert unnumbered(built.to_dict()) == unnumbered(certificate)


@pytest.mark.parametrize("n", [2, 3, 4, pytest.param(5, marks=DEEP)])
def test_the_verifier_accepts_no_other_pair_of_a_shape_and_a_graph(n):
    pairs = list(combinations(range(n), 2))
    # Parallel edges too, as long as that stays cheap.
    choose = combinations_with_replacement if n < 5 else combinations
    accepted = set()
    for tree in map(Tree, shapes(n)):
        entry = {pair: tree.entry(*pair) for pair in pairs}
        for edges in chain.from_iterable(choose(pairs, m) for m in range(2 * n - 1)):
            certificate = tree.certificate(map(entry.get, edges))
            if verify(certificate, edges, range(n), repeated="keep"):
                accepted.add(unnumbered(certificate))
    assert accepted == set(map(unnumbered, hierarchies(n)))
