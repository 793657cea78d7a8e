"""Forgers. Each changes a certificate or its graph in place, and keeps the shape well formed."""

from copy import deepcopy

from evidence.properties.shapes import Tree


class Case:
    """A certificate, and its graph in the certificate's own numbering."""

    def __init__(self, certificate, edges):
        self.certificate = certificate
        self.labels = [str(label) for label in certificate["vertices"]]
        self.edges = [[self.labels.index(str(v)) for v in edge] for edge in edges]

    def __getitem__(self, field):
        return self.certificate[field]

    @property
    def n(self):
        return len(self.labels)

    def tables(self):
        """The lists that hold cross edges."""
        return [self[f] for f in ("cross_edges", "basis", "braces") if self.certificate.get(f)]

    def entries(self):
        return [entry for table in self.tables() for entry in table]

    def labelled_edges(self):
        return [(self.labels[u], self.labels[v]) for u, v in self.edges]

    def adopt(self, pairs):
        """Change the graph to fit the certificate, so that the forgery gets past that check."""
        if all(0 <= u < self.n and 0 <= v < self.n and u != v for u, v, *_ in pairs):
            self.edges = [[u, v] for u, v, *_ in pairs]


def index(size, rng):
    """Return an index that is now and then out of range."""
    if size and rng.random() < 0.9:
        return rng.randrange(size)
    return rng.choice([-1, -size, size, size + 1, 2**64])


def swap(items, rng):
    if items:
        i, j = rng.randrange(len(items)), rng.randrange(len(items))
        items[i], items[j] = items[j], items[i]


def drop_or_double(items, rng):
    if items:
        item = items.pop(rng.randrange(len(items)))
        items += rng.choice([[], [item, deepcopy(item)]])


def change_the_graph(case, rng):
    if rng.random() < 0.6:
        drop_or_double(case.edges, rng)
    if rng.random() < 0.6:
        case.edges.append(rng.sample(range(case.n), 2))


def add_a_vertex(case, rng):
    case.labels.append(f"new {case.n}")
    if rng.random() < 0.8:
        case["vertices"].append(case.labels[-1])
        if "leaf" in case.certificate:
            case["leaf"].append(index(len(case["parent"]), rng))


def change_the_list(case, rng):
    vertices = case["vertices"]
    if rng.random() < 0.7 or not vertices:
        rng.choice([swap, drop_or_double])(vertices, rng)
    else:
        vertices[rng.randrange(len(vertices))] = rng.choice([*case.labels, "stranger"])


def move_a_node(case, rng):
    parent = case["parent"]
    parent[rng.randrange(len(parent))] = index(len(parent), rng) if rng.random() < 0.9 else None


def insert_a_node(case, rng):
    parent, x = case["parent"], rng.randrange(len(case["parent"]))
    if rng.random() < 0.7:
        parent.append(parent[x])
        parent[x] = len(parent) - 1
    else:
        parent.append(x)


def change_a_leaf(case, rng):
    if rng.random() < 0.6:
        swap(case["leaf"], rng)
    else:
        case["leaf"][rng.randrange(len(case["leaf"]))] = index(len(case["parent"]), rng)


def retarget(case, rng):
    """Change one number of a cross edge."""
    if entries := case.entries():
        place = rng.randrange(4)
        rng.choice(entries)[place] = index(case.n if place < 2 else len(case["parent"]), rng)


def lift(case, rng):
    """Move a cross edge's ends up, where they are still ancestors."""
    parent = case["parent"]
    if entries := case.entries():
        entry = rng.choice(entries)
        for place in rng.choice([[2], [3], [2, 3]]):
            if 0 <= entry[place] < len(parent) and parent[entry[place]] is not None:
                entry[place] = parent[entry[place]]


def drop_or_double_a_cross_edge(case, rng):
    if tables := case.tables():
        drop_or_double(rng.choice(tables), rng)


def move_a_cross_edge(case, rng):
    """Map another pair instead, to the very nodes that the Cross-edge rule wants."""
    parent, leaf, paths = case["parent"], case["leaf"], []
    u, v = rng.sample(range(len(leaf)), 2)
    for x in leaf[u], leaf[v]:
        path = []
        while x is not None and 0 <= x < len(parent) and x not in path:
            path.insert(0, x)
            x = parent[x]
        paths.append(path)
    apart = [[u, v, x, y] for x, y in zip(*paths) if x != y]
    if len(apart) > 1 and (entries := case.entries()):
        rng.choice(entries)[:] = apart[1]


def change_a_step(case, rng):
    if case["steps"]:
        k = rng.randrange(len(case["steps"]))
        step = case["steps"][k]
        move = rng.randrange(4)
        if move == 0:
            swap(step, rng)
        elif move == 1:
            step[:] = step[:2] if len(step) == 3 else [*step, index(k + 2, rng)]
        else:
            step[rng.randrange(len(step))] = index(k + move, rng)


