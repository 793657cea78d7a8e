"""A partition that comes from elsewhere, as in the paper's Theorems 1 and 2."""

from collections.abc import Sequence

from lamancert.algorithms.contracts import arcs, count_trees, multiset, partitions
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.graph import NONE, Edge, Graph
from lamancert.algorithms.results import Cycle, Forests


@ensure(
    lambda n, edges, result: (
        count_trees(n, edges) is None
        if isinstance(result, Cycle)
        else multiset(arcs(result)) == multiset(edges)
    )
)
def root_forest(n: int, edges: Sequence[Edge]) -> list[int] | Cycle:
    """Return each vertex's parent, or a cycle if the edges are no forest."""
    neighbours = Graph.of(n, edges).neighbours()
    parent = [NONE] * n
    seen = [False] * n
    for root in range(n):
        tree = [] if seen[root] else [root]
        seen[root] = True
        for v in tree:
            for w in neighbours[v]:
                if seen[w]:
                    return cycle_through(parent, v, w)
                seen[w] = True
                parent[w] = v
                neighbours[w].remove(v)
                tree.append(w)
    return parent


def cycle_through(parent: list[int], v: int, w: int) -> Cycle:
    """Return the cycle that the edge v-w closes in a rooted tree."""
    up, down = [v], [w]
    for path in up, down:
        while parent[path[-1]] != NONE:
            path.append(parent[path[-1]])
    while up and down and up[-1] == down[-1]:
        top = up.pop()
        down.pop()
    return Cycle([*up, top, *reversed(down)])


@ensure(lambda one, other, result: partitions(Graph.of(len(one), arcs(one, other)), result))
def red_and_black(one: list[int], other: list[int]) -> Forests:
    """Two forests with 2n-3 edges are three trees. The forest that is a single tree is red."""
    assert one.count(NONE) + other.count(NONE) == 3
    return Forests.of(one, other) if one.count(NONE) == 1 else Forests.of(other, one)
