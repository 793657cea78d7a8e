"""The questions that have a yes or a no, each answered from a verified certificate."""

from collections.abc import Callable

from lamancert.answers.certifying import prove
from lamancert.answers.global_rigidity import global_rigidity_of
from lamancert.answers.rigidity import rigidity_of
from lamancert.answers.stress import stress_of
from lamancert.answers.user_graph import UserGraph

Decider = Callable[[UserGraph], bool]


def is_laman(graph: UserGraph) -> bool:
    """Is it minimally rigid?"""
    return prove(graph).is_laman


def is_rigid(graph: UserGraph) -> bool:
    """Is its rank 2n-3?"""
    return "rigid" in rigidity_of(graph).certificate.proves


def is_redundantly_rigid(graph: UserGraph) -> bool:
    """Is it rigid, with no bridge?"""
    return stress_of(graph).redundantly_rigid


def is_globally_rigid(graph: UserGraph) -> bool:
    """Do generic lengths fix one placement?"""
    return global_rigidity_of(graph).globally_rigid


DECIDERS: dict[str, Decider] = {
    "laman": is_laman,
    "rigid": is_rigid,
    "redundantly-rigid": is_redundantly_rigid,
    "globally-rigid": is_globally_rigid,
}
