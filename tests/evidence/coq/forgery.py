"""Seeded certificates that are right, or nearly so.

Noise would nearly always fail the first rule. So a hierarchy is grown by the rules and then edited,
and its graph is mostly read off the edited cross edges, which lets a fault reach the later rules.
"""

from itertools import combinations, pairwise

from evidence.coq.cases import Case, document


class Forgery:
    """A hierarchy under edit. Its graph is whatever the cross edges map."""

    def __init__(self, rng):
        self.rng = rng
        self.n = rng.choice([2, 3, 4, 5, 6, 7, 8, 10, 14, 20])
        self.parent, self.leaf, self.cross_edges = [None], [0] * self.n, []
        self.grow(0, self.part(list(range(self.n)), 4 if rng.random() < 0.12 else 2))

    def part(self, vertices, most):
        """Cut the vertices into two or more parts, unless there is only one."""
        parts = min(len(vertices), self.rng.randint(2, most))
        cuts = [0, *sorted(self.rng.sample(range(1, len(vertices)), parts - 1)), len(vertices)]
        return [vertices[a:b] for a, b in pairwise(cuts)]

    def add_node(self, parent):
        self.parent.append(parent)
        return len(self.parent) - 1

    def grow(self, top, parts):
        """Give `top` a child for each part, and join its grandchildren by a random tree."""
        waiting = []
        for part in parts:
            child, pieces = self.add_node(top), self.part(part, 4)
            below = self.grow(child, pieces) if len(part) > 1 else [self.add_node(child)]
            if len(part) == 1:
                self.leaf[part[0]] = below[0]
            waiting += zip(below, pieces)
        self.rng.shuffle(waiting)
        joined = [waiting.pop()]
        while waiting:
            x, us = waiting.pop(0)
            cousins = [(y, vs) for y, vs in joined if self.parent[y] != self.parent[x]]
            (joined if cousins else waiting).append((x, us))
            if cousins:
                y, vs = self.rng.choice(cousins)
                self.cross_edges.append([self.rng.choice(us), self.rng.choice(vs), x, y])
        return [x for x, p in enumerate(self.parent) if p == top]

    def node(self):
        return self.rng.randrange(len(self.parent))

    def entry(self):
        return self.rng.choice(self.cross_edges or [[0, 0, 0, 0]])

    def ancestors(self, v):
        found, x = [], self.leaf[v]
        while x is not None and x not in found:
            found.append(x)
            x = self.parent[x]
        return found

    def joining(self, u, v):
        """Return a cross edge between ancestors of u and v, mostly at the right level."""
        xs, ys = self.ancestors(u)[::-1], self.ancestors(v)[::-1]
        level = sum(x == y for x, y in zip(xs, ys)) + self.rng.choice([0, 1, 1, 1, 1, 2])
        return [u, v, xs[min(level, len(xs) - 1)], ys[min(level, len(ys) - 1)]]

    def add_edge(self):
        self.cross_edges.append(self.joining(*self.rng.sample(range(self.n), 2)))

    def drop_edge(self):
        if self.cross_edges:
            self.cross_edges.remove(self.entry())

    def move_edge(self):
        self.drop_edge()
        self.add_edge()

    def double_edge(self):
        self.cross_edges.append(self.entry().copy())

    def slide_end(self):
        entry, side = self.entry(), self.rng.randrange(2)
        entry[2 + side] = self.rng.choice(self.ancestors(entry[side]))

    def change_end(self):
        self.entry()[self.rng.randrange(2, 4)] = self.node()

    def change_parent(self):
        self.parent[self.node()] = self.rng.choice([None, self.node(), self.node()])

    def change_leaf(self):
        self.leaf[self.rng.randrange(self.n)] = self.node()

    def add_spare_leaf(self):
        self.add_node(self.node())

    def add_loop_of_parents(self):
        self.add_node(len(self.parent))

    def add_isolated_vertex(self):
        self.n += 1
        self.leaf.append(self.add_node(self.node()) if self.rng.random() < 0.5 else self.node())

    def subdivide(self):
        x = self.node()
        self.parent[x] = self.add_node(self.parent[x])

    def lengthen_leaf(self):
        v = self.rng.randrange(self.n)
        self.leaf[v] = self.add_node(self.leaf[v])

    EDITS = (
        *(add_edge, drop_edge, move_edge, move_edge, double_edge, slide_end, change_end),
        *(change_parent, change_leaf, add_spare_leaf, add_loop_of_parents, add_isolated_vertex),
        *(subdivide, lengthen_leaf),
    )

    def scramble(self):
        """Change what should not matter: the numbers of nodes, the order and turn of entries."""
        new = self.rng.sample(range(len(self.parent)), len(self.parent))
        moved = {new[x]: None if p is None else new[p] for x, p in enumerate(self.parent)}
        self.parent = [moved[x] for x in range(len(new))]
        self.leaf = [new[x] for x in self.leaf]
        self.cross_edges = [
            self.rng.choice([[u, v, new[x], new[y]], [v, u, new[y], new[x]]])
            for u, v, x, y in self.rng.sample(self.cross_edges, len(self.cross_edges))
        ]

    def spoil_index(self):
        """Swap an index for one that a careless checker would take for it, or just out of range."""
        row = self.rng.choice([self.parent, self.leaf, self.entry(), self.entry()])
        at, nodes = self.rng.randrange(len(row)), len(self.parent)
        i = row[at] or 0
        aliases = [i - nodes, i - self.n, i + 2**32, i + 2**64, i - 2**64, 10**30]
        row[at] = self.rng.choice([-1, nodes, self.n, *aliases])

    def alias_edge(self):
        """The kernel keys an edge by u * n + v, which other pairs share."""
        entry = self.entry()
        entry[:2] = min(entry[:2]) - 1, max(entry[:2]) + self.n

    def miscount_leaves(self):
        self.leaf = self.rng.choice([self.leaf[:-1], [*self.leaf, self.node()]])

    # These come after the graph is fixed, and may leave lists that the other edits cannot read.
    LAST_EDITS = (
        *(spoil_index, spoil_index, spoil_index, alias_edge, miscount_leaves),
        *(add_edge, drop_edge, move_edge, double_edge),
    )


