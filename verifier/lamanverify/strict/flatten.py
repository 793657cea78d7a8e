"""From a certificate of the right shape to the integers that the kernel takes."""

from collections.abc import Sequence
from itertools import accumulate, chain

from lamanverify.kernel.arrays import NOBODY, packed
from lamanverify.kernel.flat import FlatCertificate, Rows
from lamanverify.strict.shape import KINDS, Document


def look_up(listed: Sequence[str], labels: Sequence[str]) -> list[int]:
    """Return the graph's vertex for each listed label, or NOBODY where it has none."""
    vertex_of = dict(zip(labels, range(len(labels))))
    return [vertex_of.get(label, NOBODY) for label in listed]


def flatten(document: Document, vertices: list[int]) -> FlatCertificate:
    """Return the certificate, given the vertices that it lists. Other kinds' fields stay empty."""
    flat = FlatCertificate()
    flat.kind = list(KINDS).index(document["kind"])
    flat.vertices = packed(vertices)
    # Only null is the root, so a -1 in the file becomes -2, which is still out of range.
    parent = document.get("parent", ())
    flat.parent = packed([NOBODY if p is None else p if p >= 0 else p - 1 for p in parent])
    flat.leaf = packed(document.get("leaf", ()))
    flat.rank = packed([document.get("rank", 0)])[0]
    flat.basis = len(document.get("basis", ()))
    tables = [document.get(field, ()) for field in ("cross_edges", "basis", "braces")]
    entries = list(chain.from_iterable(chain(*tables)))
    cross = flat.cross_edges
    cross.u, cross.v, cross.x, cross.y = (packed(entries[column::4]) for column in range(4))
    fill(flat.steps, document.get("steps", ()))
    fill(flat.cover, document.get("cover", ()))
    return flat


def fill(rows: Rows, lists: Sequence[Sequence[int]]) -> None:
    """Lay the lists end to end."""
    rows.start = packed([0, *accumulate(map(len, lists))])
    rows.entries = packed(list(chain.from_iterable(lists)))
