"""The fields that only the certificates of structures have, and the limits on their check."""

from collections import Counter
from itertools import chain

from lamanverify.kernel.arrays import packed
from lamanverify.kernel.flat import FlatCertificate, Placed
from lamanverify.strict.errors import InputError
from lamanverify.strict.flatten import flatten, rows
from lamanverify.strict.shape import Document
from lamanverify.strict.structure.numbers import MAX_DIGITS, TOO_LARGE

MAX_MODULUS = 2**64
MAX_PRODUCTS = 100_000_000


def flatten_structure(document: Document, vertices: list[int]) -> FlatCertificate:
    """Return the certificate, given the vertices that it lists."""
    flat = flatten(document, vertices)
    flat.moving = packed(document.get("moving", []))
    flat.gates = rows(document.get("gates", []))
    [flat.located] = packed([document.get("located", 0)])
    if document["kind"] == "placed":
        check_limits(document)
        fill(flat.placed, document)
    return flat


def fill(proof: Placed, document: Document) -> None:
    """Copy the fields of the kind `placed`. Values are never packed, which would cut them short."""
    proof.bars = packed(list(chain.from_iterable(document["bars"])))
    proof.plan.modulus, proof.plan.inverses = document["modulus"], list(document["inverses"])
    proof.plan.order, proof.plan.pattern = packed(document["order"]), rows(document["pattern"])
    [proof.flexes] = packed([document["flexes"]])
    proof.movers, proof.speeds = rows(document["movers"]), list(document["speeds"])
    proof.stresses, proof.forces = rows(document["stresses"]), list(document["forces"])


def check_limits(document: Document) -> None:
    """Refuse a `placed` certificate whose check would take long: at worst, that is cubic."""
    if max(map(abs, [document["modulus"], *document["inverses"]])) > MAX_MODULUS:
        raise InputError(
            '"modulus" and "inverses" are past the limit of 2^64; take a smaller prime'
        )
    if max(map(abs, [0, *document["speeds"], *document["forces"]])) >= TOO_LARGE:
        raise InputError(f"a speed or a force is past the limit of {MAX_DIGITS} digits")
    if products(document) > MAX_PRODUCTS:
        raise InputError(f"its check is past the limit of {MAX_PRODUCTS:,} multiplications")


def products(document: Document) -> int:
    """Count the multiplications that substitute the steps, and that try the flexes on the bars."""
    later = {k: sum(j > k for j in row) for k, row in enumerate(document["pattern"])}
    substituting = sum(
        later.get(j, 0) for k, row in enumerate(document["pattern"]) for j in row if j < k
    )
    degree = Counter(chain.from_iterable(document["bars"]))
    return substituting + sum(degree[c // 2] * len(row) for c, row in enumerate(document["movers"]))
