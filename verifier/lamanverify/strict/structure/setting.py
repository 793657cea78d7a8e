"""Supports, joints and anchors as the user gives them: by label, and not yet matched to a graph."""

from argparse import Namespace
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from lamanverify.strict.errors import InputError
from lamanverify.strict.structure.flags import labels_of

Vector = tuple[Fraction, Fraction]

ALONG_X: Vector = (Fraction(1), Fraction(0))
ALONG_Y: Vector = (Fraction(0), Fraction(1))


class Reaction(NamedTuple):
    """A support pushes a joint along this direction. `source` says who asks, for a message."""

    label: str
    toward: Vector
    source: str


class Joints(NamedTuple):
    """Where each joint stands, and the supports that its file or other source `name` gives."""

    name: str
    positions: dict[str, Vector]
    reactions: Sequence[Reaction] = ()


class Setting(NamedTuple):
    """All that is asked beside the graph. A pin is two reactions."""

    joints: Joints | None = None
    reactions: Sequence[Reaction] = ()
    anchors: Sequence[str] | None = None

    @property
    def is_empty(self) -> bool:
        """Is the question about the graph alone?"""
        return self.joints is None and not self.reactions and self.anchors is None


def pin(label: str, source: str) -> list[Reaction]:
    """Return the two reactions of a pin."""
    return [Reaction(label, ALONG_X, source), Reaction(label, ALONG_Y, source)]


def setting_of(args: Namespace, joints: Joints | None) -> Setting:
    """Return what the flags say. A command need not have them all."""
    reactions = [one for label in labels_of(args, "--pin") for one in pin(label, "--pin")]
    for flag, toward in ("--roller", ALONG_Y), ("--roller-x", ALONG_X):
        reactions += [Reaction(label, toward, flag) for label in labels_of(args, flag)]
    if joints is None and labels_of(args, "--roller-x"):
        raise InputError("--roller-x has a direction, so it needs --joints; or else use --roller")
    return Setting(joints, reactions, labels_of(args, "--anchors") or None)
