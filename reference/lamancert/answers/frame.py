"""A frame at its own coordinates, certified and in the caller's own vertices."""

from collections.abc import Hashable, Sequence
from math import hypot
from typing import NamedTuple

from lamancert.algorithms.arrays import unpacked
from lamancert.algorithms.frames.analysis import Analysis, Limits, TooMuchWorkError, analyse
from lamancert.answers.certificate import holds, listed
from lamancert.answers.frame_proof import flat_placed, framework_of, is_quick_to_check
from lamancert.answers.structure_certificate import StructureCertificate
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import Pair, UserGraph
from lamancert.errors import SelfCheckError
from lamanverify import InputError
from lamanverify.structures import (
    MAX_DIGITS,
    MAX_PRODUCTS,
    Structure,
    count_rows,
    moving_joints,
    rank_bounds,
    stressed_bars,
)

LIMITS = Limits(
    too_large=10**MAX_DIGITS, eliminating=2 * MAX_PRODUCTS, searching=10_000_000, lifting=3_000_000
)
NEARLY_STILL = 0.1
"""A joint is named with a near flex if it has this share of the greatest speed."""
GENERIC = "`lamancert rigidity` answers for joints in general position"


class Frame(NamedTuple):
    """A frame's first-order rigidity at its own coordinates, as `frame` returns it.

    Attributes:
        rigid: Whether the frame has no first-order flex.
        flexes: The number of independent flexes, not counting the motions of a free body.
        stresses: The number of independent self-stresses.
        moving: The joints that some flex moves. With no support, `held_bar` is kept still.
        stressed_edges: The bars that carry some self-stress, as the graph gives them.
        stressed_supports: The joints whose supports carry some self-stress.
        pins: The joints that are held in place.
        rollers: The joints that are held along one direction.
        held_bar: If there is a flex and no support, a bar in a largest rigid part. Otherwise None.
        generic_flexes: The degrees of freedom in general position. If `flexes` is more, the
            geometry is at fault, and not the graph.
        margin: An estimate of how far the joints must move to give a flex, in median bar
            lengths. It is None if the frame is not rigid, or if the estimate is past its limit.
        nearly_singular: Whether the margin is below 0.01.
        nearly_moving: If so, the joints that move most in the near flex, by the same estimate.
        unproved: The fields that are past a limit, and were only found modulo a large prime.
            The three estimates are never proved, and never listed.
        certificate: The proof, of the kind "placed".
    """

    rigid: bool
    flexes: int
    stresses: int
    moving: list[Hashable]
    stressed_edges: list[Pair]
    stressed_supports: list[Hashable]
    pins: list[Hashable]
    rollers: list[Hashable]
    held_bar: Pair | None
    generic_flexes: int
    margin: float | None
    nearly_singular: bool
    nearly_moving: list[Hashable]
    unproved: list[str]
    certificate: StructureCertificate

    def __bool__(self) -> bool:
        return always_true(self, "`.rigid`")


