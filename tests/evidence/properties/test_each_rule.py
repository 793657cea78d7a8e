"""What each clause of the hierarchy's rules is for.

Most are needed for soundness: there is a graph that is not Laman, with a certificate that breaks
that clause alone. Three are not, and the tests at the end say why.
"""

from functools import cache
from random import Random

import pytest

from evidence.properties import naive
from evidence.properties.forgery import random_hierarchy
from lamancert import definitions as words
from lamancert.oracles import laman_count
from lamanverify import verify
from lamanverify.kernel import hierarchy as rules
from support.samples import flat
from verifier.conformance.vectors import BY_ID, numbered

NEEDED = {
    "graph: the same edges": "graph/edge-left-out",
    "hierarchy: indices in range": "hierarchy/leaf-list-short",
    "hierarchy: one root": "hierarchy/two-roots",
    "hierarchy: no cycle of parents": "hierarchy/parent-cycle-with-branches",
    "hierarchy: vertices at leaves": "hierarchy/leaf-with-a-child",
    "hierarchy: one vertex a leaf": "hierarchy/leaf-shared",
    "hierarchy: ancestors": "hierarchy/y-no-ancestor",
    "root: two children or fewer": "root/three-children",
    "leaf: a leaf is an only child": "leaf/sibling-further-down",
    "cross-edge: same grandparent": "cross-edge/one-level-two-grandparents",
    "cross-edge: different parents": "cross-edge/same-parent-k4",
    "tree: connected": "tree/two-pieces",
    "tree: no cycle": "tree/same-pair-twice",
}
WELL_FORMING = {
    "root: two children or more": "root/one-child",
    "leaf: an only child is a leaf": "leaf/only-child-with-a-child",
}


def broken_clauses(certificate, n, edges):
    """List the clauses that a hierarchy breaks, in order, each as "rule: what must hold".

    The definitions say whether a whole rule holds, given the rules before it. This second statement
    cuts each into clauses that stand alone, and `sloppy_hierarchies` holds the two together.
    """
    parent, leaf = naive.parents_of(certificate), certificate["leaf"]
    entries = certificate["cross_edges"]
    broken = (
        [] if naive.bag(words.mapped(entries)) == naive.bag(edges) else ["graph: the same edges"]
    )
    links = [(x, y) for _, _, x, y in entries]
    named = [*leaf, *flat(links)]
    if not (len(leaf) == n and words.parents_are_nodes(parent) and words.are_nodes(parent, *named)):
        return [*broken, "hierarchy: indices in range"]
    if not words.maps_vertices(n, entries):
        return broken
    above = [words.ancestors(parent, x) for x in range(len(parent))]
    roots, children = words.positions(parent, words.NOBODY), words.families(parent)
    childless, only_children = set(words.leaves(parent)), set(words.only_children(parent))
    levels = [(nodes, words.within(links, nodes)) for nodes in words.sets_of_grandchildren(parent)]
    holds = {
        "hierarchy: one root": len(roots) == 1,
        "hierarchy: no cycle of parents": all(path[-1] in roots for path in above),
        "hierarchy: vertices at leaves": set(leaf) <= childless,
        "hierarchy: one vertex a leaf": len(set(leaf)) == n,
        "hierarchy: no spare leaf": childless <= set(leaf),
        "hierarchy: ancestors": all(
            x in above[leaf[u]] and y in above[leaf[v]] for u, v, x, y in entries
        ),
        "root: two children or more": all(len(children[x]) >= 2 for x in roots),
        "root: two children or fewer": all(len(children[x]) <= 2 for x in roots),
        "leaf: a leaf is an only child": childless <= {*only_children, *roots},
        "leaf: an only child is a leaf": only_children <= childless,
        "cross-edge: same grandparent": all(
            any(x in nodes and y in nodes for nodes, _ in levels) for x, y in links
        ),
        "cross-edge: different parents": all(parent[x] != parent[y] for x, y in links),
        "tree: connected": all(naive.pieces(nodes, among) == 1 for nodes, among in levels),
        "tree: no cycle": all(
            len(among) == len(nodes) - naive.pieces(nodes, among) for nodes, among in levels
        ),
    }
    return broken + [clause for clause, true in holds.items() if not true]


@pytest.mark.plain
@pytest.mark.parametrize(("clause", "name"), (NEEDED | WELL_FORMING).items())
def test_a_certificate_that_one_clause_alone_stops(clause, name, monkeypatch):
    vector, rule = BY_ID[name], clause.partition(":")[0]
    certificate, graph = vector["certificate"], vector["graph"]
    assert certificate["vertices"] == sorted(graph["vertices"])
    assert broken_clauses(certificate, *numbered(vector)) == [clause]
    assert laman_count(*numbered(vector)) == (clause in WELL_FORMING)

    assert verify(certificate, graph["edges"], graph["vertices"], repeated="keep").rule == rule
    monkeypatch.setattr(rules, f"{rule.replace('-', '_')}_rule", lambda *arguments: None)
    assert verify(certificate, graph["edges"], graph["vertices"], repeated="keep").accepted


@cache
def sloppy_hierarchies():
    """Return graphs, each with the clauses that its certificate breaks."""
    rng, found = Random(0), []
    for n in rng.choices(range(1, 8), k=2500):
        certificate = random_hierarchy(n, rng, slip=0.1)
        edges = [(u, v) for u, v, _, _ in certificate["cross_edges"]]
        broken = broken_clauses(certificate, n, edges)
        first = broken[0].partition(":")[0] if broken else None
        assert naive.first_broken_rule(certificate, n, flat(edges)) == first
        found.append((n, edges, broken))
    return found


def test_that_no_leaf_is_spare_follows_from_the_other_clauses():
    """A leaf of no vertex has no cross edge, so by the Tree rule it has no sibling or cousin.

    By the Root and Leaf rules it has a grandparent, and its parent has a sibling that is no leaf.
    That sibling's child is a cousin.
    """
    spare = [broken for *_, broken in sloppy_hierarchies() if "hierarchy: no spare leaf" in broken]
    assert len(spare) > 100
    assert min(map(len, spare)) > 1


def test_a_root_with_fewer_than_two_children_is_stopped_by_the_leaf_rule_unless_n_is_one():
    """Its only child would have to be a leaf, and then that is the whole tree."""
    clause = "root: two children or more"
    cases = [(n, broken) for n, _, broken in sloppy_hierarchies() if clause in broken and n > 1]
    assert len(cases) > 100
    assert all("leaf: an only child is a leaf" in broken for _, broken in cases)


def test_only_children_that_are_no_leaves_cannot_fool_the_other_clauses():
    """The children of an only child are a whole family of grandchildren, with one parent.

    No cross edge may join them, so by the Tree rule there is at most one. An only child thus
    starts a bare path to a leaf, and cutting the path short leaves a hierarchy of the same graph.
    The clause is there to hold the tree to 3n-1 nodes.
    """
    alone = ["leaf: an only child is a leaf"]
    cases = [(n, edges) for n, edges, broken in sloppy_hierarchies() if broken == alone]
    assert len(cases) > 30
    assert all(laman_count(n, edges) for n, edges in cases)
