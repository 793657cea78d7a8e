"""A frame's certificate: what the builder is given, and how its findings are laid out."""

from collections.abc import Sequence
from itertools import pairwise
from operator import sub

from lamancert.algorithms.arrays import packed, unpacked
from lamancert.algorithms.frames.analysis import Analysis
from lamancert.algorithms.frames.matrix import Framework, Vector, transposed
from lamancert.algorithms.graph import places
from lamanverify.checking import KIND_OF_NUMBER, FlatCertificate, Rows
from lamanverify.structures import MAX_PRODUCTS, Structure, products, rows_of


def framework_of(structure: Structure) -> Framework:
    """Return a copy for the builder, with the reactions in the order of the verifier's rows."""
    reactions, toward = [], structure.toward
    for v, count in enumerate(structure.held):
        if count == 2:
            reactions += [(v, 1, 0), (v, 0, 1)]
        elif count == 1:
            reactions.append((v, toward[2 * v], toward[2 * v + 1]))
    return Framework(list(structure.xy), list(structure.graph.ends), reactions)


def flat_placed(found: Analysis, is_free: bool) -> FlatCertificate:
    """Return the certificate. That of a free body lists the ends of the held bar first."""
    frame, factors = found.frame, found.factors
    first = [v for v, _, _ in frame.reactions] if is_free else []
    vertices = list(dict.fromkeys([*first, *range(len(frame.xy) // 2)]))
    place = unpacked(places(packed(vertices), len(vertices)))
    unknown = [2 * k + axis for k in place for axis in (0, 1)]
    ends, bars = frame.ends, [r - len(frame.reactions) for r in found.rows[len(frame.reactions) :]]

    flat = FlatCertificate()
    flat.kind, flat.vertices, proof = KIND_OF_NUMBER.index("placed"), packed(vertices), flat.placed
    proof.bars = packed([place[ends[2 * e + end]] for e in bars for end in (0, 1)])
    plan = proof.plan
    plan.modulus, plan.order = factors.prime, packed([unknown[c] for c in unpacked(factors.order)])
    plan.inverses = [factors.prime - x for x in unpacked(factors.inverses)]
    plan.pattern.start, plan.pattern.entries = factors.by_row.start, factors.by_row.index
    proof.flexes = len(found.flexes)
    movers = transposed([renumbered(flex, unknown) for flex in found.flexes], len(unknown))
    proof.movers, proof.speeds = laid_out(movers)
    row = unpacked(places(packed(found.rows), len(found.rows)))
    proof.stresses, proof.forces = laid_out([renumbered(one, row) for one in found.stresses])
    return flat


def is_quick_to_check(found: Analysis) -> bool:
    """Is the check within the verifier's limit? Counting takes a while, so a bound comes first."""
    table, ends = found.factors.by_row, found.frame.ends
    start, entries = unpacked(table.start), unpacked(table.index)
    longest = max(map(sub, start[1:], start))
    if longest * len(entries) + 2 * len(ends) * len(found.flexes) <= MAX_PRODUCTS:
        return True
    pattern = [entries[a:b] for a, b in pairwise(start)]
    movers = transposed(found.flexes, len(found.frame.xy))
    return products({"pattern": pattern, "bars": [ends], "movers": movers}) <= MAX_PRODUCTS


def renumbered(vector: Vector, number: Sequence[int]) -> Vector:
    """Return a vector by its new indices, in rising order."""
    return dict(sorted((number[i], x) for i, x in vector.items()))


def laid_out(vectors: list[Vector]) -> tuple[Rows, list[int]]:
    """Return the vectors' indices, and all their values. Those are never packed."""
    return rows_of(list(map(list, vectors))), [x for one in vectors for x in one.values()]
