"""Stage 3, O(n log n): the red-black hierarchy from two forests (Bereg, sections 3 and 4).

A node is a vertex set that is one tree in its own colour and a forest in the other. That forest's
trees are its children. The edges of its own tree that join different children are its cross edges,
and what is left without them are its grandchildren. The colours swap from level to level.
"""

import icontract

from lamancert.algorithms.arrays import packed
from lamancert.algorithms.contracts import coloured_graph, proves
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.hierarchy.counting import CountingForest
from lamancert.algorithms.hierarchy.splitting_forest import SplittingForest
from lamancert.algorithms.results import CrossEdge, Forests, Hierarchy, Overbraced
from lamancert.algorithms.tally import Tally


class Colour:
    """One colour's forest, and what ties it to the other colour and to the hierarchy."""

    def __init__(self, forest: SplittingForest, other: SplittingForest) -> None:
        self.forest = forest
        self.twin = packed([other.number[v] for v in forest.vertex])
        """Each vertex's number in the other forest."""
        self.node = packed([NONE] * len(forest.vertex))
        """The deepest node that each tree has become."""


@icontract.require(lambda forests: (forests.red.count(NONE), forests.black.count(NONE)) == (1, 2))
@icontract.ensure(
    lambda forests, result: proves(coloured_graph(forests), result), enabled=icontract.SLOW
)
def red_black_hierarchy(
    forests: Forests, scan_all: bool = False, steps: Tally | None = None
) -> Hierarchy | Overbraced:
    """Build the hierarchy a level at a time, or find on the way that the graph is not Laman.

    `scan_all` scans the largest child too, as the O(n^2) construction of 2005 does.
    """
    red, black = [
        SplittingForest(f) if steps is None else CountingForest(f, steps) for f in forests
    ]
    own, other = Colour(red, black), Colour(black, red)
    parent: list[int | None] = [None, 0, 0]
    leaf = [NONE] * len(forests.red)
    cross_edges: list[CrossEdge] = []

    smaller, larger = sorted(black.roots, key=black.size.__getitem__)
    other.node[smaller], other.node[larger] = 1, 2
    # The level's trees that have children to part, each with a largest child; the other children.
    largest, scanned = {red.roots[0]: larger}, [smaller]
    while largest:
        if scan_all:
            scanned += largest.values()
        if steps is not None:
            steps.scans += sum(other.forest.size[child] for child in scanned)
        removed = remove_cross_edges(own, other, scanned)

        forest, node, twin = own.forest, own.node, own.twin
        size, member, child_of = forest.size, forest.member, other.forest.tree
        child_size, child_node, vertex = other.forest.size, other.node, forest.vertex
        grandchildren = [*largest, *removed]
        largest, scanned = {}, []
        for grandchild in grandchildren:
            child = child_of[twin[member[grandchild]]]
            node[grandchild] = x = len(parent)
            parent.append(child_node[child])
            if size[grandchild] == child_size[child]:
                if size[grandchild] > 1:
                    # The Leaf rule fails: a tree in both colours has 2k-2 edges.
                    return Overbraced(sorted(vertex[i] for i in forest.members(grandchild)))
                leaf[vertex[member[grandchild]]] = x
            elif child not in largest:
                largest[child] = grandchild
            elif size[grandchild] > size[largest[child]]:
                scanned.append(largest[child])
                largest[child] = grandchild
            else:
                scanned.append(grandchild)

        tree = forest.tree
        for i, j in removed.items():
            cross_edges.append((vertex[i], vertex[j], node[tree[i]], node[tree[j]]))
        assert len(parent) < 3 * len(leaf), "a hierarchy has at most 3n-1 nodes"
        own, other = other, own
    return Hierarchy(parent, leaf, cross_edges)


def remove_cross_edges(own: Colour, other: Colour, scanned: list[int]) -> dict[int, int]:
    """Remove the own-coloured edges that leave the `scanned` children: the paper's list L.

    An edge between two children has an end outside the largest, which therefore needs no scan.
    Returns the upper end of each edge, by its lower end.
    """
    parent, end, remove, twin = own.forest.parent, own.forest.end, own.forest.remove, own.twin
    child_of, after, back = other.forest.tree, other.forest.after, other.twin
    removed = {}
    for child in scanned:
        start = at = other.forest.member[child]
        while True:
            i = back[at]
            j = parent[i]
            if j != NONE and child_of[twin[j]] != child:
                removed[i] = j
                remove(i)
            j, stop = i + 1, end[i]
            while j < stop:
                if parent[j] != NONE and child_of[twin[j]] != child:
                    removed[j] = i
                    remove(j)
                j = end[j]
            at = after[at]
            if at == start:
                break
    return removed
