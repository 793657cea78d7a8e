"""From a certificate of the right shape to the integers that the kernel takes."""

from collections.abc import Sequence
from itertools import accumulate, chain

from lamanverify.kernel.arrays import NOBODY, packed
from lamanverify.kernel.flat import FlatCertificate
from lamanverify.strict.shape import KINDS, Document


def look_up(listed: Sequence[str], labels: Sequence[str]) -> list[int]:
    """Return the graph's vertex for each listed label, or NOBODY where it has none."""
    vertex_of = dict(zip(labels, range(len(labels))))
    return [vertex_of.get(label, NOBODY) for label in listed]


def flatten(document: Document, vertices: list[int]) -> FlatCertificate:
    """Return the certificate, given the vertices that it lists."""
    flat, field = FlatCertificate(), document.get
    flat.kind = list(KINDS).index(document["kind"])
    flat.vertices, flat.leaf = packed(vertices), packed(list(field("leaf", ())))
    # Only null is the root: a -1 in the file stays out of range.
    parents = field("parent", ())
    flat.parent = packed([NOBODY if p is None else p - (p < 0) for p in parents])
    flat.rank, flat.basis = packed([field("rank", 0)])[0], len(field("basis", ()))
    entries = list(chain(*[chain(*field(key, ())) for key in ("cross_edges", "basis", "braces")]))
    cross = flat.cross_edges
    cross.u, cross.v, cross.x, cross.y = (packed(entries[k::4]) for k in range(4))
    for rows, lists in (flat.steps, field("steps", ())), (flat.cover, field("cover", ())):
        rows.start = packed([0, *accumulate(map(len, lists))])
        rows.entries = packed(list(chain(*lists)))
    return flat