def frame_of(objects: Sequence[Hashable], structure: Structure) -> Frame:
    """Return the answer. All that it calls proved is read from an accepted certificate."""
    found, is_free = within_limits(structure), not any(structure.held)
    flat = flat_placed(found, is_free)
    certificate = StructureCertificate(objects, structure, flat)
    rank, most = rank_bounds(structure, flat.placed)
    flexes, stresses = len(structure.xy) - rank, count_rows(structure) - rank
    # General position has no more flexes than this one, and no fewer if no row is spare.
    generic = generic_flexes(structure) if flexes and stresses else flexes
    if generic > flexes:
        raise SelfCheckError("our frame has fewer flexes than it has in general position")

    unproved = [] if rank == most or flexes == generic else ["flexes", "stresses"]
    if flat.placed.flexes == flexes:
        moving = moving_joints(flat)
    else:
        moving = sorted(found.moving)
        unproved.append("moving")
    if len(flat.placed.stresses.start) - 1 == stresses:
        supports, bars = stressed_supports_in(certificate), stressed_bars(structure, flat)
    else:
        supports, bars = stressed_modulo_prime(found)
        unproved += ["stressed_edges", "stressed_supports"]

    margin, near = (None, []) if flexes else margin_and_joints(structure)
    ends, vertices = structure.graph.ends, listed(certificate)
    return Frame(
        rigid=holds(certificate, "infinitesimally-rigid"),
        flexes=flexes,
        stresses=stresses,
        moving=[objects[v] for v in moving],
        stressed_edges=[(objects[ends[2 * e]], objects[ends[2 * e + 1]]) for e in bars],
        stressed_supports=[objects[v] for v in sorted(supports)],
        pins=[joint for joint, count in zip(objects, structure.held) if count == 2],
        rollers=[joint for joint, count in zip(objects, structure.held) if count == 1],
        held_bar=(objects[vertices[0]], objects[vertices[1]]) if is_free and flexes else None,
        generic_flexes=generic,
        margin=margin,
        nearly_singular=bool(near),
        nearly_moving=[objects[v] for v in near],
        unproved=unproved,
        certificate=certificate,
    )


def within_limits(structure: Structure) -> Analysis:
    """Return findings that settle whether the frame is rigid, and that `verify` will take."""
    too_dense = InputError(
        f"the frame's bars cross-link it so much that its proof is past the limit of "
        f"{MAX_PRODUCTS:,} multiplications; ask of a part of it, or {GENERIC}"
    )
    try:
        found = analyse(framework_of(structure), LIMITS)
    except TooMuchWorkError:
        raise too_dense from None
    if not is_quick_to_check(found):
        found = found._replace(flexes=found.flexes[:1])
        if not is_quick_to_check(found):
            raise too_dense
    enough_rows = len(found.rows) - len(found.stresses) >= len(structure.xy)
    if found.factors.rank < len(structure.xy) and enough_rows and not found.flexes:
        raise InputError(
            f"the frame seems not to be rigid, but an exact flex is past the limit of {MAX_DIGITS} "
            f"digits, or on work; round the coordinates or ask of a part of it, or {GENERIC}"
        )
    return found


def generic_flexes(structure: Structure) -> int:
    """Return the degrees of freedom in general position, which have a certificate of their own."""
    from lamancert.answers.rigidity import rigidity_of
    from lamancert.answers.supported import supported_rigidity_of

    if not any(structure.held):
        return rigidity_of(UserGraph.from_file(structure.graph)).degrees_of_freedom
    unplaced = structure._replace(xy=[], toward=[])
    return supported_rigidity_of(structure.graph.labels, unplaced).degrees_of_freedom


def stressed_supports_in(certificate: StructureCertificate) -> set[int]:
    """Return the joints whose reactions the certificate's self-stresses load."""
    rows, held = (
        set(unpacked(certificate._flat.placed.stresses.entries)),
        certificate.structure.held,
    )
    reactions = [v for v in listed(certificate) for _ in range(held[v])]
    return {v for r, v in enumerate(reactions) if r in rows}


def stressed_modulo_prime(found: Analysis) -> tuple[set[int], list[int]]:
    """Return the supports, and the graph's edges, that the builder takes to be stressed."""
    reactions = found.frame.reactions
    return (
        {v for r, (v, _, _) in enumerate(reactions) if r in found.stressed},
        [r - len(reactions) for r in sorted(found.stressed) if r >= len(reactions)],
    )


def margin_and_joints(structure: Structure) -> tuple[float | None, list[int]]:
    """Return a rigid frame's margin, and if that is small, the joints of the near flex."""
    # numpy and scipy are slow to load.
    from lamancert.algorithms.frames.margin import NEARLY_SINGULAR, margin_of

    margin = margin_of(framework_of(structure))
    if margin is None:
        return None, []
    speeds = enumerate(margin.velocities if margin.distance < NEARLY_SINGULAR else [])
    return margin.distance, [v for v, velocity in speeds if hypot(*velocity) >= NEARLY_STILL]
