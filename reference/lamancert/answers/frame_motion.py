"""One flex of a frame as floats, for a picture."""

from math import hypot
from random import Random

from lamancert.algorithms.arrays import unpacked
from lamancert.algorithms.frames.floats import Velocities, flex_in_floats
from lamancert.algorithms.frames.margin import margin_of
from lamancert.answers.certificate import listed
from lamancert.answers.frame import Frame
from lamancert.answers.frame_proof import framework_of
from lamancert.answers.structure_certificate import StructureCertificate


def velocities_of(found: Frame) -> Velocities | None:
    """Return each vertex's velocity in a flex, or in the near flex, with the greatest speed as 1.

    A frame with several flexes gets a mix of them. None means that there is nothing to show.
    """
    certificate = found.certificate
    if found.nearly_singular:
        margin = margin_of(framework_of(certificate.structure))
        return margin.velocities if margin else None
    if found.rigid:
        return None
    return solved_flex(certificate) if "moving" in found.unproved else listed_flex(certificate)


def listed_flex(certificate: StructureCertificate) -> Velocities:
    """Mix the certificate's flexes, each scaled exactly to a size that floats can hold."""
    proof, vertices, random = certificate._flat.placed, listed(certificate), Random(0)
    start, flexes = unpacked(proof.movers.start), unpacked(proof.movers.entries)
    largest, share = [0] * proof.flexes, [random.uniform(0.5, 1) for _ in range(proof.flexes)]
    for f, speed in zip(flexes, proof.speeds):
        largest[f] = max(largest[f], abs(speed))
    terms = [speed / largest[f] * share[f] for f, speed in zip(flexes, proof.speeds)]
    mixed = [(0.0, 0.0)] * len(vertices)
    for k, v in enumerate(vertices):
        x, y, stop = start[2 * k : 2 * k + 3]
        mixed[v] = sum(terms[x:y]), sum(terms[y:stop])
    fastest = max(hypot(*velocity) for velocity in mixed)
    return [(x / fastest, y / fastest) for x, y in mixed]


def solved_flex(certificate: StructureCertificate) -> Velocities | None:
    """Solve the steps' rows in floats, where the exact flexes are past a limit."""
    proof, vertices = certificate._flat.placed, listed(certificate)
    frame = framework_of(certificate.structure)
    if not frame.reactions:
        frame = frame._replace(ends=vertices[:2]).held_by(0)
    order = [2 * vertices[c // 2] + c % 2 for c in unpacked(proof.plan.order)]
    bars = unpacked(proof.bars)[: 2 * (len(order) - len(frame.reactions))]
    return flex_in_floats(frame._replace(ends=[vertices[k] for k in bars]), order)
