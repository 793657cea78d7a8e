"""The certificate format read with the words of `lamancert.definitions`, and none of the verifier.

A graph here is its labels and its edges, as pairs of labels.
"""

from collections import Counter

from lamancert import definitions as words
from lamancert.definitions import NOBODY
from support.claims import in_words


def bag(edges):
    return Counter(frozenset(edge) for edge in edges)


def claim(certificate, labels, edges):
    if "rank" in certificate:
        laman = certificate["rank"] == len(edges) == 2 * len(labels) - 3
    else:
        laman = certificate["kind"] in ("hierarchy", "henneberg", "single-vertex")
    return "laman" if laman else "not-laman"


def proves(certificate, labels, edges):
    """Return the words that follow from a right certificate, as the format's table has them."""
    kind, n = certificate["kind"], len(labels)
    answers = {"single-vertex": "yyyy", "too-few-edges": "nnnn", "overbraced": "n???"}
    answers |= {"globally-rigid": "nyyy", "cut": "n??n", "bridge": "n??n"}
    if kind in answers:
        row = answers[kind]
    elif claim(certificate, labels, edges) == "laman":
        row = "yynn"
    elif certificate["rank"] < 2 * n - 3:
        row = "nnnn"
    elif kind == "rank":
        row = "ny??"
    else:
        row = "nyy?" if words.cover_sum(certificate["regions"]) == 2 * n - 3 else "nynn"
    return in_words(row[:3] + "y" if n <= 3 and row[1] == "y" else row)


def first_failure(certificate, labels, edges):
    """Return the first rule that a well-shaped certificate breaks, or None."""
    kind, n = certificate["kind"], len(labels)
    listed = [str(label) for label in certificate.get("vertices", [])]
    labels, named = [str(v) for v in labels], [str(v) for edge in edges for v in edge]
    if kind == "single-vertex":
        return None if n == 1 else kind
    if kind == "too-few-edges":
        return None if n >= 2 and len(edges) < 2 * n - 3 else kind
    if kind in ("overbraced", "cut"):
        if not set(listed) <= set(labels):
            return "graph"
        ends, vertices = list(map(labels.index, named)), list(map(labels.index, listed))
        if kind == "cut":
            is_right = words.has_edges_to_spare(n, ends) and words.is_cut(n, ends, vertices)
            return None if is_right else kind
        return None if words.is_overbraced_set(n, words.pairs(ends), vertices) else kind
    if sorted(listed) != sorted(labels):
        return "graph"
    ends = list(map(listed.index, named))
    if kind == "henneberg":
        return None if words.is_henneberg_construction(n, ends, certificate["steps"]) else kind
    if kind == "rank":
        return None if proves_rank(certificate, n, ends) else kind
    if kind in STEPS:
        return next((rule for rule, holds in STEPS[kind](certificate, n, ends) if not holds), None)
    return first_broken_rule(certificate, n, ends)


def parents_of(certificate, field="parent"):
    """Only null is a root, so a negative parent becomes one that is just as far out of range."""
    beyond = len(certificate[field])
    return [NOBODY if p is None else beyond if p < 0 else p for p in certificate[field]]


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


def has_basis(certificate, n, ends):
    rank, basis, braces = (certificate[key] for key in ("rank", "basis", "braces"))
    hierarchy = parents_of(certificate), certificate["leaf"], basis + braces
    return (
        len(basis) == rank
        and len(braces) == 2 * n - 3 - rank
        and words.is_braced_basis(n, ends, rank, *hierarchy)
    )


def proves_rank(certificate, n, ends):
    cover = certificate["cover"]
    return (
        has_basis(certificate, n, ends)
        and words.cover_sum(cover) == certificate["rank"]
        and words.is_cover(n, ends, cover)
    )


def has_circuits(certificate, n, ends):
    fields = certificate | {"circuit_parent": parents_of(certificate, "circuit_parent")}
    keys = "circuits", "arcs", "circuit_parent", "circuit_leaf", "circuit_edges"
    return words.are_circuits(n, ends, *map(fields.get, keys))


# Each of these yields a rule and whether a part of it holds, given that the parts before it do.


def steps_of_stress(certificate, n, ends):
    regions, circuits, arcs = (certificate[key] for key in ("regions", "circuits", "arcs"))
    yield "rank", has_basis(certificate, n, ends)
    yield "stress", all(words.is_vertex_set(n, region) for region in regions)
    yield "circuit", has_circuits(certificate, n, ends)
    yield "stress", words.lie_in_final_regions(regions, circuits, words.firsts(circuits, arcs))
    bridges = words.outside(ends, regions)
    yield "stress", words.cover_sum(regions) + len(bridges) == certificate["rank"]


def steps_of_global_rigidity(certificate, n, ends):
    yield "globally-rigid", words.has_edges_to_spare(n, ends)
    yield "circuit", has_circuits(certificate, n, ends)
    yield "globally-rigid", words.span_the_graph(n, certificate["circuits"], certificate["arcs"])
    yield "fan", words.are_fans(n, ends, certificate["fans"])


def steps_of_bridge(certificate, n, ends):
    cover = certificate["cover"]
    yield "bridge", words.has_edges_to_spare(n, ends)
    yield "bridge", words.is_cover(n, ends, cover) and words.cover_sum(cover) == 2 * n - 3
    yield "bridge", cover[0] == [0, 1]


STEPS = {
    "stress": steps_of_stress,
    "globally-rigid": steps_of_global_rigidity,
    "bridge": steps_of_bridge,
}


def pieces(points, links):
    """Count the connected components."""
    colour = {x: x for x in points}
    for x, y in links:
        colour = {z: colour[x] if c == colour[y] else c for z, c in colour.items()}
    return len(set(colour.values()))