def forged_hierarchy(rng):
    forgery = Forgery(rng)
    for edit in rng.choices(Forgery.EDITS, k=rng.choice([0, 0, 0, 1, 1, 1, 1, 2, 3])):
        edit(forgery)
    forgery.scramble()
    labels = rng.sample(range(forgery.n), forgery.n)
    edges = [rng.sample([labels[u], labels[v]], 2) for u, v, _, _ in forgery.cross_edges if u != v]
    rng.shuffle(edges)
    if rng.random() < 0.2:
        rng.choice(Forgery.LAST_EDITS)(forgery)
    lists = {"parent": forgery.parent, "leaf": forgery.leaf, "cross_edges": forgery.cross_edges}
    return Case(sorted(labels), edges, document("hierarchy", vertices=labels, **lists))


def borderline_graph(rng, spread):
    """Return a multigraph with 2n-3 edges, give or take a number from `spread`."""
    n = rng.randint(1, 8)
    pairs = list(combinations(range(n), 2))
    m = max(0, 2 * n - 3 + rng.choice(spread)) if pairs else 0
    return list(range(n)), rng.choices(pairs, k=m)


def forged_overbraced(rng):
    vertices, edges = borderline_graph(rng, range(-1, 5))
    n = len(vertices)
    listed = rng.sample(vertices, rng.choice([n, max(0, n - 1), rng.randint(0, n)]))
    while rng.random() < 0.2:
        listed.insert(rng.randint(0, len(listed)), rng.choice([-1, n, 2**64, *vertices]))
    return Case(vertices, edges, document("overbraced", vertices=listed))


def forged_too_few_edges(rng):
    return Case(*borderline_graph(rng, range(-2, 2)), document("too-few-edges"))
