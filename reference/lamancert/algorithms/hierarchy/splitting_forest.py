"""A forest that loses edges, at O(n log n) in all: the "edge removals" of the paper's section 3.

Each tree keeps its vertices in a ring, in preorder. The vertices below an edge are one stretch of
the ring, so both halves can be walked a vertex a step, whatever the degrees, and cut apart at once.
"""

from lamancert.algorithms.arrays import Ints, Stack, ints
from lamancert.algorithms.enforcement import SLOW
from lamancert.algorithms.graph import NONE


class SplittingForest:
    """Within this class a vertex is its preorder number, and an edge is its lower end.

    vertex[i], number[v]   from a number to the graph's vertex, and back
    parent[i]              NONE at a root, and once the edge above i is removed
    end[i]                 the numbers i..end[i]-1 were the subtree of i at the start
    after[i], before[i]    the ring of i's tree
    tree[i]                the name of i's tree: the paper's tree(v)
    size[t], member[t]     the header of the tree named t: its size, and one of its vertices
    """

    def __init__(self, n: int) -> None:
        self.vertex: Ints = ints(n, NONE)
        self.number: Ints = ints(n, NONE)
        self.parent: Ints = ints(n, NONE)
        self.end: Ints = ints(n, 0)
        self.after: Ints = ints(n, NONE)
        self.before: Ints = ints(n, NONE)
        self.tree: Ints = ints(n, NONE)
        self.size: Ints = ints(n, 0)
        self.member: Ints = ints(n, NONE)

    def plant(self, parents: Ints) -> None:
        """Start as the forest with these parents. Each tree is named after its root."""
        n, parent, end = len(parents), self.parent, self.end
        preorder(parents, self.vertex)
        root = 0
        for i in range(n):
            v = self.vertex[i]
            self.number[v] = i
            if parents[v] == NONE:
                root = i
            else:
                parent[i] = self.number[parents[v]]
            self.tree[i] = root
            self.member[i] = i
            self.before[i] = i - 1
            self.after[i] = end[i] = i + 1
        for i in reversed(range(n)):
            p = parent[i]
            if p == NONE:
                self.after[end[i] - 1], self.before[i] = i, end[i] - 1
                self.size[i] = end[i] - i
            elif end[i] > end[p]:
                end[p] = end[i]

    def remove(self, edge: int) -> None:
        """Remove an edge. The smaller half becomes a new tree, which is named `edge`."""
        old, end, above = self.tree[edge], self.end[edge], self.parent[edge]
        assert above != NONE
        self.parent[edge] = NONE

        # In lock step: forwards through the lower half, backwards through the upper.
        ahead = self.before[edge]
        last, up, count = edge, ahead, 1
        following, preceding = self.after[last], self.before[up]
        while edge < following < end and not edge <= preceding < end:
            last, up, count = following, preceding, count + 1
            following, preceding = self.after[last], self.before[up]
        start = edge
        if edge < following < end:  # the upper half ran out first
            start, last, following = up, preceding, up
            self.member[old], self.member[edge] = edge, above
        else:
            self.member[old] = above

        self.after[ahead], self.before[following] = following, ahead
        self.after[last], self.before[edge] = edge, last
        self.size[edge] = count
        self.size[old] -= count
        while count > 0:
            self.tree[start] = edge
            start = self.after[start]
            count -= 1
        assert not SLOW or self.size[edge] <= self.size[old]
        assert not SLOW or len(self.parent) > 16 or self.is_sound()  # it takes linear time

    def vertices(self, t: int) -> list[int]:
        """Return the graph's vertices in the tree named t, in the graph's order."""
        return [v for v in range(len(self.number)) if self.tree[self.number[v]] == t]

    def is_sound(self) -> bool:
        """The invariant: each ring is one tree in preorder, with its own name and true size."""
        top: list[int] = []
        trees: dict[int, list[int]] = {}
        for i, p in enumerate(self.parent):
            top.append(i if p == NONE else top[p])
            trees.setdefault(top[i], []).append(i)
        return all(
            self.size[self.tree[root]] == len(ring)
            and self.member[self.tree[root]] in ring
            and all(self.tree[i] == self.tree[root] for i in ring)
            and all(
                self.after[i] == j and self.before[j] == i for i, j in zip(ring, [*ring[1:], root])
            )
            for root, ring in trees.items()
        )


def preorder(parents: Ints, order: Ints) -> None:
    """Put the vertices of a forest into `order`, each just before all that lie below it."""
    n = len(parents)
    first_child, next_sibling, first_root = ints(n, NONE), ints(n, NONE), NONE
    for v in range(n):
        p = parents[v]
        if p == NONE:
            next_sibling[v], first_root = first_root, v
        else:
            next_sibling[v], first_child[p] = first_child[p], v
    to_do = Stack()
    to_do.append(first_root)
    for i in range(n):
        order[i] = v = to_do.pop()
        if next_sibling[v] != NONE:
            to_do.append(next_sibling[v])
        if first_child[v] != NONE:
            to_do.append(first_child[v])
