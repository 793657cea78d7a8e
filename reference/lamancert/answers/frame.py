"""A frame at its own coordinates, certified and in the caller's own vertices."""

from collections.abc import Hashable, Sequence
from itertools import pairwise
from math import hypot
from typing import NamedTuple

from lamancert.algorithms.arrays import unpacked
from lamancert.algorithms.frames.analysis import Analysis, Limits, TooMuchWorkError, analyse
from lamancert.answers.certificate import holds, listed
from lamancert.answers.frame_proof import flat_placed, framework_of
from lamancert.answers.structure_certificate import StructureCertificate
from lamancert.answers.truth import always_true
from lamancert.answers.user_graph import Pair, UserGraph
from lamanverify import InputError
from lamanverify.structures import MAX_DIGITS, MAX_PRODUCTS, Structure, rank_bounds

LIMITS = Limits(too_large=10**MAX_DIGITS, eliminating=2 * MAX_PRODUCTS, lifting=5_000_000)
NEARLY_SINGULAR = 0.01
NEARLY_STILL = 0.1
"""A joint is named with a near flex if it has this share of the greatest speed."""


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
        held_bar: With no support, a bar in a largest rigid part, and otherwise None.
        generic_flexes: The degrees of freedom in general position. If `flexes` is more, the
            geometry is at fault, and not the graph.
        margin: An estimate of how far the joints must move to give a flex, in median bar
            lengths. It is None if the frame is not rigid.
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
    is_free = not any(structure.held)
    found = analyse(framework_of(structure), LIMITS)
    flat = flat_placed(found, is_free)
    certificate = StructureCertificate(objects, structure, flat)
    proof, vertices, ends = flat.placed, listed(certificate), structure.graph.ends
    reactions = len(found.frame.reactions)
    rank, most = rank_bounds(structure, proof)
    flexes, stresses = 2 * len(objects) - rank, reactions + len(ends) // 2 - rank
    generic = flexes
    moving, stressed = found.moving, found.stressed
    margin, near = None, []
    if not flexes:
        from lamancert.algorithms.frames.margin import margin_of

        margin, velocities = margin_of(found.frame)
        if margin < NEARLY_SINGULAR:
            near = [v for v, speed in enumerate(velocities) if hypot(*speed) >= NEARLY_STILL]
    bars = [r - reactions for r in sorted(stressed) if r >= reactions]
    supports = {found.frame.reactions[r][0] for r in stressed if r < reactions}
    return Frame(
        rigid=holds(certificate, "infinitesimally-rigid"),
        flexes=flexes,
        stresses=stresses,
        moving=[objects[v] for v in sorted(moving)],
        stressed_edges=[(objects[ends[2 * e]], objects[ends[2 * e + 1]]) for e in bars],
        stressed_supports=[objects[v] for v in sorted(supports)],
        pins=[x for x, count in zip(objects, structure.held) if count == 2],
        rollers=[x for x, count in zip(objects, structure.held) if count == 1],
        held_bar=(objects[vertices[0]], objects[vertices[1]]) if is_free else None,
        generic_flexes=generic,
        margin=margin,
        nearly_singular=bool(near),
        nearly_moving=[objects[v] for v in near],
        unproved=[],
        certificate=certificate,
    )