def reorder_the_steps(case, rng):
    rng.choice([swap, drop_or_double])(case["steps"], rng)


def change_the_rank(case, rng):
    case.certificate["rank"] += rng.choice([-1, 1])


def trade_a_brace(case, rng):
    """Claim a rank one higher or lower, with a basis of the size to match."""
    source, target, change = rng.choice([("braces", "basis", 1), ("basis", "braces", -1)])
    if case[source]:
        case[target].append(case[source].pop(rng.randrange(len(case[source]))))
        case.certificate["rank"] += change


def change_the_cover(case, rng):
    cover, move = case["cover"], rng.randrange(5)
    if move == 0 or not cover:
        cover.append([index(case.n, rng) for _ in range(rng.randrange(3))])
    elif move == 1:
        drop_or_double(cover, rng)
    elif move == 2:
        drop_or_double(rng.choice(cover), rng)
    elif move == 3:
        cover.append(sorted({*cover.pop(), *(cover.pop() if cover else [])}))
    else:
        rng.choice(cover).append(index(case.n, rng))


ON_THE_GRAPH = [change_the_graph, add_a_vertex, change_the_list]
ON_THE_TREE = [move_a_node, insert_a_node, change_a_leaf]
ON_CROSS_EDGES = [retarget, lift, drop_or_double_a_cross_edge, move_a_cross_edge]
ON_THE_RANK = [change_the_rank, trade_a_brace, change_the_cover]
FORGERS = {
    "hierarchy": ON_THE_GRAPH + ON_THE_TREE + 2 * ON_CROSS_EDGES,
    "henneberg": ON_THE_GRAPH + 4 * [change_a_step] + [reorder_the_steps],
    "rank": ON_THE_GRAPH + ON_THE_TREE + ON_CROSS_EDGES + 3 * ON_THE_RANK,
}


def random_shape(vertices, rng, slip):
    """Return a random tree on the vertices. Each choice breaks a rule with probability `slip`."""
    parts = [(v,) for v in vertices]
    for i, v in enumerate(vertices):
        if rng.random() < slip:
            parts[i] = rng.choice([v, ((v,),), (v, None), ((v,), (None,))])
    at_root = rng.choice([1, 3]) if rng.random() < 3 * slip else 2
    while len(parts) > at_root:
        rng.shuffle(parts)
        size = rng.randint(2, min(3, len(parts) - at_root + 1))
        parts[:size] = [tuple(parts[:size])]
    return tuple(parts)


def random_hierarchy(n, rng, slip):
    """Return a certificate made with no builder and no graph, by following the rules loosely."""
    tree, entries = Tree(random_shape(range(n), rng, slip)), []

    def join(x, y):
        u, v = rng.choice(tree.below[x]), rng.choice(tree.below[y])
        if u != v:
            entries.append([u, v, x, y])

    for grandchildren in tree.families():
        family = [x for x in grandchildren if tree.below[x]]
        pairs = [(x, y) for x in family for y in family if x != y]
        piece = {x: x for x in family}
        for x, y in rng.sample(pairs, len(pairs)):
            lawful = piece[x] != piece[y] and tree.parent[x] != tree.parent[y]
            if lawful or rng.random() < slip / 2:
                if rng.random() >= slip:
                    join(x, y)
                piece = {z: piece[x] if p == piece[y] else p for z, p in piece.items()}
    if rng.random() < 2 * slip:
        join(*rng.choices([x for x, below in enumerate(tree.below) if below], k=2))
    return tree.certificate(entries)


def renumbered(certificate, rng):
    """Return the same proof, with every order that the format leaves free shuffled."""
    old = deepcopy(certificate)
    new = {**old}
    spelt = [rng.choice([label, str(label)]) for label in old["vertices"]]
    if old["kind"] == "henneberg":
        steps = [rng.sample(step[:2], 2) + step[2:] for step in old["steps"]]
        return {**new, "vertices": spelt, "steps": steps}
    vertex = rng.sample(range(len(spelt)), len(spelt))
    listed = sorted(range(len(spelt)), key=vertex.__getitem__)
    new["vertices"] = [spelt[v] for v in listed]
    if old["kind"] == "overbraced":
        return new
    node = dict(enumerate(rng.sample(range(len(old["parent"])), len(old["parent"]))))
    new["parent"] = [node.get(old["parent"][x]) for x in sorted(node, key=node.get)]
    new["leaf"] = [node[old["leaf"][v]] for v in listed]
    for field in "cross_edges", "basis", "braces":
        if field in old:
            new[field] = []
            for u, v, x, y in rng.sample(old[field], len(old[field])):
                (u, x), (v, y) = rng.sample([(u, x), (v, y)], 2)
                new[field].append([vertex[u], vertex[v], node[x], node[y]])
    if "cover" in old:
        cover = [[vertex[v] for v in rng.sample(part, len(part))] for part in old["cover"]]
        new["cover"] = rng.sample(cover, len(cover))
    return new
