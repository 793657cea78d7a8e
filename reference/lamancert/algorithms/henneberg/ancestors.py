"""The colour of a lowest common ancestor in a hierarchy, in O(log n), by heavy paths."""

from lamancert.algorithms.arrays import Ints, ints


class Ancestors:
    """Each parent is smaller than its children. A node's colour is the parity of its depth.

    top[x]   the highest node of the heavy path through x
    """

    def __init__(self, parent: Ints) -> None:
        self.parent: Ints = parent
        self.colour: Ints = ints(len(parent), 0)
        self.top: Ints = ints(len(parent), 0)

    def find_paths(self) -> None:
        """A node goes on with its parent's path if it has over half of its parent's nodes."""
        parent, size = self.parent, ints(len(self.parent), 1)
        for x in reversed(range(1, len(parent))):
            size[parent[x]] += size[x]
        for x in range(1, len(parent)):
            self.colour[x] = 1 - self.colour[parent[x]]
            self.top[x] = self.top[parent[x]] if 2 * size[x] > size[parent[x]] else x

    def common_colour(self, x: int, y: int) -> int:
        """Return the colour of the lowest node that lies above both."""
        while self.top[x] != self.top[y]:
            if self.top[x] < self.top[y]:
                x, y = y, x
            x = self.parent[self.top[x]]
        return self.colour[min(x, y)]
