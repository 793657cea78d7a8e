"""From a parsed certificate to the integers that the kernel takes."""

from collections.abc import Sequence
from itertools import accumulate, chain

from lamanverify.kernel.arrays import NOBODY, Ints, packed
from lamanverify.kernel.flat import CrossEdges, FlatCertificate, Rows
from lamanverify.strict.shape import KINDS, Document

KIND_OF_NUMBER = tuple(KINDS)


def look_up(listed: Sequence[str], labels: Sequence[str]) -> list[int]:
    """Return the graph's vertex for each listed label, or NOBODY where it has none."""
    vertex_of = dict(zip(labels, range(len(labels))))
    return [vertex_of.get(label, NOBODY) for label in listed]


def flatten(document: Document, vertices: list[int]) -> FlatCertificate:
    """Return the certificate, given the vertices that it lists. Other kinds' fields stay empty."""
    flat = FlatCertificate()
    flat.kind = KIND_OF_NUMBER.index(document["kind"])
    flat.vertices = packed(vertices)

    # A hierarchy has either `cross_edges`, or a `basis` and `braces`.
    basis, braces = document.get("basis", []), document.get("braces", [])
    flat.parent = parents(document.get("parent", []))
    flat.leaf = packed(document.get("leaf", []))
    flat.cross_edges = cross_edges([*document.get("cross_edges", []), *basis, *braces])
    flat.basis = len(basis)
    [flat.rank] = packed([document.get("rank", 0)])  # compiled, it is the nearest that fits

    flat.circuits = rows(document.get("circuits", []))
    flat.arcs = rows(document.get("arcs", []))
    flat.circuit_parent = parents(document.get("circuit_parent", []))
    flat.circuit_leaf = packed(document.get("circuit_leaf", []))
    flat.circuit_edges = cross_edges(document.get("circuit_edges", []))

    flat.steps = rows(document.get("steps", []))
    flat.cover = rows(document.get("cover", []))
    flat.regions = rows(document.get("regions", []))
    flat.fans = rows(document.get("fans", []))
    return flat


def parents(parent: Sequence[int | None]) -> Ints:
    """Only null is the root, so a -1 in the file becomes -2, which is still out of range."""
    return packed([NOBODY if p is None else p if p >= 0 else p - 1 for p in parent])


def cross_edges(quadruples: Sequence[Sequence[int]]) -> CrossEdges:
    """Turn rows of four into four arrays."""
    cross = CrossEdges()
    cross.u = packed([u for u, _, _, _ in quadruples])
    cross.v = packed([v for _, v, _, _ in quadruples])
    cross.x = packed([x for _, _, x, _ in quadruples])
    cross.y = packed([y for _, _, _, y in quadruples])
    return cross


def rows(lists: Sequence[Sequence[int]]) -> Rows:
    """Lay lists end to end, and note where each starts."""
    table = Rows()
    table.start = packed([0, *accumulate(map(len, lists))])
    table.entries = packed(list(chain.from_iterable(lists)))
    return table
