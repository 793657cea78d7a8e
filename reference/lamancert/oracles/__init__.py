"""Slow and obvious answers, to test faster programs against.

There are seven methods, one a module, which share no algorithm with the builder, the verifier or
each other. Each function takes n >= 1 and pairs of distinct vertices from 0..n-1, and raises
ValueError on anything else. One vertex alone is Laman, and rigid in every sense.
"""

from lamancert.oracles.cuts import three_connected_by_cuts
from lamancert.oracles.dense_frames import Statics, frame_by_fractions, supports_at_random
from lamancert.oracles.plain_pebbles import pebble_game
from lamancert.oracles.rigidity_matrix import (
    redundantly_rigid_by_rank,
    rigidity_matrix_rank,
    stressed_by_rank,
)
from lamancert.oracles.stress_kernel import located_by_stress
from lamancert.oracles.stress_matrix import globally_rigid_by_stress
from lamancert.oracles.subsets import laman_count

__all__ = [
    "Statics",
    "frame_by_fractions",
    "globally_rigid_by_stress",
    "laman_count",
    "located_by_stress",
    "pebble_game",
    "redundantly_rigid_by_rank",
    "rigidity_matrix_rank",
    "stressed_by_rank",
    "supports_at_random",
    "three_connected_by_cuts",
]
