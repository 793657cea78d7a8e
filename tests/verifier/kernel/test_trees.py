"""The functions of a tree keep their contracts on every list of up to four parents."""

from itertools import product

from lamancert.definitions import NOBODY, is_tree
from lamanverify.kernel import hierarchy as rules
from lamanverify.kernel import trees
from support.docstring_contracts import Contract
from support.packing import cross, packed

PARENTS = [packed(p) for size in (2, 3, 4) for p in product(range(NOBODY, size), repeat=size)]
TREES = list(filter(is_tree, PARENTS))


def test_a_node_on_a_cycle_is_missing_from_the_order():
    bottom_up, first_missing = Contract(trees.bottom_up), Contract(trees.first_missing)
    for parent in PARENTS:
        order = bottom_up(parent, trees.count_children(parent))
        assert NOBODY not in order or first_missing(order) not in order


def test_the_root_may_have_any_number():
    grandparent = Contract(trees.grandparent)
    leaf_rule, cross_edge_rule = Contract(rules.leaf_rule), Contract(rules.cross_edge_rule)
    for parent in TREES:
        root = parent.index(NOBODY)
        assert grandparent(parent, root) == NOBODY
        leaf_rule(parent, trees.count_children(parent))
        for x in range(len(parent)):
            assert cross_edge_rule(parent, cross([(0, 1, root, x)]))
            assert cross_edge_rule(parent, cross([(0, 1, x, root)]))
