"""Stage 3, O(n log n): the red-black hierarchy from two forests (Bereg, sections 3 and 4).

A node is a vertex set that is one tree in its own colour and a forest in the other. That forest's
trees are its children. The edges of its own tree that join different children are its cross edges,
and what is left without them are its grandchildren. The colours swap from level to level.
"""

from lamancert.algorithms.arrays import Ints, Queue, ints
from lamancert.algorithms.contracts import proves_forests
from lamancert.algorithms.enforcement import ensure
from lamancert.algorithms.graph import NONE
from lamancert.algorithms.hierarchy.splitting_forest import SplittingForest
from lamancert.algorithms.results import Forests, Hierarchy, Overbraced
from lamancert.algorithms.tally import Tally


class Colour:
    """One colour's forest, and what ties it to the other colour and to the hierarchy.

    twin[i]      the number of the vertex i in the other forest
    node[t]      the deepest node that the tree t has become
    largest[t]   a largest child of t, while t waits to have its children parted
    """

    def __init__(self, n: int, steps: Tally | None) -> None:
        self.forest: SplittingForest = SplittingForest(n)
        if steps is not None:
            from lamancert.algorithms.hierarchy.counting import CountingForest

            self.forest = CountingForest(n, steps)
        self.twin: Ints = ints(n, NONE)
        self.node: Ints = ints(n, NONE)
        self.largest: Ints = ints(n, NONE)


class Levels:
    """The hierarchy so far, and the trees of its last two levels.

    waiting   the trees of the level in hand that have children to part
    scanned   their children, but for a largest child of each
    """

    def __init__(self, n: int) -> None:
        self.hierarchy: Hierarchy = Hierarchy(n, 2 * n - 3)
        self.nodes: int = 1
        self.cross_edges: int = 0
        self.waiting: Queue = Queue()
        self.scanned: Queue = Queue()

    def add_node(self, parent: int) -> int:
        """Return a new child of a node. There is room for the 3n-1 that a hierarchy can have."""
        self.hierarchy.parent[self.nodes] = parent
        self.nodes += 1
        return self.nodes - 1

    def add_cross_edge(self, forest: SplittingForest, i: int, j: int) -> None:
        """Remove the edge from i up to j. Until `name_cross_edges`, x and y hold its ends."""
        forest.remove(i)
        self.waiting.append(i)
        self.hierarchy.x[self.cross_edges] = i
        self.hierarchy.y[self.cross_edges] = j
        self.cross_edges += 1


@ensure(proves_forests)
def red_black_hierarchy(
    forests: Forests, scan_all: bool = False, steps: Tally | None = None
) -> Hierarchy | Overbraced:
    """Build the hierarchy a level at a time, or find on the way that the graph is not Laman.

    `scan_all` scans the largest child too, as the O(n^2) construction of 2005 does.
    """
    n = forests.n
    own, other, levels = Colour(n, steps), Colour(n, steps), Levels(n)
    start(levels, forests, own, other)
    while levels.waiting:
        first = levels.cross_edges
        if scan_all:
            scan_the_largest_too(levels, own)
        while levels.scanned:
            child = levels.scanned.popleft()
            if steps is not None:
                steps.scans += other.forest.size[child]
            remove_cross_edges(levels, own, other, child)
        stuck = add_grandchildren(levels, own, other)
        if stuck != NONE:
            # The Leaf rule fails: a tree in both colours has 2k-2 edges.
            return Overbraced(own.forest.vertices(stuck))
        name_cross_edges(levels, own, first)
        own, other = other, own
    levels.hierarchy.parent = levels.hierarchy.parent[: levels.nodes]
    return levels.hierarchy


def start(levels: Levels, forests: Forests, red: Colour, black: Colour) -> None:
    """The root is the red tree, and its children are the two black trees."""
    red.forest.plant(forests.red)
    black.forest.plant(forests.black)
    n, size = forests.n, black.forest.size
    for v in range(n):
        i, j = red.forest.number[v], black.forest.number[v]
        red.twin[i], black.twin[j] = j, i
    second = size[0]
    assert red.forest.size[0] == n and second < n and second + size[second] == n
    smaller, larger = 0, second
    if size[second] < size[0]:
        smaller, larger = second, 0
    black.node[smaller] = levels.add_node(0)
    black.node[larger] = levels.add_node(0)
    red.largest[0] = larger
    levels.waiting.append(0)
    levels.scanned.append(smaller)


def scan_the_largest_too(levels: Levels, own: Colour) -> None:
    """Undo the paper's saving."""
    for _ in range(len(levels.waiting)):
        t = levels.waiting.popleft()
        levels.waiting.append(t)
        levels.scanned.append(own.largest[t])


def remove_cross_edges(levels: Levels, own: Colour, other: Colour, child: int) -> None:
    """Remove the own-coloured edges that leave a child: its share of the paper's list L.

    An edge between two children has an end outside the largest, which therefore needs no scan.
    """
    forest, children = own.forest, other.forest
    at = children.member[child]
    for _ in range(children.size[child]):
        i = other.twin[at]
        j = forest.parent[i]
        if j != NONE and children.tree[own.twin[j]] != child:
            levels.add_cross_edge(forest, i, j)
        j, end = i + 1, forest.end[i]
        while j < end:
            if forest.parent[j] != NONE and children.tree[own.twin[j]] != child:
                levels.add_cross_edge(forest, j, i)
            j = forest.end[j]
        at = children.after[at]


def add_grandchildren(levels: Levels, own: Colour, other: Colour) -> int:
    """Make a node of each tree that the removals left, and let their parents wait in turn.

    Returns a tree of two or more vertices that is all of its parent, or else NONE.
    """
    forest, children = own.forest, other.forest
    for _ in range(len(levels.waiting)):
        grandchild = levels.waiting.popleft()
        member, size = forest.member[grandchild], forest.size[grandchild]
        child = children.tree[own.twin[member]]
        own.node[grandchild] = levels.add_node(other.node[child])
        own.largest[grandchild] = NONE
        largest = other.largest[child]
        if size == children.size[child]:
            if size > 1:
                return grandchild
            levels.hierarchy.leaf[forest.vertex[member]] = own.node[grandchild]
        elif largest == NONE:
            other.largest[child] = grandchild
            levels.waiting.append(child)
        elif size > forest.size[largest]:
            other.largest[child] = grandchild
            levels.scanned.append(largest)
        else:
            levels.scanned.append(grandchild)
    return NONE


def name_cross_edges(levels: Levels, own: Colour, first: int) -> None:
    """Map the level's edges, from the cross edge `first` on, to the grandchildren at their ends."""
    hierarchy, forest = levels.hierarchy, own.forest
    for k in range(first, levels.cross_edges):
        i, j = hierarchy.x[k], hierarchy.y[k]
        hierarchy.u[k], hierarchy.v[k] = forest.vertex[i], forest.vertex[j]
        hierarchy.x[k], hierarchy.y[k] = own.node[forest.tree[i]], own.node[forest.tree[j]]
