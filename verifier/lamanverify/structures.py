"""A door for the reference, and not public: supports, joints and anchors, and their judge.

It stands apart from `checking`, so that a question about a graph alone loads none of this.
"""

import lamanverify.build  # noqa: F401 (it chooses the build, which must come first)
from lamanverify.reading.setting_objects import Rollers, Vertices, positions_in, setting_from
from lamanverify.strict.flatten import rows as rows_of
from lamanverify.strict.structure.fields import MAX_PRODUCTS, flatten_structure, products
from lamanverify.strict.structure.findings import (
    between,
    count_rows,
    facts_of,
    moving_joints,
    rank_bounds,
    reason_of,
    stressed_bars,
    supports_in_words,
)
from lamanverify.strict.structure.judging import judge_flat_structure, judge_structure
from lamanverify.strict.structure.numbers import MAX_DIGITS
from lamanverify.strict.structure.posing import Structure, pose
from lamanverify.strict.structure.setting import Joints, Reaction, Setting, setting_of

__all__ = [
    "MAX_DIGITS",
    "MAX_PRODUCTS",
    "Joints",
    "Reaction",
    "Rollers",
    "Setting",
    "Structure",
    "Vertices",
    "between",
    "count_rows",
    "facts_of",
    "flatten_structure",
    "judge_flat_structure",
    "judge_structure",
    "moving_joints",
    "pose",
    "positions_in",
    "products",
    "rank_bounds",
    "reason_of",
    "rows_of",
    "setting_from",
    "setting_of",
    "stressed_bars",
    "supports_in_words",
]
