"""A partition into two forests that the user brings along, checked against the graph."""

from collections import Counter

from lamancert.algorithms.contracts import multiset
from lamancert.algorithms.forests.given import red_and_black, root_forest
from lamancert.algorithms.graph import Edge
from lamancert.algorithms.results import Cycle, Forests
from lamancert.answers.user_graph import UserGraph
from lamanverify import InputError
from lamanverify.checking import TextGraph
from lamanverify.console import show, show_list


def given_forests(graph: UserGraph, forest: TextGraph) -> Forests | None:
    """Check that `forest` and the graph's other edges are two forests, and colour them.

    Returns None for a true partition of other than 2n-3 edges, where the count is the answer.
    """
    bare, labels = graph.bare(), graph.text.labels
    vertex_of = {label: v for v, label in enumerate(labels)}
    rest: Counter[Edge] = multiset(bare.edges())
    given: list[Edge] = []
    for i, j in zip(forest.ends[0::2], forest.ends[1::2]):
        s, t = forest.labels[i], forest.labels[j]
        u, v = sorted((vertex_of.get(s, -1), vertex_of.get(t, -1)))
        if rest[u, v] == 0:
            raise InputError(
                f"the forest has {show(s)}-{show(t)}, which is no edge of the graph, or has it "
                "too often; list only the graph's edges, with the graph's labels"
            )
        rest[u, v] -= 1
        given.append((u, v))
    parents = []
    for edges, which in (given, "the forest"), (list(rest.elements()), "the rest of the graph"):
        rooted = root_forest(bare.n, edges)
        if isinstance(rooted, Cycle):
            cycle = show_list([labels[v] for v in rooted.vertices])
            raise InputError(
                f"not two forests: {which} has a cycle through {cycle}; move one of its edges to "
                "the other side, or give no forests"
            )
        parents.append(rooted)
    return red_and_black(*parents) if bare.m == 2 * bare.n - 3 else None
