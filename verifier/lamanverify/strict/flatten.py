"""From a certificate of the right shape to the integers that the kernel takes."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate, chain
from typing import Any

from lamanverify.kernel.arrays import NOBODY, Ints, packed
from lamanverify.kernel.flat import CrossEdges, FlatCertificate
from lamanverify.strict.shape import KINDS, TABLES, Document


def look_up(listed: Sequence[str], labels: Sequence[str]) -> list[int]:
    """Return the graph's vertex for each listed label, or NOBODY where it has none."""
    vertex_of = dict(zip(labels, range(len(labels))))
    return [vertex_of.get(label, NOBODY) for label in listed]


def flatten(document: Document, vertices: list[int]) -> FlatCertificate:
    """Return the certificate, given the vertices that it lists. Other kinds' fields stay empty."""
    flat, given = FlatCertificate(), defaultdict[str, Any](list, document)
    flat.kind = list(KINDS).index(document["kind"])
    flat.vertices = packed(vertices)
    flat.rank, flat.basis = packed([document.get("rank", 0)])[0], len(given["basis"])
    flat.parent, flat.circuit_parent = parents(given["parent"]), parents(given["circuit_parent"])
    flat.leaf, flat.circuit_leaf = packed(given["leaf"]), packed(given["circuit_leaf"])
    columns(flat.cross_edges, chain(given["cross_edges"], given["basis"], given["braces"]))
    columns(flat.circuit_edges, given["circuit_edges"])
    for field in "steps", *TABLES:
        getattr(flat, field).start = packed([0, *accumulate(map(len, given[field]))])
        getattr(flat, field).entries = packed(list(chain.from_iterable(given[field])))
    return flat


def parents(parent: Sequence[int | None]) -> Ints:
    """Only null is the root, so a -1 in the file becomes -2, which is still out of range."""
    return packed([NOBODY if p is None else p if p >= 0 else p - 1 for p in parent])


def columns(cross: CrossEdges, rows: Iterable[Sequence[int]]) -> None:
    """Turn rows of four into four arrays."""
    entries = list(chain.from_iterable(rows))
    cross.u, cross.v, cross.x, cross.y = (packed(entries[column::4]) for column in range(4))
