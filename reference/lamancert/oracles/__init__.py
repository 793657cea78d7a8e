"""Three slow and obvious answers, to test faster programs against.

They share no algorithm with the builder, the verifier or each other. Each takes n >= 1 and pairs
of distinct vertices from 0..n-1, counts a pair as often as it is given, and raises ValueError on
anything else. One vertex alone is Laman.
"""

from lamancert.oracles.plain_pebbles import pebble_game
from lamancert.oracles.rigidity_matrix import rigidity_matrix_rank
from lamancert.oracles.subsets import laman_count

__all__ = ["laman_count", "pebble_game", "rigidity_matrix_rank"]
