"""The certificate format read a second time, clause by clause, with no thought for speed.

It shares nothing with the verifier. A graph here is its labels and its edges, as pairs of labels.
"""

from collections import Counter


def bag(edges):
    return Counter(frozenset(edge) for edge in edges)


def claim(certificate, labels, edges):
    if certificate["kind"] == "rank":
        laman = certificate["rank"] == len(edges) == 2 * len(labels) - 3
    else:
        laman = certificate["kind"] in ("hierarchy", "henneberg", "single-vertex")
    return "laman" if laman else "not-laman"


def first_failure(certificate, labels, edges):
    """Return the first rule that a well-shaped certificate breaks, or None."""
    kind, n = certificate["kind"], len(labels)
    listed = [str(label) for label in certificate.get("vertices", [])]
    labels, edges = [str(v) for v in labels], [(str(u), str(v)) for u, v in edges]
    if kind == "single-vertex":
        return None if n == 1 else kind
    if kind == "too-few-edges":
        return None if n >= 2 and len(edges) < 2 * n - 3 else kind
    if kind == "overbraced":
        if not set(listed) <= set(labels):
            return "graph"
        k, spanned = len(listed), [edge for edge in edges if set(edge) <= set(listed)]
        return None if len(set(listed)) == k >= 2 and len(spanned) > 2 * k - 3 else kind
    if sorted(listed) != sorted(labels):
        return "graph"
    edges = [(listed.index(u), listed.index(v)) for u, v in edges]
    if kind == "henneberg":
        return None if replay(n, certificate["steps"]) == bag(edges) else kind
    if kind == "rank":
        return None if proves_rank(certificate, n, edges) else kind
    broken = broken_clauses(certificate, n, edges)
    return broken[0].partition(":")[0] if broken else None


def broken_clauses(certificate, n, edges):
    """List the clauses that a hierarchy breaks, in order, each as "rule: what must hold"."""
    parent, leaf, entries = (certificate[key] for key in ("parent", "leaf", "cross_edges"))
    nodes = range(len(parent))
    broken = []
    if bag(entry[:2] for entry in entries) != bag(edges):
        broken.append("graph: the same edges")
    named = [p for p in parent if p is not None] + leaf + [x for e in entries for x in e[2:]]
    if len(leaf) != n or not all(x in nodes for x in named):
        return [*broken, "hierarchy: indices in range"]
    if not all(v in range(n) for entry in entries for v in entry[:2]):
        return broken

    def ancestors(x):
        found = []
        while x is not None and x not in found:
            found.append(x)
            x = parent[x]
        return found

    children = [[y for y in nodes if parent[y] == x] for x in nodes]
    childless = [x for x in nodes if not children[x]]
    roots = [x for x in nodes if parent[x] is None]
    only_children = [family[0] for family in children if len(family) == 1]
    families = [[z for y in children[x] for z in children[y]] for x in nodes]
    links = [(x, y) for _, _, x, y in entries]
    levels = [(f, [link for link in links if set(link) <= set(f)]) for f in families if f]
    holds = {
        "hierarchy: one root": len(roots) == 1,
        "hierarchy: no cycle of parents": all(ancestors(x)[-1] in roots for x in nodes),
        "hierarchy: vertices at leaves": set(leaf) <= set(childless),
        "hierarchy: one vertex a leaf": len(set(leaf)) == n,
        "hierarchy: no spare leaf": set(childless) <= set(leaf),
        "hierarchy: ancestors": all(
            x in ancestors(leaf[u]) and y in ancestors(leaf[v]) for u, v, x, y in entries
        ),
        "root: two children or more": all(len(children[x]) >= 2 for x in roots),
        "root: two children or fewer": all(len(children[x]) <= 2 for x in roots),
        "leaf: a leaf is an only child": set(childless) <= {*only_children, *roots},
        "leaf: an only child is a leaf": set(only_children) <= set(childless),
        "cross-edge: same grandparent": all(
            any(x in family and y in family for family in families) for x, y in links
        ),
        "cross-edge: different parents": all(parent[x] != parent[y] for x, y in links),
        "tree: connected": all(pieces(family, among) == 1 for family, among in levels),
        "tree: no cycle": all(
            len(among) == len(family) - pieces(family, among) for family, among in levels
        ),
    }
    return broken + [clause for clause, true in holds.items() if not true]


def pieces(points, links):
    """Count the connected components."""
    colour = {x: x for x in points}
    for x, y in links:
        colour = {z: colour[x] if c == colour[y] else c for z, c in colour.items()}
    return len(set(colour.values()))


def replay(n, steps):
    """Return the edges that Henneberg steps build on n vertices, or None if a step is illegal."""
    if n != len(steps) + 2:
        return None
    edges = [{0, 1}]
    for k, step in enumerate(steps):
        if len(set(step) & set(range(k + 2))) != len(step):
            return None
        if len(step) == 3:
            if set(step[:2]) not in edges:
                return None
            edges.remove(set(step[:2]))
        edges += [{old, k + 2} for old in step]
    return bag(edges)


def proves_rank(certificate, n, edges):
    rank, basis, braces, cover = (certificate[key] for key in ("rank", "basis", "braces", "cover"))
    entries = basis + braces
    braced = [entry[:2] for entry in entries]
    return (
        len(basis) == rank
        and len(braces) == 2 * n - 3 - rank
        and bag(entry[:2] for entry in basis) <= bag(edges)
        and all(v in range(n) for edge in braced for v in edge)
        and not broken_clauses({**certificate, "cross_edges": entries}, n, braced)
        and all(len(set(part) & set(range(n))) == len(part) >= 2 for part in cover)
        and all(any(u in part and v in part for part in cover) for u, v in edges)
        and sum(2 * len(part) - 3 for part in cover) == rank
    )
