"""The certificate format read with the words of `lamancert.definitions`, and none of the verifier.

A graph here is its labels and its edges, as pairs of labels.
"""

from collections import Counter

from lamancert import definitions as words
from lamancert.definitions import NOBODY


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
    labels, named = [str(v) for v in labels], [str(v) for edge in edges for v in edge]
    if kind == "single-vertex":
        return None if n == 1 else kind
    if kind == "too-few-edges":
        return None if n >= 2 and len(edges) < 2 * n - 3 else kind
    if kind == "overbraced":
        if not set(listed) <= set(labels):
            return "graph"
        ends, vertices = list(map(labels.index, named)), list(map(labels.index, listed))
        return None if words.is_overbraced_set(n, words.pairs(ends), vertices) else kind
    if sorted(listed) != sorted(labels):
        return "graph"
    ends = list(map(listed.index, named))
    if kind == "henneberg":
        return None if words.is_henneberg_construction(n, ends, certificate["steps"]) else kind
    if kind == "rank":
        return None if proves_rank(certificate, n, ends) else kind
    return first_broken_rule(certificate, n, ends)


def parents_of(certificate):
    """Only null is a root, so a negative parent becomes one that is just as far out of range."""
    beyond = len(certificate["parent"])
    return [NOBODY if p is None else beyond if p < 0 else p for p in certificate["parent"]]


def first_broken_rule(certificate, n, ends):
    parent, leaf, entries = parents_of(certificate), certificate["leaf"], certificate["cross_edges"]
    if not words.maps_the_graph(n, ends, entries):
        return "graph"
    if not words.is_hierarchy(n, parent, leaf, entries):
        return "hierarchy"
    holds = {
        "root": words.obeys_root_rule(parent),
        "leaf": words.obeys_leaf_rule(parent),
        "cross-edge": words.obeys_cross_edge_rule(parent, entries),
        "tree": words.obeys_tree_rule(parent, entries),
    }
    return next((rule for rule, true in holds.items() if not true), None)


def proves_rank(certificate, n, ends):
    rank, basis, braces, cover = (certificate[key] for key in ("rank", "basis", "braces", "cover"))
    hierarchy = parents_of(certificate), certificate["leaf"], basis + braces
    return (
        len(basis) == rank == words.cover_sum(cover)
        and len(braces) == 2 * n - 3 - rank
        and words.is_braced_basis(n, ends, rank, *hierarchy)
        and words.is_cover(n, ends, cover)
    )


def pieces(points, links):
    """Count the connected components."""
    colour = {x: x for x in points}
    for x, y in links:
        colour = {z: colour[x] if c == colour[y] else c for z, c in colour.items()}
    return len(set(colour.values()))
