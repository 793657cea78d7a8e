"""Small random structures. Each is its labels, its edges and a question, as in the vectors."""

from fractions import Fraction
from itertools import combinations, product

from evidence.properties.test_stress import braced, glued

KINDS = "supported", "supported-stress", "placed", "located"
PRIMES = (2**31 - 1) * (2**61 - 1)
"""The builder works modulo a prime. To it, points that differ by a multiple of that are one."""


def loose(rng):
    """Any pairs, so that parallel edges and lone vertices are common."""
    n = rng.randint(1, 8)
    return n, [rng.sample(range(n), 2) for _ in range(rng.randint(0, 2 * n + 2) * (n > 1))]


def thinned(rng):
    n, edges = braced(rng)
    return n, rng.sample(edges, len(edges) - rng.randint(0, 4))


def graph(rng, least, most):
    while True:
        n, edges = rng.choice([loose, loose, glued, thinned])(rng)
        if least <= n <= most:
            return [f"v{v}" for v in range(n)], [(f"v{u}", f"v{v}") for u, v in edges]


def supports(rng, labels, least):
    count = rng.choice([least, 1, 2, 2, 3, 3, 4, len(labels)])
    held = rng.sample(labels, min(count, len(labels)))
    pins = rng.randint(0, len(held))
    return {key: part for key, part in [("pins", held[:pins]), ("rollers", held[pins:])] if part}


def placement(rng, labels, edges):
    """Points of a tiny grid, perhaps stretched or nudged. Only the ends of a bar must differ."""
    grid = list(product(range(rng.randint(2, 4)), range(rng.randint(1, 4))))
    points = {}
    for v in labels:
        taken = [points.get(a if b == v else b) for a, b in edges if v in (a, b)]
        points[v] = rng.choice([p for p in grid if p not in taken] or [(4 + len(points), 0)])
    # An affine map keeps a special position special. A nudge only nearly does.
    size = rng.choice([0, 0, 0, 1, 10, 25])
    a, b, c, shift = (rng.randint(1, 10**size) for _ in range(4))
    scale = rng.choice([1, 1, -1, Fraction(1, 3), Fraction(1, 1000), PRIMES])
    nudges = [0, 0, rng.choice([0, 0, 0, PRIMES, 2**32, Fraction(1, 10**20)])]
    joints = {}
    for v, (x, y) in points.items():
        x, y = (a * x + b * y + shift, c * y) if size else (x, y)
        joints[v] = [str(scale * z + rng.choice(nudges)) for z in (x, y)]
    is_apart = all(joints[u] != joints[v] for u, v in edges)
    return joints if is_apart else placement(rng, labels, edges)


def question_for(kind, rng, labels, edges):
    if kind == "located":
        return {"anchors": rng.sample(labels, min(len(labels), rng.choice([3, 3, 3, 4, 5, 6])))}
    if kind != "placed":
        return supports(rng, labels, 1)
    question = supports(rng, labels, 0 if edges else 1) | {"joints": placement(rng, labels, edges)}
    if "rollers" in question:
        directions = [("0", "1"), ("0", "1"), ("1", "0"), ("-2", "2"), ("0.5", "1/3")]
        question["toward"] = {v: rng.choice(directions) for v in question["rollers"]}
    return question


def structure(kind, rng, most=12):
    labels, edges = graph(rng, 3 if kind == "located" else 1, most)
    question = question_for(kind, rng, labels, edges)
    if kind == "located" and rng.random() < 0.6:
        labels, edges = rng.choice([with_a_flap, with_a_flap, with_a_triad])(rng, labels, edges)
    return labels, edges, question


def with_a_flap(rng, labels, edges):
    """Put a body between two nodes. It may share their region, and can flip over them."""
    body = [*rng.sample(labels, 2), "x", "y"]
    edges = [edge for edge in edges if set(edge) != set(body[:2])]
    return labels + body[2:], edges + list(combinations(body, 2))[1:]


def with_a_triad(rng, labels, edges):
    """Hang a triangle on three bars. Its nodes have three paths, and lie in no circuit."""
    return [*labels, *"xyz"], [*edges, *combinations("xyz", 2), *zip("xyz", rng.sample(labels, 3))]


def disguised(rng, labels, edges, question):
    """Return the same structure with the labels exchanged, and all in another order."""
    name = dict(zip(labels, rng.sample(labels, len(labels))))

    def renamed(part):
        order = rng.sample(list(part), len(part))
        return {name[v]: part[v] for v in order} if type(part) is dict else [name[v] for v in order]

    edges = [tuple(renamed(edge)) for edge in rng.sample(edges, len(edges))]
    return renamed(labels), edges, {key: renamed(part) for key, part in question.items()}
