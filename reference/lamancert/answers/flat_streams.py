"""Lines of graph6 and sparse6, decided and checked with hardly a Python object for each."""

from lamancert.algorithms.arrays import Ints
from lamancert.algorithms.decide import decide
from lamancert.algorithms.graph import Graph
from lamancert.algorithms.peeling import are_of_type_i, peel
from lamancert.answers.flat_answers import is_proved_laman
from lamancert.answers.flat_proofs import take_construction, take_proof
from lamanverify.kernel.flat import OVERBRACED, TOO_FEW_EDGES, FlatCertificate
from lamanverify.reading.fast.scan_nauty import scan_small, small_size


def sift_laman(lines: list[str], wanted: bool) -> list[str] | None:
    """Return the lines whose being Laman is as `wanted`, or None if any is out of the ordinary."""
    passed, flat = [], FlatCertificate()
    for line in lines:
        n = small_size(line)
        if n < 2:
            return None
        ends = scan_small(line, n)
        if len(ends) == 0:
            return None
        take_quickest_proof(flat, n, ends)
        if is_proved_laman(n, ends, flat) == wanted:
            passed.append(line)
    return passed


def take_quickest_proof(flat: FlatCertificate, n: int, ends: Ints) -> None:
    """Make this a certificate for a simple graph. Peeling settles most small ones."""
    if len(ends) < 2 * (2 * n - 3):
        flat.kind = TOO_FEW_EDGES
        return
    peeled = peel(n, ends)
    if len(ends) > 2 * (2 * n - 3) or not are_of_type_i(peeled):
        flat.kind, flat.vertices = OVERBRACED, peeled.order[: peeled.left]
    elif peeled.left == 2:
        take_construction(flat, peeled)
    else:
        take_proof(flat, decide(Graph(n, ends)))
