"""Two forests by matroid augmentation, in O(n^2): a baseline and cross-check for stages 1 and 2.

This is the cyclic scanning of Gabow and Westermann: an edge of one forest is only tried in the
other, and a search labels each edge once. It lacks their batches of shortest paths, which is what
gives them O(n sqrt(n log n)); here each edge costs up to O(n).
"""

from lamancert.algorithms.contracts import partitions
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.forests.given import red_and_black
from lamancert.algorithms.graph import NONE, Edge, Graph
from lamancert.algorithms.results import Forests, Overbraced

Forest = list[dict[int, None]]
"""Each vertex's neighbours, in a fixed order and removable in O(1)."""
Coloured = tuple[int, int, int]
"""An edge u-v, and the forest that it is to join."""


@ensure(partitions)
def matroid_partition(graph: Graph) -> Forests | Overbraced:
    """Insert the edges one by one, moving others between the forests to make room."""
    assert graph.n >= 2 and graph.m == 2 * graph.n - 3
    forests: list[Forest] = [[{} for _ in range(graph.n)] for _ in range(2)]
    # Exchanges leave a forest's trees on the same vertices, so trees only ever merge.
    trees = [[[v] for v in range(graph.n)] for _ in range(2)]
    for u, v in graph.edges():
        found = augmenting_path(forests, trees, (u, v))
        if isinstance(found, Overbraced):
            return found
        for index, (s, t, colour) in enumerate(found):
            forests[colour][s][t] = forests[colour][t][s] = None
            if index < len(found) - 1:
                del forests[1 - colour][s][t], forests[1 - colour][t][s]
        s, t, colour = found[0]
        small, large = sorted((trees[colour][s], trees[colour][t]), key=len)
        large += small
        for w in small:
            trees[colour][w] = large
    one, other = [[NONE] * graph.n for _ in range(2)]
    for parent, forest, tree_of in zip((one, other), forests, trees):
        for root in range(graph.n):
            if tree_of[root][0] == root:
                for w, p in hang(forest, root).items():
                    parent[w] = p
    return red_and_black(one, other)


def augmenting_path(
    forests: list[Forest], trees: list[list[list[int]]], edge: Edge
) -> list[Coloured] | Overbraced:
    """Return a shortest chain of exchanges: first an edge that joins two trees, last `edge`."""
    root, far = edge
    for colour in range(2):
        if trees[colour][root] is not trees[colour][far]:
            return [(root, far, colour)]
    parents = [hang(forest, root) for forest in forests]
    # In each forest the labelled edges are a subtree at the root, so a walk up ends on meeting it.
    labelled = [{root}, {root}]
    queue = [(root, far, 0), (root, far, 1)]
    displaced_by = [NONE, NONE]
    for index, (u, v, colour) in enumerate(queue):
        if trees[colour][u] is not trees[colour][v]:
            path = []
            while index != NONE:
                path.append(queue[index])
                index = displaced_by[index]
            return path
        for w in u, v:
            on_cycle = []
            while w not in labelled[colour]:
                labelled[colour].add(w)
                on_cycle.append((parents[colour][w], w, 1 - colour))
                w = parents[colour][w]
            # From the root outwards, so that each edge has one end that is labelled in both.
            queue += reversed(on_cycle)
            displaced_by += [index] * len(on_cycle)
    # Both forests span the labelled vertices, and the new edge is one more.
    return Overbraced(sorted(labelled[0]))


def hang(forest: Forest, root: int) -> dict[int, int]:
    """Return the parents in the tree of `root`, hung from it."""
    parent = {root: NONE}
    stack = [root]
    while stack:
        v = stack.pop()
        for w in forest[v]:
            if w not in parent:
                parent[w] = v
                stack.append(w)
    return parent
