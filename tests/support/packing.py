"""Lists as the kernel takes them. Every array comes from `packed`, so either build will do."""

from itertools import accumulate

from lamanverify.kernel import arrays, flat


def packed(values):
    return arrays.packed(list(values))


def ends_of(edges):
    return packed(v for edge in edges for v in edge)


def parents(parent):
    """As the format has them, with None at a root."""
    return packed(arrays.NOBODY if p is None else p for p in parent)


def cross(cross_edges):
    made = flat.CrossEdges()
    made.u, made.v, made.x, made.y = (packed(entry[k] for entry in cross_edges) for k in range(4))
    return made


def rows_of(lists):
    made = flat.Rows()
    made.start = packed([0, *accumulate(map(len, lists))])
    made.entries = ends_of(lists)
    return made


def hierarchy_arrays(parent, leaf, cross_edges):
    return parents(parent), packed(leaf), cross(cross_edges)


def braced_basis(rank, parent, leaf, basis, braces):
    made = flat.FlatCertificate()
    made.kind, made.rank, made.basis = flat.RANK, rank, len(basis)
    made.parent, made.leaf, made.cross_edges = hierarchy_arrays(parent, leaf, [*basis, *braces])
    return made
