"""Hierarchies made with no builder, and compared without regard to numbering.

A shape is a rooted tree as nested tuples, with vertices for leaves. By the Leaf rule each vertex
stands alone in its tuple: the triangle's shape is ((0,), ((1,), (2,))).
"""

HEADER = {"format": "laman-certificate", "version": 1}


class Tree:
    """A shape with its nodes numbered. A leaf of None belongs to no vertex."""

    def __init__(self, shape):
        self.parent, self.children, self.below, self.paths = [], [], [], {}
        queue = [(shape, [])]
        for x, (part, above) in enumerate(queue):
            self.parent.append(above[-1] if above else None)
            self.children.append([])
            self.below.append([])
            if above:
                self.children[above[-1]].append(x)
            if isinstance(part, tuple):
                queue += [(child, [*above, x]) for child in part]
            elif part is not None:
                self.paths[part] = [*above, x]
                for y in self.paths[part]:
                    self.below[y].append(part)

    def families(self):
        """Return the grandchildren of each node that has some."""
        found = [[z for y in ys for z in self.children[y]] for ys in self.children]
        return [family for family in found if family]

    def entry(self, u, v):
        """Return the only cross edge for u-v that the Cross-edge rule can allow."""
        up, down = self.paths[u], self.paths[v]
        fork = next(depth for depth, (x, y) in enumerate(zip(up, down)) if x != y)
        return [u, v, up[fork + 1], down[fork + 1]]

    def certificate(self, entries):
        n = len(self.paths)
        return {
            **HEADER,
            "kind": "hierarchy",
            "vertices": list(range(n)),
            "parent": self.parent.copy(),
            "leaf": [self.paths[v][-1] for v in range(n)],
            "cross_edges": [list(entry) for entry in entries],
        }


def unnumbered(certificate):
    """Return a hierarchy with each node named by its depth and the labels below it."""
    labels, parent = certificate["vertices"], certificate["parent"]
    below = [frozenset() for _ in parent]
    depth = [0] * len(parent)
    for label, x in zip(labels, certificate["leaf"]):
        path = [x]
        while parent[path[-1]] is not None:
            path.append(parent[path[-1]])
        for level, y in enumerate(reversed(path)):
            below[y] |= {label}
            depth[y] = level
    name = list(zip(depth, below))
    cross_edges = [
        frozenset([(labels[u], name[x]), (labels[v], name[y])])
        for u, v, x, y in certificate["cross_edges"]
    ]
    return len(name), frozenset(name), len(cross_edges), frozenset(cross_edges)


def red_edges(certificate):
    """Return the edges that cross at even depths: the spanning tree that the root stands for."""
    labels, parent = certificate["vertices"], certificate["parent"]
    red = []
    for u, v, x, _ in certificate["cross_edges"]:
        depth = 0
        while (x := parent[x]) is not None:
            depth += 1
        if depth % 2 == 0:
            red.append((labels[u], labels[v]))
    return red
