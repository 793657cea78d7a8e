"""A forest that loses edges, at O(n log n) in all: the "edge removals" of the paper's section 3.

Each tree keeps its vertices in a ring, in preorder. The vertices below an edge are one stretch of
the ring, so both halves can be walked a vertex a step, whatever the degrees, and cut apart at once.
"""

import icontract

from lamancert.algorithms.arrays import packed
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

    def __init__(self, parents: list[int]) -> None:
        n = len(parents)
        self.vertex = vertex = packed(preorder(parents))
        # The spare last entry is the number of NONE.
        self.number = number = packed([NONE] * (n + 1))
        for i, v in enumerate(vertex):
            number[v] = i
        self.parent = parent = packed([number[parents[v]] for v in vertex])
        numbers = packed(list(range(-1, n + 1)))
        self.before, self.member, self.after = numbers[:n], numbers[1:-1], numbers[2:]
        self.end = end = numbers[2:]
        for i in reversed(range(n)):
            p = parent[i]
            if p != NONE and end[i] > end[p]:
                end[p] = end[i]

        self.roots: list[int] = []
        self.size = packed([0] * n)
        tree: list[int] = []
        while (root := len(tree)) < n:
            self.roots.append(root)
            last = end[root] - 1
            self.after[last], self.before[root] = root, last
            self.size[root] = end[root] - root
            tree += [root] * self.size[root]
        self.tree = packed(tree)

    @icontract.require(lambda self, edge: self.parent[edge] != NONE, enabled=icontract.SLOW)
    @icontract.ensure(
        lambda self, edge: self.is_sound() if len(self.parent) <= 16 else self.size[edge] > 0,
        enabled=icontract.SLOW,
    )
    def remove(self, edge: int) -> None:
        """Remove an edge. The smaller half becomes a new tree, which is named `edge`."""
        after, before, tree = self.after, self.before, self.tree
        old, end, above = tree[edge], self.end[edge], self.parent[edge]
        self.parent[edge] = NONE

        # In lock step: forwards through the lower half, backwards through the upper.
        last = edge
        ahead = up = before[edge]
        count = 1
        while True:
            if not edge < (following := after[last]) < end:
                start, self.member[old] = edge, above
                break
            if edge <= (preceding := before[up]) < end:
                start, last, following = up, preceding, up
                self.member[old], self.member[edge] = edge, above
                break
            last, up = following, preceding
            count += 1

        after[ahead], before[following] = following, ahead
        after[last], before[edge] = edge, last
        self.size[edge] = count
        self.size[old] -= count
        while count:
            tree[start] = edge
            start = after[start]
            count -= 1

    def members(self, t: int) -> list[int]:
        """Return the vertices of the tree named t."""
        ring = [self.member[t]]
        for _ in range(self.size[t] - 1):
            ring.append(self.after[ring[-1]])
        return ring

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


def preorder(parents: list[int]) -> list[int]:
    """List the vertices of a forest, each just before all that lie below it."""
    # Roots are the children of NONE, which indexes the spare last entry.
    first_child = packed([NONE] * (len(parents) + 1))
    next_sibling = first_child[1:]
    for v, p in enumerate(parents):
        next_sibling[v] = first_child[p]
        first_child[p] = v
    order = []
    stack = [first_child[NONE]]
    for _ in parents:
        v = stack.pop()
        order.append(v)
        if (w := next_sibling[v]) != NONE:
            stack.append(w)
        if (w := first_child[v]) != NONE:
            stack.append(w)
    return order
